package org.lcoe.dsl.lower;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.lcoe.dsl.names.Symbol;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.diagnostic.Location;
import org.lcoe.engine.graph.Formula;
import org.lcoe.engine.graph.Op;
import org.lcoe.engine.result.NamedTable;
import org.lcoe.engine.table.Grid;
import org.lcoe.engine.table.SeaStates;
import org.lcoe.engine.unit.Dimension;
import org.lcoe.engine.unit.Numbers;
import org.lcoe.engine.unit.Unit;
import org.lcoe.model.Call;
import org.lcoe.model.Expression;
import org.lcoe.model.Reference;

/** Lowers one call of mean_power or wave_flux. */
final class TableCalls {
    private static final double SECONDS_PER_HOUR = 3600;

    private final FormulaLowering formulas;
    private final LoweringContext context;
    private final Call call;
    private final Location location;

    TableCalls(FormulaLowering formulas, Call call) {
        this.formulas = formulas;
        this.call = call;
        context = formulas.context;
        location = formulas.file.locate(call);
    }

    private @Nullable NamedTable table(int argument, boolean occurrence) {
        Expression name = call.getArguments().get(argument);
        Symbol symbol = name instanceof Reference reference
                ? context.resolver.resolve(reference, formulas.file, formulas.place)
                : context.declarations.top();
        NamedTable table = symbol == null || symbol.kind() != Symbol.Kind.TABLE ? null : context.tables.get(symbol);
        if (symbol != null
                && !symbol.isBroken()
                && (symbol.kind() != Symbol.Kind.TABLE || (table != null && table.occurrence() != occurrence))) {
            Location at = formulas.file.locate(name);
            context.report(Diagnostic.error(
                    Code.BAD_ARGUMENT,
                    at,
                    at.excerpt() + " is not a table of " + (occurrence ? "occurrence" : "power"),
                    "name one declared as table "
                            + (occurrence ? "sea from \"sea.csv\" in %" : "power from \"power.csv\" in kW")));
            return null;
        }
        return table;
    }

    Term meanPower() {
        NamedTable power = table(0, false);
        NamedTable sea = table(1, true);
        if (power == null || sea == null) {
            return context.failed();
        }
        boolean curve = power.grid().isCurve();
        if (curve != sea.grid().isCurve()) {
            return context.fail(
                    Code.BAD_ARGUMENT,
                    location,
                    "one of these tables is a curve and the other a grid",
                    "pair a power curve with speeds, and a power matrix with sea states");
        }
        SeaStates.periodWarning(power.grid(), sea.grid()).ifPresent(this::warnOfPeriods);
        Term cutOut = call.getArguments().size() < 3
                ? Term.of(formulas.graphAt(call).constant(Double.MAX_VALUE), null, null)
                : formulas.lowerAs(
                        call.getArguments().get(2),
                        curve ? Dimension.SPEED : Dimension.LENGTH,
                        "the cut-out is " + (curve ? "a speed, such as 4 m/s" : "a wave height, such as 6 m"));
        double toHeading = curve ? 1 / SECONDS_PER_HOUR : 1;
        Formula outside =
                new ByCutOut(sea.grid(), toHeading, limit -> SeaStates.shareOutside(power.grid(), sea.grid(), limit));
        DoubleUnaryOperator share = limit -> outside.apply(new double[] {limit});
        context.trace(new Trace.PowerLookup(power.name(), sea.name(), cutOut.node(), share, location));
        Formula mean =
                new ByCutOut(sea.grid(), toHeading, limit -> SeaStates.meanPower(power.grid(), sea.grid(), limit));
        return Term.from(
                formulas.graphAt(call).addWith(Op.APPLY, mean, cutOut.node()),
                Dimension.POWER,
                power.measure().display(),
                List.of(cutOut));
    }

    Term waveFlux() {
        NamedTable sea = table(0, true);
        if (sea == null) {
            return context.failed();
        }
        if (sea.grid().isCurve()) {
            return context.fail(
                    Code.BAD_ARGUMENT,
                    location,
                    sea.name() + " is a curve, and wave_flux needs heights and periods",
                    "name a grid of sea states");
        }
        SeaStates.fluxWarning(sea.grid()).ifPresent(this::warnOfPeriods);
        double flux = SeaStates.waveFlux(sea.grid()) / 1e6;
        if (!Double.isFinite(flux)) {
            return context.fail(
                    Code.NOT_FINITE,
                    location,
                    "the wave flux is too large to be a number",
                    "check the headings of " + sea.name());
        }
        return Term.of(
                formulas.graphAt(call).constant(flux), Dimension.POWER.over(Dimension.LENGTH), new Unit("kW/m", 0.001));
    }

    private void warnOfPeriods(String message) {
        context.report(
                Diagnostic.warning(Code.BAD_TABLE, location, message, "convert the headings to energy periods, Te"));
    }

    /** A sum over the rows up to a cut-out. It moves in steps, so each is worked out once for all samples. */
    private static final class ByCutOut implements Formula {
        private final double[] rows;
        private final double toHeading;
        private final DoubleUnaryOperator sum;
        private final Map<Integer, Double> byRowCount = new ConcurrentHashMap<>();

        ByCutOut(Grid sea, double toHeading, DoubleUnaryOperator sum) {
            rows = sea.rows();
            this.toHeading = toHeading;
            this.sum = sum;
        }

        @Override
        public double apply(double[] arguments) {
            double limit = arguments[0] * toHeading;
            int found = Arrays.binarySearch(rows, limit + Numbers.TOLERANCE * Math.abs(limit));
            double value = byRowCount.computeIfAbsent(
                    found >= 0 ? found + 1 : -found - 1, count -> count == 0 ? 0 : sum.applyAsDouble(rows[count - 1]));
            return Double.isFinite(value) ? value : Double.NaN;
        }

        @Override
        public double slope(double[] arguments, int index) {
            return 0;
        }
    }
}
