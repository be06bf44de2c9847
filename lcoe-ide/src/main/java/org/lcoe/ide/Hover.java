package org.lcoe.ide;

import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lcoe.dsl.syntax.Token;
import org.lcoe.engine.diagnostic.Location;
import org.lcoe.engine.result.Evaluation;
import org.lcoe.engine.result.ItemFigures;
import org.lcoe.engine.result.Measure;
import org.lcoe.engine.result.Outcome;
import org.lcoe.engine.result.Sampled;
import org.lcoe.engine.result.Verdict;
import org.lcoe.engine.vocabulary.BuiltInFunction;
import org.lcoe.engine.vocabulary.ComputedFigure;
import org.lcoe.engine.vocabulary.Section;
import org.lcoe.engine.vocabulary.Word;

/** What is said of the word under the pointer: the figures of a name, or the meaning of a keyword. Plain text. */
public record Hover(Span span, String title, String text) {
    /**
     * Null where there is nothing to say.
     *
     * @param scenario whose figures to give outside the scenarios' own blocks; empty for the base
     */
    public static @Nullable Hover at(Snapshot snapshot, int offset, String scenario) {
        Token token = snapshot.structure().tokenAt(offset);
        Statement statement = snapshot.structure().statementAt(offset);
        if (token == null || statement == null) {
            return null;
        }
        return switch (token.kind()) {
            case KEYWORD -> keyword(snapshot, statement, token);
            case FUNCTION -> of(token, BuiltInFunction.named(token.text()));
            case NAME ->
                name(snapshot, statement, token, statement.scenario().isEmpty() ? scenario : statement.scenario());
            default -> null;
        };
    }

    private static @Nullable Hover of(Token token, @Nullable Word word) {
        if (word == null) {
            return null;
        }
        String title = word.detail().startsWith("(")
                ? word.word() + word.detail()
                : Wording.join(": ", word.word(), word.detail());
        return new Hover(Span.of(token), title, word.help());
    }

    private static @Nullable Hover keyword(Snapshot snapshot, Statement statement, Token token) {
        Hover meaning = of(
                token,
                Glossary.find(token.text(), statement.kind(), Glossary.STATEMENT, Glossary.ATTRIBUTE, Statement.ITEM));
        Evaluation evaluation = snapshot.figures();
        Verdict target = evaluation != null && token.is("target") ? LiveFigures.verdictOf(evaluation, statement) : null;
        if (target == null || meaning == null) {
            return meaning;
        }
        return new Hover(
                meaning.span(),
                target.label() + ": " + Wording.verdict(target),
                Wording.join(
                        "\n",
                        "Actual: " + target.actualText() + Wording.error(target.measure(), target.standardError()),
                        "Limit: " + target.relation().symbol() + " " + target.limitText(),
                        Wording.titled("Weighs most: ", String.join(", ", target.heaviest())),
                        meaning.text()));
    }

    private static @Nullable Hover name(Snapshot snapshot, Statement statement, Token token, String scenario) {
        Occurrences.Use use = snapshot.occurrences().at(token.offset());
        if (use == null && !(statement.isItem() && statement.nameSpan().touches(token.offset()))) {
            return of(token, builtInWord(statement, token));
        }
        String path = use == null ? statement.path() : use.path();
        Word word = isResult(snapshot, use) ? null : snapshot.builtIn(path);
        Outcome outcome = snapshot.outcome(scenario);
        ItemFigures item = outcome == null || isResult(snapshot, use)
                ? null
                : outcome.items().get(path);
        String figures = item != null ? figures(item) : outcome == null ? "" : resultOrData(snapshot, outcome, path);
        Workings workings = use == null ? null : Workings.of(snapshot, use, scenario);
        String title = path
                + (item == null ? "" : Wording.titled(": ", item.label()))
                + (outcome == null ? "" : Wording.inScenario(outcome));
        String text = Wording.join(
                "\n",
                workings == null ? "" : workings.formula(outcome),
                figures,
                workings == null || item == null ? "" : workings.uncertainty(item),
                word == null ? "" : word.help(),
                snapshot.errors() > 0
                                && figures.isEmpty()
                                && !(word instanceof Section section && section.holdsKeys())
                                && !(word instanceof ComputedFigure figure && figure.isConstant())
                        ? "No figure: it depends on something that has an error, or is missing."
                        : "");
        return text.isEmpty() ? null : new Hover(Span.of(token), title, text);
    }

    /** A result may have the name of an item. */
    static boolean isResult(Snapshot snapshot, Occurrences.@Nullable Use use) {
        Location definition = use == null ? null : use.definition();
        Statement statement = definition != null && Place.isIn(definition, snapshot.file())
                ? snapshot.structure().statementAt(definition.offset())
                : null;
        return statement != null && statement.is("result");
    }

    /** A word such as {@code high}, or a computed figure that this model does not have. */
    private static @Nullable Word builtInWord(Statement statement, Token token) {
        return new Spot(statement, statement.tokens().indexOf(token))
                .choices().stream()
                        .filter(word -> word.word().equals(token.text()))
                        .findFirst()
                        .orElse(ComputedFigure.named(token.text()));
    }

    private static String figures(ItemFigures item) {
        Measure measure = item.measure();
        ItemFigures.Mature mature = item.mature();
        Sampled sampled = item.sampled();
        String range = Wording.range(measure, item.lower(), item.upper(), true);
        return Wording.join(
                "\n",
                "Value: " + measure.format(item.value()),
                Wording.titled("80% range: ", range),
                sampled == null || range.isEmpty()
                        ? ""
                        : "Sampled: "
                                + String.join(
                                        ", ",
                                        statistic("mean", measure, sampled.mean()),
                                        statistic("P10", measure, sampled.p10()),
                                        statistic("P50", measure, sampled.p50()),
                                        statistic("P90", measure, sampled.p90())),
                mature == null ? "" : "Mature value: " + measure.format(mature.value()),
                item.share() == null ? "" : "Share of the LCOE: " + Wording.percent(item.share()),
                Wording.titled("Source: ", item.source()));
    }

    private static String statistic(String name, Measure measure, Sampled.@Nullable Statistic statistic) {
        return name + " " + (statistic == null ? "none" : Wording.bare(measure, statistic.value()));
    }

    private static String resultOrData(Snapshot snapshot, Outcome outcome, String name) {
        Stream<String> results = outcome.results().stream()
                .filter(result -> result.name().equals(name))
                .map(result -> "Value: " + Wording.result(result));
        Stream<String> tables = Objects.requireNonNull(snapshot.figures()).tables().stream()
                .filter(table -> table.name().equals(name))
                .map(DataSummary::of);
        Stream<String> series = Objects.requireNonNull(snapshot.figures()).series().stream()
                .filter(each -> each.name().equals(name))
                .map(DataSummary::of);
        return Stream.concat(results, Stream.concat(tables, series)).findFirst().orElse("");
    }
}
