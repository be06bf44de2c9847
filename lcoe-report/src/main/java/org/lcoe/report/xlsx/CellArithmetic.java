package org.lcoe.report.xlsx;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.lcoe.engine.graph.Arithmetic;
import org.lcoe.engine.graph.Op;
import org.lcoe.engine.unit.Numbers;
import org.lcoe.engine.unit.Relation;

/** The graph's operations in functions that Excel and LibreOffice share. */
final class CellArithmetic {
    /** Rounding to so many decimals first keeps ceil(410 t / 10 t) at 41. */
    private static final int DECIMALS = 9;

    /** Nearer to 0, a series' closed form loses more digits than its first two terms do. */
    private static final double ALMOST_LEVEL = 1e-6;

    private final CellTerms terms;

    CellArithmetic(CellTerms terms) {
        this.terms = terms;
    }

    Measured plain(double number) {
        return new Measured(terms.number(number), 1);
    }

    /** The term in the unit of that size. */
    CellTerm in(Measured amount, double size) {
        double factor = amount.size() / size;
        if (Numbers.same(factor, 1)) {
            return amount.term();
        }
        double divisor = tidy(1 / factor);
        return factor < 1 && divisor == Math.rint(divisor)
                ? terms.over(amount.term(), terms.number(divisor))
                : terms.times(amount.term(), terms.number(tidy(factor)));
    }

    private static double tidy(double factor) {
        return Double.isFinite(factor) ? new BigDecimal(factor, new MathContext(14)).doubleValue() : factor;
    }

    Measured compare(Measured left, Relation relation, Measured right) {
        double size = shared(List.of(left, right));
        CellTerm holds = terms.compare(in(left, size), relation, in(right, size));
        return new Measured(terms.choose(holds, terms.number(1), terms.number(0)), 1);
    }

    /** For an operation that has no detail and is the same in every step. */
    Measured apply(Op op, List<Measured> x) {
        Measured a = x.get(0);
        Measured b = x.get(x.size() - 1);
        return switch (op) {
            case SUM, SUBTRACT, MIN, MAX -> alike(op, x);
            case MULTIPLY -> new Measured(terms.times(a.term(), b.term()), a.size() * b.size());
            case DIVIDE -> new Measured(terms.over(a.term(), b.term()), a.size() / b.size());
            case NEGATE -> new Measured(terms.negated(a.term()), a.size());
            case ABS -> new Measured(terms.abs(a.term()), a.size());
            case SQRT -> new Measured(terms.call("SQRT", Math::sqrt, a.term()), Math.sqrt(a.size()));
            case POSITIVE -> new Measured(positive(a.term()), a.size());
            case IF -> {
                double size = shared(x.subList(1, 3));
                yield new Measured(terms.choose(a.term(), in(x.get(1), size), in(b, size)), size);
            }
            default -> new Measured(ofBareNumbers(op, in(a, 1), x.size() == 1 ? a.term() : in(b, 1)), 1);
        };
    }

    private Measured alike(Op op, List<Measured> x) {
        double size = shared(x);
        List<CellTerm> parts = x.stream().map(part -> in(part, size)).toList();
        CellTerm term =
                switch (op) {
                    case SUBTRACT -> terms.minus(parts.get(0), parts.get(1));
                    case MIN -> terms.least(parts);
                    case MAX -> terms.greatest(parts);
                    default -> terms.sum(parts);
                };
        return new Measured(term, size);
    }

    /** The standard unit if one of the amounts is in it, and else the first one's. */
    static double shared(List<Measured> amounts) {
        double first = Double.NaN;
        for (Measured amount : amounts) {
            if (!amount.term().is(0)) {
                if (Numbers.same(amount.size(), 1)) {
                    return 1;
                }
                first = Double.isNaN(first) ? amount.size() : first;
            }
        }
        return Double.isNaN(first) ? 1 : first;
    }

    private CellTerm positive(CellTerm term) {
        CellTerm checked = terms.choose(terms.compare(term, Relation.GREATER, terms.number(0)), term, terms.none());
        return checked.titled((term.title.isEmpty() ? "Divisor" : term.title) + ", if above 0");
    }

    private CellTerm ofBareNumbers(Op op, CellTerm a, CellTerm b) {
        return switch (op) {
            case POWER -> terms.power(a, b);
            case LN -> ln(a);
            case LOG2 -> terms.call("LOG", x -> Math.log(x[0]) / Math.log(2), List.of(a, terms.number(2)));
            case LOG1P -> ln(terms.plus(terms.number(1), a));
            case EXP -> exp(a);
            case CEIL -> terms.negated(terms.call("INT", Math::floor, terms.negated(round(a, DECIMALS))));
            case FLOOR -> terms.call("INT", Math::floor, round(a, DECIMALS));
            case ROUND -> round(round(a, DECIMALS), 0);
            case SERIES -> series(a, b);
            default -> throw new IllegalArgumentException(op + " has no formula");
        };
    }

    private CellTerm ln(CellTerm term) {
        return terms.call("LN", Math::log, term);
    }

    private CellTerm exp(CellTerm term) {
        return term.is("LN") ? term.argument(0) : terms.call("EXP", Math::exp, term);
    }

    private CellTerm round(CellTerm term, int decimals) {
        double scale = Math.pow(10, decimals);
        return terms.call(
                "ROUND",
                x -> Math.signum(x[0]) * Math.floor(Math.abs(x[0]) * scale + 0.5) / scale,
                List.of(term, terms.number(decimals)));
    }

    /** A series that only discounts is the annuity that analysts know as PV. */
    private CellTerm series(CellTerm growth, CellTerm count) {
        CellTerm one = terms.number(1);
        CellTerm decay = terms.negated(growth);
        CellTerm factor = decay.is("LN") ? decay.argument(0) : one;
        if (factor.is("+") && factor.arguments.size() == 2 && factor.argument(0).is(1)) {
            List<CellTerm> arguments = List.of(factor.argument(1), count, terms.number(-1));
            return terms.call("PV", x -> Arithmetic.series(-Math.log1p(x[0]), x[1]), arguments)
                    .titled("Annuity factor");
        }
        CellTerm closed = terms.over(terms.minus(exp(terms.times(count, growth)), one), terms.minus(one, exp(decay)));
        CellTerm middle = terms.over(terms.plus(count, one), terms.number(2));
        CellTerm level = terms.times(count, terms.plus(one, terms.times(middle, growth)));
        return terms.choose(terms.compare(terms.abs(growth), Relation.LESS, terms.number(ALMOST_LEVEL)), level, closed)
                .titled("Sum of a geometric series");
    }
}
