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
     * @param whole from its first word to its last
     */
    public record Entry(String key, String name, String label, Kind kind, Span span, Span whole, List<Entry> members) {}

    /** What picture an entry gets. */
    public enum Kind {
        GROUP,
        FIGURE,
        OTHER
    }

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
                        key,
                        name,
                        label,
                        kindOf(statement),
                        statement.nameSpan(),
                        statement.span(),
                        entries(structure, statement.members(), key)));
            }
        }
        return entries;
    }

    private static Kind kindOf(Statement statement) {
        if (statement.isBlock()) {
            return Kind.GROUP;
        }
        return statement.isItem() || statement.is("result") ? Kind.FIGURE : Kind.OTHER;
    }

    private static String nameOf(Structure structure, Statement statement) {
        return switch (statement.kind()) {
            case Statement.ITEM, Statement.AXIS -> statement.name();
            case "param", "model", "table", "series", "result", "scenario", "sweep" ->
                statement.kind() + " " + statement.name();
            case "target" ->
                statement.label().isEmpty() ? structure.excerpt(statement, 0) : "target " + statement.label();
            default -> structure.excerpt(statement, 0);
        };
    }
}
