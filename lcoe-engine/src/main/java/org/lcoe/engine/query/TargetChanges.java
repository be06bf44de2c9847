package org.lcoe.engine.query;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.diagnostic.Location;
import org.lcoe.engine.result.Evaluation;
import org.lcoe.engine.result.Measure;
import org.lcoe.engine.result.TargetTerms;
import org.lcoe.engine.result.Verdict;
import org.lcoe.engine.result.Weakening;
import org.lcoe.engine.unit.Numbers;
import org.lcoe.engine.unit.Unit;

/**
 * Finds the targets that demand less than they did. Each earlier target needs a present one of its own that is at least
 * as strict, so neither a new label, another unit nor another order matters.
 */
public final class TargetChanges {
    private record Present(TargetTerms terms, Verdict verdict) {}

    private final List<TargetTerms> earlier;
    private final List<Present> unmatched = new ArrayList<>();
    private final Location model;

    private TargetChanges(List<TargetTerms> before, Evaluation now) {
        earlier = new ArrayList<>(before);
        model = now.location();
        List<Verdict> verdicts = now.allTargets();
        List<TargetTerms> terms = now.targetTerms();
        for (int i = 0; i < terms.size(); i++) {
            unmatched.add(new Present(terms.get(i), verdicts.get(i)));
        }
    }

    public static List<Weakening> between(List<TargetTerms> before, Evaluation now) {
        return before.isEmpty() ? List.of() : new TargetChanges(before, now).weakened();
    }

    private List<Weakening> weakened() {
        List<Weakening> found = new ArrayList<>();
        // From the surest sign that two are the same target to the least sure.
        match((old, now) -> sameLabel(old, now) && weakening(old, now) == null, found);
        match((old, now) -> weakening(old, now) == null, found);
        match(TargetChanges::sameLabel, found);
        match((old, now) -> weakening(old, now) != Weakening.Kind.REPLACED, found);
        for (TargetTerms old : earlier) {
            found.add(new Weakening(Weakening.Kind.REMOVED, old.label(), old.scenario(), old.condition(), "", model));
        }
        return found;
    }

    private void match(BiPredicate<TargetTerms, TargetTerms> same, List<Weakening> found) {
        earlier.removeIf(old -> {
            // The weakest that will do, which leaves the stricter ones for the targets that need them.
            Present chosen = null;
            for (Present now : unmatched) {
                if (old.scenario().equals(now.terms().scenario())
                        && same.test(old, now.terms())
                        && (chosen == null || weakening(chosen.terms(), now.terms()) != null)) {
                    chosen = now;
                }
            }
            if (chosen != null) {
                unmatched.remove(chosen);
                report(old, chosen, found);
            }
            return chosen != null;
        });
    }

    private static void report(TargetTerms old, Present present, List<Weakening> found) {
        TargetTerms now = present.terms();
        Weakening.Kind kind = weakening(old, now);
        if (kind == null) {
            return;
        }
        String before = old.condition();
        String after = now.condition();
        if (kind != Weakening.Kind.WARNING && alike(before, after)) {
            Measure measure = present.verdict().measure();
            if (old.limit() != null && !Objects.equals(old.limit(), now.limit())) {
                before += " (" + limitText(old, now, measure) + ")";
                after += " (" + limitText(now, old, measure) + ")";
            } else if (!old.settings().isEmpty()
                    && !now.settings().isEmpty()
                    && !old.settings().equals(now.settings())) {
                before += " with " + settingsText(old);
                after += " with " + settingsText(now);
            } else {
                after += " with another formula behind its names";
            }
        }
        if (kind != Weakening.Kind.WARNING && now.warns() && !old.warns()) {
            after += " warning";
        }
        found.add(new Weakening(
                kind,
                old.label(),
                old.scenario(),
                before,
                after,
                present.verdict().location()));
    }

    private static String limitText(TargetTerms terms, TargetTerms other, Measure measure) {
        Double limit = terms.limit();
        Double beside = other.limit();
        if (limit == null || beside == null) {
            return measure.format(limit);
        }
        Unit unit = measure.display();
        return unit.attach(Numbers.format(
                unit.express(limit), Numbers.digitsToTellApart(unit.express(limit), unit.express(beside))));
    }

    private static String settingsText(TargetTerms terms) {
        List<String> settings = new ArrayList<>();
        new TreeMap<>(terms.settings())
                .forEach((name, value) -> settings.add(name + " at " + Numbers.format(value, Numbers.DIGITS)));
        return String.join(", ", settings);
    }

    private static boolean sameLabel(TargetTerms old, TargetTerms now) {
        return old.label().equals(now.label());
    }

    /** Null where the present target demands as much as the old one. */
    private static Weakening.@Nullable Kind weakening(TargetTerms old, TargetTerms now) {
        // An exchange rate, or the model's currency, moves the numbers of a target that nobody has touched.
        boolean untouched = alike(old.condition(), now.condition())
                && ((old.form().direct() && now.form().direct()) || !old.unit().equals(now.unit()));
        Weakening.Kind kind = untouched
                ? null
                : old.unit().equals(now.unit()) ? ofForm(old.form(), now.form()) : Weakening.Kind.REPLACED;
        return kind == null && now.warns() && !old.warns() ? Weakening.Kind.WARNING : kind;
    }

    private static Weakening.@Nullable Kind ofForm(TargetTerms.Form old, TargetTerms.Form now) {
        if (!old.shape().equals(now.shape())
                || old.numbers().size() != now.numbers().size()) {
            return Weakening.Kind.REPLACED;
        }
        Weakening.Kind kind = null;
        boolean tightened = false;
        for (int i = 0; i < now.numbers().size(); i++) {
            double before = old.numbers().get(i);
            double after = now.numbers().get(i);
            int strictness = now.strictness().get(i);
            if (Numbers.same(before, after)) {
                continue;
            }
            if (strictness == 0) {
                return Weakening.Kind.REPLACED;
            }
            boolean easier = (after - before) * strictness < 0;
            if (easier && !(tightened && Math.abs(strictness) == 2)) {
                kind = Weakening.Kind.LOOSENED;
            }
            tightened |= !easier;
        }
        return kind;
    }

    private static boolean alike(String one, String other) {
        return tight(one).equals(tight(other));
    }

    private static String tight(String formula) {
        return formula.replace(" ", "").replaceAll("(?<=[0-9])_(?=[0-9])", "");
    }
}
