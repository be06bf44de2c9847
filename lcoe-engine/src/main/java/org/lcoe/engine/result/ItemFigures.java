package org.lcoe.engine.result;

import org.jspecify.annotations.Nullable;
import org.lcoe.engine.diagnostic.Location;
import org.lcoe.engine.vocabulary.LearningCategory;

/**
 * An item, a group or a computed figure through all three steps.
 *
 * @param parent the path of the group or section that holds it; empty at the top
 * @param location its name; for a computed figure, the model's name
 * @param source where the figure came from; empty when the file does not say
 * @param value null only for an irr or payback that does not exist, and what is computed from one
 * @param std null when the value is 0 and yet uncertain
 * @param share its part of the LCOE, for what capex, opex and decommissioning sum
 */
public record ItemFigures(
        String path,
        String parent,
        String label,
        Kind kind,
        Location location,
        String source,
        Measure measure,
        @Nullable Double value,
        @Nullable Double std,
        @Nullable Double lower,
        @Nullable Double upper,
        @Nullable Double share,
        @Nullable Mature mature,
        @Nullable Sampled sampled,
        Derivation derivation) {
    /** What kind of line a figure comes from. A param is in no sum, and may have members. */
    public enum Kind {
        ITEM,
        GROUP,
        PARAM,
        COMPUTED
    }

    /**
     * Step 3.
     *
     * @param learningRate the achieved one
     * @param learns whether it, or anything that it is made from, was given a rate. If not, the achieved rate only tells
     *     the first-order bound from the product of its parts' bounds, and is not one to show
     */
    public record Mature(
            double value,
            double lower,
            double upper,
            @Nullable Double learningRate,
            boolean learns) {
        /** Mature, evolving or emerging; null without a rate. */
        public @Nullable String category() {
            return learningRate == null
                    ? null
                    : LearningCategory.of(learningRate).word();
        }
    }

    public String name() {
        return path.substring(path.lastIndexOf('.') + 1);
    }

    /** The label, or the name where there is none. */
    public String title() {
        return label.isEmpty() ? name() : label;
    }
}
