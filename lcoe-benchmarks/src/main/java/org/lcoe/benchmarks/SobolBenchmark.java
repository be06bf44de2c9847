package org.lcoe.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.lcoe.dsl.check.ModelChecks;
import org.lcoe.dsl.load.Sources;
import org.lcoe.dsl.load.TextSource;
import org.lcoe.dsl.lower.ModelLowering;
import org.lcoe.dsl.names.NameIndex;
import org.lcoe.engine.diagnostic.Diagnostics;
import org.lcoe.engine.evaluation.VarianceSources;
import org.lcoe.engine.plan.Plan;
import org.lcoe.engine.plan.PlanItem;
import org.lcoe.engine.result.Outcome;
import org.lcoe.engine.run.Monitor;
import org.lcoe.engine.run.Options;
import org.lcoe.engine.sampling.SampleStatistics;
import org.lcoe.engine.steps.Estimate;
import org.lcoe.engine.steps.Steps;
import org.lcoe.engine.vocabulary.ComputedFigure;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** RM5's default samples, and its Sobol indices from them. Their part of the time is largest at this number. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgsAppend = "-Xmx512m")
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@State(Scope.Benchmark)
public class SobolBenchmark {
    private final Steps steps = new Steps(Estimate.of(rm5(), Map.of()), Options.full(), new Diagnostics());
    private final int lcoe = steps.plan().item(ComputedFigure.LCOE).node();
    private final double[] lcoes = new double[steps.sampleCount()];

    public SobolBenchmark() {
        steps.sample(new int[] {lcoe}, new int[0], Map.of(lcoe, lcoes));
    }

    private static Plan rm5() {
        Diagnostics diagnostics = new Diagnostics();
        Path file = Models.reference("rm5").toAbsolutePath();
        Sources sources = new Sources(file, TextSource.DISK, diagnostics);
        return new ModelLowering(sources, new NameIndex(), ModelChecks.ALL, Monitor.NONE, diagnostics)
                .lower()
                .base();
    }

    @Benchmark
    public Map<Integer, SampleStatistics> samples() {
        int[] items =
                steps.plan().items().values().stream().mapToInt(PlanItem::node).toArray();
        return steps.sample(items, new int[0], Map.of());
    }

    @Benchmark
    public List<Outcome.VarianceShare> indices() {
        return VarianceSources.of(steps, lcoe, lcoes);
    }
}
