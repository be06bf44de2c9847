package org.lcoe.dsl.lower;

import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lcoe.dsl.names.ComputedNames;
import org.lcoe.dsl.names.Resolver;
import org.lcoe.dsl.names.Symbol;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.diagnostic.Location;
import org.lcoe.engine.graph.Op;
import org.lcoe.engine.plan.ForecastPlan;
import org.lcoe.engine.result.NamedTable;
import org.lcoe.engine.table.Grid;
import org.lcoe.engine.table.GrowthPath;
import org.lcoe.engine.unit.Dimension;
import org.lcoe.engine.vocabulary.Key;
import org.lcoe.model.Attribute;
import org.lcoe.model.Expression;
import org.lcoe.model.Reference;

/** Lowers the keys of a forecast, whose capacity grows at a rate or follows a table. */
final class ForecastLowering {
    private ForecastLowering() {}

    static ForecastPlan keys(LoweringContext context) {
        boolean dated = Stream.of(Key.INSTALLED, Key.FIRST_YEAR, Key.LAST_YEAR, Key.GROWTH)
                .anyMatch(context::has);
        ToIntFunction<Key> date = key -> dated ? context.required(key) : -1;
        GrowthPath path = path(context);
        return new ForecastPlan(
                context.required(Key.COST),
                context.required(Key.CAPACITY),
                context.required(Key.LEARNING_RATE),
                date.applyAsInt(Key.INSTALLED),
                date.applyAsInt(Key.FIRST_YEAR),
                date.applyAsInt(Key.LAST_YEAR),
                path == null ? date.applyAsInt(Key.GROWTH) : -1,
                path);
    }

    /** Null unless {@code installed} names a table that is a path. */
    static @Nullable GrowthPath path(LoweringContext context) {
        Symbol symbol = ComputedNames.installedTable(context.declarations);
        NamedTable table = symbol == null ? null : context.tables.get(symbol);
        return table == null || !isPath(table) ? null : new GrowthPath(table.grid());
    }

    private static boolean isPath(NamedTable table) {
        Grid grid = table.grid();
        return grid.isByYear()
                && table.measure().unit().equals("MW")
                && grid.rows().length > 1
                && Stream.of(grid.cells()).allMatch(row -> row[0] > 0);
    }

    /** The default of the first or the last year: an end of the table. */
    static Term year(LoweringContext context, ToDoubleFunction<GrowthPath> end) {
        GrowthPath path = path(context);
        return path == null
                ? context.failed()
                : Term.of(context.builtIn().constant(end.applyAsDouble(path)), Dimension.NONE, null);
    }

    /** Whether a name is that of a table, and is the whole formula of {@code installed}. */
    static boolean isInstalled(LoweringContext context, Symbol named, Reference name, Resolver.Place place) {
        Symbol self = place.self();
        return self != null
                && self.key() == Key.INSTALLED
                && !(name.eContainer() instanceof Expression || name.eContainer() instanceof Attribute)
                && named.equals(ComputedNames.installedTable(context.declarations));
    }

    /** As the formula of {@code installed}, a table is its capacity in the first year. */
    static Term installed(LoweringContext context, Symbol symbol, Location name) {
        NamedTable table = context.tables.get(symbol);
        GrowthPath path = path(context);
        if (!context.tables.has(symbol)) {
            return context.failed();
        }
        if (table == null || path == null) {
            return context.fail(
                    Code.BAD_ARGUMENT,
                    name,
                    symbol.name() + " is not a path of deployment",
                    "give it a column of two calendar years or more, and one of cumulative capacities above 0, in MW");
        }
        Grid grid = table.grid();
        for (int i = 1; i < grid.rows().length; i++) {
            if (grid.cells()[i][0] < grid.cells()[i - 1][0]) {
                context.report(Diagnostic.warning(
                        Code.BAD_TABLE,
                        name,
                        "the capacity of " + symbol.name() + " falls in " + (long) grid.rows()[i],
                        "write all that has been built up to each year, and not what each year adds"));
                break;
            }
        }
        context.trace(new Trace.PathYears(path.firstYear(), path.lastYear()));
        int node = context.graph().at(name).addWith(Op.APPLY, path, context.required(Key.FIRST_YEAR));
        return Term.of(node, Dimension.POWER, table.measure().display());
    }
}
