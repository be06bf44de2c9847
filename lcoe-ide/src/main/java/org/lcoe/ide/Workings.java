package org.lcoe.ide;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lcoe.dsl.syntax.Token;
import org.lcoe.dsl.syntax.Token.Kind;
import org.lcoe.engine.diagnostic.Location;
import org.lcoe.engine.diagnostic.SourceText;
import org.lcoe.engine.result.ItemFigures;
import org.lcoe.engine.result.Outcome;
import org.lcoe.engine.result.WrittenFormula;
import org.lcoe.engine.unit.Numbers;
import org.lcoe.engine.vocabulary.BuiltInFunction;
import org.lcoe.engine.vocabulary.UncertaintyClass;

/** How a figure comes about, for its hover: its formula with the values put in, and what its uncertainty means. */
final class Workings {
    private static final int LONGEST_FORMULA = 400;

    /** A statement in one of the files that were read. */
    private record Line(Path file, Structure structure, Statement statement) {
        String text(List<Token> tokens) {
            return structure
                    .text()
                    .substring(
                            tokens.get(0).offset(),
                            tokens.get(tokens.size() - 1).end());
        }
    }

    private final Snapshot snapshot;
    /** A scenario's change first, then the declaration. */
    private final List<Line> lines;

    private Workings(Snapshot snapshot, List<Line> lines) {
        this.snapshot = snapshot;
        this.lines = lines;
    }

    static Workings of(Snapshot snapshot, Occurrences.Use use, String scenario) {
        List<Line> lines = new ArrayList<>();
        for (Statement change : scenario.isEmpty() || Hover.isResult(snapshot, use)
                ? List.<Statement>of()
                : snapshot.structure().all()) {
            if (change.isItem()
                    && change.scenario().equals(scenario)
                    && snapshot.occurrences().pathOf(change).equals(use.path())) {
                lines.add(new Line(snapshot.file(), snapshot.structure(), change));
            }
        }
        Location definition = use.definition();
        Structure home = definition == null ? null : snapshot.structureOf(Place.fileOf(definition));
        Statement declaration = definition == null || home == null ? null : home.statementAt(definition.offset());
        if (definition != null
                && home != null
                && declaration != null
                && (declaration.scenario().isEmpty() || declaration.scenario().equals(scenario))) {
            lines.add(new Line(Place.fileOf(definition), home, declaration));
        }
        return new Workings(snapshot, lines);
    }

    /** Empty for a group, and for a plain amount. */
    String formula(@Nullable Outcome outcome) {
        Line line = lines.stream()
                .filter(each -> !each.statement().formula().isEmpty())
                .findFirst()
                .orElse(null);
        if (line == null || line.statement().isPlainAmount()) {
            return "";
        }

        List<Token> tokens = line.statement().formula();
        int start = tokens.get(0).offset();
        SourceText source =
                new SourceText(line.file().toString(), line.structure().text());
        Map<WrittenFormula.Name, Occurrences.Use> uses = usesIn(line, source);
        WrittenFormula formula = new WrittenFormula(
                new Location(source, start, tokens.get(tokens.size() - 1).end() - start), List.copyOf(uses.keySet()));
        String written = formula.text();
        String filled = outcome == null
                ? written
                : WrittenFormula.join(formula.withValues(name -> valueOf(uses.get(name), outcome)));
        return Wording.join(
                "\n", "Formula: " + cut(written), filled.equals(written) ? "" : "With values: " + cut(filled));
    }

    private static String cut(String formula) {
        return formula.length() <= LONGEST_FORMULA ? formula : formula.substring(0, LONGEST_FORMULA) + " ...";
    }

    /** From the tokens, since a formula with an error is in no evaluation. */
    private Map<WrittenFormula.Name, Occurrences.Use> usesIn(Line line, SourceText source) {
        List<Token> tokens = line.statement().formula();
        Map<WrittenFormula.Name, Occurrences.Use> uses = new LinkedHashMap<>();
        for (int first = 0; first < tokens.size(); first++) {
            Token token = tokens.get(first);
            while (first + 2 < tokens.size() && tokens.get(first + 1).is(".")) {
                first += 2;
            }
            Token last = tokens.get(first);
            Occurrences.Use use =
                    token.kind() == Kind.NAME ? snapshot.occurrences().startingAt(line.file(), last.offset()) : null;
            if (use != null) {
                uses.put(
                        new WrittenFormula.Name(
                                new Location(source, token.offset(), last.end() - token.offset()), use.path()),
                        use);
            }
        }
        return uses;
    }

    private String valueOf(Occurrences.@Nullable Use use, Outcome outcome) {
        if (use != null && Hover.isResult(snapshot, use)) {
            return outcome.results().stream()
                    .filter(result -> result.name().equals(use.path()))
                    .map(result -> result.measure().format(result.value()))
                    .findFirst()
                    .orElse("");
        }
        ItemFigures item = use == null ? null : outcome.items().get(use.path());
        return item == null ? "" : item.measure().format(item.value());
    }

    /** Its own attribute in words, and what all that is uncertain in it comes to. */
    String uncertainty(ItemFigures item) {
        String own = lines.stream()
                .map(Workings::ownUncertainty)
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
        Double value = item.value();
        Double lower = item.lower();
        Double upper = item.upper();
        if (value == null || lower == null || upper == null || value <= 0 || Numbers.same(lower, upper)) {
            return own;
        }
        return Wording.join(
                "\n",
                own,
                "With all that is uncertain in it, it lies between " + Wording.change(lower / value - 1) + " and "
                        + Wording.change(upper / value - 1) + " of its value 8 times in 10, to first order.");
    }

    private static String ownUncertainty(Line line) {
        List<Token> written = line.statement().tokens().stream()
                .dropWhile(token -> !token.is("uncertainty"))
                .skip(1)
                .takeWhile(token -> !token.is("{") && (token.kind() != Kind.KEYWORD || token.is("class")))
                .toList();
        if (written.isEmpty()) {
            return "";
        }
        Token first = written.get(0);
        UncertaintyClass size = first.is("class")
                ? UncertaintyClass.numbered(written.get(written.size() - 1).text())
                : written.size() == 1 ? UncertaintyClass.named(first.text()) : null;
        BuiltInFunction function = first.kind() == Kind.FUNCTION ? BuiltInFunction.named(first.text()) : null;
        String text = "Uncertainty: " + line.text(written).replaceAll("\\s+", " ");
        if (size != null) {
            return text + " (" + size.detail() + "). " + size.help();
        }
        if (function != null && function.category() == BuiltInFunction.Category.UNCERTAINTY) {
            return text + ". " + function.help();
        }
        return text + ". "
                + (first.is("+/-")
                        ? BuiltInFunction.RANGE.help()
                        : "That is the log-standard deviation, not the width of a range.");
    }
}
