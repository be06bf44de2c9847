package org.lcoe.ide;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lcoe.dsl.load.TextSource;
import org.lcoe.dsl.names.Symbol;
import org.lcoe.dsl.names.Viewpoint;
import org.lcoe.dsl.syntax.Token;
import org.lcoe.engine.result.ItemFigures;
import org.lcoe.engine.result.Outcome;
import org.lcoe.engine.unit.Dimension;
import org.lcoe.engine.unit.Units;
import org.lcoe.engine.vocabulary.BuiltInName;
import org.lcoe.engine.vocabulary.Key;
import org.lcoe.engine.vocabulary.Vocabulary;

/** What is known around a statement that is being typed: names by the language's resolver, and figures from earlier analyses. */
final class Surroundings {
    private final Structure structure;
    private final Statement statement;
    private final List<Snapshot> known;
    private @Nullable Viewpoint top;

    Surroundings(Structure structure, Statement statement, List<Snapshot> known) {
        this.structure = structure;
        this.statement = statement;
        this.known = known;
    }

    /** Whether views and results may stand here. */
    boolean isQuestion() {
        return statement.is("target")
                || statement.is("result")
                || statement.top().is("sweep");
    }

    /** From where the statement names what it changes, sweeps or correlates. */
    Viewpoint ofSubject() {
        Statement parent = statement.parent();
        return parent != null && parent.isItem() ? top().inside(parent.path()) : top();
    }

    /** From where its formulas name things. */
    Viewpoint ofFormula() {
        if (isQuestion()) {
            return top().inQuestion(statement.is("result") ? statement.name() : "");
        }
        return statement.isItem() ? ofSubject().inItem(statement.path()) : ofSubject();
    }

    private Viewpoint top() {
        if (top == null) {
            Path file = known.isEmpty()
                    ? Path.of("new.lcoe").toAbsolutePath()
                    : known.get(0).file();
            TextSource texts = read -> {
                if (read.equals(file)) {
                    return structure.text();
                }
                return known.stream()
                        .map(snapshot -> snapshot.textOf(read))
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElseThrow(() -> new IOException("it has not been read yet"));
            };
            top = Viewpoint.atTop(file, texts, statement.scenario());
        }
        return top;
    }

    /** The path of the item that the statement defines, replaces or sweeps. */
    String ownPath() {
        if (statement.top().isItem()) {
            return statement.path();
        }
        Symbol subject = top().find(statement.path());
        Key added = Key.named(statement.path());
        return subject != null ? subject.path() : added != null ? added.path() : statement.path();
    }

    /** The dimension that the language asks of a path; null where it may be any. */
    static @Nullable Dimension required(String path) {
        for (String at = path; ; at = at.substring(0, at.lastIndexOf('.'))) {
            BuiltInName name = Vocabulary.atPath(at);
            if (name != null || !at.contains(".")) {
                return name == null ? null : name.dimension();
            }
        }
    }

    @Nullable
    Dimension dimensionOf(String path) {
        for (Snapshot snapshot : known) {
            Dimension dimension = snapshot.dimensionOf(path);
            if (dimension != null) {
                return dimension;
            }
        }
        Symbol symbol = top().find(path);
        return symbol != null && symbol.total().isParam() ? null : required(path);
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
}
