package org.lcoe.engine.result;

import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.diagnostic.Location;

/**
 * A target that demands less than it did.
 *
 * @param before its condition then
 * @param after its condition now; empty where it is gone
 * @param location of the target, or of the model's name where it is gone
 */
public record Weakening(Kind kind, String label, String scenario, String before, String after, Location location) {
    /** What a target is compared with, unless that is a revision. */
    public static final String ACCEPTED = "the accepted figures";

    /** What has happened to it. One that is replaced has kept its label, and tests something else. */
    public enum Kind {
        REMOVED,
        REPLACED,
        LOOSENED,
        WARNING
    }

    public Diagnostic asDiagnostic(String since) {
        String what =
                switch (kind) {
                    case REMOVED -> "removed since " + since + (label.equals(before) ? "" : ": it was " + before);
                    case REPLACED -> "replaced since " + since + ": it was " + before + ", and is " + after;
                    case LOOSENED -> "loosened since " + since + ": it was " + before + ", and is " + after;
                    case WARNING -> "turned into a warning since " + since + ", and cannot fail the build";
                };
        return Diagnostic.warning(
                Code.TARGET_WEAKENED,
                location,
                (scenario.isEmpty() ? "" : "in scenario " + scenario + ": ") + "target \"" + label + "\" has been "
                        + what,
                since.equals(ACCEPTED)
                        ? "restore the target or, once a review has agreed to this, run mvn lcoe:accept"
                        : "restore the target, unless a review has agreed to this");
    }
}
