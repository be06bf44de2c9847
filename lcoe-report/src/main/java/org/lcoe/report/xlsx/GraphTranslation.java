package org.lcoe.report.xlsx;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.diagnostic.Location;
import org.lcoe.engine.graph.Distribution;
import org.lcoe.engine.graph.Graph;
import org.lcoe.engine.graph.Literal;
import org.lcoe.engine.graph.Node;
import org.lcoe.engine.graph.Op;
import org.lcoe.engine.plan.Plan;
import org.lcoe.engine.table.MeanPower;
import org.lcoe.engine.unit.Numbers;
import org.lcoe.engine.unit.Relation;
import org.lcoe.engine.unit.Unit;
import org.lcoe.engine.vocabulary.ComputedFigure;
import org.lcoe.engine.yearly.YearlyFigure;

/** Reads step 1 of a plan's graph as terms. No formula of the method is written here. */
final class GraphTranslation {
    private final Plan plan;
    private final Graph graph;
    private final double[] values;
    private final CellTerms terms;
    private final CellArithmetic arithmetic;
    private final InputCells inputs;
    private final @Nullable Measured[] done;
    private final @Nullable YearlyTranslation years;

    /** Without a cell for year 0, what is made of years stays a figure. */
    GraphTranslation(Plan plan, double[] values, CellTerms terms, InputCells inputs, @Nullable CellAddress yearZero) {
        this.plan = plan;
        this.values = values;
        this.terms = terms;
        this.inputs = inputs;
        graph = plan.graph();
        arithmetic = new CellArithmetic(terms);
        done = new Measured[graph.size()];
        years = yearZero == null ? null : new YearlyTranslation(terms, this::of, yearZero);
    }

    @Nullable
    YearlyTranslation years() {
        return years;
    }

    Measured of(int node) {
        return requireNonNull(done[node]);
    }

    /**
     * Translates some nodes and all that they need.
     *
     * @param figures what each of them is called; empty for one that is only a step
     * @param naming may put a node's term into a cell, which later nodes then read
     */
    void run(Map<Integer, String> figures, BiFunction<Integer, Measured, Measured> naming) {
        int[] order =
                graph.needed(figures.keySet().stream().mapToInt(node -> node).toArray());
        String[] purposes = new String[graph.size()];
        for (int i = order.length - 1; i >= 0; i--) {
            String figure = figures.getOrDefault(order[i], "");
            if (!figure.isEmpty() || purposes[order[i]] == null) {
                purposes[order[i]] = figure.isEmpty() ? "the cash flow" : figure;
            }
            for (int argument : graph.node(order[i]).arguments()) {
                purposes[argument] = purposes[order[i]];
            }
        }
        for (int number : order) {
            Location location = graph.node(number).location();
            terms.at(purposes[number], location.equals(plan.location()) ? null : location);
            done[number] = naming.apply(number, translate(number, purposes[number]));
        }
    }

    private Measured translate(int number, String purpose) {
        Node node = graph.node(number);
        List<Measured> x = Arrays.stream(node.arguments()).mapToObj(this::of).toList();
        return switch (node.op()) {
            case CONSTANT -> constant(node, purpose);
            case SLOT, LEARN, CAP, SETTLED -> x.get(0);
            case SLOT_SLOPE, LEARN_SLOPE, CAP_SLOPE -> arithmetic.plain(1);
            case DRAW, MIXTURE -> centre(node.source().distribution(), x);
            case COMPARE -> arithmetic.compare(x.get(0), node.relation(), x.get(1));
            case APPLY -> applied(number, x);
            default -> isFixedPoint(number) ? solved(x.get(0)) : arithmetic.apply(node.op(), x);
        };
    }

    /** Only what stands for a self-reference reads a node that was added after it. */
    private boolean isFixedPoint(int number) {
        Node node = graph.node(number);
        return node.op() == Op.SUM && node.arguments().length == 1 && node.arguments()[0] > number;
    }

    private Measured solved(Measured total) {
        CellTerm cell = terms.named(total.term(), total.term().value());
        return new Measured(cell.titled("Self-reference of " + cell.purpose + ", in closed form"), total.size());
    }

