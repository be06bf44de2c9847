package org.lcoe.engine.graph;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.lcoe.engine.diagnostic.Location;
import org.lcoe.engine.unit.Relation;

/**
 * One operation on the values of other nodes.
 *
 * @param detail what the operation needs besides: a {@code Double}, {@code Literal}, {@code Relation}, {@code Formula},
 *     {@code Source} or slot number
 * @param location the text that it comes from
 */
public record Node(Op op, int[] arguments, @Nullable Object detail, Location location) {
    public double constant() {
        return detail instanceof Literal literal ? literal.value() : (Double) requireNonNull(detail);
    }

    /** Null unless it is a constant that the model states. */
    public @Nullable Literal literal() {
        return detail instanceof Literal literal ? literal : null;
    }

    public Relation relation() {
        return (Relation) requireNonNull(detail);
    }

    public Formula formula() {
        return (Formula) requireNonNull(detail);
    }

    public Source source() {
        return (Source) requireNonNull(detail);
    }

    /** Whether it draws if an event happens. */
    public boolean isEvent() {
        return op == Op.DRAW && source().distribution() == Distribution.EVENT;
    }

    public int slot() {
        return (Integer) requireNonNull(detail);
    }

    /** The values of the arguments. */
    public double[] gather(double[] values) {
        double[] gathered = new double[arguments.length];
        for (int i = 0; i < gathered.length; i++) {
            gathered[i] = values[arguments[i]];
        }
        return gathered;
    }
}
