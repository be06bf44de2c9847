package org.lcoe.engine.sampling;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntConsumer;

/**
 * Monte Carlo. A node's statistics depend on the graph, the pins, the seed and the number of samples, and not on the
 * threads, the heap or the other nodes asked for.
 */
public final class Sampler {
    /** The terms that are sketched in one pass. */
    static final int BATCH = 128;

    private static final long MAX_KEPT_BYTES = 256L << 20;

    /** A term, and how closely it is asked about. */
    private static final class Request {
        final SampleColumn term;
        final List<Integer> summarised = new ArrayList<>(1);
        final List<Integer> exact = new ArrayList<>(0);
        final List<double[]> heads = new ArrayList<>(0);

        Request(SampleColumn term) {
            this.term = term;
        }
    }

    private record Search(SampleColumn term, TermStatistics statistics, Selection selection) {}

    private final SampleJob job;
    private final CarriedColumns carry;
    private final Map<Integer, SampleStatistics> results = new HashMap<>();
    private long storeBytes;

    private Sampler(SampleJob job, long keptBytes) {
        this.job = job;
        this.carry = new CarriedColumns(job.samples(), keptBytes);
        this.storeBytes = keptBytes;
    }

    /** The statistics of each summarised and each exact node, by its number. */
    public static Map<Integer, SampleStatistics> run(SampleJob job) {
        return run(job, Math.min(MAX_KEPT_BYTES, Runtime.getRuntime().maxMemory() / 6));
    }

    /** Exact nodes may keep so many bytes of samples, and batches may hand on as many. The rest is drawn again. */
    static Map<Integer, SampleStatistics> run(SampleJob job, long keptBytes) {
        if (job.samples() < 1) {
            throw new IllegalArgumentException("no samples");
        }
        job.monitor().checkCancelled();
        Sampler sampler = new Sampler(job, keptBytes);
        sampler.sample(sampler.requests());
        return sampler.results;
    }

    /** Answers for the constant nodes, and gathers the others by their terms. */
    private Map<SampleColumn, Request> requests() {
        int summarised = job.summarised().length;
        int[] wanted = Arrays.copyOf(job.summarised(), summarised + job.exact().length);
        System.arraycopy(job.exact(), 0, wanted, summarised, job.exact().length);
        ColumnTranslation translation = new ColumnTranslation(job, wanted);
        Map<SampleColumn, Request> requests = new LinkedHashMap<>();
        for (int i = 0; i < wanted.length; i++) {
            SampleColumn term = translation.term(wanted[i]);
            if (term == null) {
                results.put(wanted[i], new ConstantStatistics(translation.constant(wanted[i]), job.samples()));
            } else {
                Request request = requests.computeIfAbsent(term, Request::new);
                (i < summarised ? request.summarised : request.exact).add(wanted[i]);
                double[] head = job.heads().get(wanted[i]);
                if (head != null && !request.heads.contains(head)) {
                    request.heads.add(head);
                }
            }
        }
        return requests;
    }

    private void sample(Map<SampleColumn, Request> requests) {
        List<SampleColumn> schedule = ColumnOrder.of(requests.keySet());
        int batches = (requests.size() + BATCH - 1) / BATCH;
        int end = 0;
        for (int number = 0; number < batches; number++) {
            // The last batch is a full one: it holds the totals and results, whose sketches stay for the charts.
            int size = number == 0 ? requests.size() - (batches - 1) * BATCH : BATCH;
            int start = end;
            List<Request> batch = new ArrayList<>();
            while (batch.size() < size) {
                Request request = requests.get(schedule.get(end++));
                if (request != null) {
                    batch.add(request);
                }
            }
            long earlier = (long) number * job.samples();
            IntConsumer progress = done -> job.monitor().sampled((earlier + done) / batches, job.samples());
            sample(batch, carry.plan(schedule.subList(start, end)), number == batches - 1, progress);
            carry.advance();
        }
    }

