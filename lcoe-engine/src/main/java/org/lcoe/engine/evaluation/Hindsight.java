package org.lcoe.engine.evaluation;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.diagnostic.Diagnostics;
import org.lcoe.engine.query.Attribution;
import org.lcoe.engine.query.TargetChanges;
import org.lcoe.engine.result.AcceptedFigures;
import org.lcoe.engine.result.Against;
import org.lcoe.engine.result.Baseline;
import org.lcoe.engine.result.Change;
import org.lcoe.engine.result.Evaluation;
import org.lcoe.engine.result.Weakening;
import org.lcoe.engine.run.Options;
import org.lcoe.engine.steps.Estimate;

/** Holds an evaluation against the accepted figures and an earlier revision. */
final class Hindsight {
    private Hindsight() {}

    /** Warns of each weakened target once, and adds the comparison with the revision, where the options name one. */
    static Evaluation compare(
            Evaluation now,
            Estimate estimate,
            @Nullable AcceptedFigures accepted,
            Options options,
            Diagnostics diagnostics) {
        if (options.instant()) {
            // The targets that need samples have not been judged, and would look removed.
            return now;
        }
        List<Weakening> sinceAccepted = accepted == null ? List.of() : TargetChanges.between(accepted.targets(), now);
        for (Weakening weakening : sinceAccepted) {
            diagnostics.add(weakening.asDiagnostic(Weakening.ACCEPTED));
        }
        Baseline baseline = options.baseline();
        if (baseline == null) {
            return now;
        }
        AcceptedFigures then = baseline.figures();
        if (then == null) {
            return now.with(new Against(baseline.revision(), baseline.commit(), baseline.note(), null, List.of()));
        }
        List<Weakening> weakened = TargetChanges.between(then.targets(), now);
        for (Weakening weakening : weakened) {
            if (!sinceAccepted.contains(weakening)) {
                diagnostics.add(weakening.asDiagnostic(baseline.revision()));
            }
        }
        Change change = Attribution.of(estimate, then);
        String note = change != null
                ? ""
                : then.currency().equals(now.currency())
                        ? "there are not two LCOEs to compare"
                        : "the model was in " + then.currency() + ", and is in " + now.currency();
        return now.with(new Against(baseline.revision(), baseline.commit(), note, change, weakened));
    }
}
