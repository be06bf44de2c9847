package org.lcoe.dsl.lower;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcoe.dsl.names.Symbol;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.diagnostic.Location;
import org.lcoe.engine.evaluation.SeriesPlan;
import org.lcoe.engine.graph.Formula;
import org.lcoe.engine.graph.Literal;
import org.lcoe.engine.graph.Op;
import org.lcoe.engine.result.NamedTable;
import org.lcoe.engine.table.MeanPower;
import org.lcoe.engine.table.PowerYield;
import org.lcoe.engine.table.Records;
import org.lcoe.engine.table.SeaStates;
import org.lcoe.engine.table.Site;
import org.lcoe.engine.unit.Dimension;
import org.lcoe.engine.unit.Numbers;
import org.lcoe.engine.unit.Unit;
import org.lcoe.model.Call;
import org.lcoe.model.Expression;
import org.lcoe.model.Reference;

/** Lowers one call that reads a table or a series. */
final class TableCalls {
    /** The graph's speeds are in m/h. */
    private static final double TO_METRES_PER_SECOND = 1.0 / 3600;

    /** A site that an argument names: from a table, or else from a series. */
    private record Sea(String name, Site site, @Nullable NamedTable table, ModelSeries.@Nullable Loaded series) {
        /** Turns a node's height or speed into the unit of the site's. */
        double factor() {
            return site.isCurrent() ? TO_METRES_PER_SECOND : 1;
        }
    }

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

    /** Null where there is an error already, in the name or in the file that it stands for. */
    private @Nullable Symbol symbol(int argument) {
        Symbol symbol = call.getArguments().get(argument) instanceof Reference reference
                ? context.resolver.resolve(reference, formulas.file, formulas.place)
                : context.declarations.top();
        return symbol == null
                        || symbol.isBroken()
                        || (symbol.kind() == Symbol.Kind.TABLE && !context.tables.has(symbol))
                ? null
                : symbol;
    }

    private void refuse(int argument, String wanted, String declaration) {
        Expression name = call.getArguments().get(argument);
        Location at = formulas.file.locate(name);
        context.report(Diagnostic.error(
                Code.BAD_ARGUMENT, at, at.excerpt() + " is not " + wanted, "name one declared as " + declaration));
    }

    private @Nullable NamedTable power() {
        Symbol symbol = symbol(0);
        NamedTable table = symbol == null || symbol.table() == null ? null : context.tables.get(symbol);
        if (symbol != null
                && (table == null || table.occurrence() || table.grid().isByYear())) {
            refuse(0, "a table of power", "table power from \"power.csv\" in kW");
            return null;
        }
        return table;
    }

    private @Nullable Sea sea(int argument) {
        Symbol symbol = symbol(argument);
        if (symbol == null) {
            return null;
        }
        ModelSeries.Loaded series = symbol.series() == null ? null : context.tables.series.get(symbol);
        if (series != null) {
            return new Sea(symbol.name(), series.site(), null, series);
        }
        NamedTable table = symbol.table() == null ? null : context.tables.get(symbol);
        if (table == null || !table.occurrence()) {
            refuse(
                    argument,
                    "a table of occurrence or a series",
                    "table sea from \"sea.csv\" in %, or as series sea from \"buoy.csv\"");
            return null;
        }
        return new Sea(symbol.name(), Site.of(table.grid()), table, null);
    }

