package org.lcoe.engine.sampling;

import java.util.Arrays;
import org.apache.commons.numbers.gamma.InverseErfc;
import org.lcoe.engine.graph.Distribution;
import org.lcoe.engine.graph.Formula;
import org.lcoe.engine.graph.Node;
import org.lcoe.engine.graph.Op;
import org.lcoe.engine.graph.Reading;
import org.lcoe.engine.unit.Relation;

/** Computes a block of one term's samples. The output column is never one of the arguments. */
interface Kernel {
    void run(double[][] x, double[] out, Block block);

    /** Roughly the nanoseconds that a sample takes. */
    default double work() {
        return 0.2;
    }

    /** Whether it adds one more part to a running total. */
    default boolean accumulates() {
        return false;
    }

    /** The samples at hand, with spare columns for a kernel's own use. */
    record Block(int first, int count, double[] spare, double[] secondSpare, long[] spareWords) {}

    record Constant(double value) implements Kernel {
        @Override
        public void run(double[][] x, double[] out, Block block) {
            Arrays.fill(out, 0, block.count(), value);
        }
    }

    record Score(long stream) implements Kernel {
        @Override
        public void run(double[][] x, double[] out, Block block) {
            Scores.fill(stream, block.first(), block.spareWords(), out, block.count());
        }

        @Override
        public double work() {
            return 1;
        }
    }

    record Weighted(double[] weights) implements Kernel {
        @Override
        public void run(double[][] x, double[] out, Block block) {
            ColumnArithmetic.linear(x[0], weights[0], 0, out, block.count());
            for (int i = 1; i < weights.length; i++) {
                ColumnArithmetic.addWeighted(out, weights[i], x[i], out, block.count());
            }
        }
    }

    record Lognormal(double median, double sigma) implements Kernel {
        @Override
        public void run(double[][] x, double[] out, Block block) {
            Exponentials.lognormal(x[0], median, sigma, out, block.count());
        }
    }

    record SplitNormal(double low, double median, double high) implements Kernel {
        @Override
        public void run(double[][] x, double[] out, Block block) {
            ColumnArithmetic.bent(x[0], median, (median - low) / 2, (high - median) / 2, out, block.count());
        }
    }

    /** The score is the argument after the parts. Comparing it is cheaper than finding its probability. */
    record Mixture(double[] thresholds) implements Kernel {
        static Mixture of(int parts) {
            double[] thresholds = new double[parts - 1];
            for (int i = 1; i < parts; i++) {
                thresholds[i - 1] = -Math.sqrt(2) * InverseErfc.value(2.0 * i / parts);
            }
            return new Mixture(thresholds);
        }

        /** Of two parts, the second with some chance. */
        static Mixture either(double chance) {
            return new Mixture(new double[] {Math.sqrt(2) * InverseErfc.value(2 * chance)});
        }

        @Override
        public void run(double[][] x, double[] out, Block block) {
            ColumnArithmetic.choose(x, thresholds, out, block.count());
        }
    }

    record Linear(double slope, double offset, boolean accumulates) implements Kernel {
        @Override
        public void run(double[][] x, double[] out, Block block) {
            ColumnArithmetic.linear(x[0], slope, offset, out, block.count());
        }
    }

    record Cap(double floor, double ceiling) implements Kernel {
        @Override
        public void run(double[][] x, double[] out, Block block) {
            ColumnArithmetic.cap(x[0], floor, ceiling, out, block.count());
        }
    }

    record Compared(Relation relation) implements Kernel {
        @Override
        public void run(double[][] x, double[] out, Block block) {
            relation.compare(x[0], x[1], out, block.count());
        }
    }

