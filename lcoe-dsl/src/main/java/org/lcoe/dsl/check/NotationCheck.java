package org.lcoe.dsl.check;

import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lcoe.dsl.lower.LoweredPlan;
import org.lcoe.dsl.lower.ModelCheck;
import org.lcoe.dsl.lower.Notation;
import org.lcoe.dsl.lower.Trace;
import org.lcoe.dsl.names.Clause;
import org.lcoe.dsl.names.Formulas;
import org.lcoe.dsl.names.Symbol;
import org.lcoe.dsl.syntax.ParsedFile;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.diagnostic.Location;
import org.lcoe.engine.unit.Unit;
import org.lcoe.engine.unit.Units;
import org.lcoe.engine.vocabulary.BuiltInFunction;
import org.lcoe.engine.vocabulary.Key;
import org.lcoe.model.Bracketed;
import org.lcoe.model.Chain;
import org.lcoe.model.Expression;
import org.lcoe.model.Operator;
import org.lcoe.model.Quantity;
import org.lcoe.model.Signed;

/** Text that is a formula here, and means something else in a spreadsheet, a ledger or another language. */
final class NotationCheck implements ModelCheck {
    private static final Pattern THREE_DECIMALS = Pattern.compile("[1-9]\\d{0,2}\\.\\d{3}");
    /** Prices per one of these are small enough to be quoted to three decimals. */
    private static final Pattern PER_SMALL_UNIT = Pattern.compile("/\\(?(k?Wh?|k?g|L|[cm]?m|[kM]?J|k?N)\\b");
    /** A thousand of these is too much to be meant. */
    private static final Pattern LARGE_UNIT = Pattern.compile("M[A-Z]{3}\\b|[MG]W\\b|[GT]Wh|%|km|m/s|s\\b|yr|year");

    @Override
    public void check(LoweredPlan plan) {
        for (Symbol item : plan.items()) {
            Clause<Expression> formula = item.currentFormula();
            if (formula != null) {
                asAWhole(plan, formula);
                Formulas.walk(formula.element(), part -> inPart(plan, item, formula.file(), part));
            }
        }
        for (Trace.Limit limit : plan.traces(Trace.Limit.class)) {
            Formulas.walk(
                    limit.written().element(),
                    part -> inPart(plan, null, limit.written().file(), part));
        }
    }

    private static void asAWhole(LoweredPlan plan, Clause<Expression> formula) {
        if (formula.element() instanceof Bracketed bracketed
                && bracketed.getInner() instanceof Quantity amount
                && isMoney(amount)) {
            String text = formula.file().locate(amount).text();
            plan.report(Diagnostic.warning(
                    Code.AMBIGUOUS,
                    formula.location(),
                    "brackets do not make an amount negative here",
                    "write -" + text + " for a credit, or " + text + " for a cost"));
        }
        if (formula.element() instanceof Chain chain
                && chain.getOperators().equals(List.of(Operator.MINUS))
                && chain.getOperands().get(0) instanceof Quantity low
                && chain.getOperands().get(1) instanceof Quantity high
                && Objects.equals(low.getUnit(), high.getUnit())
                && Notation.number(low) > 0
                && Notation.number(low) < Notation.number(high)) {
            plan.report(Diagnostic.warning(
                    Code.AMBIGUOUS,
                    formula.location(),
                    formula.location().excerpt() + " is a subtraction, and gives less than 0",
                    "for a range, write uniform(" + formula.file().locate(low).text() + ", "
                            + formula.file().locate(high).text() + "); for a negative value, write that value"));
        }
    }

    private static void inPart(LoweredPlan plan, @Nullable Symbol item, ParsedFile file, Expression part) {
        if (part instanceof Quantity quantity) {
            pointForThousands(plan, item, file, quantity);
        } else if (part instanceof Chain chain && Formulas.isSum(chain)) {
            plusMinus(plan, file, chain);
            addedPercentage(plan, item, file, chain);
        } else if (part instanceof Chain chain) {
            powers(plan, file, chain);
        } else if (part instanceof Signed signed
                && signed.getSigns().equals(List.of(Operator.MINUS))
                && signed.getOperand() instanceof Chain power
                && power.getOperands().get(0) instanceof Quantity base
                && power.getOperands().get(1) instanceof Quantity exponent
                && Notation.number(exponent) % 2 == 0) {
            plan.report(Diagnostic.warning(
                    Code.AMBIGUOUS,
                    file.locate(signed),
                    file.locate(signed).excerpt() + " is negative here, and positive in Excel",
                    "write -(" + file.locate(power).text() + ") or (-"
                            + file.locate(base).text() + ")^"
                            + file.locate(exponent).text()));
        }
    }