    Term meanPower() {
        NamedTable power = power();
        Sea sea = sea(1);
        if (power == null || sea == null) {
            return context.failed();
        }
        if (power.grid().isCurve() != sea.site.isCurrent()) {
            return context.fail(
                    Code.BAD_ARGUMENT,
                    location,
                    sea.table != null
                            ? "one of these tables is a curve and the other a grid"
                            : sea.name
                                    + (sea.site.isCurrent() ? " is a current, and " : " has waves, and ")
                                    + power.name()
                                    + (power.grid().isCurve() ? " is a curve" : " is a grid"),
                    "pair a power curve with speeds, and a power matrix with sea states");
        }
        if (sea.table != null) {
            SeaStates.periodWarning(power.grid(), sea.table.grid()).ifPresent(this::warnOfPeriods);
        } else if (!sea.site.isCurrent() && !hasPeriods(sea, power.grid().period(), power.name())) {
            return context.failed();
        }
        Term cutOut = call.getArguments().size() < 3
                ? Term.of(formulas.graphAt(call).constant(Double.MAX_VALUE), null, null)
                : level(2, sea, "the cut-out is a speed, such as 4 m/s", "the cut-out is a wave height, such as 6 m");
        PowerYield output = context.tables.yieldOf(power, sea.name, sea.site);
        context.trace(new Trace.PowerLookup(
                new SeriesPlan.Pairing(power, cutOut.node(), sea.factor()),
                sea.name,
                sea.series != null,
                output,
                location));
        return Term.from(
                formulas.graphAt(call)
                        .addWith(
                                Op.APPLY,
                                new ByCutOut(
                                        output,
                                        sea.factor(),
                                        sea.series != null
                                                && call.getArguments().size() > 2),
                                cutOut.node()),
                Dimension.POWER,
                power.measure().display(),
                List.of(cutOut));
    }

    private Term level(int argument, Sea sea, String ofCurrent, String ofWaves) {
        boolean current = sea.site.isCurrent();
        return formulas.lowerAs(
                call.getArguments().get(argument),
                current ? Dimension.SPEED : Dimension.LENGTH,
                current ? ofCurrent : ofWaves);
    }

    /** Whether a series has periods that can be taken for those that a power table, or the flux, goes by. */
    private boolean hasPeriods(Sea sea, String wanted, String user) {
        ModelSeries.Loaded series = requireNonNull(sea.series);
        String own = series.file().period();
        String line = " on the line of " + sea.name;
        List<String> others = series.file().otherPeriods();
        if (!series.file().records().hasPeriods()) {
            context.report(Diagnostic.error(
                    Code.BAD_SERIES,
                    location,
                    sea.name + " has no column that is known as a wave period",
                    "write column period \"…\", with its heading," + line));
            return false;
        }
        if (!own.isEmpty() && !wanted.isEmpty() && !own.equals(wanted) && !series.hasRatio()) {
            context.report(Diagnostic.error(
                    Code.BAD_SERIES,
                    location,
                    sea.name + " has the period " + own + ", and " + user + " goes by " + wanted,
                    "write "
                            + (others.isEmpty()
                                    ? ""
                                    : "column period \"" + others.get(0) + "\" if that is " + wanted + ", or ")
                            + "period_ratio " + SeaStates.usualRatio(wanted, own) + line
                            + ", or your site's own ratio of "
                            + wanted + " to " + own));
            return false;
        }
        double ratio = series.summary().periodRatio();
        if (!own.isEmpty() && own.equals(wanted) && ratio != 1) {
            context.report(Diagnostic.warning(
                    Code.BAD_SERIES,
                    location,
                    sea.name + " has the " + own + " that " + user + " goes by, yet its periods are multiplied by "
                            + Numbers.format(ratio, Numbers.DIGITS),
                    "remove period_ratio" + line + ", or declare a second series without it"));
        } else if (wanted.isEmpty() && !others.isEmpty()) {
            context.report(Diagnostic.warning(
                    Code.BAD_SERIES,
                    location,
                    sea.name + " has several periods, and " + user + " does not name its own, so " + own + " is used",
                    "write Hs/Te in the table's corner, or column period \"" + others.get(0) + "\"" + line));
        }
        return true;
    }