    private void sample(List<Request> batch, List<SamplePass.Feed> feeds, boolean last, IntConsumer progress) {
        List<Sketch> sketches = layOut(batch);
        List<Consumer<Tally>> replays = new ArrayList<>();
        for (int i = 0; i < batch.size(); i++) {
            feeds.add(new SamplePass.Feed(batch.get(i).term, sketches.get(i)));
            for (double[] head : batch.get(i).heads) {
                feeds.add(new SamplePass.Feed(batch.get(i).term, new Tally.Store(head)));
            }
            replays.add(replay(batch.get(i), feeds));
        }
        new SamplePass(feeds, carry.atHand()).run(job.samples(), job.threads(), job.monitor(), progress);
        List<TermStatistics> summaries = new ArrayList<>();
        for (int i = 0; i < batch.size(); i++) {
            sketches.get(i).close();
            summaries.add(new TermStatistics(sketches.get(i), job.samples(), false, replays.get(i)));
        }
        refine(batch, summaries);
        for (int i = 0; i < batch.size(); i++) {
            Request request = batch.get(i);
            for (int node : request.summarised) {
                results.put(node, last ? summaries.get(i) : digest(job, node, summaries.get(i)));
            }
            SampleStatistics exact = new TermStatistics(sketches.get(i), job.samples(), true, replays.get(i));
            for (int node : request.exact) {
                results.put(node, exact);
            }
        }
    }

    /** Makes each term's sketch from its first samples. */
    private List<Sketch> layOut(List<Request> batch) {
        double[][] pilots = new double[batch.size()][Math.min(Sketch.PILOT, job.samples())];
        List<SamplePass.Feed> feeds = new ArrayList<>();
        for (int i = 0; i < pilots.length; i++) {
            feeds.add(new SamplePass.Feed(batch.get(i).term, new Tally.Store(pilots[i])));
        }
        new SamplePass(feeds, carry.atHand()).run(pilots[0].length, 1, job.monitor());
        List<Sketch> sketches = new ArrayList<>();
        for (double[] pilot : pilots) {
            sketches.add(new Sketch(pilot, job.samples()));
        }
        return sketches;
    }

    /** Adds the feed that keeps an exact term's samples, where they fit. */
    private Consumer<Tally> replay(Request request, List<SamplePass.Feed> feeds) {
        long bytes = (long) Double.BYTES * job.samples();
        if (request.exact.isEmpty() || bytes > storeBytes) {
            return new Redraw(job, request.term);
        }
        storeBytes -= bytes;
        Tally.Store store = new Tally.Store(new double[job.samples()]);
        feeds.add(new SamplePass.Feed(request.term, store));
        return store;
    }

    private record Redraw(SampleJob job, SampleColumn term) implements Consumer<Tally> {
        @Override
        public void accept(Tally tally) {
            new SamplePass(List.of(new SamplePass.Feed(term, tally)), Map.of())
                    .run(
                            job.samples(),
                            job.threads(),
                            job.monitor(),
                            done -> job.monitor().sampled(done, job.samples()));
        }
    }

    /** Finds the reported percentiles that the sketches cannot give closely enough, in passes that they share. */
    private void refine(List<Request> batch, List<TermStatistics> summaries) {
        List<Search> searches = new ArrayList<>();
        for (int i = 0; i < batch.size(); i++) {
            if (!batch.get(i).summarised.isEmpty()) {
                for (Selection selection : summaries.get(i).openSelections()) {
                    searches.add(new Search(batch.get(i).term, summaries.get(i), selection));
                }
            }
        }
        while (!searches.isEmpty()) {
            List<SamplePass.Feed> feeds = new ArrayList<>();
            for (Search search : searches) {
                feeds.add(new SamplePass.Feed(search.term(), search.selection()));
            }
            new SamplePass(feeds, carry.atHand()).run(job.samples(), job.threads(), job.monitor());
            List<Search> open = new ArrayList<>();
            for (Search search : searches) {
                if (search.selection().settle()) {
                    search.statistics().remember(search.selection());
                } else {
                    open.add(search);
                }
            }
            searches = open;
        }
    }

    private static Digest digest(SampleJob job, int node, SampleStatistics statistics) {
        return new Digest(
                statistics, () -> requireNonNull(run(job.summarising(node)).get(node)));
    }
}
