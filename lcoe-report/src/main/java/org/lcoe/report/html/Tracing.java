package org.lcoe.report.html;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.lcoe.engine.result.Derivation;
import org.lcoe.engine.result.Evaluation;
import org.lcoe.engine.result.ItemFigures;
import org.lcoe.engine.result.Measure;
import org.lcoe.engine.result.ResultFigure;
import org.lcoe.engine.result.WrittenFormula;
import org.lcoe.engine.unit.Numbers;
import org.lcoe.engine.unit.Unit;
import org.lcoe.engine.vocabulary.Key;
import org.lcoe.engine.vocabulary.UncertaintyClass;
import org.lcoe.report.summary.ScenarioChanges;
import org.lcoe.report.summary.Working;

/** Says how an item's figure comes about, with links to the rows of its inputs. */
final class Tracing {
    static final int MAX_ROWS = 2000;
    private static final int LONGEST_FORMULA = 600;
    private static final String UNCERTAINTY = "uncertainty";

    private final Evaluation evaluation;
    private final ItemTree breakdown;
    private final Set<String> shown = new HashSet<>();
    private final Set<String> results = new HashSet<>();
    private final Map<String, String> links = new HashMap<>();

    Tracing(Evaluation evaluation, ItemTree breakdown) {
        this.evaluation = evaluation;
        this.breakdown = breakdown;
        shown.addAll(breakdown.heaviest(breakdown.costs(), MAX_ROWS));
        shown.addAll(breakdown.heaviest(breakdown.inputs(), MAX_ROWS));
        shown.forEach(path -> links.put(path, "#" + HtmlTable.anchor(path)));
        for (Working.Line line : Working.of(evaluation.base(), evaluation.currency())) {
            if (line.item() != null) {
                links.putIfAbsent(line.item().path(), "#" + WorkingSection.anchor(line));
            }
        }
        for (ItemFigures item : evaluation.base().items().values()) {
            if (ResultSection.isComputedThere(item)) {
                links.putIfAbsent(item.path(), "#results");
            }
        }
        evaluation.base().results().forEach(result -> results.add(result.name()));
        evaluation.tables().forEach(table -> links.putIfAbsent(table.name(), "#tables"));
        evaluation.series().forEach(series -> links.putIfAbsent(series.name(), "#series"));
    }

    /** Whether an item has a row in the breakdown or among the assumptions. */
    boolean shows(ItemFigures item) {
        return shown.contains(item.path());
    }

    /** Empty for what is nowhere on the page. */
    String link(String path) {
        return links.getOrDefault(path, "");
    }

    HtmlCell name(ItemFigures item) {
        String name = item.title().equalsIgnoreCase(item.name()) ? "" : item.name();
        if (ScenarioChanges.hasNoEffect(item, evaluation)) {
            return HtmlCell.of(item.title(), name).marked("no effect on any figure");
        }
        String detail = item.derivation().definition().idle()
                ? "used only by a scenario"
                : item.kind() == ItemFigures.Kind.COMPUTED ? "default" : isNominal(item) ? "nominal" : name;
        return HtmlCell.of(item.title(), detail);
    }

    private boolean isNominal(ItemFigures item) {
        return Stream.of(Key.RATE, Key.EQUITY_RETURN, Key.RESERVE_INTEREST)
                .anyMatch(key -> item.equals(evaluation.base().item(key)));
    }

    /** A formula that only repeats {@code shownAs} is left out. */
    HtmlCell of(ItemFigures item, String shownAs) {
        Derivation derivation = item.derivation();
        WrittenFormula formula = derivation.definition().formula();
        List<HtmlCell.Line> lines = new ArrayList<>();
        if (formula != null && !formula.text().replace("_", "").equals(shownAs.replace(",", ""))) {
            lines.addAll(formula(formula, name -> false));
        }
        Derivation.Payment payment = derivation.payment();
        Key key = Key.at(item.path());
        List<HtmlCell.Span> attributes = new ArrayList<>();
        for (WrittenFormula attribute : derivation.definition().attributes()) {
            if (attribute.text().startsWith(UNCERTAINTY)) {
                lines.add(uncertainty(attribute, derivation));
            } else {
                attributes.add(new HtmlCell.Span(attributes.isEmpty() ? "" : "; ", ""));
                attributes.addAll(spans(attribute.pieces()));
            }
        }
        String remark = (Numbers.same(derivation.repricing(), 1)
                        ? ""
                        : " The money that is written here is multiplied by "
                                + Numbers.format(derivation.repricing(), Working.DIGITS) + " to reach the price year.")
                + (payment == null
                        ? ""
                        : " The formula gives " + exact(compact(payment.measure(), payment.value()), payment.value())
                                + "; the value is the level amount that is worth as much as what is paid over the years.")
                + (item.kind() == ItemFigures.Kind.COMPUTED && key != null ? key.help() : "");
        if (!remark.isEmpty()) {
            attributes.add(new HtmlCell.Span(attributes.isEmpty() ? remark.strip() : "." + remark, ""));
        }
        if (!attributes.isEmpty()) {
            lines.add(new HtmlCell.Line(false, attributes));
        }
        if (!item.source().isEmpty()) {
            lines.add(new HtmlCell.Line(false, List.of(new HtmlCell.Span("Source: " + item.source(), ""))));
        }
        return HtmlCell.of(lines);
    }

