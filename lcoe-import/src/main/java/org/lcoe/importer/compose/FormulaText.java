package org.lcoe.importer.compose;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.lcoe.importer.ModelWriter;
import org.lcoe.importer.book.BookCell;
import org.lcoe.importer.translate.Expr;
import org.lcoe.importer.translate.SeaTables;

/** Writes arithmetic in the language, with the brackets that it needs. */
final class FormulaText {
    private static final int SUM = 0;
    private static final int PRODUCT = 1;
    private static final int POWER = 2;
    private static final int ATOM = 3;

    private final Function<BookCell, String> names;
    private final Function<SeaTables, String> tables;

    /** @param tables gives the arguments of {@code mean_power} */
    FormulaText(Function<BookCell, String> names, Function<SeaTables, String> tables) {
        this.names = names;
        this.tables = tables;
    }

    String of(Expr expr) {
        if (expr instanceof Expr.Constant constant) {
            return number(constant);
        } else if (expr instanceof Expr.Ref ref) {
            return names.apply(ref.cell());
        } else if (expr instanceof Expr.Sum) {
            return sum(expr.parts());
        } else if (expr instanceof Expr.Negative negative) {
            return "-" + at(PRODUCT, negative.of());
        } else if (expr instanceof Expr.Power power) {
            boolean signed = power.exponent() instanceof Expr.Constant
                    || (power.exponent() instanceof Expr.Negative negative && rank(negative.of()) == ATOM);
            return at(ATOM, power.base()) + "^" + (signed ? of(power.exponent()) : at(ATOM, power.exponent()));
        } else if (expr instanceof Expr.Apply apply) {
            return apply.parts().stream().map(this::of).collect(Collectors.joining(", ", apply.function() + "(", ")"));
        } else if (expr instanceof Expr.Rounded rounded) {
            String whole = rounded.function() + "(" + of(rounded.of().over(rounded.step())) + ")";
            return rounded.step().is(1) ? whole : whole + " * " + at(POWER, rounded.step());
        } else if (expr instanceof Expr.Choice choice) {
            return "if(" + of(choice.left()) + " " + choice.relation() + " " + of(choice.right()) + ", "
                    + of(choice.yes()) + ", " + of(choice.no()) + ")";
        } else if (expr instanceof Expr.MeanPower mean) {
            return "mean_power(" + tables.apply(mean.tables()) + ")";
        }
        return product(expr instanceof Expr.Product ? expr.parts() : List.of(expr));
    }

    private String sum(List<Expr> terms) {
        StringBuilder text = new StringBuilder(of(terms.get(0)));
        for (Expr term : terms.subList(1, terms.size())) {
            boolean less = term instanceof Expr.Negative || (term instanceof Expr.Constant && term.value() < 0);
            text.append(less ? " - " : " + ").append(at(PRODUCT, less ? term.negated() : term));
        }
        return text.toString();
    }

    private String product(List<Expr> factors) {
        StringBuilder text = new StringBuilder();
        for (Expr factor : factors) {
            if (factor instanceof Expr.Inverse inverse) {
                text.append(text.isEmpty() ? "1 / " : " / ").append(at(POWER, inverse.of()));
            } else {
                text.append(text.isEmpty() ? "" : " * ").append(at(PRODUCT, factor));
            }
        }
        return text.toString();
    }

    /** As a factor, for what is written behind it. */
    String asFactor(Expr expr) {
        return at(PRODUCT, expr);
    }

    private String at(int rank, Expr expr) {
        return rank(expr) < rank ? "(" + of(expr) + ")" : of(expr);
    }

    private static int rank(Expr expr) {
        if (expr instanceof Expr.Constant constant) {
            return constant.value() < 0 ? SUM : constant.unit().isNone() && !constant.percent() ? ATOM : POWER;
        } else if (expr instanceof Expr.Sum) {
            return expr.parts().size() == 1 ? rank(expr.parts().get(0)) : SUM;
        } else if (expr instanceof Expr.Rounded rounded) {
            return rounded.step().is(1) ? ATOM : PRODUCT;
        } else if (expr instanceof Expr.Product || expr instanceof Expr.Inverse) {
            return PRODUCT;
        }
        return expr instanceof Expr.Negative ? SUM : expr instanceof Expr.Power ? POWER : ATOM;
    }

    private static String number(Expr.Constant constant) {
        if (constant.is(Math.PI)) {
            return "pi";
        }
        String unit = constant.unit().symbol();
        // 2.950 could be meant as 2950, and is warned of.
        String digits = ModelWriter.number(constant.value());
        digits += constant.unit().isMoney() && digits.matches("-?[1-9]\\d{0,2}\\.\\d{3}") ? "0" : "";
        return constant.percent()
                ? ModelWriter.number(constant.value() * 100) + "%" + unit
                : digits + (unit.isEmpty() || unit.startsWith("/") ? "" : " ") + unit;
    }
}
