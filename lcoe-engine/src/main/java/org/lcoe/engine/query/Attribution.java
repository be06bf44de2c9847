package org.lcoe.engine.query;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.graph.Reading;
import org.lcoe.engine.graph.Slopes;
import org.lcoe.engine.plan.Plan;
import org.lcoe.engine.plan.PlanItem;
import org.lcoe.engine.plan.Scale;
import org.lcoe.engine.result.AcceptedFigures;
import org.lcoe.engine.result.Change;
import org.lcoe.engine.steps.Estimate;
import org.lcoe.engine.unit.Numbers;
import org.lcoe.engine.unit.Unit;
import org.lcoe.engine.vocabulary.BuiltInName;
import org.lcoe.engine.vocabulary.ComputedFigure;
import org.lcoe.engine.vocabulary.Key;
import org.lcoe.engine.vocabulary.Section;

/**
 * Splits the change of the LCOE over its causes.
 *
 * <p>An item is a cause where its present formula, fed the accepted values, does not give its accepted value. All
 * causes are moved from then to now together, and each gets what the LCOE gains along that way by its slope
 * (Aumann-Shapley), so that no cause is first. Where the LCOE jumps on the way, they are moved one after another.
 */
public final class Attribution {
    private static final double[] GAUSS_POINTS = {
        -0.906179845938664, -0.5384693101056831, 0, 0.5384693101056831, 0.906179845938664
    };
    private static final double[] GAUSS_WEIGHTS = {
        0.2369268850561891, 0.4786286704993665, 0.5688888888888889, 0.4786286704993665, 0.2369268850561891
    };
    private static final int PANELS = 4;
    private static final int MOST_SINGLE_MOVES = 500;
    /** The optional keys and sections that amount to 0 in a model without them. */
    private static final Set<String> ZERO_WHEN_ABSENT = Set.of(
            Key.CONSTRUCTION.path(),
            Key.DEGRADATION.path(),
            Key.TAX_RATE.path(),
            Key.INFLATION.path(),
            Section.DECOMMISSIONING.path(),
            Section.OPEX.path());
    /** The figure in which the removal of one of them shows. */
    private static final Map<BuiltInName, BuiltInName> REMOVAL_SHOWS_IN = Map.of(
            Key.CONSTRUCTION,
            ComputedFigure.INVESTMENT,
            Key.DEGRADATION,
            ComputedFigure.LEVELISED_AEP,
            Key.TAX_RATE,
            Key.FCR,
            Section.DECOMMISSIONING,
            ComputedFigure.LCOE);

    /** A slot that was {@code offset} above what its formula gives now. */
    private record Cause(
            String path,
            String label,
            Change.Kind kind,
            Scale scale,
            double before,
            double after,
            int slot,
            double offset) {}

    private final Estimate now;
    private final Plan plan;
    private final AcceptedFigures accepted;
    private final List<Cause> causes = new ArrayList<>();

    private Attribution(Estimate now, AcceptedFigures accepted) {
        this.now = now;
        this.accepted = accepted;
        plan = now.plan();
    }

    /** Null unless both have an LCOE, and in one unit. */
    public static @Nullable Change of(Estimate now, AcceptedFigures accepted) {
        PlanItem lcoe = now.plan().find(ComputedFigure.LCOE);
        double before = lcoe == null
                ? Double.NaN
                : AcceptedAnswers.stored(accepted.items().get(lcoe.path()), "value", lcoe.scale());
        return lcoe == null || !Double.isFinite(now.value(lcoe.node()) - before)
                ? null
                : new Attribution(now, accepted).split(lcoe, before);
    }

    private int slot(PlanItem item) {
        return plan.graph().node(item.valueSlot()).slot();
    }

    private double before(PlanItem item) {
        AcceptedFigures.Entry entry = accepted.items().get(item.path());
        if (entry == null && (item.summed() || ZERO_WHEN_ABSENT.contains(item.path()))) {
            return 0;
        }
        return AcceptedAnswers.stored(entry, "value", item.scale());
    }

    private void findCauses() {
        Map<Integer, Double> pins = new HashMap<>();
        plan.items().values().stream()
                .filter(item -> !Double.isNaN(before(item)))
                .forEach(item -> pins.put(slot(item), before(item)));
        double[] then = new Reading(plan.graph(), pins).values();
        Map<String, Double> removedFrom = findRemoved();
        for (PlanItem item : plan.items().values()) {
            double old = before(item);
            double formula = then[plan.graph().node(item.valueSlot()).arguments()[0]]
                    + removedFrom.getOrDefault(item.path(), 0.0);
            if (Double.isFinite(old - formula) && !Numbers.same(old, formula)) {
                boolean added = !accepted.items().containsKey(item.path());
                Cause cause = new Cause(
                        item.path(),
                        item.label(),
                        added ? Change.Kind.ADDED : Change.Kind.CHANGED,
                        item.scale(),
                        added ? Double.NaN : old,
                        now.value(item.node()),
                        slot(item),
                        old - formula);
                causes.add(asRemovedKey(cause));
            }
        }
    }