    /** An operation with a loop of its own. It gives the right value or NaN, and is right where nothing is absent. */
    record Fast(Op op) implements Kernel {
        @Override
        public void run(double[][] x, double[] out, Block block) {
            int count = block.count();
            switch (op) {
                case SUM -> ColumnArithmetic.add(x[0], x[1], out, count);
                case SUBTRACT -> ColumnArithmetic.addWeighted(x[0], -1, x[1], out, count);
                case MULTIPLY -> ColumnArithmetic.multiply(x[0], x[1], out, count);
                case DIVIDE -> ColumnArithmetic.divide(x[0], x[1], out, count);
                case POSITIVE -> ColumnArithmetic.positive(x[0], out, count);
                case IF -> ColumnArithmetic.either(x[0], x[1], x[2], out, count);
                case LOG1P -> Exponentials.log1p(x[0], block.spare(), out, count);
                case SERIES -> series(x[0], x[1], out, block);
                default -> throw new IllegalArgumentException(op + " has no loop of its own");
            }
        }

        @Override
        public boolean accumulates() {
            return op == Op.SUM;
        }

        private static void series(double[] x, double[] n, double[] out, Block block) {
            int count = block.count();
            double[] exponent = block.spare();
            double[] divisor = block.secondSpare();
            ColumnArithmetic.multiply(x, n, exponent, count);
            Exponentials.expm1(exponent, out, count);
            ColumnArithmetic.linear(x, -1, 0, exponent, count);
            Exponentials.expm1(exponent, divisor, count);
            ColumnArithmetic.linear(divisor, -1, 0, divisor, count);
            ColumnArithmetic.divide(out, divisor, out, count);
        }
    }

    /** Asks the scalar definition again wherever a fast loop gave NaN. */
    record Mended(Kernel fast, Scalar scalar) implements Kernel {
        @Override
        public void run(double[][] x, double[] out, Block block) {
            fast.run(x, out, block);
            double[] row = new double[x.length];
            for (int i = 0; i < block.count(); i++) {
                if (Double.isNaN(out[i])) {
                    out[i] = scalar.at(x, i, row);
                }
            }
        }

        @Override
        public boolean accumulates() {
            return fast.accumulates();
        }
    }

    /** A formula that has a loop of its own, and is asked again for each sample that the loop gave up on. */
    record Applied(Formula formula, Formula.Columns fast, double[] constants, int[] columnOf) implements Kernel {
        @Override
        public void run(double[][] x, double[] out, Block block) {
            fast.run(x, out, block.count());
            for (int i = 0; i < block.count(); i++) {
                if (Double.isNaN(out[i])) {
                    double[] row = constants.clone();
                    for (int argument = 0; argument < row.length; argument++) {
                        row[argument] = columnOf[argument] < 0 ? row[argument] : x[columnOf[argument]][i];
                    }
                    out[i] = formula.apply(row);
                }
            }
        }

        @Override
        public double work() {
            return 30;
        }
    }

    /** Any operation, a sample at a time, by the definition that the other steps use. */
    record Scalar(Reading reading, Node node) implements Kernel {
        @Override
        public void run(double[][] x, double[] out, Block block) {
            double[] row = new double[x.length];
            for (int i = 0; i < block.count(); i++) {
                out[i] = at(x, i, row);
            }
        }

        double at(double[][] x, int sample, double[] row) {
            for (int argument = 0; argument < row.length; argument++) {
                row[argument] = x[argument][sample];
            }
            return reading.value(node, row);
        }

        @Override
        public double work() {
            return node.op() == Op.APPLY ? 500 : 15;
        }
    }

    /** Any distribution, a sample at a time. The score is the argument after its parameters. */
    record Draw(Node node, boolean helpful) implements Kernel {
        @Override
        public void run(double[][] x, double[] out, Block block) {
            double[] parameters = new double[x.length - 1];
            for (int i = 0; i < block.count(); i++) {
                for (int parameter = 0; parameter < parameters.length; parameter++) {
                    parameters[parameter] = x[parameter][i];
                }
                double score = x[parameters.length][i];
                Distribution distribution = node.source().distribution();
                double drawn = helpful ? 1 / distribution.at(-score, parameters) : distribution.at(score, parameters);
                out[i] = Double.isFinite(drawn) ? drawn : Double.NaN;
            }
        }

        @Override
        public double work() {
            return 25;
        }
    }
}
