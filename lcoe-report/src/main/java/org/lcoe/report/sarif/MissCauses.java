package org.lcoe.report.sarif;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.diagnostic.Location;
import org.lcoe.engine.result.Against;
import org.lcoe.engine.result.Change;
import org.lcoe.engine.result.ConditionText;
import org.lcoe.engine.result.Evaluation;
import org.lcoe.engine.result.ItemFigures;
import org.lcoe.engine.result.Outcome;
import org.lcoe.engine.result.Verdict;
import org.lcoe.engine.result.Weakening;

/** The lines behind a missed target. A pull request shows only the lines that it changes, and the target's is seldom one. */
final class MissCauses {
    private static final int MOST = 10;

    /** One line. It has {@code changed} where it is known to differ from the revision or the accepted figures. */
    record MissCause(Location location, String message, boolean changed) {}

    private MissCauses() {}

    /** The inputs that have changed for the worse or, where none is known, those that weigh most. */
    static List<MissCause> of(Verdict miss, Evaluation evaluation) {
        Outcome outcome = evaluation.base();
        for (Outcome scenario : evaluation.scenarios()) {
            outcome = scenario.name().equals(miss.scenario()) ? scenario : outcome;
        }
        Against against = evaluation.against();
        List<MissCause> causes = new ArrayList<>();
        if (against != null) {
            addChanged(miss, outcome, evaluation, against.change(), against.revision(), causes);
        }
        if (causes.isEmpty()) {
            addChanged(miss, outcome, evaluation, evaluation.change(), Weakening.ACCEPTED, causes);
        }
        for (String path : causes.isEmpty() ? miss.heaviest() : List.<String>of()) {
            ItemFigures item = outcome.items().get(path);
            if (item != null) {
                causes.add(new MissCause(item.location(), path + " is among what weighs most", false));
            }
        }
        causes.removeIf(cause -> cause.location().equals(miss.location()));
        return causes;
    }

    private static void addChanged(
            Verdict miss,
            Outcome outcome,
            Evaluation evaluation,
            @Nullable Change change,
            String since,
            List<MissCause> causes) {
        ItemFigures lcoe = evaluation.base().lcoe();
        if (change == null || lcoe == null) {
            return;
        }
        for (Change.Part part : change.parts()) {
            String path = part.path();
            // What has been removed has no line: its group's is the nearest.
            ItemFigures item = outcome.items()
                    .get(
                            part.kind() == Change.Kind.REMOVED
                                    ? path.substring(0, Math.max(0, path.lastIndexOf('.')))
                                    : path);
            if (item != null && !path.equals("lcoe") && causes.size() < MOST && harms(part, item, miss, outcome)) {
                String message = path + " has " + (part.effect() > 0 ? "raised" : "lowered") + " the LCOE by "
                        + lcoe.measure().format(Math.abs(part.effect())) + " since " + since;
                causes.add(new MissCause(item.location(), message, true));
            }
        }
    }

    /** Only effects on the LCOE are known. A target on one cost is harmed by what is within it, or by a param. */
    private static boolean harms(Change.Part part, ItemFigures item, Verdict miss, Outcome outcome) {
        boolean onCosts = false;
        boolean within = item.kind() == ItemFigures.Kind.PARAM;
        for (String name : ConditionText.namesIn(miss.terms().subject())) {
            ItemFigures subject = outcome.items().get(name);
            if (subject != null && subject.share() != null) {
                onCosts = true;
                within |= (part.path() + ".").startsWith(name + ".");
            }
        }
        boolean wantsDearer = (onCosts || miss.onLcoe()) && !miss.relation().wantsLess();
        return (wantsDearer ? part.effect() < 0 : part.effect() > 0) && (within || !onCosts);
    }
}