    /** Adds a cause for each member that a group has lost, and returns their sums by group. */
    private Map<String, Double> findRemoved() {
        Map<String, Double> sums = new HashMap<>();
        new TreeMap<>(accepted.items()).forEach((path, entry) -> {
            PlanItem group = plan.items().get(path.substring(0, Math.max(0, path.lastIndexOf('.'))));
            double old = group == null ? Double.NaN : AcceptedAnswers.stored(entry, "value", group.scale());
            if (group != null && entry.summed() && !plan.items().containsKey(path) && Double.isFinite(old)) {
                causes.add(new Cause(path, "", Change.Kind.REMOVED, group.scale(), old, Double.NaN, slot(group), old));
                sums.merge(group.path(), old, Double::sum);
            }
        });
        return sums;
    }

    private Cause asRemovedKey(Cause cause) {
        for (Map.Entry<BuiltInName, BuiltInName> removal : REMOVAL_SHOWS_IN.entrySet()) {
            String path = removal.getKey().path();
            AcceptedFigures.Entry entry = accepted.items().get(path);
            PlanItem figure = plan.find(removal.getValue());
            if (entry != null
                    && figure != null
                    && figure.path().equals(cause.path())
                    && !plan.items().containsKey(path)) {
                Unit unit = new Unit(entry.unit(), 1);
                Scale scale = new Scale(unit, entry.unit().isEmpty() ? Unit.PERCENT : unit);
                return new Cause(
                        path,
                        "",
                        Change.Kind.REMOVED,
                        scale,
                        AcceptedAnswers.stored(entry, "value", scale),
                        Double.NaN,
                        cause.slot(),
                        cause.offset());
            }
        }
        return cause;
    }

    private Change split(PlanItem lcoe, double before) {
        findCauses();
        double current = now.value(lcoe.node());
        double noise = 1e-7 * Math.max(Math.abs(current), Math.abs(before));
        double[] effects = together(lcoe.node());
        if (!(Math.abs(current - before - Arrays.stream(effects).sum()) <= noise)) {
            effects = oneByOne(lcoe.node(), before);
        }
        double rest = current - before - Arrays.stream(effects).sum();
        List<Change.Part> parts = new ArrayList<>();
        int largest = 0;
        for (int i = 0; i < effects.length; i++) {
            largest = Math.abs(effects[i]) > Math.abs(effects[largest]) ? i : largest;
        }
        if (Math.abs(rest) > noise) {
            parts.add(new Change.Part(
                    lcoe.path(),
                    "Other changes",
                    Change.Kind.CHANGED,
                    lcoe.scale().measure(),
                    null,
                    null,
                    rest));
        } else if (effects.length > 0) {
            effects[largest] += rest;
        }
        for (int i = 0; i < effects.length; i++) {
            Cause cause = causes.get(i);
            if (effects[i] != 0 || cause.kind() != Change.Kind.CHANGED) {
                parts.add(new Change.Part(
                        cause.path(),
                        cause.label(),
                        cause.kind(),
                        cause.scale().measure(),
                        cause.scale().figure(cause.before()),
                        cause.scale().figure(cause.after()),
                        effects[i] + 0.0));
            }
        }
        parts.sort(Comparator.comparingDouble(part -> -Math.abs(part.effect())));
        return new Change(before, current, parts);
    }

    /** The model with a part of each cause's offset still on it. */
    private double[] between(IntToDoubleFunction remaining) {
        double[] shifts = new double[plan.graph().slots()];
        for (int i = 0; i < causes.size(); i++) {
            shifts[causes.get(i).slot()] += causes.get(i).offset() * remaining.applyAsDouble(i);
        }
        return new Reading(plan.graph(), Map.of()) {
            @Override
            protected double slot(int slot, double value) {
                return value + shifts[slot];
            }
        }.values();
    }

    private double[] together(int lcoe) {
        double[] effects = new double[causes.size()];
        for (int step = 0; step < PANELS * GAUSS_POINTS.length && !causes.isEmpty(); step++) {
            int panel = step / GAUSS_POINTS.length;
            double remaining = (panel + (1 + GAUSS_POINTS[step % GAUSS_POINTS.length]) / 2) / PANELS;
            Slopes slopes = new Slopes(plan.graph(), between(cause -> remaining), Map.of());
            double[] bySlot = slopes.bySlot(slopes.adjoints(lcoe));
            for (int i = 0; i < effects.length; i++) {
                effects[i] -= causes.get(i).offset()
                        * bySlot[causes.get(i).slot()]
                        * GAUSS_WEIGHTS[step % GAUSS_POINTS.length]
                        / 2
                        / PANELS;
            }
        }
        return effects;
    }

    private double[] oneByOne(int lcoe, double before) {
        double[] effects = new double[causes.size()];
        double last = before;
        for (int i = 0; i < Math.min(effects.length, MOST_SINGLE_MOVES); i++) {
            int moved = i;
            double value = between(cause -> cause <= moved ? 0 : 1)[lcoe];
            if (Double.isFinite(value - last)) {
                effects[i] = value - last;
                last = value;
            }
        }
        return effects;
    }
}