    private Measured constant(Node node, String purpose) {
        Literal literal = node.literal();
        if (literal == null) {
            // The margin by which a self-reference must fall short of 100% is no part of its value.
            return arithmetic.plain(node.constant() == Numbers.TOLERANCE ? 0 : node.constant());
        }
        if (literal.isRead()) {
            return fixed(literal, "");
        }
        if (node.location().equals(plan.location())) {
            Measured hours = inputs.hoursPerYear(literal);
            return hours != null ? hours : fixed(literal, ComputedFigure.HOURS_PER_YEAR.title());
        }
        Measured amount = inputs.of(literal, node.location(), purpose);
        for (Literal.Exchange exchange : literal.exchanges()) {
            CellTerm rate = terms.power(inputs.of(exchange), terms.number(Math.abs(exchange.exponent())));
            amount = new Measured(
                    exchange.exponent() > 0 ? terms.times(amount.term(), rate) : terms.over(amount.term(), rate),
                    amount.size() / Math.pow(exchange.rate(), exchange.exponent()));
        }
        return amount;
    }

    /** A centre is linear in the parameters. */
    private Measured centre(Distribution distribution, List<Measured> parameters) {
        List<Measured> parts =
                new ArrayList<>(List.of(arithmetic.plain(distribution.centre(new double[parameters.size()]))));
        for (int i = 0; i < parameters.size(); i++) {
            double weight = distribution.centreSlope(i, parameters.size());
            if (weight != 0) {
                parts.add(arithmetic.apply(
                        Op.DIVIDE, List.of(parameters.get(i), arithmetic.plain(Numbers.tidy(1 / weight)))));
            }
        }
        return arithmetic.apply(Op.SUM, parts);
    }

    private Measured applied(int number, List<Measured> x) {
        Node node = graph.node(number);
        if (node.formula() instanceof YearlyFigure figure && years != null) {
            Map<Integer, Measured> bound = new HashMap<>();
            List<Integer> nodes = figure.nodes();
            for (int i = 0; i < nodes.size(); i++) {
                if (nodes.get(i) != node.arguments()[i]) {
                    bound.put(nodes.get(i), x.get(i));
                }
            }
            YearlyTranslation reading = bound.isEmpty()
                    ? years
                    : years.reading(other -> bound.containsKey(other) ? requireNonNull(bound.get(other)) : of(other));
            return new Measured(reading.of(figure, arithmetic.in(x.get(0), 1), values[number]), 1);
        }
        if (node.formula() instanceof MeanPower power && !x.get(0).term().isNumber()) {
            CellTerm cutOut = arithmetic.in(x.get(0), 1 / power.factor());
            CellTerm found = inputs.yields().lookUp(terms, power, cutOut, values[number], node.location());
            if (found != null) {
                return new Measured(found, 1);
            }
        }
        return new Measured(fixed(values[number], node.formula() instanceof MeanPower ? "MW" : "", x), 1);
    }

    private Measured fixed(Literal literal, String title) {
        Unit unit = literal.unit();
        CellTerm term = terms.add(CellTerm.fixed(unit.express(literal.value()), unit.symbol()));
        term.title = title;
        return new Measured(term, unit.size());
    }

    /** A figure that has no formula. It holds only while its arguments stay as they are. */
    private CellTerm fixed(double value, String unit, List<Measured> arguments) {
        if (arguments.size() > 3) {
            return whileUnedited(value);
        }
        CellTerm term = terms.add(CellTerm.fixed(value, unit));
        for (Measured argument : arguments) {
            CellTerm now = terms.number(argument.term().value());
            if (argument.term().isNumber()) {
                continue;
            }
            inputs.markBehindFixed(argument.term());
            CellTerm drift = terms.abs(terms.minus(argument.term(), now));
            CellTerm margin = terms.number(Numbers.tidy(1e-9 * Math.abs(now.value())));
            term = terms.choose(terms.compare(drift, Relation.AT_MOST, margin), term, terms.none());
        }
        return term;
    }

    /** A figure that holds only while every input stays as it is. */
    CellTerm whileUnedited(double value) {
        return terms.choose(
                terms.compare(inputs.edits(), Relation.EQUAL, terms.number(0)),
                terms.add(CellTerm.fixed(value, "")),
                terms.none());
    }
}
