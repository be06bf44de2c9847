package org.lcoe.engine.sampling;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import org.lcoe.engine.run.Monitor;

/** One run through the samples, in blocks that stay in cache, which feeds some terms to their tallies. */
final class SamplePass {
    static final int MAX_BLOCK = 1024;
    private static final int MIN_BLOCK = 16;
    /** The samples that the columns of all threads may hold together: 64 MB. */
    private static final int WORKSPACE = 8 << 20;
    /** Each thread has sketches of its own, so their number bounds the memory. */
    private static final int MAX_THREADS = 32;
    /** Roughly the nanoseconds of work that are worth one more thread. */
    private static final double WORK_PER_THREAD = 5e5;

    private static final int MAX_CHUNKS = 256;

    private static final Tally[] NO_TALLIES = {};

    /** A term, and what takes in its samples. */
    record Feed(SampleColumn term, Tally tally) {}

    private record Step(Kernel kernel, int[] arguments, int out, List<Tally> tallies) {}

    /** Reads a column that an earlier pass kept. */
    private record Load(double[] samples) implements Kernel {
        @Override
        public void run(double[][] x, double[] out, Block block) {
            System.arraycopy(samples, block.first(), out, 0, block.count());
        }
    }

    private final List<Step> steps = new ArrayList<>();
    private int columns;
    private double work;

    /** Terms at hand are read from their kept samples, not computed. */
    SamplePass(List<Feed> feeds, Map<SampleColumn, double[]> atHand) {
        IdentityHashMap<SampleColumn, List<Tally>> tallies = new IdentityHashMap<>();
        for (Feed feed : feeds) {
            tallies.computeIfAbsent(feed.term(), unused -> new ArrayList<>(1)).add(feed.tally());
        }
        List<SampleColumn> terms = ColumnOrder.needed(tallies.keySet(), atHand.keySet());
        terms.sort((a, b) -> Integer.compare(a.position, b.position));
        IdentityHashMap<SampleColumn, Column> assigned = new IdentityHashMap<>(terms.size());
        for (SampleColumn term : terms) {
            assigned.put(term, new Column());
            for (SampleColumn argument : atHand.containsKey(term) ? SampleColumn.NONE : term.arguments) {
                requireNonNull(assigned.get(argument)).readers++;
            }
        }
        Deque<Integer> free = new ArrayDeque<>();
        for (SampleColumn term : terms) {
            double[] kept = atHand.get(term);
            Column out = requireNonNull(assigned.get(term));
            out.number = free.isEmpty() ? columns++ : free.pop();
            int[] arguments = new int[kept == null ? term.arguments.length : 0];
            for (int i = 0; i < arguments.length; i++) {
                Column argument = requireNonNull(assigned.get(term.arguments[i]));
                arguments[i] = argument.number;
                if (--argument.readers == 0) {
                    free.push(argument.number);
                }
            }
            if (out.readers == 0) {
                free.push(out.number);
            }
            Kernel kernel = kept == null ? term.kernel : new Load(kept);
            steps.add(new Step(kernel, arguments, out.number, tallies.getOrDefault(term, List.of())));
            work += kernel.work();
        }
        work += feeds.size();
    }

    private static final class Column {
        int number;
        int readers;
    }

    /**
     * The samples that a thread takes at a time. It depends on their number alone, so that sums, which are kept by
     * chunk, round the same way with any number of threads.
     */
    static int chunkSize(int samples) {
        return Math.max(1, (samples - 1) / (MAX_CHUNKS * MAX_BLOCK) + 1) * MAX_BLOCK;
    }

    /** The most columns that are alive at once. */
    int columns() {
        return columns;
    }

    void run(int samples, int threads, Monitor monitor) {
        run(samples, threads, monitor, done -> {});
    }

    /** Tells {@code progress} the samples done so far. */
    void run(int samples, int threads, Monitor monitor, IntConsumer progress) {
        int chunk = chunkSize(samples);
        int worthwhile = (int) Math.min(work * samples / WORK_PER_THREAD, (samples - 1) / chunk + 1);
        int affordable = Math.min(MAX_THREADS, WORKSPACE / MIN_BLOCK / Math.max(1, columns));
        int workers = Math.max(1, Math.min(threads, Math.min(worthwhile, affordable)));
        int fitting = Integer.highestOneBit(WORKSPACE / workers / Math.max(1, columns));
        int block = Math.max(MIN_BLOCK, Math.min(MAX_BLOCK, fitting));
        PassThreads team = new PassThreads(samples, chunk, monitor, progress);
        team.run(workers, () -> work(team, block));
    }

    private void work(PassThreads team, int blockSize) {
        double[][] workspace = new double[columns + 2][blockSize];
        long[] words = new long[blockSize];
        double[][][] arguments = new double[steps.size()][][];
        Tally[][] tallies = new Tally[steps.size()][];
        for (int s = 0; s < arguments.length; s++) {
            Step step = steps.get(s);
            arguments[s] = new double[step.arguments().length][];
            for (int i = 0; i < arguments[s].length; i++) {
                arguments[s][i] = workspace[step.arguments()[i]];
            }
            tallies[s] = step.tallies().isEmpty()
                    ? NO_TALLIES
                    : new Tally[step.tallies().size()];
            for (int i = 0; i < tallies[s].length; i++) {
                tallies[s][i] = step.tallies().get(i).forThread();
            }
        }
        for (int start = team.nextChunk(); start >= 0; start = team.nextChunk()) {
            int end = team.endOf(start);
            int first = start;
            while (first < end && team.goesOn()) {
                int count = Math.min(blockSize, end - first);
                Kernel.Block block = new Kernel.Block(first, count, workspace[columns], workspace[columns + 1], words);
                compute(block, workspace, arguments, tallies);
                first += count;
            }
            team.done(end - start);
        }
        for (Tally[] ofStep : tallies) {
            for (Tally tally : ofStep) {
                tally.finish();
            }
        }
    }

    private void compute(Kernel.Block block, double[][] workspace, double[][][] arguments, Tally[][] tallies) {
        for (int s = 0; s < arguments.length; s++) {
            Step step = steps.get(s);
            double[] out = workspace[step.out()];
            step.kernel().run(arguments[s], out, block);
            for (Tally tally : tallies[s]) {
                tally.add(out, block.first(), block.count());
            }
        }
    }
}
