package org.lcoe.report.xlsx;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.diagnostic.Location;
import org.lcoe.engine.unit.Relation;
import org.lcoe.report.xlsx.CellTerm.Shape;

/** Makes the terms of one plan, and works out their values. Equal terms are one, and what changes nothing is left out. */
final class CellTerms {
    /** The most arguments of one term, so that a formula stays readable and far within Excel's limits. */
    static final int MOST_ARGUMENTS = 50;

    /** Thrown when the years need more columns than there is room for. */
    static final class TooWide extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    private record Likeness(Shape shape, String symbol, List<CellTerm> arguments) {}

    private final Map<Likeness, CellTerm> known = new HashMap<>();
    private final List<CellTerm> all = new ArrayList<>();
    private final int rows;
    private final int mostColumns;
    private int columns;
    private int trial;
    private String purpose = "";
    private @Nullable Location text;

    CellTerms(int rows, int mostColumns) {
        this.rows = rows;
        this.mostColumns = mostColumns;
    }

    /** Each after its arguments. */
    List<CellTerm> all() {
        return all;
    }

    int rows() {
        return rows;
    }

    int columns() {
        return columns;
    }

    /** Says what the terms that follow are for, and where the model has them. */
    void at(String figure, @Nullable Location location) {
        purpose = figure;
        text = location;
    }

    /** The terms that follow belong to this trial of a search; 0 for none. */
    void inTrial(int number) {
        trial = number;
    }

    /** A term that no other equals. */
    CellTerm add(CellTerm term) {
        if (!term.isSteady() && ++columns > mostColumns) {
            throw new TooWide();
        }
        term.purpose = purpose;
        term.text = text;
        term.trial = trial;
        all.add(term);
        return term;
    }

    private CellTerm make(Shape shape, String symbol, List<CellTerm> arguments, int count, IntToDoubleFunction byYear) {
        return known.computeIfAbsent(new Likeness(shape, symbol, arguments), likeness -> {
            double[] values = new double[count];
            Arrays.setAll(values, byYear);
            return add(new CellTerm(shape, symbol, arguments, values));
        });
    }

    /** One whose value the caller knows. */
    CellTerm steady(Shape shape, String symbol, double value, List<CellTerm> arguments) {
        return make(shape, symbol, arguments, 1, year -> value);
    }

    CellTerm yearly(Shape shape, List<CellTerm> arguments, IntToDoubleFunction byYear) {
        return make(shape, "", arguments, rows, byYear);
    }

    /** An error in an argument is passed on. */
    private CellTerm apply(Shape shape, String symbol, List<CellTerm> arguments, ToDoubleFunction<double[]> function) {
        double[] x = new double[arguments.size()];
        IntToDoubleFunction byYear = year -> {
            Arrays.setAll(x, i -> arguments.get(i).in(year));
            double value = Arrays.stream(x).allMatch(Double::isFinite) ? function.applyAsDouble(x) : Double.NaN;
            return Double.isFinite(value) ? value : Double.NaN;
        };
        return arguments.stream().allMatch(CellTerm::isNumber)
                ? number(byYear.applyAsDouble(0))
                : make(shape, symbol, arguments, countOf(arguments), byYear);
    }

    private int countOf(List<CellTerm> arguments) {
        return arguments.stream().allMatch(CellTerm::isSteady) ? 1 : rows;
    }

    /** What is not finite does not exist. */
    CellTerm number(double value) {
        return Double.isFinite(value)
                ? steady(Shape.ATOM, SheetWriter.digits(value), value, List.of())
                : steady(Shape.ATOM, "NA()", Double.NaN, List.of());
    }

    CellTerm none() {
        return number(Double.NaN);
    }

    /** An empty text, which MIN passes over. */
    CellTerm blank() {
        return steady(Shape.ATOM, "\"\"", Double.POSITIVE_INFINITY, List.of());
    }

    CellTerm named(CellTerm term, double... values) {
        return add(new CellTerm(Shape.NAMED, "", List.of(term), values));
    }

    /** The same in a column of its own. */
    CellTerm copied(CellTerm term) {
        double[] values = new double[rows];
        Arrays.setAll(values, term::in);
        return named(term, values);
    }

    CellTerm plus(CellTerm left, CellTerm right) {
        return sum(List.of(left, right));
    }

    /** Cells that stand one below the other become a range. */
    CellTerm sum(List<CellTerm> all) {
        List<CellTerm> parts = ranges(all.stream().filter(part -> !part.is(0)).toList());
        if (parts.size() > MOST_ARGUMENTS) {
            return inParts(parts, this::sum);
        }
        if (parts.stream().anyMatch(part -> part.shape == Shape.RUN)) {
            return apply(Shape.CALL, "SUM", parts, CellTerms::total);
        }
        return parts.size() == 1 ? parts.get(0) : apply(Shape.INFIX, "+", parts, CellTerms::total);
    }

