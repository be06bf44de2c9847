package org.lcoe.benchmarks;

import java.util.concurrent.TimeUnit;
import org.lcoe.dsl.Analyser;
import org.lcoe.engine.result.Evaluation;
import org.lcoe.engine.run.Monitor;
import org.lcoe.engine.run.Options;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Warmup;

/** RM5 from its file to all its figures, warm. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgsAppend = "-Xmx512m")
@Warmup(iterations = 3, time = 2)
@Measurement(iterations = 5, time = 1)
public class SamplingBenchmark {
    static final int MILLION = 1_000_000;

    private static final int ALL_CORES = Runtime.getRuntime().availableProcessors();

    @Benchmark
    public Evaluation million() {
        return rm5(MILLION, ALL_CORES);
    }

    @Benchmark
    public Evaluation millionOnOneThread() {
        return rm5(MILLION, 1);
    }

    @Benchmark
    public Evaluation tenMillion() {
        return rm5(10 * MILLION, ALL_CORES);
    }

    private static Evaluation rm5(int samples, int threads) {
        Options options = new Options(false, samples, null, threads, Monitor.NONE);
        return Models.evaluated(Analyser.analyse(Models.reference("rm5"), options));
    }
}
