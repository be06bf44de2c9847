package org.lcoe.dsl.lower;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.lcoe.dsl.names.Clause;
import org.lcoe.dsl.names.ComputedNames;
import org.lcoe.dsl.names.Declarations;
import org.lcoe.dsl.names.Key;
import org.lcoe.dsl.names.Symbol;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.diagnostic.Location;
import org.lcoe.engine.diagnostic.Severity;
import org.lcoe.engine.unit.Dimension;
import org.lcoe.engine.unit.Relation;
import org.lcoe.engine.unit.Unit;
import org.lcoe.model.Expression;

/** The rules between keys: which are needed, and which the others leave without effect. */
final class KeyRules {
    private static final List<Key> DATES = List.of(Key.INSTALLED, Key.FIRST_YEAR, Key.LAST_YEAR, Key.GROWTH);

    private final Context context;
    private final Declarations declarations;
    private final Dependencies dependencies;

    KeyRules(Context context, Dependencies dependencies) {
        this.context = context;
        this.dependencies = dependencies;
        declarations = context.declarations;
    }

    void check() {
        if (ComputedNames.hasBreakdown(context.declarations)) {
            costs();
            finance();
            energy();
        }
        deployment();
        if (context.top("forecast") != null) {
            forecast();
        }
    }

    private void costs() {
        String currency = context.notation.currency();
        Symbol capex = context.top("capex");
        if (capex == null && !declarations.isDoubtful("capex")) {
            context.report(Diagnostic.error(
                    Code.MISSING_KEY,
                    context.origin(),
                    "the model has no capex",
                    "write capex { ... } or capex = 1 M" + currency));
        }
        if (context.top("opex") == null && !declarations.isDoubtful("opex")) {
            context.report(Diagnostic.warning(
                    Code.MISSING_KEY,
                    context.origin(),
                    "the model has no opex, so its LCOE holds no running costs",
                    "write opex { ... }, or opex = 0 if there are none"));
        }
        for (Symbol total : Arrays.asList(capex, context.top("lcoe"))) {
            if (total != null) {
                Diagnostic negative = Diagnostic.warning(
                        Code.OUT_OF_RANGE,
                        total.location(),
                        total.name() + " is below 0",
                        "check the signs: costs are positive, grants and salvage negative");
                context.work.checks.add(context.termOf(total).node(), value -> value >= 0, value -> negative);
            }
        }
    }

    private void finance() {
        if (!context.writes(Key.FCR)) {
            require(Key.DISCOUNT_RATE, ", or give fcr alone");
            require(Key.LIFETIME, ", or give fcr alone");
            if (!context.has(Key.TAX_RATE) && !declarations.isDoubtful("tax_rate")) {
                withoutEffect(
                        Key.DEPRECIATION,
                        Severity.ERROR,
                        "without a tax_rate",
                        "write " + Key.TAX_RATE.example() + ", or remove it");
                withoutEffect(
                        Key.INFLATION,
                        Severity.WARNING,
                        "without a tax_rate: all money is real, and inflation only wears down depreciation",
                        "remove it; for a cost that outgrows inflation, write escalation");
            }
            return;
        }
        String instead = "write discount_rate and lifetime in place of fcr";
        Set<Symbol> used = dependencies.behind(Stream.of(
                        context.top("capex"),
                        context.top("opex"),
                        declarations.find(Key.FCR),
                        declarations.find(Key.AEP))
                .filter(Objects::nonNull)
                .toList());
        for (Key key : List.of(Key.DISCOUNT_RATE, Key.LIFETIME, Key.TAX_RATE, Key.INFLATION, Key.DEPRECIATION)) {
            if (!used.contains(declarations.find(key))) {
                withoutEffect(key, Severity.ERROR, "beside fcr", "remove it, or " + instead);
            }
        }
        Stream<Symbol> keys = Stream.of(
                        declarations.find(Key.CONSTRUCTION),
                        declarations.find(Key.PRICE),
                        declarations.find(Key.DEGRADATION),
                        context.top("decommissioning"))
                .filter(Objects::nonNull);
        Stream.concat(keys, dependencies.symbols().stream().filter(Timings::isTimed))
                .forEach(symbol -> context.report(Diagnostic.error(
                        Code.MISSING_KEY,
                        symbol.location(),
                        symbol.path() + (Timings.isTimed(symbol) ? " varies in time, which" : "")
                                + " needs a discount rate and a lifetime, and fcr does not say them",
                        instead)));
    }

