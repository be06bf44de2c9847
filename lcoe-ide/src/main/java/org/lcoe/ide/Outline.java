package org.lcoe.ide;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The statements of a file as a tree. */
public final class Outline {
    /**
     * One statement.
     *
     * @param key the same from one edit to the next, and unique in the tree
     * @param span its name
     */
    public record Entry(String key, String name, String label, Span span, List<Entry> members) {}

    private Outline() {}

    static List<Entry> of(Structure structure) {
        return entries(structure, structure.roots(), "");
    }

    private static List<Entry> entries(Structure structure, List<Statement> statements, String parentKey) {
        List<Entry> entries = new ArrayList<>();
        Map<String, Integer> seen = new HashMap<>();
        for (Statement statement : statements) {
            String name = nameOf(structure, statement);
            if (!name.isEmpty()) {
                String key = parentKey + "/" + name + "#" + seen.merge(name, 1, Integer::sum);
                String label = statement.is("target") || statement.is("import") ? "" : statement.label();
                entries.add(new Entry(
                        key, name, label, statement.nameSpan(), entries(structure, statement.members(), key)));
            }
        }
        return entries;
    }

    private static String nameOf(Structure structure, Statement statement) {
        return switch (statement.kind()) {
            case Statement.ITEM, Statement.AXIS -> statement.name();
            case "param", "model", "table", "result", "scenario", "sweep" -> statement.kind() + " " + statement.name();
            case "target" ->
                statement.label().isEmpty() ? structure.excerpt(statement, 0) : "target " + statement.label();
            default -> structure.excerpt(statement, 0);
        };
    }
}
