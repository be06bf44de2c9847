package org.lcoe.dsl.check;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.lcoe.dsl.lower.LoweredPlan;
import org.lcoe.dsl.lower.ModelCheck;
import org.lcoe.dsl.lower.Trace;
import org.lcoe.dsl.names.Clause;
import org.lcoe.dsl.names.Formulas;
import org.lcoe.dsl.names.Resolver;
import org.lcoe.dsl.names.Symbol;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.unit.Unit;
import org.lcoe.engine.vocabulary.BuiltInFunction;
import org.lcoe.model.AttributeKind;
import org.lcoe.model.Correlation;
import org.lcoe.model.Expression;
import org.lcoe.model.Reference;

/** A correlation joins two or more uncertain items, by a coefficient from -1 to 1. */
final class CorrelationCheck implements ModelCheck {
    @Override
    public void check(LoweredPlan plan) {
        for (Clause<Correlation> line : plan.declarations().statements(Correlation.class)) {
            members(plan, line);
        }
        for (Trace.Coefficient coefficient : plan.traces(Trace.Coefficient.class)) {
            plan.rule(
                    coefficient.node(),
                    value -> Math.abs(value) <= 1,
                    value -> Diagnostic.error(
                            Code.BAD_CORRELATION,
                            coefficient.location(),
                            "the correlation is " + Unit.NONE.format(value) + ", but it must be from -1 to 1",
                            "write a value that is from -1 to 1"));
            if (coefficient.location().text().endsWith("%")) {
                plan.rule(
                        coefficient.node(),
                        value -> value == 0 || Math.abs(value) >= 0.01,
                        value -> Diagnostic.warning(
                                Code.OUT_OF_RANGE,
                                coefficient.location(),
                                "a correlation of " + coefficient.location().text() + " is next to none",
                                "write " + Unit.NONE.format(100 * value) + " if that is meant"));
            }
        }
    }

    private static void members(LoweredPlan plan, Clause<Correlation> line) {
        Resolver.Place place = new Resolver.Place(plan.declarations().scopeOf(line.element()), null, false);
        Set<Symbol> named = new HashSet<>();
        for (Reference name : line.element().getItems()) {
            Symbol item = plan.resolver().resolve(name, line.file(), place);
            if (item == null || item.isBroken()) {
                continue;
            }
            if (line.element().isWithin() && item.kind() == Symbol.Kind.TABLE) {
                plan.report(Diagnostic.error(
                        Code.BAD_CORRELATION,
                        line.file().locate(name),
                        item.path() + " is not a group",
                        "write correlate within capex, opex = 0.3"));
            } else if (!line.element().isWithin() && !isUncertain(item)) {
                plan.report(Diagnostic.error(
                        Code.BAD_CORRELATION,
                        line.file().locate(name),
                        item.path() + " has no uncertainty of its own to correlate",
                        item.isGroup()
                                ? "write correlate within " + item.path()
                                        + " for its members, or give it one, as in uncertainty medium"
                                : "give it one, as in uncertainty medium, or name the items that have"));
            } else if (!named.add(item)) {
                plan.report(Diagnostic.error(
                        Code.DUPLICATE, line.file().locate(name), "this item is named twice", "name each once"));
            }
        }
        if (line.element().getItems().size() < 2 && !line.element().isWithin()) {
            plan.report(Diagnostic.error(
                    Code.BAD_CORRELATION,
                    line.location(),
                    "a correlation takes two items or more",
                    "write correlate a, b = 0.6, or for the members of a group: correlate within capex = 0.3"));
        }
    }

    private static boolean isUncertain(Symbol item) {
        return item.attributes().containsKey(AttributeKind.UNCERTAINTY)
                || Stream.of(item.formula(), item.replacement())
                        .anyMatch(formula -> formula != null
                                && Formulas.find(formula.element(), CorrelationCheck::isDistribution) != null);
    }

    private static boolean isDistribution(Expression part) {
        return BuiltInFunction.of(BuiltInFunction.Category.DISTRIBUTION).stream()
                .anyMatch(function -> Formulas.isCall(part, function));
    }
}
