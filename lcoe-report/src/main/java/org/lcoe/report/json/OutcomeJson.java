package org.lcoe.report.json;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.lcoe.data.json.JsonOutput;
import org.lcoe.engine.result.CashFlowYear;
import org.lcoe.engine.result.CashLine;
import org.lcoe.engine.result.Definition;
import org.lcoe.engine.result.Derivation;
import org.lcoe.engine.result.Forecast;
import org.lcoe.engine.result.ItemFigures;
import org.lcoe.engine.result.Maturity;
import org.lcoe.engine.result.Outcome;
import org.lcoe.engine.result.ResultFigure;
import org.lcoe.engine.result.Sampled;
import org.lcoe.engine.result.Sampled.Statistic;
import org.lcoe.engine.result.Simulation;
import org.lcoe.engine.result.Verdict;
import org.lcoe.engine.result.WrittenFormula;
import org.lcoe.engine.vocabulary.ComputedFigure;
import org.lcoe.report.run.FileNames;
import org.lcoe.report.summary.Basis;

/** The fields that the base and each scenario have. */
final class OutcomeJson {
    private static final Sampled UNSAMPLED = new Sampled(null, null, null, null, 0);

    private final JsonOutput json;
    private final FileNames files;

    OutcomeJson(JsonOutput json, FileNames files) {
        this.json = json;
        this.files = files;
    }

    void write(Outcome outcome) throws IOException {
        json.name("items").object();
        for (ItemFigures item : outcome.items().values()) {
            item(item, outcome.lcoe());
        }
        json.end().name("results").object();
        for (ResultFigure result : outcome.results()) {
            result(result);
        }
        json.end().name("targets").array();
        for (Verdict target : outcome.targets()) {
            target(target);
        }
        json.end();
        basis(outcome);
        weights(outcome.weights());
        maturity(outcome.maturity());
        simulation(outcome.simulation());
        causes(outcome);
        cashFlow("cashFlow", CashLine.Party.PROJECT, outcome.cashFlow());
        cashFlow(
                "ownersCashFlow",
                CashLine.Party.OWNERS,
                outcome.item(ComputedFigure.EQUITY_NPV) == null ? List.of() : outcome.cashFlow());
        forecast(outcome.forecast());
    }

    private void item(ItemFigures item, @Nullable ItemFigures lcoe) throws IOException {
        ItemFigures.Mature mature = item.mature();
        json.name(item.path())
                .object()
                .oneLine()
                .text("unit", item.measure().unit())
                .number("value", item.value())
                .number("std", item.std())
                .number("lower", item.lower())
                .number("upper", item.upper())
                .number("mature", mature == null ? null : mature.value())
                .number("learningRate", mature == null ? null : mature.learningRate());
        sampled(item.sampled());
        json.number("matureLower", mature == null ? null : mature.lower())
                .number("matureUpper", mature == null ? null : mature.upper())
                .text("learningCategory", mature == null ? null : mature.category())
                .number("share", item.share())
                .text("kind", item.kind().name().toLowerCase(Locale.ROOT))
                .optionalText("parent", item.parent())
                .optionalText("label", item.label())
                .optionalText("source", item.source())
                .text("file", files.of(item.location()))
                .whole("line", item.location().line());
        Double whole = lcoe == null ? null : lcoe.value();
        json.number("lcoePart", item.share() == null || whole == null ? null : item.share() * whole);
        derivation(item.derivation());
        json.end();
    }

    private void derivation(Derivation derivation) throws IOException {
        Definition definition = derivation.definition();
        WrittenFormula formula = definition.formula();
        Derivation.Factor factor = derivation.factor();
        json.text("formula", formula == null ? null : formula.text())
                .texts(
                        "inputs",
                        formula == null
                                ? List.of()
                                : formula.names().stream()
                                        .map(WrittenFormula.Name::path)
                                        .distinct()
                                        .toList())
                .texts(
                        "attributes",
                        definition.attributes().stream()
                                .map(WrittenFormula::text)
                                .toList())
                .number("factorP10", factor == null ? null : factor.low())
                .number("factorP90", factor == null ? null : factor.high())
                .flag("unused", definition.idle());
    }

