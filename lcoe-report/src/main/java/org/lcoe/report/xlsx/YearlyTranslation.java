package org.lcoe.report.xlsx;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.lcoe.engine.graph.Op;
import org.lcoe.engine.unit.Relation;
import org.lcoe.engine.yearly.InternalRate;
import org.lcoe.engine.yearly.Yearly;
import org.lcoe.engine.yearly.YearlyFigure;
import org.lcoe.report.xlsx.CellTerm.Shape;

/** Turns the lines of a cash flow into columns, in node values, and the figures made of them into cells. */
final class YearlyTranslation {
    /** Each trial of a search is a copy of the columns that depend on the unknown, so nothing needs to iterate. */
    private static final int TRIALS = 8;

    private static final double FIRST_STEP = 1e-4;
    /** A smaller step is rounding, and the search stands still. */
    private static final double LEAST_STEP = 1e-11;
    /** A search whose last step is larger has found nothing. */
    private static final double SETTLED = 1e-7;

    private final CellTerms terms;
    private final CellArithmetic arithmetic;
    private final IntFunction<Measured> nodes;
    private final CellTerm year;
    private final Map<Yearly, CellTerm> done = new HashMap<>();

    YearlyTranslation(CellTerms terms, IntFunction<Measured> nodes, CellAddress yearZero) {
        this(
                terms,
                nodes,
                CellTerm.given(IntStream.range(0, terms.rows()).asDoubleStream().toArray()));
        year.home = yearZero;
    }

    private YearlyTranslation(CellTerms terms, IntFunction<Measured> nodes, CellTerm year) {
        this.year = year;
        this.terms = terms;
        this.nodes = nodes;
        arithmetic = new CellArithmetic(terms);
    }

    /** One in which some nodes stand for others. */
    YearlyTranslation reading(IntFunction<Measured> others) {
        return new YearlyTranslation(terms, others, year);
    }

    /** The graph's nodes that some lines read. */
    static Set<Integer> nodesOf(Collection<Yearly> lines) {
        Set<Integer> nodes = new TreeSet<>();
        Set<Yearly> seen = new HashSet<>(lines);
        for (Deque<Yearly> open = new ArrayDeque<>(lines); !open.isEmpty(); ) {
            Yearly line = open.pop();
            if (line.kind() == Yearly.Kind.NODE) {
                nodes.add(line.node());
            }
            line.arguments().stream().filter(seen::add).forEach(open::push);
        }
        return nodes;
    }

    CellTerm of(Yearly line) {
        return translate(line, done);
    }

    private CellTerm translate(Yearly line, Map<Yearly, CellTerm> known) {
        Deque<Yearly> open = new ArrayDeque<>(List.of(line));
        while (!open.isEmpty()) {
            Yearly next = open.element();
            if (known.containsKey(next)) {
                open.pop();
            } else if (known.keySet().containsAll(next.arguments())) {
                CellTerm term =
                        make(next, next.arguments().stream().map(known::get).toList());
                known.put(next, next.title().isEmpty() ? term : term.titled(next.title()));
            } else {
                next.arguments().forEach(open::push);
            }
        }
        return requireNonNull(known.get(line));
    }

    private CellTerm make(Yearly line, List<CellTerm> x) {
        int last = terms.rows() - 1;
        return switch (line.kind()) {
            case NUMBER -> Double.isInfinite(line.number()) ? terms.blank() : terms.number(line.number());
            case NODE -> arithmetic.in(nodes.apply(line.node()), 1);
            case YEAR -> year;
            case OP -> {
                List<Measured> operands =
                        x.stream().map(term -> new Measured(term, 1)).toList();
                yield (line.op() == Op.COMPARE
                                ? arithmetic.compare(operands.get(0), line.relation(), operands.get(1))
                                : arithmetic.apply(line.op(), operands))
                        .term();
            }
            case PREVIOUS -> previous(x.get(0));
            case NEXT ->
                terms.yearly(
                        Shape.NEXT,
                        List.of(column(x.get(0))),
                        k -> k == last ? 0 : x.get(0).in(k + 1));
            case LISTED ->
                terms.yearly(
                                Shape.LISTED,
                                x,
                                k -> k == 0 || k > x.size() ? 0 : x.get(k - 1).in(k))
                        .titled("Listed by year");
            case CARRY ->
                running(
                        Shape.CARRY,
                        x,
                        (before, k) -> before * x.get(0).in((int) k) + x.get(1).in((int) k));
            case POOL ->
                running(
                        Shape.POOL,
                        x,
                        (before, k) -> Math.max(0, before + x.get(0).in((int) k)));
        };
    }

    private CellTerm running(Shape shape, List<CellTerm> arguments, DoubleBinaryOperator next) {
        double[] values = new double[terms.rows()];
        Arrays.setAll(values, k -> next.applyAsDouble(k == 0 ? 0 : values[k - 1], k));
        return terms.yearly(shape, arguments, k -> values[k]);
    }

    private CellTerm previous(CellTerm term) {
        return terms.yearly(Shape.PREVIOUS, List.of(column(term)), k -> k == 0 ? 0 : term.in(k - 1));
    }

    private CellTerm column(CellTerm term) {
        return term.isSteady() ? terms.copied(term) : term;
    }

    /** Whether the rows reach to the end of a lifetime, with one to spare. */
    private CellTerm covers(CellTerm lifetime) {
        return terms.compare(lifetime, Relation.AT_MOST, terms.number(terms.rows() - 2));
    }

