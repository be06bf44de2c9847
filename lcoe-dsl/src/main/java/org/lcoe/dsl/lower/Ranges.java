package org.lcoe.dsl.lower;

import static java.util.Objects.requireNonNull;

import java.util.Objects;
import java.util.function.DoublePredicate;
import org.jspecify.annotations.Nullable;
import org.lcoe.dsl.names.Clause;
import org.lcoe.dsl.names.Formulas;
import org.lcoe.dsl.names.Key;
import org.lcoe.dsl.names.Symbol;
import org.lcoe.engine.cash.CashFlow;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.diagnostic.Location;
import org.lcoe.engine.diagnostic.Severity;
import org.lcoe.engine.run.Options;
import org.lcoe.engine.unit.Numbers;
import org.lcoe.engine.unit.Relation;
import org.lcoe.engine.unit.Unit;
import org.lcoe.model.Expression;
import org.lcoe.model.Quantity;

/** Adds the rules on what one figure can be. */
final class Ranges {
    /** A yearly rate written bare and this high is far more likely a percentage without its sign. */
    private static final double SUSPICIOUS_RATE = 0.3;

    private final Checks checks;
    private final int node;
    private final String name;
    private final Location location;
    /** The formula with its %, where it is a bare number; else empty. */
    private final String withPercent;
    /** The number before the %, where the formula is a percentage; else NaN. */
    private final double percentage;

    Ranges(Context context, int node, String name, Clause<Expression> formula) {
        this(context, node, name, formula.location(), formula);
    }

    private Ranges(Context context, int node, String name, Location location, @Nullable Clause<Expression> formula) {
        checks = context.work.checks;
        this.node = node;
        this.name = name;
        this.location = location;
        Quantity literal = formula == null ? null : Formulas.literal(formula.element());
        String unit = literal == null ? "" : Objects.toString(literal.getUnit(), "/");
        withPercent = unit.startsWith("/") ? withPercent(requireNonNull(formula)) : "";
        percentage = unit.startsWith("%") ? Notation.number(requireNonNull(literal)) : Double.NaN;
    }

    static Diagnostic missingPercent(Clause<Expression> literal, String message) {
        return missingPercent(literal.location(), withPercent(literal), message);
    }

    private static Diagnostic missingPercent(Location location, String written, String message) {
        return Diagnostic.error(Code.MISSING_PERCENT, location, message, "write " + written)
                .withFix(location, written);
    }

    private static String withPercent(Clause<Expression> literal) {
        Location location = literal.location();
        Quantity quantity = requireNonNull(Formulas.literal(literal.element()));
        String text = location.source().text();
        return text.substring(
                        location.offset(),
                        literal.file().locateToken(quantity, 0).end()) + "%" + Objects.toString(quantity.getUnit(), "")
                + text.substring(quantity.getOffset() + quantity.getLength(), location.end());
    }

    private boolean isBareLiteral() {
        return !withPercent.isEmpty();
    }

    /** A fraction; one that is too large by its sign alone is told so. */
    void fraction(DoublePredicate allowed, String range) {
        checks.add(node, allowed, value -> {
            String message = name + " is " + Unit.PERCENT.format(value) + ", but it must be " + range;
            if (Math.abs(value) >= 1 && allowed.test(value / 100) && isBareLiteral()) {
                return missingPercent(location, withPercent, message);
            }
            return Math.abs(value) > 1
                    ? Diagnostic.error(
                            Code.MISSING_PERCENT, location, message, "check that each percentage in it has its %")
                    : Diagnostic.error(Code.OUT_OF_RANGE, location, message, "write a value " + range);
        });
    }

    /** A figure that may pass 100%, but only where the text says so with a %. */
    void percentUnlessSmall() {
        if (isBareLiteral()) {
            checks.add(
                    node,
                    value -> Math.abs(value) <= 1,
                    value -> missingPercent(location, withPercent, name + " would be " + Unit.PERCENT.format(value)));
        }
    }

    void yearlyRate() {
        fraction(value -> value > -1 && value < 1, "between -100% and 100%");
        if (isBareLiteral()) {
            checks.add(node, value -> Math.abs(value) < SUSPICIOUS_RATE || Math.abs(value) >= 1, value -> {
                Diagnostic error =
                        missingPercent(location, withPercent, name + " is " + Unit.PERCENT.format(value) + " a year");
                return new Diagnostic(
                        Severity.WARNING,
                        error.code(),
                        location,
                        error.message(),
                        error.help() + ", or " + Unit.PERCENT.format(value) + " if that is meant",
                        error.fix());
            });
        }
    }