    private void basis(Outcome outcome) throws IOException {
        Integer year = outcome.premises().priceYear();
        double capex = Basis.capexPerKilowatt(outcome);
        double load = Basis.netCapacityFactor(outcome);
        json.name("basis")
                .object()
                .oneLine()
                .number("priceYear", year == null ? null : year.doubleValue())
                .number("capexPerKw", Double.isFinite(capex) ? capex : null)
                .number("netCapacityFactor", Double.isFinite(load) ? load : null)
                .end();
    }

    private void sampled(@Nullable Sampled sampled) throws IOException {
        Sampled figures = sampled == null ? UNSAMPLED : sampled;
        json.number("mean", value(figures.mean()))
                .number("p10", value(figures.p10()))
                .number("p50", value(figures.p50()))
                .number("p90", value(figures.p90()))
                .number("meanError", error(figures.mean()))
                .number("p10Error", error(figures.p10()))
                .number("p50Error", error(figures.p50()))
                .number("p90Error", error(figures.p90()))
                .number("absentShare", sampled == null ? null : sampled.absentShare());
    }

    private static @Nullable Double value(@Nullable Statistic statistic) {
        return statistic == null ? null : statistic.value();
    }

    private static @Nullable Double error(@Nullable Statistic statistic) {
        return statistic == null ? null : statistic.standardError();
    }

    private void result(ResultFigure result) throws IOException {
        json.name(result.name())
                .object()
                .oneLine()
                .text("unit", result.measure().unit())
                .number("value", result.value())
                .number("standardError", result.standardError())
                .optionalText("label", result.label())
                .optionalText("note", result.note())
                .whole("line", result.location().line())
                .end();
    }

    private void target(Verdict target) throws IOException {
        json.object()
                .oneLine()
                .text("label", target.label())
                .text("unit", target.measure().unit())
                .number("actual", target.actual())
                .number("limit", target.limit())
                .text("severity", target.severity().word())
                .flag("met", target.met())
                .text("relation", target.relation().symbol())
                .text("condition", target.condition())
                .number("margin", target.margin())
                .number("standardError", target.standardError())
                .number("chance", target.chance())
                .optionalText("note", target.note())
                .texts("heaviest", target.heaviest())
                .whole("line", target.location().line())
                .end();
    }

    private void weights(Outcome.@Nullable Weights weights) throws IOException {
        json.name("weights");
        if (weights == null) {
            json.nothing();
            return;
        }
        json.object()
                .oneLine()
                .number("fcr", weights.fcr())
                .number("construction", weights.construction())
                .number("sinkingFund", weights.sinkingFund())
                .number("levelisedAep", weights.levelisedAep())
                .end();
    }

    private void maturity(@Nullable Maturity maturity) throws IOException {
        json.name("maturity");
        if (maturity == null) {
            json.nothing();
            return;
        }
        json.object()
                .number("initialCapacity", maturity.initialCapacity())
                .number("finalCapacity", maturity.finalCapacity())
                .number("doublings", maturity.doublings())
                .text("trajectory", maturity.trajectory())
                .number("pessimistic", maturity.pessimistic())
                .texts("unlearned", maturity.unlearned())
                .name("path")
                .array();
        for (Maturity.Point point : maturity.path()) {
            json.object()
                    .oneLine()
                    .number("capacity", point.capacity())
                    .number("value", point.value())
                    .number("lower", point.lower())
                    .number("upper", point.upper())
                    .end();
        }
        json.end().end();
    }

