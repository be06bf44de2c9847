package org.lcoe.engine.plan;

import org.lcoe.engine.diagnostic.Location;
import org.lcoe.engine.unit.Relation;

/**
 * A figure that takes more than the estimate. In the graph it is a slot with a dummy value.
 *
 * @param subject what is viewed; for SOLVE the difference of the two sides
 * @param argument the node of PERCENTILE's probability, of PROBABILITY's limit, or of SOLVE's right side
 * @param relation PROBABILITY's
 * @param varied the path of the item that SOLVE varies
 */
public record View(Kind kind, Subject subject, int argument, Relation relation, String varied, Location location) {
    /** The views of the language. */
    public enum Kind {
        LOWER,
        UPPER,
        STD,
        MATURE,
        MATURE_LOWER,
        MATURE_UPPER,
        LEARNING_RATE,
        MEAN,
        PERCENTILE,
        PROBABILITY,
        SOLVE,
        CHANGE;

        public boolean isSampled() {
            return this == MEAN || this == PERCENTILE || this == PROBABILITY;
        }

        public boolean isFirstOrder() {
            return this == LOWER || this == UPPER || this == STD;
        }

        public boolean needsLearning() {
            return this == MATURE || this == MATURE_LOWER || this == MATURE_UPPER || this == LEARNING_RATE;
        }
    }

    public static View of(Kind kind, Subject subject, int argument, Location location) {
        return new View(kind, subject, argument, Relation.EQUAL, "", location);
    }
}
