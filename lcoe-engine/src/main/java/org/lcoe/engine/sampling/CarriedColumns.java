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
final class CarriedColumns {
    private final int samples;
    private final long capacity;
    private final Deque<double[]> spare = new ArrayDeque<>();
    private final Map<SampleColumn, double[]> atHand = new LinkedHashMap<>();
    private final Map<SampleColumn, double[]> next = new LinkedHashMap<>();

    CarriedColumns(int samples, long bytes) {
        this.samples = samples;
        // A batch reads the old columns while it writes the new.
        this.capacity = bytes / 2 / Double.BYTES / samples;
    }

    Map<SampleColumn, double[]> atHand() {
        return atHand;
    }

    /** Chooses the dearest terms that are read after this stretch of the schedule, and gives the feeds to keep them. */
    List<SamplePass.Feed> plan(List<SampleColumn> stretch) {
        int end = stretch.get(stretch.size() - 1).position;
        List<SampleColumn> candidates = new ArrayList<>(atHand.keySet());
        candidates.addAll(stretch);
        candidates.removeIf(term -> term.lastUse <= end || term.kernel instanceof Kernel.Constant);
        candidates.sort(ColumnOrder.BY_WORK);
        List<SamplePass.Feed> feeds = new ArrayList<>();
        for (int i = candidates.size() - 1; i >= 0 && next.size() < capacity; i--) {
            SampleColumn term = candidates.get(i);
            double[] column = atHand.get(term);
            if (column == null) {
                column = spare.isEmpty() ? new double[samples] : spare.pop();
                feeds.add(new SamplePass.Feed(term, new Tally.Store(column)));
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