    private void energy() {
        Symbol aep = declarations.find(Key.AEP);
        if (aep == null || !context.writes(Key.AEP)) {
            require(Key.RATED_POWER, ", or give aep");
            require(Key.CAPACITY_FACTOR, ", or give aep");
            return;
        }
        Set<Symbol> used = dependencies.behind(List.of(aep));
        for (Key key : List.of(Key.CAPACITY_FACTOR, Key.AVAILABILITY)) {
            if (!used.contains(declarations.find(key))) {
                withoutEffect(
                        key,
                        Severity.ERROR,
                        "beside aep",
                        "remove one of the two, or multiply by " + key.word() + " in the formula of aep");
            }
        }
        int energy = context.required(Key.AEP);
        int power = context.required(Key.RATED_POWER);
        int hours = context.termOf(context.top("hours_per_year")).node();
        Clause<Expression> formula = aep.currentFormula();
        Location location = formula == null ? aep.location() : formula.location();
        Unit unit = context.notation.standard(Dimension.ENERGY_PER_YEAR);
        context.work.checks.add(values ->
                values[power] > 0 && Relation.GREATER.holds(values[energy], values[power] * values[hours])
                        ? Diagnostic.error(
                                Code.OUT_OF_RANGE,
                                location,
                                "aep is " + unit.format(values[energy]) + ", more than the "
                                        + unit.format(values[power] * values[hours])
                                        + " that rated_power gives in a whole year",
                                "check the units of both, that each percentage has its %, and that both are for the whole array")
                        : null);
    }

    private void deployment() {
        if (!context.learns) {
            if (!declarations.isDoubtful("learning")) {
                String why = "as nothing in the model has learning";
                withoutEffect(Key.FINAL, Severity.WARNING, why, "give items a rate, as in learning 8%, or remove it");
                if (context.top("forecast") == null) {
                    withoutEffect(
                            Key.INITIAL, Severity.WARNING, why, "give items a rate, as in learning 8%, or remove it");
                }
            }
            return;
        }
        if (context.writes(Key.AEP) || !ComputedNames.hasBreakdown(context.declarations)) {
            require(Key.INITIAL, ": learning starts from that capacity");
        }
        int initial = context.required(Key.INITIAL);
        int last = context.required(Key.FINAL);
        Location location = locationOf(
                context.writes(Key.FINAL) ? Key.FINAL : context.writes(Key.INITIAL) ? Key.INITIAL : Key.RATED_POWER);
        Unit unit = context.notation.standard(Dimension.POWER);
        context.work.checks.add(values -> values[last] > 0 && Relation.AT_MOST.holds(values[last], values[initial])
                ? Diagnostic.error(
                        Code.OUT_OF_RANGE,
                        location,
                        "learning needs the capacity to grow, but it goes from " + unit.format(values[initial]) + " to "
                                + unit.format(values[last]),
                        "write deployment { final = ... } above the initial capacity")
                : null);
    }

    private void forecast() {
        Stream.of(Key.COST, Key.CAPACITY, Key.LEARNING_RATE).forEach(key -> require(key, ""));
        if (DATES.stream().anyMatch(context::has)) {
            DATES.forEach(key -> require(key, ": the four keys for dates go together"));
            int first = context.required(Key.FIRST_YEAR);
            int last = context.required(Key.LAST_YEAR);
            Location location = locationOf(Key.LAST_YEAR);
            context.work.checks.add(values -> values[last] < values[first] || values[last] > values[first] + 200
                    ? Diagnostic.error(
                            values[last] < values[first] ? Code.OUT_OF_RANGE : Code.LIMIT,
                            location,
                            "last_year must be from first_year to 200 years after it",
                            "write two calendar years, the earlier as first_year")
                    : null);
        }
    }

    private Location locationOf(Key key) {
        Symbol symbol = declarations.find(key);
        return symbol == null ? context.origin() : symbol.location();
    }

    private void require(Key key, String more) {
        Symbol section = context.top(key.section());
        boolean meantOtherwise = more.contains("fcr")
                ? declarations.isDoubtful("fcr")
                : more.contains("aep") && declarations.isDoubtful("aep");
        if (!context.has(key)
                && !declarations.isDoubtful(key.word())
                && !meantOtherwise
                && (section == null || !section.isBroken())) {
            context.report(Diagnostic.error(
                    Code.MISSING_KEY,
                    section == null ? context.origin() : section.location(),
                    key.section() + " has no " + key.word(),
                    "write " + key.section() + " { " + key.example().replace("EUR", context.notation.currency()) + " }"
                            + more));
        }
    }

    private void withoutEffect(Key key, Severity severity, String why, String help) {
        if (context.writes(key)) {
            context.report(new Diagnostic(
                    severity, Code.NO_EFFECT, locationOf(key), key.word() + " has no effect " + why, help, null));
        }
    }
}