    private static boolean isMoney(Quantity quantity) {
        String first = Objects.toString(quantity.getUnit(), "").split("[/*]", -1)[0];
        Units.Definition unit = Units.find(first);
        return unit != null && !unit.currency().isEmpty();
    }

    /** Three decimals are suspect where the last is a needless 0, or where they part a cent or a sample. */
    private static void pointForThousands(LoweredPlan plan, @Nullable Symbol item, ParsedFile file, Quantity quantity) {
        String number = quantity.getNumber();
        int point = number.length() - 4;
        if (point < 1
                || number.charAt(point) != '.'
                || !THREE_DECIMALS.matcher(number).matches()) {
            return;
        }
        String unit = Objects.toString(quantity.getUnit(), "");
        boolean suspect;
        if (unit.isEmpty()) {
            suspect = number.endsWith("00") && (point > 1 || (item != null && item.key() == Key.SAMPLES));
        } else if (number.endsWith("0")) {
            suspect = !LARGE_UNIT.matcher(unit).lookingAt() && !isTooDearInThousands(unit, point);
        } else {
            suspect = Units.isCurrency(unit.split("/", -1)[0])
                    && !unit.endsWith("/MWh")
                    && !PER_SMALL_UNIT.matcher(unit).find();
        }
        if (suspect) {
            String decimal = number.endsWith("0") ? number.replaceAll("\\.?0{1,3}$", "") : number + "0";
            plan.report(Diagnostic.warning(
                    Code.NUMBER_FORMAT,
                    file.locateToken(quantity, 0),
                    "the point in " + number + " is read as a decimal point",
                    "write " + number.replace(".", "") + " if it parts thousands, or " + decimal
                            + " if it is a decimal point"));
        }
    }

    /** Nothing costs thousands of euros a kWh, a kilogram or a litre, or tens of thousands a MWh. */
    private static boolean isTooDearInThousands(String unit, int wholeDigits) {
        String[] parts = unit.split("/", 2);
        return parts.length == 2
                && MagnitudeCheck.NEAR_PARITY.contains(parts[0])
                && (List.of("kWh", "kg", "L").contains(parts[1]) || (parts[1].equals("MWh") && wholeDigits > 1));
    }

    private static void plusMinus(LoweredPlan plan, ParsedFile file, Chain sum) {
        for (Expression operand : sum.getOperands().subList(1, sum.getOperands().size())) {
            if (file.source().text().startsWith("+-", operand.getOffset() - 1)) {
                plan.report(Diagnostic.warning(
                        Code.AMBIGUOUS,
                        new Location(file.source(), operand.getOffset() - 1, operand.getLength() + 1),
                        "+- adds a negative amount, and gives no uncertainty",
                        "write the value, and behind it a share such as uncertainty ±10%; to subtract, write - alone"));
            }
        }
    }

    /** As in {@code devices + 10%}, which a pocket calculator takes for a tenth more. */
    private static void addedPercentage(LoweredPlan plan, @Nullable Symbol item, ParsedFile file, Chain sum) {
        Expression first = sum.getOperands().get(0);
        Symbol count = Formulas.isCall(first, BuiltInFunction.BASE) ? item : plan.meaningOf(first);
        if (count != null && sum.getOperands().get(1) instanceof Quantity share && "%".equals(share.getUnit())) {
            String sign = sum.getOperators().get(0) == Operator.PLUS ? " + " : " - ";
            String text = file.locate(share).text();
            Diagnostic warning = Diagnostic.warning(
                    Code.AMBIGUOUS,
                    file.locate(sum),
                    text + " here is the number " + Unit.NONE.format(Notation.number(share) / 100) + ", not a share of "
                            + count.name(),
                    "write " + file.locate(first).text() + " * (1" + sign + text + ")");
            plan.rule(plan.node(count), value -> value < 2, value -> warning);
        }
    }

    private static void powers(LoweredPlan plan, ParsedFile file, Chain chain) {
        List<Expression> operands = chain.getOperands();
        if (chain.getOperators().get(0) == Operator.POWER && operands.size() > 2) {
            plan.report(Diagnostic.warning(
                    Code.AMBIGUOUS,
                    file.locate(chain),
                    "a^b^c is a^(b^c) here, and (a^b)^c in Excel",
                    "write the brackets that you mean"));
        }
        for (int i = 1; i < operands.size(); i++) {
            if (chain.getOperators().get(i - 1) == Operator.DIVIDE
                    && operands.get(i - 1) instanceof Chain power
                    && power.getOperands().get(1) instanceof Quantity exponent
                    && exponent.getNumber().equals("1")) {
                String divisor = file.locate(operands.get(i)).text();
                plan.report(Diagnostic.warning(
                        Code.AMBIGUOUS,
                        file.locate(power),
                        "this raises to the power 1, and then divides by " + divisor,
                        "for a root, write ^(1/" + divisor + ")"));
            }
        }
    }
}
