package org.lcoe.dsl.lower;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lcoe.dsl.names.Clause;
import org.lcoe.dsl.names.Resolver;
import org.lcoe.dsl.names.Symbol;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.diagnostic.Location;
import org.lcoe.engine.graph.GraphBuilder;
import org.lcoe.engine.graph.Literal;
import org.lcoe.engine.graph.Op;
import org.lcoe.engine.result.NamedTable;
import org.lcoe.engine.table.GrowthPath;
import org.lcoe.engine.unit.Dimension;
import org.lcoe.engine.unit.Unit;
import org.lcoe.engine.vocabulary.Key;
import org.lcoe.model.Attribute;
import org.lcoe.model.AttributeKind;
import org.lcoe.model.Currency;
import org.lcoe.model.Expression;
import org.lcoe.model.Reference;

/** Brings the money that is written under {@code prices} to the year of the results. */
final class PriceYears {
    private static final int FIRST = 1900;
    private static final int LAST = 2200;

    private final LoweringContext context;
    private final Map<Attribute, Integer> factors = new HashMap<>();
    private final Set<Attribute> used = new HashSet<>();

    private @Nullable GrowthPath index;

    PriceYears(LoweringContext context) {
        this.context = context;
    }

    /** Its own, or that of the nearest group that has one. */
    static @Nullable Clause<Attribute> of(@Nullable Symbol symbol) {
        for (Symbol holder = symbol; holder != null; holder = holder.parent()) {
            Clause<Attribute> prices = holder.attributes().get(AttributeKind.PRICES);
            if (prices != null) {
                return prices;
            }
        }
        return null;
    }

    /** The node of a number that is written in an item, in the results' money. */
    int convert(@Nullable Symbol item, int written, Dimension dimension) {
        int factor = factor(item, dimension);
        for (Symbol holder = item; factor >= 0 && holder != null; holder = holder.parent()) {
            Clause<Attribute> prices = holder.attributes().get(AttributeKind.PRICES);
            if (prices != null) {
                used.add(prices.element());
            }
        }
        return factor < 0 ? written : context.graph().times(written, factor);
    }

    /** The node that converts a figure of that dimension; -1 where there is nothing to convert. */
    int factor(@Nullable Symbol item, @Nullable Dimension dimension) {
        Clause<Attribute> prices = dimension == null || dimension.money() == 0 ? null : of(item);
        if (prices == null || dimension == null) {
            return -1;
        }
        int factor = factors.computeIfAbsent(prices.element(), key -> rise(prices));
        GraphBuilder graph = context.graph();
        return dimension.money() == 1 ? factor : graph.add(Op.POWER, factor, graph.constant(dimension.money()));
    }

    private int rise(Clause<Attribute> prices) {
        Location at = prices.location();
        double from = FormulaLowering.constant(prices.element().getValue());
        double to = resultsYear();
        if (!isYear(from)) {
            return refuse(Code.BAD_ARGUMENT, at, "prices takes a calendar year, written out", "write prices 2015");
        }
        if (Double.isNaN(to)) {
            return refuse(
                    Code.MISSING_KEY,
                    at,
                    "the model does not say in which year's money its results are",
                    "write that year behind the currency, as in currency " + context.notation.currency() + " 2024");
        }
        GraphBuilder graph = context.graph();
        if (from == to) {
            return graph.constant(1);
        }
        if (context.has(Key.PRICE_INDEX)) {
            return index == null ? context.failed().node() : byIndex(index, from, to, at);
        }
        if (!context.has(Key.INFLATION)) {
            return refuse(
                    Code.MISSING_KEY,
                    at,
                    "nothing says how prices rose from " + (int) from + " to " + (int) to,
                    "write " + Key.INFLATION.example() + " in finance, or price_index with a table of year and index");
        }
        int yearly = graph.add(Op.SUM, graph.constant(1), context.required(Key.INFLATION));
        return graph.add(Op.POWER, yearly, graph.constant(to - from));
    }

