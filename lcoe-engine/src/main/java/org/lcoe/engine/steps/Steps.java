package org.lcoe.engine.steps;

import java.util.BitSet;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.diagnostic.Diagnostics;
import org.lcoe.engine.graph.Dependence;
import org.lcoe.engine.graph.Op;
import org.lcoe.engine.graph.Source;
import org.lcoe.engine.plan.Plan;
import org.lcoe.engine.run.Options;
import org.lcoe.engine.sampling.SampleJob;
import org.lcoe.engine.sampling.SampleStatistics;
import org.lcoe.engine.sampling.Sampler;
import org.lcoe.engine.sampling.SobolIndices;

/** The steps for one estimate, each worked out when it is first asked for. */
public final class Steps {
    private static final int DEFAULT_SAMPLES = 100_000;

    private final Estimate estimate;
    private final Options options;
    private final Diagnostics diagnostics;
    private @Nullable Dependence correlations;
    private @Nullable ItemSources sources;
    private @Nullable BitSet helpful;
    private @Nullable Uncertainty uncertainty;
    private @Nullable Pessimism pessimism;
    private @Nullable Learning learning;

    public Steps(Estimate estimate, Options options, Diagnostics diagnostics) {
        this.estimate = estimate;
        this.options = options;
        this.diagnostics = diagnostics;
    }

    public Estimate estimate() {
        return estimate;
    }

    public Plan plan() {
        return estimate.plan();
    }

    public Options options() {
        return options;
    }

    public Diagnostics diagnostics() {
        return diagnostics;
    }

    public ItemSources sources() {
        if (sources == null) {
            sources = new ItemSources(estimate);
        }
        return sources;
    }

    private BitSet helpful() {
        if (helpful == null) {
            helpful = pessimism().helpfulFactors();
        }
        return helpful;
    }

    /** The nodes whose samples the first release drew otherwise: no factor leant, and no distribution was correlated. */
    public BitSet sampledOtherwiseAtFirst() {
        return estimate.graph().reachedFrom(node -> {
            Source source = node.op() == Op.DRAW || node.op() == Op.MIXTURE ? node.source() : null;
            return source != null
                    && sources().has(source)
                    && (source.place() == 0
                            ? helpful().get(source.index())
                            : !correlations().isIndependent(source.index()));
        });
    }

    private Dependence correlations() {
        if (correlations == null) {
            correlations = Correlations.of(estimate, diagnostics);
        }
        return correlations;
    }

    public Uncertainty uncertainty() {
        if (uncertainty == null) {
            uncertainty = new Uncertainty(estimate, correlations(), options.monitor());
        }
        return uncertainty;
    }

    public Pessimism pessimism() {
        if (pessimism == null) {
            pessimism = new Pessimism(estimate);
        }
        return pessimism;
    }

    public Learning learning() {
        if (learning == null) {
            learning = new Learning(estimate, uncertainty(), pessimism(), diagnostics);
        }
        return learning;
    }

    public int sampleCount() {
        int node = plan().settings().samples();
        return Objects.requireNonNullElse(
                options.samples(), node < 0 ? DEFAULT_SAMPLES : (int) Math.rint(estimate.value(node)));
    }

    /** The samples for figures that stand beside the main ones, and should take a small part of the time. */
    public int sideSampleCount() {
        return Math.min(sampleCount(), Math.max(DEFAULT_SAMPLES, sampleCount() / 10));
    }

    public long seed() {
        int node = plan().settings().seed();
        return Objects.requireNonNullElse(options.seed(), node < 0 ? 1 : (long) Math.rint(estimate.value(node)));
    }

    /** The arguments are those of a {@link SampleJob}. */
    public Map<Integer, SampleStatistics> sample(int[] summarised, int[] exact, Map<Integer, double[]> heads) {
        return Sampler.run(job(summarised, exact, heads));
    }

    /** For the first samples of a node, as {@link #sample} gave them. */
    public SobolIndices sobol(double[] head, int count) {
        return new SobolIndices(job(new int[0], new int[0], Map.of()), head, count);
    }

    private SampleJob job(int[] summarised, int[] exact, Map<Integer, double[]> heads) {
        return new SampleJob(
                estimate.graph(),
                estimate.pins(),
                correlations(),
                helpful(),
                sampleCount(),
                seed(),
                summarised,
                exact,
                heads,
                options.threads(),
                options.monitor());
    }
}
