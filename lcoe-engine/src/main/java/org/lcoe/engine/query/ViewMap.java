package org.lcoe.engine.query;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.graph.Op;
import org.lcoe.engine.plan.Plan;
import org.lcoe.engine.plan.View;

/** Which nodes of a plan depend on a view, and on which. */
public final class ViewMap {
    private final Plan plan;
    private final BitSet viewed = new BitSet();
    private final BitSet sampled = new BitSet();

    public ViewMap(Plan plan) {
        this.plan = plan;
        for (int number :
                plan.questions().views().isEmpty() ? new int[0] : plan.graph().order()) {
            View view = viewAt(number);
            viewed.set(number, view != null);
            sampled.set(
                    number,
                    view != null
                            && (view.kind().isSampled()
                                    || sampled.get(view.subject().node())));
            for (int argument : plan.graph().node(number).arguments()) {
                viewed.set(number, viewed.get(number) || viewed.get(argument));
                sampled.set(number, sampled.get(number) || sampled.get(argument));
            }
        }
    }

    public @Nullable View viewAt(int node) {
        return plan.questions().views().get(node);
    }

    public boolean dependsOnView(int node) {
        return viewed.get(node);
    }

    public boolean needsSamples(int node) {
        return sampled.get(node);
    }

    /** The view that a node is, through any names that it goes by. */
    public @Nullable View viewBehind(int number) {
        int at = number;
        while (viewAt(at) == null && viewed.get(at) && plan.graph().node(at).op() == Op.SLOT) {
            at = plan.graph().node(at).arguments()[0];
        }
        return viewAt(at);
    }

    /** The views that some nodes read in this model: those inside a solve read another. */
    public List<View> reachedFrom(int... roots) {
        List<View> found = new ArrayList<>();
        BitSet seen = new BitSet();
        Deque<Integer> open = new ArrayDeque<>();
        Arrays.stream(roots).forEach(open::add);
        while (!open.isEmpty()) {
            int number = open.remove();
            if (viewed.get(number) && !seen.get(number)) {
                seen.set(number);
                View view = viewAt(number);
                if (view != null) {
                    found.add(view);
                }
                Arrays.stream(plan.graph().node(number).arguments()).forEach(open::add);
            }
        }
        return found;
    }
}