    void within(DoublePredicate allowed, Code code, Unit unit, String range) {
        checks.add(
                node,
                allowed,
                value -> Diagnostic.error(
                        code,
                        location,
                        name + " is " + unit.format(value) + ", but it must be " + range,
                        "write a value that is " + range));
    }

    void learningRate() {
        fraction(value -> value > -1 && value < 1, "between -100% and 100%");
        checks.add(
                node,
                value -> value <= 0.5 || value >= 1,
                value -> Diagnostic.warning(
                        Code.OUT_OF_RANGE,
                        location,
                        "each doubling of capacity takes " + Unit.PERCENT.format(value) + " off",
                        "if this is a progress ratio, write " + Unit.PERCENT.format(1 - value)));
    }

    void years(boolean mayBeZero) {
        Unit years = new Unit("yr", 1);
        within(
                value -> value > 0 || (mayBeZero && value == 0),
                Code.OUT_OF_RANGE,
                years,
                mayBeZero ? "0 or more" : "above 0");
        within(value -> value <= CashFlow.MAX_YEARS, Code.LIMIT, years, "at most 1,000 yr");
    }

    static void ofKey(Context context, Symbol symbol, Key key, Term term) {
        Clause<Expression> formula = symbol.currentFormula();
        new Ranges(context, term.node(), key.word(), formula == null ? symbol.location() : formula.location(), formula)
                .ofKey(key, context.notation.scale(term).display());
    }

    /** As a spreadsheet's 0.08 with a % put behind it. */
    private void tinyPercentage(double least) {
        if (!Double.isNaN(percentage)) {
            checks.add(
                    node,
                    value -> value <= 0 || value >= least || !Numbers.same(value * 100, percentage),
                    value -> Diagnostic.warning(
                            Code.OUT_OF_RANGE,
                            location,
                            name + " is only " + Unit.PERCENT.format(value),
                            "write " + Unit.PERCENT.format(percentage) + " if that is meant"));
        }
    }

    private void ofKey(Key key, Unit unit) {
        if (key == Key.DISCOUNT_RATE
                || key == Key.FCR
                || key == Key.TAX_RATE
                || key == Key.CAPACITY_FACTOR
                || key == Key.AVAILABILITY) {
            tinyPercentage(key == Key.DISCOUNT_RATE ? 0.002 : 0.01);
        }
        switch (key) {
            case DISCOUNT_RATE, INFLATION, DEGRADATION -> yearlyRate();
            case LEARNING_RATE -> learningRate();
            case TAX_RATE -> fraction(value -> value >= 0 && value < 1, "at least 0% and below 100%");
            case FCR -> fraction(value -> value > 0 && value <= 1, "above 0% and at most 100%");
            case CAPACITY_FACTOR, AVAILABILITY -> {
                fraction(value -> Relation.AT_MOST.holds(value, 1), "at most 100%");
                someEnergy(unit);
            }
            case RATED_POWER, AEP -> someEnergy(unit);
            case LIFETIME, CONSTRUCTION -> years(key == Key.CONSTRUCTION);
            case INITIAL, FINAL, CAPACITY, INSTALLED -> within(value -> value > 0, Code.OUT_OF_RANGE, unit, "above 0");
            case SAMPLES -> {
                within(
                        value -> value >= 2 && isWhole(value),
                        Code.OUT_OF_RANGE,
                        Unit.NONE,
                        "a whole number, 2 or more");
                within(value -> value <= Options.MAX_SAMPLES, Code.LIMIT, Unit.NONE, "at most 100 million");
            }
            case SEED ->
                within(
                        value -> isWhole(value) && Math.abs(value) <= 1e15,
                        Code.OUT_OF_RANGE,
                        Unit.NONE,
                        "a whole number of up to 15 digits");
            case FIRST_YEAR, LAST_YEAR ->
                within(
                        value -> isWhole(value) && value >= 0 && value <= 9999,
                        Code.OUT_OF_RANGE,
                        Unit.NONE,
                        "a calendar year");
            case GROWTH -> {
                percentUnlessSmall();
                within(value -> value > -1, Code.OUT_OF_RANGE, Unit.PERCENT, "above -100%");
            }
            case PRICE, COST, DEPRECIATION -> {}
        }
    }

    private static boolean isWhole(double value) {
        return Numbers.same(value, Math.rint(value));
    }

    private void someEnergy(Unit unit) {
        checks.add(
                node,
                value -> value > 0,
                value -> Diagnostic.error(
                        Code.ZERO_ENERGY,
                        location,
                        name + " is " + unit.format(value) + ", and without energy there is no LCOE",
                        "write a value above 0"));
    }
}