    private int byIndex(GrowthPath table, double from, double to, Location at) {
        for (double year : new double[] {from, to}) {
            if (year < table.firstYear() || year > table.lastYear()) {
                return refuse(
                        Code.OUT_OF_RANGE,
                        at,
                        "the price index does not reach " + (int) year,
                        "add that year to its table");
            }
        }
        double rise = table.apply(new double[] {to}) / table.apply(new double[] {from});
        return context.graph().literal(Literal.read(rise, Unit.NONE));
    }

    /** The key price_index, whose term stands for nothing. */
    Term lowerIndex(Symbol key) {
        Clause<Expression> formula = key.currentFormula();
        Symbol named = null;
        if (formula != null && formula.element() instanceof Reference name) {
            named = context.resolver.resolve(name, formula.file(), Resolver.Place.in(key));
            if (named == null || (named.table() != null && !context.tables.has(named))) {
                return context.failed();
            }
        }
        NamedTable table = named == null || named.table() == null ? null : context.tables.get(named);
        if (table == null
                || !table.measure().equals(ModelTables.INDEX)
                || key.attributes().keySet().stream().anyMatch(kind -> kind != AttributeKind.SOURCE)) {
            return context.fail(
                    Code.BAD_ARGUMENT,
                    formula == null ? key.location() : formula.location(),
                    "price_index names a table of year and index, with no attribute but source",
                    "write price_index = cpi, and at the top level: table cpi from \"cpi.csv\" in index");
        }
        index = new GrowthPath(table.grid());
        return Term.of(context.graph().constant(0), Dimension.NONE, null);
    }

    private int refuse(Code code, Location at, String message, String help) {
        return context.fail(code, at, message, help).node();
    }

    private static boolean isYear(double year) {
        return year >= FIRST && year <= LAST && year == Math.rint(year);
    }

    private List<Clause<Currency>> datedLines() {
        return context.declarations.statements(Currency.class).stream()
                .filter(line -> line.element().getYear() != null)
                .toList();
    }

    private static double yearOf(Clause<Currency> line) {
        return Double.parseDouble(line.element().getYear().replace("_", ""));
    }

    private double resultsYear() {
        List<Clause<Currency>> lines = datedLines();
        return lines.isEmpty() ? Double.NaN : yearOf(lines.get(0));
    }

    /** Called when all formulas are lowered. */
    void finish() {
        for (Clause<Currency> line : datedLines()) {
            Location year = line.file().locateToken(line.element(), 2);
            if (!isYear(yearOf(line))) {
                refuse(
                        Code.OUT_OF_RANGE,
                        year,
                        year.excerpt() + " is not a price year",
                        "write a year from " + FIRST + " to " + LAST + ", with all four digits");
            } else if (yearOf(line) != resultsYear()) {
                refuse(
                        Code.DUPLICATE,
                        year,
                        "the results are already in the money of " + (int) resultsYear(),
                        "remove this year, and write prices " + year.excerpt() + " on the amounts that it is for");
            }
        }
        Symbol key = context.find(Key.PRICE_INDEX);
        if (key != null && index != null && context.parts.items.stream().allMatch(item -> of(item) == null)) {
            context.report(Diagnostic.warning(
                    Code.NO_EFFECT,
                    key.location(),
                    "price_index has no effect, as nothing says which year its prices are from",
                    "write prices 2015 on the items that are in older money, or remove it"));
        }
        for (Symbol item : context.parts.items) {
            Clause<Attribute> prices = item.attributes().get(AttributeKind.PRICES);
            if (prices != null
                    && !used.contains(prices.element())
                    && !context.termOf(item).failed()) {
                context.report(Diagnostic.warning(
                        Code.NO_EFFECT,
                        prices.location(),
                        prices.location().excerpt() + " has no effect, as no money is written in " + item.name(),
                        "move it to the item or param in which the amount is written"));
            }
        }
    }
}