    /** In a result's formula a name means another result before it means an item, and then stays a name. */
    HtmlCell of(ResultFigure result) {
        WrittenFormula formula = result.formula();
        return formula == null
                ? HtmlCell.EMPTY
                : HtmlCell.of(formula(
                        formula,
                        name -> results.contains(name.path()) && !name.path().equals(result.name())));
    }

    /** As written, then with the values put in. */
    List<HtmlCell.Line> formula(WrittenFormula formula, Predicate<WrittenFormula.Name> isResult) {
        List<WrittenFormula.Piece> written = formula.pieces();
        List<WrittenFormula.Piece> filled = formula.withValues(name -> {
            ItemFigures input =
                    isResult.test(name) ? null : evaluation.base().items().get(name.path());
            return input == null || input.value() == null ? "" : exact(unitOf(input), input.value());
        });
        HtmlCell.Line first = equalTo(written);
        return filled.equals(written)
                ? List.of(first)
                : List.of(first, equalTo(List.of(new WrittenFormula.Piece(WrittenFormula.join(filled), ""))));
    }

    private HtmlCell.Line equalTo(List<WrittenFormula.Piece> pieces) {
        List<HtmlCell.Span> spans = new ArrayList<>(List.of(new HtmlCell.Span("= ", "")));
        spans.addAll(spans(pieces));
        return new HtmlCell.Line(true, spans);
    }

    private static String exact(Unit unit, double value) {
        return unit.attach(Numbers.format(unit.express(value), Working.DIGITS));
    }

    /** An amount keeps the unit that it was written in. */
    private Unit unitOf(ItemFigures item) {
        WrittenFormula formula = item.derivation().definition().formula();
        return item.value() == null || (formula != null && formula.names().isEmpty())
                ? item.measure().display()
                : compact(item.measure(), item.value());
    }

    private Unit compact(Measure measure, double value) {
        return Texts.compact(measure, evaluation.currency(), value);
    }

    private List<HtmlCell.Span> spans(List<WrittenFormula.Piece> pieces) {
        List<HtmlCell.Span> spans = new ArrayList<>();
        int room = LONGEST_FORMULA;
        for (WrittenFormula.Piece piece : pieces) {
            if (piece.text().length() > room) {
                String start = piece.text().substring(0, room);
                spans.add(new HtmlCell.Span(start.substring(0, start.lastIndexOf(' ') + 1) + "…", ""));
                break;
            }
            spans.add(new HtmlCell.Span(piece.text(), link(piece.path())));
            room -= piece.text().length();
        }
        return spans;
    }

    private HtmlCell.Line uncertainty(WrittenFormula attribute, Derivation derivation) {
        UncertaintyClass named = UncertaintyClass.named(derivation.definition().attribute(UNCERTAINTY));
        Derivation.Factor factor = derivation.factor();
        List<HtmlCell.Span> spans = new ArrayList<>(spans(attribute.pieces()));
        spans.add(new HtmlCell.Span(
                (named == null || named.number() == 0 ? "" : " (class " + named.number() + ")")
                        + (factor == null
                                ? ""
                                : ": " + Texts.change(1, factor.low()) + " to " + Texts.change(1, factor.high())
                                        + ", 8 times in 10"),
                ""));
        return new HtmlCell.Line(false, spans);
    }

    /** A group's is that of its members together. An item that was given no rate has none, whatever it is made from. */
    String learningRate(ItemFigures item) {
        ItemFigures.Mature mature = item.mature();
        Double rate = mature == null || !mature.learns() ? null : mature.learningRate();
        return rate != null && (isRated(item) || (rate > 0 && holdsRated(item))) ? Texts.percent(rate) : "";
    }

    private static boolean isRated(ItemFigures item) {
        return !item.derivation().definition().attribute("learning").isEmpty();
    }

    private boolean holdsRated(ItemFigures group) {
        return breakdown.members(group).stream().anyMatch(member -> isRated(member) || holdsRated(member));
    }
}
