package org.lcoe.importer.translate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.lcoe.engine.unit.Numbers;
import org.lcoe.importer.book.BookCell;
import org.lcoe.importer.book.CellUnit;

/** Arithmetic that the language has, over a workbook's cells. */
public sealed interface Expr {

    /** A number, which is written as 10% and not 0.1 if it is a percentage. */
    record Constant(double value, boolean percent, CellUnit unit) implements Expr {}

    /** Another cell. */
    record Ref(BookCell cell) implements Expr {}

    /** What is taken off is a {@link Negative}. */
    record Sum(List<Expr> parts) implements Expr {}

    /** What divides is an {@link Inverse}. */
    record Product(List<Expr> parts) implements Expr {}

    /** Minus its operand. */
    record Negative(Expr of) implements Expr {}

    /** One over its operand. */
    record Inverse(Expr of) implements Expr {}

    /** A base raised to an exponent. */
    record Power(Expr base, Expr exponent) implements Expr {}

    /** A function of the language, by its name there. */
    record Apply(String function, List<Expr> parts) implements Expr {
        /** Whether its result is in the unit of its arguments; the others take bare numbers. */
        public boolean keepsUnit() {
            return function.equals("min") || function.equals("max") || function.equals("abs");
        }
    }

    /** A multiple of the step, by {@code round}, {@code ceil} or {@code floor}. */
    record Rounded(String function, Expr of, Expr step) implements Expr {}

    /** {@code if(left relation right, yes, no)}. */
    record Choice(String relation, Expr left, Expr right, Expr yes, Expr no) implements Expr {}

    /** {@code mean_power} of two blocks of cells. */
    record MeanPower(SeaTables tables) implements Expr {}

    static Constant of(double value) {
        return new Constant(value, false, CellUnit.NONE);
    }

    static Expr sum(List<Expr> terms) {
        List<Expr> parts = new ArrayList<>();
        for (Expr term : terms) {
            if (term instanceof Sum inner) {
                parts.addAll(inner.parts());
            } else if (!term.is(0)) {
                parts.add(term);
            }
        }
        return parts.isEmpty() ? of(0) : parts.size() == 1 ? parts.get(0) : new Sum(parts);
    }

    static Expr product(List<Expr> factors) {
        List<Expr> parts = new ArrayList<>();
        boolean negative = false;
        for (Expr signed : factors) {
            negative ^= signed instanceof Negative;
            Expr factor = signed instanceof Negative minus ? minus.of() : signed;
            if (factor.is(0)) {
                return of(0);
            } else if (factor instanceof Product inner) {
                parts.addAll(inner.parts());
            } else if (!factor.is(1)
                    && !(factor instanceof Inverse inverse && inverse.of().is(1))) {
                parts.add(factor);
            }
        }
        Expr product = parts.isEmpty()
                ? of(1)
                : parts.size() == 1 && !(parts.get(0) instanceof Inverse) ? parts.get(0) : new Product(parts);
        return negative ? product.negated() : product;
    }

    /** Whether it is that bare number. */
    default boolean is(double number) {
        return this instanceof Constant constant
                && constant.value() == number
                && constant.unit().isNone();
    }

    default Expr plus(Expr other) {
        return sum(List.of(this, other));
    }

    default Expr minus(Expr other) {
        return plus(other.negated());
    }

    default Expr times(Expr other) {
        return product(List.of(this, other));
    }

    default Expr over(Expr other) {
        return times(new Inverse(other));
    }

    default Expr negated() {
        if (this instanceof Constant constant) {
            return new Constant(0 - constant.value(), constant.percent(), constant.unit());
        }
        return this instanceof Negative negative ? negative.of() : new Negative(this);
    }

    /** What it is made of. */
    default List<Expr> parts() {
        if (this instanceof Negative negative) {
            return List.of(negative.of());
        } else if (this instanceof Inverse inverse) {
            return List.of(inverse.of());
        } else if (this instanceof Power power) {
            return List.of(power.base(), power.exponent());
        } else if (this instanceof Rounded rounded) {
            return List.of(rounded.of(), rounded.step());
        }
        return this instanceof Choice choice
                ? List.of(choice.left(), choice.right(), choice.yes(), choice.no())
                : List.of();
    }

    /** Visits this and all within it. */
    default void visit(Consumer<Expr> visitor) {
        visitor.accept(this);
        parts().forEach(part -> part.visit(visitor));
    }

    /** The cells that it names, each as often as it does. */
    default List<BookCell> cells() {
        List<BookCell> cells = new ArrayList<>();
        visit(part -> {
            if (part instanceof Ref ref) {
                cells.add(ref.cell());
            }
        });
        return cells;
    }

    /** From the values that the cells were saved with, and with no regard to units. */
    default double value() {
        if (this instanceof Ref ref) {
            return ref.cell().number();
        } else if (this instanceof MeanPower mean) {
            return mean.tables().meanPower();
        } else if (this instanceof Choice choice) {
            double left = choice.left().value();
            double right = choice.right().value();
            String found = Numbers.same(left, right) ? "=" : left < right ? "<" : ">";
            return Double.isNaN(left - right)
                    ? Double.NaN
                    : (choice.relation().contains(found) ? choice.yes() : choice.no()).value();
        }
        double[] values = parts().stream().mapToDouble(Expr::value).toArray();
        if (this instanceof Sum) {
            return Arrays.stream(values).sum();
        } else if (this instanceof Product) {
            return Arrays.stream(values).reduce(1, (a, b) -> a * b);
        } else if (this instanceof Negative) {
            return -values[0];
        } else if (this instanceof Inverse) {
            return values[0] == 0 ? Double.NaN : 1 / values[0];
        } else if (this instanceof Power) {
            return Math.pow(values[0], values[1]);
        } else if (this instanceof Rounded rounded) {
            return apply(rounded.function(), values[0] / values[1]) * values[1];
        }
        return apply(((Apply) this).function(), values);
    }

    private static double apply(String function, double... values) {
        double x = values[0];
        double whole = Numbers.same(x, Math.rint(x)) ? Math.rint(x) : x;
        return switch (function) {
            case "min" -> Arrays.stream(values).reduce(x, Math::min);
            case "max" -> Arrays.stream(values).reduce(x, Math::max);
            case "abs" -> Math.abs(x);
            case "sqrt" -> Math.sqrt(x);
            case "ln" -> Math.log(x);
            case "log2" -> Math.log(x) / Math.log(2);
            case "exp" -> Math.exp(x);
            case "ceil" -> Math.ceil(whole);
            case "floor" -> Math.floor(whole);
            case "round" -> Math.signum(x) * Math.floor(Math.abs(x) * (1 + Numbers.TOLERANCE) + 0.5);
            default -> throw new IllegalArgumentException(function);
        };
    }
}
