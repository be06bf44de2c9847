package org.lcoe.report.run;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.unit.Unit;

/**
 * A model over its revisions, the oldest first.
 *
 * @param unit in which to show the LCOE
 * @param caveat why earlier revisions are missing; empty where none is
 */
public record ModelHistory(String model, String label, Unit unit, List<Revision> revisions, String caveat) {
    /**
     * One commit.
     *
     * @param date as in ISO 8601, with the time
     * @param figures null for a gap, whose note says why
     */
    public record Revision(
            String commit,
            String date,
            List<String> tags,
            String subject,
            @Nullable Standing figures,
            String note) {
        /** Its tag, or else the start of its commit. */
        public String name() {
            return tags.isEmpty() ? commit.substring(0, 7) : tags.get(0);
        }
    }

    /**
     * The LCOE at one commit, in the standard unit.
     *
     * @param p10 from the samples, like {@code p90}
     * @param target the limit on the LCOE, and {@code condition} its text
     * @param change since the last commit that evaluated
     * @param cause the path of the input that did most to it, and {@code effect} how much
     */
    public record Standing(
            double lcoe,
            double p10,
            double p90,
            @Nullable Double target,
            String condition,
            @Nullable Double change,
            String cause,
            @Nullable Double effect) {}
}