    static double total(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum;
    }

    private List<CellTerm> ranges(List<CellTerm> parts) {
        List<CellTerm> ranges = new ArrayList<>();
        for (int start = 0, end = 1; end <= parts.size(); end++) {
            if (end == parts.size() || !isBelow(parts.get(end), parts.get(end - 1))) {
                List<CellTerm> run = List.copyOf(parts.subList(start, end));
                double sum = total(run.stream().mapToDouble(CellTerm::value).toArray());
                ranges.add(run.size() == 1 ? run.get(0) : steady(Shape.RUN, "", sum, run));
                start = end;
            }
        }
        return ranges;
    }

    private static boolean isBelow(CellTerm lower, CellTerm upper) {
        return upper.home != null && upper.isSteady() && upper.home.down(1).equals(lower.home);
    }

    private static CellTerm inParts(List<CellTerm> parts, Function<List<CellTerm>, CellTerm> join) {
        List<CellTerm> joined = new ArrayList<>();
        for (int start = 0; start < parts.size(); start += MOST_ARGUMENTS) {
            joined.add(join.apply(List.copyOf(parts.subList(start, Math.min(parts.size(), start + MOST_ARGUMENTS)))));
        }
        return join.apply(joined);
    }

    CellTerm minus(CellTerm left, CellTerm right) {
        return plus(left, negated(right));
    }

    CellTerm negated(CellTerm term) {
        return term.shape == Shape.NEGATE ? term.argument(0) : apply(Shape.NEGATE, "-", List.of(term), x -> 0 - x[0]);
    }

    CellTerm times(CellTerm left, CellTerm right) {
        if (left.is(0) || right.is(1)) {
            return left;
        }
        return left.is(1) || right.is(0) ? right : apply(Shape.INFIX, "*", List.of(left, right), x -> x[0] * x[1]);
    }

    CellTerm over(CellTerm left, CellTerm right) {
        return left.is(0) || right.is(1) ? left : apply(Shape.INFIX, "/", List.of(left, right), x -> x[0] / x[1]);
    }

    CellTerm power(CellTerm base, CellTerm exponent) {
        return exponent.is(1) ? base : apply(Shape.INFIX, "^", List.of(base, exponent), x -> Math.pow(x[0], x[1]));
    }

    /** True or false, and so only for {@link #choose}. */
    CellTerm compare(CellTerm left, Relation relation, CellTerm right) {
        return apply(Shape.INFIX, relation.symbol(), List.of(left, right), x -> relation.holds(x[0], x[1]) ? 1 : 0);
    }

    CellTerm choose(CellTerm condition, CellTerm then, CellTerm otherwise) {
        if (condition.isNumber()) {
            return condition.is(0) ? otherwise : then;
        }
        boolean isFlag = condition.is("IF")
                && condition.argument(1).is(1)
                && condition.argument(2).is(0);
        CellTerm test = isFlag ? condition.argument(0) : condition;
        List<CellTerm> arguments = List.of(test, then, otherwise);
        return make(
                Shape.CALL,
                "IF",
                arguments,
                countOf(arguments),
                year -> Double.isNaN(test.in(year)) ? Double.NaN : (test.in(year) == 0 ? otherwise : then).in(year));
    }

    CellTerm orElse(CellTerm tried, CellTerm otherwise) {
        double value = Double.isNaN(tried.value()) ? otherwise.value() : tried.value();
        return steady(Shape.CALL, "IFERROR", value, List.of(tried, otherwise));
    }

    CellTerm call(String name, DoubleUnaryOperator function, CellTerm argument) {
        return apply(Shape.CALL, name, List.of(argument), x -> function.applyAsDouble(x[0]));
    }

    CellTerm call(String name, ToDoubleFunction<double[]> function, List<CellTerm> arguments) {
        return apply(Shape.CALL, name, arguments, function);
    }

    CellTerm abs(CellTerm term) {
        return call("ABS", Math::abs, term);
    }

    CellTerm least(List<CellTerm> terms) {
        return terms.size() > MOST_ARGUMENTS
                ? inParts(terms, this::least)
                : call("MIN", x -> Arrays.stream(x).min().orElseThrow(), terms);
    }

    CellTerm greatest(List<CellTerm> terms) {
        return terms.size() > MOST_ARGUMENTS
                ? inParts(terms, this::greatest)
                : call("MAX", x -> Arrays.stream(x).max().orElseThrow(), terms);
    }
}
