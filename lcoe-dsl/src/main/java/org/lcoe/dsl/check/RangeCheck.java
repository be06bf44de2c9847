package org.lcoe.dsl.check;

import static java.util.Objects.requireNonNull;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lcoe.dsl.lower.LoweredPlan;
import org.lcoe.dsl.lower.MissingPercent;
import org.lcoe.dsl.lower.ModelCheck;
import org.lcoe.dsl.lower.Notation;
import org.lcoe.dsl.lower.Trace;
import org.lcoe.dsl.names.Clause;
import org.lcoe.dsl.names.Formulas;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.diagnostic.Location;
import org.lcoe.engine.plan.Check;
import org.lcoe.engine.unit.Numbers;
import org.lcoe.engine.unit.Unit;
import org.lcoe.engine.vocabulary.ValidRange;
import org.lcoe.model.Expression;
import org.lcoe.model.Quantity;

/** Each value within its {@link ValidRange}. */
final class RangeCheck implements ModelCheck {
    @Override
    public void check(LoweredPlan plan) {
        for (Trace.Ranged value : plan.traces(Trace.Ranged.class)) {
            if (!value.range().rules().isEmpty()) {
                plan.rule(new RangeRule(value));
            }
        }
    }

    /** Holds what the messages need, and nothing of the tree. */
    private static final class RangeRule implements Check {
        private final int node;
        private final ValidRange range;
        private final Unit unit;
        private final String name;
        private final Location location;
        /** Null unless the formula is a bare number. */
        private final @Nullable MissingPercent bare;
        /** The number before the %, where the formula is a percentage; else NaN. */
        private final double percentage;

        RangeRule(Trace.Ranged value) {
            node = value.node();
            range = value.range();
            unit = value.unit();
            name = value.name();
            location = value.location();
            Clause<Expression> formula = value.formula();
            Quantity literal = formula == null ? null : Formulas.literal(formula.element());
            String written = literal == null ? "" : Objects.toString(literal.getUnit(), "/");
            bare = written.startsWith("/") ? MissingPercent.of(requireNonNull(formula)) : null;
            percentage = written.startsWith("%") ? Notation.number(requireNonNull(literal)) : Double.NaN;
        }

        @Override
        public @Nullable Diagnostic test(double[] values) {
            double value = values[node];
            for (ValidRange.Rule rule : range.rules()) {
                Diagnostic problem = Double.isNaN(value) || rule.allowed().test(value) ? null : explain(rule, value);
                if (problem != null) {
                    return problem;
                }
            }
            return null;
        }

        /** Null where the way in which the value is written shows that it is meant. */
        private @Nullable Diagnostic explain(ValidRange.Rule rule, double value) {
            String percent = Unit.PERCENT.format(value);
            return switch (rule.breach()) {
                case OUT_OF_RANGE -> outside(Code.OUT_OF_RANGE, rule, value);
                case OVER_LIMIT -> outside(Code.LIMIT, rule, value);
                case NOT_A_SHARE -> notAShare(rule, value);
                case NO_ENERGY ->
                    Diagnostic.error(
                            Code.ZERO_ENERGY,
                            location,
                            name + " is " + unit.format(value) + ", and without energy there is no LCOE",
                            "write a value " + rule.words());
                case BARE_PERCENTAGE -> bare == null ? null : bare.error(name + " would be " + percent);
                case BARE_RATE ->
                    bare == null
                            ? null
                            : Diagnostic.warning(
                                            Code.MISSING_PERCENT,
                                            location,
                                            name + " is " + percent + " a year",
                                            "write " + bare.written() + ", or " + percent + " if that is meant")
                                    .withFix(location, bare.written());
                case PROGRESS_RATIO ->
                    Diagnostic.warning(
                            Code.OUT_OF_RANGE,
                            location,
                            "each doubling of capacity takes " + percent + " off",
                            "if this is a progress ratio, write " + Unit.PERCENT.format(1 - value));
                case TINY_PERCENTAGE ->
                    value == 0 || !Numbers.same(Math.abs(value) * 100, percentage)
                            ? null
                            : Diagnostic.warning(
                                    Code.OUT_OF_RANGE,
                                    location,
                                    name + " is only " + percent,
                                    "write " + Unit.PERCENT.format(value * 100) + " if that is meant");
                case UNLIKELY ->
                    Diagnostic.warning(
                            Code.OUT_OF_RANGE,
                            location,
                            name + " is " + unit.format(value) + ", which is unlikely",
                            rule.words());
            };
        }

        private Diagnostic outside(Code code, ValidRange.Rule rule, double value) {
            return Diagnostic.error(
                    code,
                    location,
                    name + " is " + unit.format(value) + ", but it must be " + rule.words(),
                    "write a value that is " + rule.words());
        }

        /** One that is too large by its missing sign alone is told so. */
        private Diagnostic notAShare(ValidRange.Rule rule, double value) {
            String message = name + " is " + Unit.PERCENT.format(value) + ", but it must be " + rule.words();
            if (Math.abs(value) >= 1 && rule.allowed().test(value / 100) && bare != null) {
                return bare.error(message);
            }
            return Math.abs(value) > 1
                    ? Diagnostic.error(
                            Code.MISSING_PERCENT, location, message, "check that each percentage in it has its %")
                    : Diagnostic.error(Code.OUT_OF_RANGE, location, message, "write a value " + rule.words());
        }
    }
}
