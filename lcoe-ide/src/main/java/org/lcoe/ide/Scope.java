package org.lcoe.ide;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lcoe.dsl.syntax.Token;
import org.lcoe.engine.result.ItemFigures;
import org.lcoe.engine.result.Outcome;
import org.lcoe.engine.unit.Dimension;
import org.lcoe.engine.unit.Units;

/**
 * The names that a statement can see. They come from the text being typed; what is imported, and the dimensions, come
 * from earlier analyses.
 */
final class Scope {
    /** A name with what it stands for. */
    record Entry(String name, String path, String label) {}

    private final Structure structure;
    private final Statement statement;
    private final List<Snapshot> known;

    Scope(Structure structure, Statement statement, List<Snapshot> known) {
        this.structure = structure;
        this.statement = statement;
        this.known = known;
    }

    /** Whether views and results may stand here. */
    boolean seesResults() {
        return statement.is("target") || statement.is("result") || statement.is("show");
    }

    /** The nearest first. */
    List<Entry> visible() {
        List<Entry> entries = new ArrayList<>();
        for (Statement group = statement.parent(); group != null && group.isItem(); group = group.parent()) {
            add(group.members(), entries);
        }
        add(structure.roots(), entries);
        known.forEach(snapshot -> snapshot.names().imported().stream()
                .filter(path -> !path.contains("."))
                .forEach(path -> entries.add(new Entry(path, path, ""))));
        entries.addAll(membersOf("finance"));
        entries.addAll(membersOf("energy"));
        for (Glossary.Word word : Glossary.group("result")) {
            String path =
                    word.name().equals("fcr") ? "finance.fcr" : word.name().equals("aep") ? "energy.aep" : word.name();
            if (seesResults()
                    || statement.top().name().equals("forecast")
                    || path.contains(".")
                    || path.equals("hours_per_year")) {
                entries.add(new Entry(word.name(), path, ""));
            }
        }
        return entries;
    }

    List<Entry> membersOf(String path) {
        List<Entry> entries = new ArrayList<>();
        for (Statement group : structure.all()) {
            if (group.isBlock()
                    && group.isItem()
                    && group.scenario().isEmpty()
                    && group.path().equals(path)) {
                add(group.members(), entries);
            }
        }
        for (Snapshot snapshot : known) {
            for (String imported : snapshot.names().imported()) {
                if (imported.startsWith(path + ".") && imported.lastIndexOf('.') == path.length()) {
                    entries.add(new Entry(imported.substring(path.length() + 1), imported, ""));
                }
            }
        }
        return entries;
    }

    /** The full path of a dotted name as it is written here. */
    String resolve(String written) {
        int dot = written.indexOf('.');
        String first = dot < 0 ? written : written.substring(0, dot);
        return visible().stream()
                .filter(entry -> entry.name().equals(first))
                .findFirst()
                .map(entry -> entry.path() + written.substring(first.length()))
                .orElse(written);
    }

    /** The path of the item that the statement defines, replaces or sweeps. */
    String ownPath() {
        return statement.top().isItem() ? statement.path() : resolve(statement.path());
    }

    /** The dimension that the language asks of a path; null where it may be any. */
    @Nullable
    static Dimension required(String path) {
        for (String at = path; ; at = at.substring(0, at.lastIndexOf('.'))) {
            Glossary.Word word = Glossary.atPath(at);
            if (word != null || !at.contains(".")) {
                return word == null ? null : UnitChoices.dimensionOf(word.detail());
            }
        }
    }

    @Nullable
    Dimension dimensionOf(String path) {
        for (Snapshot snapshot : known) {
            Dimension dimension = snapshot.names().dimensionOf(path);
            if (dimension != null) {
                return dimension;
            }
        }
        boolean isParam = structure.all().stream()
                .anyMatch(other -> other.is("param") && other.path().equals(path));
        return isParam ? null : required(path);
    }

    /** The value of a path at the last analysis; empty if that gave none. */
    String valueOf(String path) {
        Outcome outcome = known.isEmpty() ? null : known.get(0).outcome(statement.scenario());
        ItemFigures item = outcome == null ? null : outcome.items().get(path);
        return item == null ? "" : item.measure().format(item.value());
    }

    /** The model's first, then those with an exchange rate. */
    List<String> currencies() {
        Set<String> codes = new LinkedHashSet<>();
        for (String kind : List.of("currency", "exchange")) {
            structure.roots().stream()
                    .filter(line -> line.is(kind))
                    .flatMap(line -> line.tokens().stream())
                    .map(Token::text)
                    .filter(Units::isCurrency)
                    .forEach(codes::add);
        }
        return codes.isEmpty() ? List.of("EUR") : List.copyOf(codes);
    }

    private void add(List<Statement> statements, List<Entry> entries) {
        for (Statement other : statements) {
            boolean isName = other.isItem() || other.is("table") || (other.is("result") && seesResults());
            if (isName && !other.equals(statement) && !other.name().isEmpty()) {
                entries.add(new Entry(other.name(), other.path(), other.label()));
            }
        }
    }
}
