package org.lcoe.engine.steps;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.diagnostic.Diagnostics;
import org.lcoe.engine.graph.CorrelatedGroup;
import org.lcoe.engine.plan.Plan;
import org.lcoe.engine.run.Options;
import org.lcoe.engine.sampling.SampleJob;
import org.lcoe.engine.sampling.SampleStatistics;
import org.lcoe.engine.sampling.Sampler;

/** The steps for one estimate, each worked out when it is first asked for. */
public final class Steps {
    private static final int DEFAULT_SAMPLES = 100_000;

    private final Estimate estimate;
    private final Options options;
    private final Diagnostics diagnostics;
    private @Nullable List<CorrelatedGroup> correlations;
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

    private List<CorrelatedGroup> correlations() {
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

    public long seed() {
        int node = plan().settings().seed();
        return Objects.requireNonNullElse(options.seed(), node < 0 ? 1 : (long) Math.rint(estimate.value(node)));
    }

    public Map<Integer, SampleStatistics> sample(int[] summarised, int[] exact) {
        return Sampler.run(new SampleJob(
                estimate.graph(),
                estimate.pins(),
                correlations(),
                sampleCount(),
                seed(),
                summarised,
                exact,
                options.threads(),
                options.monitor()));
    }
}
