package org.lcoe.engine.result;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.diagnostic.Location;
import org.lcoe.engine.diagnostic.Severity;
import org.lcoe.engine.unit.Numbers;
import org.lcoe.engine.unit.Relation;
import org.lcoe.engine.unit.Unit;

/**
 * A target, judged.
 *
 * @param label the target's own, or else its condition
 * @param scenario empty for the base
 * @param condition as written: {@code upper(lcoe) <= 250 EUR/MWh}
 * @param standardError null unless it comes from samples
 * @param note why a side has no value; empty when both have one
 * @param onLcoe whether the limit is an LCOE, and so belongs on the LCOE's charts
 * @param chance the share of the samples whose LCOE meets the limit; null unless that is a limit on today's LCOE
 * @param heaviest for a miss, the paths of up to three items that weigh most on the actual value
 */
public record Verdict(
        String label,
        String scenario,
        String condition,
        Location location,
        Measure measure,
        @Nullable Double actual,
        Relation relation,
        @Nullable Double limit,
        @Nullable Double standardError,
        Severity severity,
        boolean met,
        String note,
        boolean onLcoe,
        @Nullable Double chance,
        List<String> heaviest,
        TargetTerms terms) {
    /** The room left, in the standard unit: negative for a miss. */
    public @Nullable Double margin() {
        if (actual == null || limit == null) {
            return null;
        }
        return Numbers.same(actual, limit) ? 0 : relation.wantsLess() ? limit - actual : actual - limit;
    }

    /** The margin as a fraction of the limit; null when that is 0. */
    public @Nullable Double relativeMargin() {
        Double margin = margin();
        if (margin == null || limit == null || !Double.isFinite(margin / limit)) {
            return null;
        }
        return margin / Math.abs(limit);
    }

    /** With digits enough that a miss never looks like a pass. */
    public String actualText() {
        return text(actual);
    }

    public String limitText() {
        return text(limit);
    }

    private String text(@Nullable Double value) {
        if (value == null || actual == null || limit == null) {
            return measure.format(value);
        }
        Unit unit = measure.display();
        int written = Numbers.digitsOf(unit.express(limit));
        int digits = Math.max(
                written > 10 ? 0 : written, Numbers.digitsToTellApart(unit.express(actual), unit.express(limit)));
        return unit.attach(Numbers.format(unit.express(value), digits));
    }

    /** A miss in the words that the build and the editor share. */
    public Diagnostic asDiagnostic() {
        String where = scenario.isEmpty() ? "" : "in scenario " + scenario + ": ";
        String message = where + "target \"" + label + "\" is missed: "
                + (note.isEmpty() ? actualText() + " is not " + relation.symbol() + " " + limitText() : note);
        String help = !note.isEmpty()
                ? "a figure that does not exist misses any target"
                : heaviest.isEmpty()
                        ? "change the design or the target"
                        : "what weighs most: " + String.join(", ", heaviest);
        return new Diagnostic(severity, Code.TARGET_MISSED, location, message, help, null);
    }
}