    Term waveFlux() {
        Sea sea = sea(0);
        if (sea == null) {
            return context.failed();
        }
        if (sea.site.isCurrent()) {
            return context.fail(
                    Code.BAD_ARGUMENT,
                    location,
                    sea.name + (sea.table == null ? " is a current" : " is a curve")
                            + ", and wave_flux needs heights and periods",
                    "name a grid of sea states, or a series of waves");
        }
        if (sea.table != null) {
            SeaStates.fluxWarning(sea.table.grid()).ifPresent(this::warnOfPeriods);
        } else if (!hasPeriods(sea, SeaStates.ENERGY_PERIOD, call.getFunctionName())) {
            return context.failed();
        }
        double flux = sea.site.waveFlux() / 1e6;
        if (!Double.isFinite(flux)) {
            return context.fail(
                    Code.NOT_FINITE,
                    location,
                    "the wave flux is too large to be a number",
                    "check the headings of " + sea.name);
        }
        Unit unit = new Unit("kW/m", 0.001);
        return Term.of(
                formulas.graphAt(call).literal(Literal.read(flux, unit)), Dimension.POWER.over(Dimension.LENGTH), unit);
    }

    /** A call of waiting_time, or else of access. */
    Term window(boolean waits) {
        Symbol symbol = symbol(0);
        if (symbol != null && symbol.series() == null) {
            refuse(0, "a series, and only timed records show weather windows", "series sea from \"buoy.csv\"");
        }
        Sea sea = symbol == null || symbol.series() == null ? null : sea(0);
        if (sea == null) {
            return context.failed();
        }
        Term limit = level(1, sea, "the limit is a speed, such as 1 m/s", "the limit is a wave height, such as 2 m");
        Term length = formulas.lowerAs(
                call.getArguments().get(2), Dimension.TIME, "a window's length is a time, such as 24 h");
        Records records = requireNonNull(sea.series).file().records();
        context.trace(new Trace.Window(sea.name, records, limit.node(), sea.factor(), length.node(), waits, location));
        int node = formulas.graphAt(call)
                .addWith(Op.APPLY, new WindowFormula(records, sea.factor(), waits), limit.node(), length.node());
        return Term.from(
                node,
                waits ? Dimension.TIME : Dimension.NONE,
                waits ? new Unit("h", 1) : Unit.PERCENT,
                List.of(limit, length));
    }

    private void warnOfPeriods(String message) {
        context.report(
                Diagnostic.warning(Code.BAD_TABLE, location, message, "convert the headings to energy periods, Te"));
    }

    /** The mean power up to a cut-out. Over a table it moves in a few large steps, which have no trend. */
    private record ByCutOut(PowerYield output, double factor, boolean hasTrend) implements MeanPower {
        @Override
        public double apply(double[] arguments) {
            double value = output.meanPower(arguments[0] * factor);
            return Double.isFinite(value) ? value : Double.NaN;
        }

        @Override
        public double slope(double[] arguments, int index) {
            return hasTrend ? trend(this, arguments, index, 1e-9) : 0;
        }
    }

    /** The access or the waiting time, at a limit and a length of window. */
    private record WindowFormula(Records records, double factor, boolean waits) implements Formula {
        @Override
        public double apply(double[] arguments) {
            double limit = arguments[0] * factor;
            if (Double.isNaN(limit + arguments[1])) {
                return Double.NaN;
            }
            return waits
                    ? records.windows().waitingTime(limit, arguments[1])
                    : records.windows().access(limit, arguments[1]);
        }

        @Override
        public double slope(double[] arguments, int index) {
            return trend(this, arguments, index, index == 1 ? records.stepHours() : 1e-9);
        }
    }

    /** What records give moves in small steps, so its trend over a tenth either way is what first-order bounds need. */
    private static double trend(Formula formula, double[] arguments, int index, double leastStep) {
        double step = Math.max(0.1 * Math.abs(arguments[index]), leastStep);
        double[] moved = arguments.clone();
        moved[index] = arguments[index] + step;
        double above = formula.apply(moved);
        moved[index] = arguments[index] - step;
        double below = formula.apply(moved);
        if (Double.isFinite(above - below)) {
            return (above - below) / (2 * step);
        }
        return (Double.isFinite(above) ? above - formula.apply(arguments) : formula.apply(arguments) - below) / step;
    }
}
