package org.lcoe.engine.sampling;

import java.util.List;
import java.util.Map;
import org.lcoe.engine.graph.Op;
import org.lcoe.engine.run.Monitor;

/** A few samples of a made-up cost, which get the sampler's loops compiled before a fresh JVM needs them. */
public final class Rehearsal implements Runnable {
    /** Many short calls get a loop compiled sooner than a few long ones; after very short ones it is unrolled less. */
    private static final int SAMPLES = 128;

    private static final int PASSES = 16;

    private final SamplePass pass;

    public Rehearsal() {
        SampleColumn score = new SampleColumn(
                new Kernel.Weighted(new double[] {0.6, 0.8}),
                false,
                new SampleColumn(new Kernel.Score(1), false),
                new SampleColumn(new Kernel.Score(2), false));
        SampleColumn cost = new SampleColumn(new Kernel.Lognormal(1, 0.27), false, score);
        SampleColumn sum = new SampleColumn(new Kernel.Fast(Op.SUM), false, cost, cost);
        SampleColumn square = new SampleColumn(new Kernel.Fast(Op.MULTIPLY), false, sum, sum);
        SampleColumn capped = new SampleColumn(new Kernel.Cap(0, 5), false, square);
        ColumnOrder.of(List.of(capped));
        pass = new SamplePass(
                List.of(new SamplePass.Feed(capped, new Sketch(new double[] {2, 5, 5, 5}, SAMPLES))), Map.of());
    }

    @Override
    public void run() {
        for (int i = 0; i < PASSES; i++) {
            pass.run(SAMPLES, 1, Monitor.NONE);
        }
    }
}