    /** The estimate is where the search for a rate starts. */
    CellTerm of(YearlyFigure figure, CellTerm lifetime, double estimate) {
        CellTerm value =
                switch (figure.kind()) {
                    case SUM -> sum(of(figure.line()));
                    case LEAST -> least(column(of(figure.line())));
                    case PAYBACK -> payback(column(of(figure.line())), lifetime);
                    case RATE -> rate(figure, column(of(figure.line())), estimate);
                    case ROOT -> {
                        CellTerm start = of(requireNonNull(figure.unknown()));
                        yield search(figure, start, terms.plus(terms.number(1), terms.abs(start)), Relation.GREATER);
                    }
                };
        return terms.choose(covers(lifetime), value, terms.none());
    }

    private CellTerm over(String function, CellTerm column, ToDoubleFunction<double[]> value, CellTerm... more) {
        CellTerm range = terms.steady(Shape.YEARS, "", 0, List.of(column));
        List<CellTerm> arguments = more.length == 0 ? List.of(range) : List.of(range, more[0]);
        double result = value.applyAsDouble(column.values);
        return terms.steady(Shape.CALL, function, Double.isFinite(result) ? result : Double.NaN, arguments);
    }

    private CellTerm sum(CellTerm line) {
        return over("SUM", column(line), CellTerms::total);
    }

    private CellTerm least(CellTerm line) {
        CellTerm count = over(
                "COUNT", line, x -> Arrays.stream(x).filter(Double::isFinite).count());
        return terms.choose(count, over("MIN", line, x -> Arrays.stream(x).min().orElseThrow()), terms.none());
    }

    /** Each year that follows one in debt has a time by which that is repaid, and the payback is the latest. */
    private CellTerm payback(CellTerm sums, CellTerm lifetime) {
        CellTerm one = terms.number(1);
        CellTerm first = terms.steady(Shape.FIRST, "", sums.value(), List.of(sums));
        CellTerm least = terms.times(terms.number(-YearlyFigure.ROUNDING), terms.abs(first));
        CellTerm owing = previous(sums);
        CellTerm before = terms.minus(year, one);
        CellTerm part = terms.times(
                terms.least(List.of(one, terms.minus(lifetime, before))),
                terms.least(List.of(one, terms.over(owing, terms.minus(owing, sums)))));
        CellTerm repaid = terms.choose(terms.compare(sums, Relation.LESS, least), year, terms.plus(before, part));
        CellTerm times = terms.choose(terms.compare(owing, Relation.LESS, least), repaid, terms.number(0));
        CellTerm latest = over(
                "MAX",
                times.titled("Not repaid before"),
                x -> Arrays.stream(x).max().orElseThrow());
        return terms.choose(terms.compare(latest, Relation.LESS, terms.number(terms.rows() - 1)), latest, terms.none());
    }

    /** IRR knows neither a part-year nor flows that follow the rate, as construction does. So it is only the start. */
    private CellTerm rate(YearlyFigure figure, CellTerm flows, double estimate) {
        double guess = Double.isFinite(estimate) ? Math.rint(estimate * 100) / 100 : 0.1;
        CellTerm start = terms.number(guess);
        for (double from : new double[] {-0.2, guess}) {
            start = terms.orElse(over("IRR", flows, InternalRate::of, terms.number(from)), start);
        }
        return terms.orElse(search(figure, start, terms.number(1), Relation.LESS), terms.none());
    }

    /** By secants. At the root that is wanted, the sum must compare so with that of a slightly lower trial. */
    private CellTerm search(YearlyFigure figure, CellTerm start, CellTerm size, Relation slope) {
        CellTerm[] trials = new CellTerm[TRIALS + 1];
        CellTerm[] sums = new CellTerm[TRIALS];
        for (int i = 0; i <= TRIALS; i++) {
            terms.inTrial(i + 1);
            CellTerm trial = start;
            if (i == 1) {
                trial = terms.plus(trials[0], terms.times(terms.number(FIRST_STEP), size));
            } else if (i > 1) {
                CellTerm step = terms.minus(trials[i - 1], trials[i - 2]);
                CellTerm move = terms.over(terms.times(sums[i - 1], step), terms.minus(sums[i - 1], sums[i - 2]));
                trial = terms.choose(isWithin(step, LEAST_STEP, size), trials[i - 1], terms.minus(trials[i - 1], move));
            }
            trials[i] = terms.named(trial, trial.value());
            trials[i].titled("Value tried");
            if (i < TRIALS) {
                Map<Yearly, CellTerm> known = new HashMap<>(Map.of(requireNonNull(figure.unknown()), trials[i]));

                CellTerm sum = sum(translate(figure.discounted(), known).titled("Discounted"));
                sums[i] = terms.named(sum, sum.value()).titled("Net present value");
            }
        }
        terms.inTrial(0);
        CellTerm found = terms.choose(terms.compare(sums[1], slope, sums[0]), trials[TRIALS], terms.none());
        return terms.choose(
                isWithin(terms.minus(trials[TRIALS], trials[TRIALS - 1]), SETTLED, size), found, terms.none());
    }

    private CellTerm isWithin(CellTerm step, double share, CellTerm size) {
        return terms.compare(terms.abs(step), Relation.LESS, terms.times(terms.number(share), size));
    }
}