    private void simulation(@Nullable Simulation simulation) throws IOException {
        json.name("simulation");
        if (simulation == null) {
            json.nothing();
            return;
        }
        json.object()
                .whole("samples", simulation.samples())
                .whole("seed", simulation.seed())
                .name("histogram");
        Simulation.Histogram histogram = simulation.lcoe();
        if (histogram == null) {
            json.nothing();
        } else {
            json.object()
                    .oneLine()
                    .number("start", histogram.start())
                    .number("width", histogram.width())
                    .name("shares")
                    .numbers(histogram.shares())
                    .end();
        }
        json.end();
    }

    private void ifCorrelated(Simulation.@Nullable IfCorrelated range) throws IOException {
        json.name("ifCorrelated");
        if (range == null) {
            json.nothing();
            return;
        }
        json.object()
                .oneLine()
                .whole("costs", range.costs())
                .number("correlation", range.correlation())
                .number("p10", range.p10())
                .number("p50", range.p50())
                .number("p90", range.p90())
                .number("lower", range.lower())
                .number("upper", range.upper())
                .end();
    }

    private void shares(String name, List<Outcome.VarianceShare> sources) throws IOException {
        json.name(name).array();
        for (Outcome.VarianceShare source : sources) {
            json.object()
                    .oneLine()
                    .text("path", source.path())
                    .number("share", source.share())
                    .end();
        }
        json.end();
    }

    private void causes(Outcome outcome) throws IOException {
        ifCorrelated(outcome.ifCorrelated());
        shares("sobol", outcome.sobol());
        shares("variance", outcome.variance());
        json.name("sensitivity").array();
        for (Outcome.Swing swing : outcome.sensitivity()) {
            json.object()
                    .oneLine()
                    .text("path", swing.path())
                    .text("unit", swing.measure().unit())
                    .flag("bounded", swing.bounded())
                    .number("low", swing.low())
                    .number("high", swing.high())
                    .number("lcoeAtLow", swing.lcoeAtLow())
                    .number("lcoeAtHigh", swing.lcoeAtHigh())
                    .end();
        }
        json.end().name("levers").array();
        for (Outcome.Lever lever : outcome.levers()) {
            json.object()
                    .oneLine()
                    .text("path", lever.path())
                    .number("uncertaintyAdds", lever.uncertaintyAdds())
                    .number("learningTakesOff", lever.learningTakesOff())
                    .end();
        }
        json.end();
    }

    private void cashFlow(String name, CashLine.Party party, List<CashFlowYear> years) throws IOException {
        json.name(name).array();
        for (CashFlowYear year : years) {
            json.object().oneLine().number(CashLine.YEAR.field(), year.year());
            for (CashLine line : CashLine.of(party)) {
                json.number(
                        line.field(), line == CashLine.DSCR ? year.lines().get(line) : Double.valueOf(year.get(line)));
            }
            json.end();
        }
        json.end();
    }

    private void forecast(@Nullable Forecast forecast) throws IOException {
        json.name("forecast");
        if (forecast == null) {
            json.nothing();
            return;
        }
        json.object().text("unit", forecast.measure().unit()).name("byCapacity").array();
        for (Forecast.Point point : forecast.byCapacity()) {
            point(point);
        }
        json.end().name("byYear").array();
        for (Forecast.Point point : forecast.byYear()) {
            point(point);
        }
        json.end().name("chances").array();
        for (Forecast.Chance chance : forecast.chances()) {
            json.object()
                    .oneLine()
                    .text("target", chance.target())
                    .text("relation", chance.relation().symbol())
                    .number("limit", chance.limit())
                    .name("byYear")
                    .numbers(chance.byYear())
                    .end();
        }
        json.end().end();
    }

    private void point(Forecast.Point point) throws IOException {
        json.object().oneLine();
        Integer year = point.year();
        if (year != null) {
            json.whole("year", year);
        }
        json.number("capacity", point.capacity()).number("value", point.value());
        sampled(point.sampled());
        Forecast.Band band = point.band();
        json.number("p2_5", band == null ? null : band.low())
                .number("p97_5", band == null ? null : band.high())
                .end();
    }
}
