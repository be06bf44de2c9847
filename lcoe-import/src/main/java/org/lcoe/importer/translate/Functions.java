package org.lcoe.importer.translate;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lcoe.importer.book.CellUnit;
import org.lcoe.importer.book.Syntax;

/** A workbook's functions of plain numbers, in the language's arithmetic. */
final class Functions {
    private Functions() {}

    /** Null for a function that is not one of these. An argument that is left out is 0. */
    static @Nullable Expr of(Syntax.Call call, Function<Syntax, Expr> translator) {
        IntFunction<Expr> x = index -> translator.apply(call.get(index));
        return switch (call.name()) {
            case "+" -> x.apply(0).plus(x.apply(1));
            case "-" -> x.apply(0).minus(x.apply(1));
            case "*" -> x.apply(0).times(x.apply(1));
            case "/" -> divided(x.apply(0), x.apply(1));
            case "^", "POWER" -> new Expr.Power(x.apply(0), x.apply(1));
            case Syntax.NEGATE -> x.apply(0).negated();
            case "%" -> percent(x.apply(0));
            case "N", "VALUE", "SINGLE" -> x.apply(0);
            case "PI" -> Expr.of(Math.PI);
            case "TRUE" -> Expr.of(1);
            case "FALSE" -> Expr.of(0);
            case "ABS", "SQRT", "EXP", "LN" -> apply(call.name().toLowerCase(Locale.ROOT), x.apply(0));
            case "LOG", "LOG10" -> logarithm(x.apply(0), call.has(1) ? x.apply(1) : Expr.of(10));
            case "RADIANS" -> x.apply(0).times(Expr.of(Math.PI)).over(Expr.of(180));
            case "DEGREES" -> x.apply(0).times(Expr.of(180)).over(Expr.of(Math.PI));
            case "SIGN" -> sign(x.apply(0));
            case "ROUND" -> new Expr.Rounded("round", x.apply(0), step(x.apply(1)));
            case "ROUNDUP" -> bySign("ceil", "floor", x.apply(0), step(x.apply(1)));
            case "ROUNDDOWN", "TRUNC" -> bySign("floor", "ceil", x.apply(0), step(x.apply(1)));
            case "INT" -> whole("floor", x.apply(0), Expr.of(1));
            case "MROUND" -> new Expr.Rounded("round", x.apply(0), x.apply(1));
            case "CEILING", "CEILING.MATH" ->
                new Expr.Rounded("ceil", x.apply(0), call.has(1) ? x.apply(1) : Expr.of(1));
            case "FLOOR", "FLOOR.MATH" -> new Expr.Rounded("floor", x.apply(0), call.has(1) ? x.apply(1) : Expr.of(1));
            case "QUOTIENT" -> bySign("floor", "ceil", x.apply(0).over(x.apply(1)), Expr.of(1));
            case "MOD" -> x.apply(0).minus(new Expr.Rounded("floor", x.apply(0), x.apply(1)));
            case "PMT", "PV", "FV" ->
                annuity(call.name(), IntStream.range(0, 5).mapToObj(x).toList());
            default -> null;
        };
    }

    private static Expr divided(Expr above, Expr below) {
        // A learning curve's exponent is written LOG(ratio)/LOG(2).
        Expr argument = logged(above);
        Expr base = logged(below);
        if (argument != null && base != null && (above instanceof Expr.Product) == (below instanceof Expr.Product)) {
            return logarithm(argument, base);
        }
        return above.is(0) && below.value() == 0 ? new Expr.Inverse(below) : above.over(below);
    }

    /** The x of ln(x) or of log10(x). */
    private static @Nullable Expr logged(Expr expr) {
        Expr first = expr instanceof Expr.Product product
                        && product.parts().size() == 2
                        && product.parts().get(1).equals(new Expr.Inverse(apply("ln", Expr.of(10))))
                ? product.parts().get(0)
                : expr;
        return first instanceof Expr.Apply log && log.function().equals("ln")
                ? log.parts().get(0)
                : null;
    }

    private static Expr logarithm(Expr of, Expr base) {
        return base.is(2) ? apply("log2", of) : apply("ln", of).over(apply("ln", base));
    }

    private static Expr apply(String function, Expr argument) {
        return new Expr.Apply(function, List.of(argument));
    }

    private static Expr percent(Expr of) {
        return of instanceof Expr.Constant number
                ? new Expr.Constant(number.value() / 100, true, CellUnit.NONE)
                : of.times(new Expr.Constant(0.01, true, CellUnit.NONE));
    }

    private static Expr sign(Expr of) {
        return new Expr.Choice(
                ">", of, Expr.of(0), Expr.of(1), new Expr.Choice("<", of, Expr.of(0), Expr.of(-1), Expr.of(0)));
    }

    private static Expr step(Expr digits) {
        return digits instanceof Expr.Constant number
                ? Expr.of(Double.parseDouble("1e" + -(int) number.value()))
                : new Expr.Power(Expr.of(10), digits.negated());
    }

    /** A quotient that is rounded up or down is a count, whatever it is made of. */
    private static Expr whole(String function, Expr of, Expr step) {
        boolean count = step.is(1) && of.parts().stream().anyMatch(Expr.Inverse.class::isInstance);
        return count ? apply(function, of) : new Expr.Rounded(function, of, step);
    }

    /** Workbooks round up away from zero. Only a difference or a negative number is expected to change its sign. */
    private static Expr bySign(String positive, String negative, Expr of, Expr step) {
        boolean[] signed = {!(of.value() > 0)};
        of.visit(part -> signed[0] |= part instanceof Expr.Negative
                || part instanceof Expr.Apply
                || (part.parts().isEmpty() && part.value() < 0));
        Expr usual = whole(positive, of, step);
        return signed[0] ? new Expr.Choice("<", of, Expr.of(0), whole(negative, of, step), usual) : usual;
    }

    /** Solves present + payment × annuity + future × discount = 0 for the one that the function names. */
    private static Expr annuity(String unknown, List<Expr> x) {
        Expr rate = x.get(0);
        Expr periods = x.get(1);
        Expr growth = Expr.of(1).plus(rate);
        Expr discount = new Expr.Power(growth, periods.negated());
        Expr early = x.get(4).is(0)
                ? Expr.of(1)
                : x.get(4) instanceof Expr.Constant
                        ? growth
                        : new Expr.Choice("=", x.get(4), Expr.of(0), Expr.of(1), growth);
        Expr written = Expr.of(1).minus(discount);
        Expr value =
                switch (unknown) {
                    case "PMT" ->
                        x.get(2)
                                .plus(x.get(3).times(discount))
                                .times(rate)
                                .over(written)
                                .over(early);
                    case "PV" ->
                        x.get(2)
                                .times(written)
                                .over(rate)
                                .times(early)
                                .plus(x.get(3).times(discount));
                    default ->
                        x.get(2)
                                .times(written)
                                .over(rate)
                                .times(early)
                                .plus(x.get(3))
                                .over(discount);
                };
        if (rate.value() == 0) {
            Expr free = unknown.equals("PMT")
                    ? x.get(2).plus(x.get(3)).over(periods)
                    : x.get(2).times(periods).plus(x.get(3));
            value = rate.is(0) ? free : new Expr.Choice("=", rate, Expr.of(0), free, value);
        }
        return value.negated();
    }

    static Expr presentValue(Expr rate, List<Expr> flows) {
        Expr growth = Expr.of(1).plus(rate);
        return Expr.sum(IntStream.range(0, flows.size())
                .mapToObj(i -> flows.get(i).over(i == 0 ? growth : new Expr.Power(growth, Expr.of(i + 1))))
                .toList());
    }
}
