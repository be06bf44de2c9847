package org.lcoe.engine.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.lcoe.engine.graph.CorrelatedGroup;
import org.lcoe.engine.graph.Distribution;
import org.lcoe.engine.graph.Formula;
import org.lcoe.engine.graph.Op;
import org.lcoe.engine.unit.Relation;

/** Each sample is what a scalar reading of the graph gives for the same scores. */
class ScalarAgreementTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    private final Models model = new Models();

    @Test
    void everyOperationOnEveryKindOfArgument() {
        model.samples = 300;
        List<Integer> arguments = arguments();
        for (int x : arguments) {
            for (Op op : List.of(
                    Op.SUM,
                    Op.NEGATE,
                    Op.ABS,
                    Op.SQRT,
                    Op.LN,
                    Op.LOG2,
                    Op.LOG1P,
                    Op.EXP,
                    Op.CEIL,
                    Op.FLOOR,
                    Op.ROUND,
                    Op.POSITIVE)) {
                model.add(op, x);
            }
            for (int y : arguments) {
                for (Op op : List.of(
                        Op.SUM, Op.SUBTRACT, Op.MULTIPLY, Op.DIVIDE, Op.POWER, Op.MIN, Op.MAX, Op.SERIES, Op.SETTLED)) {
                    model.add(op, x, y);
                }
                model.builder.compare(x, Relation.AT_MOST, y);
                model.builder.draw("mixed", x, Distribution.MIXTURE, x, y);
                model.add(Op.SUM, y, model.constant(2), x, y);
                model.add(Op.IF, model.builder.compare(arguments.get(0), Relation.LESS, model.constant(0)), x, y);
                for (Op op : List.of(Op.CAP, Op.CAP_SLOPE)) {
                    model.add(op, x, y, model.constant(INFINITY));
                    model.add(op, x, model.constant(-INFINITY), y);
                }
            }
        }
        assertAgrees();
    }

    /** Ordinary columns, ones with faults, absent samples, zeros and huge values, and such constants. */
    private List<Integer> arguments() {
        int normal = model.draw("a", Distribution.NORMAL, 0, 1);
        int other = model.draw("b", Distribution.NORMAL, 0, 1);
        Formula irr = x -> x[0] < -0.5 ? -INFINITY : x[0];
        Formula payback = x -> x[0] > 0.5 ? INFINITY : x[0] + 3;
        List<Integer> arguments = new ArrayList<>(List.of(
                normal,
                model.draw("c", Distribution.UNIFORM, 5, 30),
                model.draw("d", Distribution.NORMAL, 0, 1e-9),
                model.draw("e", Distribution.NORMAL, 0, 7e307),
                model.add(Op.SQRT, other),
                model.capped(other, 0, 1),
                model.builder.addWith(Op.APPLY, irr, other),
                model.builder.addWith(Op.APPLY, payback, normal)));
        for (double constant : new double[] {0, 1, -2.5, 1.7e308, INFINITY, Double.NaN}) {
            arguments.add(model.constant(constant));
        }
        return arguments;
    }

    @Test
    void everyDistributionWithFixedAndUncertainParameters() {
        model.samples = 3000;
        for (double sigma : new double[] {0, 1e-9, 0.07, 0.43, 1, 1.01, 5, 400, -0.1}) {
            model.item("factor" + sigma, 1e6, sigma);
        }
        model.draw("range", Distribution.RANGE, -0.3, 0.8);
        model.draw("fixed", Distribution.RANGE, 0.1, 0.1);
        model.draw("backwards", Distribution.NORMAL, 1, -1);
        model.draw("single", Distribution.MIXTURE, 4);
        model.draw("seven", Distribution.MIXTURE, 1, 2, 3, 4, 5, 6, 7);
        int low = model.draw("low", Distribution.UNIFORM, 0, 0.6);
        int middle = model.draw("middle", Distribution.TRIANGULAR, 0.4, 0.5, 0.9);
        int high = model.draw("high", Distribution.SPLIT_NORMAL, 0.8, 1, 2);
        model.builder.draw("x", 0, Distribution.FACTOR, low);
        int place = 1;
        for (Distribution two : List.of(Distribution.RANGE, Distribution.NORMAL, Distribution.UNIFORM)) {
            model.builder.draw("x", place++, two, low, middle);
        }
        for (Distribution three : List.of(Distribution.TRIANGULAR, Distribution.SPLIT_NORMAL, Distribution.MIXTURE)) {
            model.builder.draw("x", place++, three, low, middle, high);
        }
        assertAgrees();
    }

    @Test
    void theFixedChargeRateAtAnyDiscountRateAndLifetime() {
        model.samples = 3000;
        int life = model.draw("life", Distribution.UNIFORM, 1, 60);
        for (int rate : new int[] {
            model.item("usual", 0.08, 0.27),
            model.draw("wide", Distribution.UNIFORM, -0.6, 1.5),
            model.capped(model.draw("often zero", Distribution.NORMAL, 0, 1e-12), 0, 1)
        }) {
            int logarithm = model.add(Op.NEGATE, model.add(Op.LOG1P, rate));
            model.builder.over(model.constant(1), model.add(Op.SERIES, logarithm, life));
        }
        assertAgrees();
    }

    @Test
    void pinsCapsAndSlopesFollowTheSampledReading() {
        model.samples = 2000;
        int item = model.item("item", 10, 0.2);
        int pinned = model.builder.slot(item);
        int slot = model.builder.node(pinned).slot();
        model.pins.put(slot, 7.0);
        int free = model.builder.slot(item);
        int cappedConstant = model.capped(model.constant(1.2), -INFINITY, 1);
        model.add(Op.SUM, pinned, free, cappedConstant);
        model.builder.addWith(Op.SLOT_SLOPE, slot, item);
        model.builder.addWith(Op.SLOT_SLOPE, model.builder.node(free).slot(), item);
        model.builder.addWith(Op.LEARN_SLOPE, slot, item);
        assertAgrees();
        assertThat(model.summarised(pinned).percentile(0.1)).isEqualTo(7);
        assertThat(model.summarised(cappedConstant).mean()).isEqualTo(1);
    }

    @Test
    void correlatedSources() {
        model.samples = 2000;
        model.add(Op.SUM, model.item("a", 1, 0.2), model.item("b", 2, 0.3), model.item("c", 3, 0.4));
        model.correlations.add(CorrelatedGroup.of(
                new int[] {2, 0, 1}, new double[][] {{1, 0, -0.5}, {0, 1, 0.6}, {-0.5, 0.6, 1}}));
        assertAgrees();
    }

    private void assertAgrees() {
        double[][] expected = model.readings();
        for (int node = 0; node < model.builder.size(); node++) {
            double[] column = model.column(node);
            for (int i = 0; i < column.length; i++) {
                double wanted = expected[i][node];
                boolean close = Double.isFinite(wanted) && Math.abs(column[i] - wanted) <= 1e-12 * Math.abs(wanted);
                if (!close && Double.compare(column[i], wanted) != 0) {
                    fail("%s, sample %d: %s, not %s", model.builder.node(node).op(), i, column[i], wanted);
                }
            }
        }
    }
}
