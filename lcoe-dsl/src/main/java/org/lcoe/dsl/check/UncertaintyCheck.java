package org.lcoe.dsl.check;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcoe.dsl.lower.LoweredPlan;
import org.lcoe.dsl.lower.ModelCheck;
import org.lcoe.dsl.lower.Notation;
import org.lcoe.dsl.lower.Trace;
import org.lcoe.dsl.names.Clause;
import org.lcoe.dsl.names.Formulas;
import org.lcoe.dsl.names.Symbol;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.diagnostic.Location;
import org.lcoe.engine.unit.Unit;
import org.lcoe.engine.vocabulary.BuiltInFunction;
import org.lcoe.model.Attribute;
import org.lcoe.model.AttributeKind;
import org.lcoe.model.Call;
import org.lcoe.model.Expression;
import org.lcoe.model.PlusMinus;
import org.lcoe.model.Quantity;

/** An uncertainty means what it seems to, and a range has its ends in order, on both sides of the estimate. */
final class UncertaintyCheck implements ModelCheck {
    private static final List<BuiltInFunction> SPREADS =
            List.of(BuiltInFunction.UNIFORM, BuiltInFunction.TRIANGULAR, BuiltInFunction.PERT);

    @Override
    public void check(LoweredPlan plan) {
        for (Symbol item : plan.items()) {
            Clause<Attribute> uncertainty = item.attributes().get(AttributeKind.UNCERTAINTY);
            if (uncertainty != null) {
                howItIsWritten(plan, item, uncertainty);
            }
            spreadAsFactor(plan, item);
        }
        for (Trace.RangeEnds ends : plan.traces(Trace.RangeEnds.class)) {
            plan.rule(values -> test(values[ends.low()], values[ends.high()], ends.location()));
        }
        for (Trace.PlusMinusAmount amount : plan.traces(Trace.PlusMinusAmount.class)) {
            plan.rule(
                    amount.node(),
                    value -> value >= 0 && value < 1,
                    value -> Diagnostic.error(
                            Code.OUT_OF_RANGE,
                            amount.location(),
                            "± takes a percentage from 0% to below 100%: its factor is never 0",
                            "write a smaller one, or a range that reaches further up than down: range(-50%, +100%)"));
        }
    }

    private static void howItIsWritten(LoweredPlan plan, Symbol item, Clause<Attribute> clause) {
        Expression value = clause.element().getValue();
        Quantity size = Formulas.literal(value instanceof PlusMinus range ? range.getAmount() : value);
        if (size == null) {
            return;
        }
        Location location = clause.file().locate(value);
        double number = Notation.number(size);
        if (size.getUnit() == null && number == 1 && !(value instanceof PlusMinus)) {
            plan.report(Diagnostic.warning(
                    Code.MISSING_PERCENT, location, "this uncertainty is 100%", "write class 1, 1% or 100%"));
        }
        // On a small percentage, a far smaller one is most likely meant in points.
        if (plan.isPercentage(item) && "%".equals(size.getUnit()) && number >= 0.6 && number <= 3) {
            String name = item.name();
            plan.rule(
                    plan.node(item),
                    estimate -> estimate > 0.15 || estimate * 100 <= number,
                    estimate -> Diagnostic.warning(
                            Code.AMBIGUOUS,
                            location,
                            "an uncertainty is a share of its figure, so this moves " + name + " by only "
                                    + Unit.NONE.format(estimate * number) + " percentage points",
                            "for percentage points, write " + Unit.PERCENT.format(number / 100 / estimate)
                                    + " in its place"));
        }
    }

    /** As in {@code 1 MEUR * uniform(-10%, 10%)}. A deviation from an item that is named may well be meant. */
    private static void spreadAsFactor(LoweredPlan plan, Symbol item) {
        Clause<Expression> formula = item.currentFormula();
        List<Expression> factors = formula == null ? List.of() : Operands.multiplied(formula.element());
        if (formula == null
                || factors.size() < 2
                || Operands.factors(plan, item).stream().anyMatch(factor -> factor.costs() != null)) {
            return;
        }
        for (Expression factor : factors) {
            if (factor instanceof Call call
                    && SPREADS.stream().anyMatch(function -> Formulas.isCall(call, function))
                    && !call.getArguments().isEmpty()
                    && formula.file().locate(call.getArguments().get(0)).text().matches("[-−].*%")) {
                Location location = formula.file().locate(call);
                Diagnostic warning = Diagnostic.warning(
                        Code.AMBIGUOUS,
                        location,
                        "this factor lies around 0, so the estimate of " + item.name() + " is 0",
                        "for a spread around the amount, write (1 + " + location.text() + ")");
                plan.rule(plan.node(item), value -> value != 0, value -> warning);
            }
        }
    }

    private static @Nullable Diagnostic test(double low, double high, Location location) {
        if (low <= -1 || low > high) {
            return Diagnostic.error(
                    Code.OUT_OF_RANGE,
                    location,
                    low > high
                            ? "the low end of this range is above its high end"
                            : "a range cannot reach down to -100%: its factor is never 0",
                    "write the low end first, and above -100%: " + BuiltInFunction.RANGE.signature());
        }
        return low > 0 || high < 0
                ? Diagnostic.warning(
                        Code.OUT_OF_RANGE,
                        location,
                        "this range does not hold the estimate itself",
                        low >= 0.5 && low < 1 && high > 1 && high < 2
                                ? "if these are shares of the estimate, write range(" + Unit.PERCENT.format(low - 1)
                                        + ", +" + Unit.PERCENT.format(high - 1)
                                        + "); otherwise give the low end its minus sign"
                                : "write the low end with its minus sign: " + BuiltInFunction.RANGE.signature())
                : null;
    }
}
