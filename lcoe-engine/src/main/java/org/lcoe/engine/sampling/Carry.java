package org.lcoe.engine.sampling;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Whole columns that one batch leaves to later ones, such as a running total or the last link of a chain. They keep
 * the time linear in the items. What does not fit is computed again, to the same bits.
 */
final class Carry {
    private final int samples;
    private final long capacity;
    private final Deque<double[]> spare = new ArrayDeque<>();
    private final Map<Term, double[]> atHand = new LinkedHashMap<>();
    private final Map<Term, double[]> next = new LinkedHashMap<>();

    Carry(int samples, long bytes) {
        this.samples = samples;
        // A batch reads the old columns while it writes the new.
        this.capacity = bytes / 2 / Double.BYTES / samples;
    }

    Map<Term, double[]> atHand() {
        return atHand;
    }

    /** Chooses the dearest terms that are read after this stretch of the schedule, and gives the feeds to keep them. */
    List<Pass.Feed> plan(List<Term> stretch) {
        int end = stretch.get(stretch.size() - 1).position;
        List<Term> candidates = new ArrayList<>(atHand.keySet());
        candidates.addAll(stretch);
        candidates.removeIf(term -> term.lastUse <= end || term.kernel instanceof Kernel.Constant);
        candidates.sort(Schedule.BY_WORK);
        List<Pass.Feed> feeds = new ArrayList<>();
        for (int i = candidates.size() - 1; i >= 0 && next.size() < capacity; i--) {
            Term term = candidates.get(i);
            double[] column = atHand.get(term);
            if (column == null) {
                column = spare.isEmpty() ? new double[samples] : spare.pop();
                feeds.add(new Pass.Feed(term, new Tally.Store(column)));
            }
            next.put(term, column);
        }
        return feeds;
    }

    /** Called when the batch is done with the old columns. */
    void advance() {
        atHand.keySet().removeAll(next.keySet());
        spare.addAll(atHand.values());
        atHand.clear();
        atHand.putAll(next);
        next.clear();
    }
}
