package org.lcoe.engine.result;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The change of the LCOE since the accepted figures, in parts that sum to the whole, the largest first. */
public record Change(double accepted, double current, List<Part> parts) {
    /** What happened to an input. */
    public enum Kind {
        CHANGED,
        ADDED,
        REMOVED
    }

    /** The input's values are in its own measure, the effect in the LCOE's unit. */
    public record Part(
            String path,
            String label,
            Kind kind,
            Measure measure,
            @Nullable Double before,
            @Nullable Double after,
            double effect) {}
}
