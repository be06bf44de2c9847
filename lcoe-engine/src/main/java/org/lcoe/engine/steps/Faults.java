package org.lcoe.engine.steps;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.diagnostic.Location;
import org.lcoe.engine.graph.Distribution;
import org.lcoe.engine.graph.Node;
import org.lcoe.engine.graph.Op;
import org.lcoe.engine.plan.Plan;

/** Traces a value that is not finite back to the formula where it arose. */
public final class Faults {
    private final Plan plan;
    private final double[] values;
    private final BitSet traced = new BitSet();

    public Faults(Plan plan, double[] values) {
        this.plan = plan;
        this.values = values;
    }

    /** Null when the node has a value, or when its fault has been traced before. */
    public @Nullable Diagnostic behind(int start) {
        int number = start;
        while (Double.isNaN(values[number]) && !traced.get(number)) {
            traced.set(number);
            Node node = plan.graph().node(number);
            int cause = cause(node);
            if (cause < 0) {
                // A constant without a value stands for a formula whose error is already reported.
                return node.op() == Op.CONSTANT ? null : explain(node, node.gather(values));
            }
            number = cause;
        }
        return null;
    }

    private int cause(Node node) {
        int[] arguments = node.arguments();
        if (node.op() == Op.IF && !Double.isNaN(values[arguments[0]])) {
            return arguments[values[arguments[0]] != 0 ? 1 : 2];
        }
        return Arrays.stream(arguments)
                .filter(argument -> Double.isNaN(values[argument]))
                .findFirst()
                .orElse(-1);
    }

    /** Why a node has no value although its arguments have. */
    public Diagnostic explain(Node node, double[] x) {
        Location at = node.location();
        if (at.equals(plan.location())) {
            return Diagnostic.error(
                    Code.NOT_FINITE,
                    at,
                    "the LCOE or a figure on the way to it has no finite value",
                    "check the sizes of the costs, the energy, the rates and the lifetime, and that no self-reference reaches 100%");
        }
        String text = at.excerpt();
        if ((node.op() == Op.DIVIDE && x[1] == 0) || (node.op() == Op.POWER && x[0] == 0)) {
            return Diagnostic.error(
                    Code.DIVISION_BY_ZERO,
                    at,
                    text + " divides by zero",
                    "give the divisor a value other than 0, or write if(x > 0, a / x, 0)");
        }
        return switch (node.op()) {
            case SQRT -> notFinite(at, text + " is the root of a negative number", "give it 0 or more");
            case LN, LOG2, LOG1P ->
                notFinite(at, text + " takes the logarithm of a number that is not above 0", "give it a value above 0");
            case POWER ->
                x[0] < 0 && x[1] != Math.rint(x[1])
                        ? notFinite(
                                at, text + " is a fractional power of a negative number", "give it a base of 0 or more")
                        : tooLarge(at);
            case DRAW ->
                Diagnostic.error(
                        Code.BAD_ARGUMENT,
                        at,
                        text + " is not a distribution",
                        node.source().distribution() == Distribution.NORMAL
                                ? "give it a standard deviation of 0 or more"
                                : "write its values in rising order");
            default -> tooLarge(at);
        };
    }

    private static Diagnostic tooLarge(Location at) {
        return notFinite(at, at.excerpt() + " has no finite value", "check the sizes of its numbers and exponents");
    }

    private static Diagnostic notFinite(Location at, String message, String help) {
        return Diagnostic.error(Code.NOT_FINITE, at, message, help);
    }
}
