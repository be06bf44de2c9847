package org.lcoe.engine.query;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.diagnostic.Location;
import org.lcoe.engine.result.ConditionText;
import org.lcoe.engine.result.Evaluation;
import org.lcoe.engine.result.Measure;
import org.lcoe.engine.result.TargetTerms;
import org.lcoe.engine.result.Verdict;
import org.lcoe.engine.result.Weakening;
import org.lcoe.engine.unit.Numbers;
import org.lcoe.engine.unit.Relation;
import org.lcoe.engine.unit.Unit;

/**
 * Finds the targets that demand less than they did. Each earlier target needs a present one of its own that is at least
 * as strict, so neither a new label, another unit nor another order matters.
 */
public final class TargetChanges {
    private static final Pattern CHANCE = Pattern.compile("probability ?\\((.*)\\)");
    private static final Pattern AMOUNT = Pattern.compile("(-?[0-9]+(?:\\.[0-9]+)?)([^0-9.+*-]*)");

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
            boolean byLimit = old.limit() != null && !Objects.equals(old.limit(), now.limit());
            Measure measure = present.verdict().measure();
            before += byLimit ? " (" + limitText(old, now, measure) + ")" : " with " + settingsText(old);
            after += byLimit ? " (" + limitText(now, old, measure) + ")" : " with " + settingsText(now);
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
        if (old.relation().wantsLess() != now.relation().wantsLess()) {
            return Weakening.Kind.REPLACED;
        }
        Weakening.Kind ofSubject = ofSubject(old, now);
        if (ofSubject != null) {
            return ofSubject;
        }
        Weakening.Kind ofLimit = ofLimit(old, now);
        return ofLimit == null && now.warns() && !old.warns() ? Weakening.Kind.WARNING : ofLimit;
    }

    private static Weakening.@Nullable Kind ofLimit(TargetTerms old, TargetTerms now) {
        Double before = old.limit();
        Double after = now.limit();
        if (before != null && after != null && old.unit().equals(now.unit())) {
            return admitsMore(old.relation(), before, now.relation(), after) ? Weakening.Kind.LOOSENED : null;
        }
        // No two numbers to compare: only the same formula with the same settings is known to be as strict.
        if (!alike(old.bound(), now.bound())) {
            return Weakening.Kind.REPLACED;
        }
        for (String name : ConditionText.namesIn(old.bound())) {
            if (old.unit().equals(now.unit())
                    && !Numbers.same(
                            old.settings().getOrDefault(name, 0.0),
                            now.settings().getOrDefault(name, 0.0))) {
                return Weakening.Kind.REPLACED;
            }
        }
        return admitsMore(old.relation(), 0, now.relation(), 0) ? Weakening.Kind.LOOSENED : null;
    }

    /** In {@code probability(lcoe <= goal) >= 80%} the subject holds a second limit. */
    private static Weakening.@Nullable Kind ofSubject(TargetTerms old, TargetTerms now) {
        ConditionText before = event(old);
        ConditionText after = event(now);
        if (before != null
                && after != null
                && alike(before.left(), after.left())
                && before.relation().wantsLess() == after.relation().wantsLess()) {
            double from = threshold(before.right(), old, after.right());
            double to = threshold(after.right(), now, before.right());
            if (!Double.isNaN(from + to)) {
                boolean easier = old.relation().wantsLess()
                        ? admitsMore(after.relation(), to, before.relation(), from)
                        : admitsMore(before.relation(), from, after.relation(), to);
                return easier ? Weakening.Kind.LOOSENED : null;
            }
        }
        return alike(old.subject(), now.subject()) ? null : Weakening.Kind.REPLACED;
    }

    private static @Nullable ConditionText event(TargetTerms terms) {
        Matcher chance = CHANCE.matcher(terms.subject());
        ConditionText event = chance.matches() ? ConditionText.parse(chance.group(1)) : null;
        return event != null
                        && terms.settings().containsKey(event.left())
                        && !terms.settings().containsKey(event.right())
                        && !AMOUNT.matcher(tight(event.right())).matches()
                ? event.mirrored()
                : event;
    }

    /** The value of a setting, or the number of an amount in the same unit as the other; otherwise NaN. */
    private static double threshold(String text, TargetTerms terms, String other) {
        Matcher own = AMOUNT.matcher(tight(text));
        Matcher others = AMOUNT.matcher(tight(other));
        if (own.matches()) {
            return others.matches() && own.group(2).equals(others.group(2))
                    ? Double.parseDouble(own.group(1))
                    : Double.NaN;
        }
        return terms.settings().getOrDefault(text, Double.NaN);
    }

    private static boolean admitsMore(Relation relation, double limit, Relation newRelation, double newLimit) {
        return Numbers.same(limit, newLimit)
                ? newRelation.holds(limit, limit) && !relation.holds(limit, limit)
                : newRelation.holds(limit, newLimit);
    }

    private static boolean alike(String one, String other) {
        return tight(one).equals(tight(other));
    }

    private static String tight(String formula) {
        return formula.replace(" ", "").replaceAll("(?<=[0-9])_(?=[0-9])", "");
    }
}
