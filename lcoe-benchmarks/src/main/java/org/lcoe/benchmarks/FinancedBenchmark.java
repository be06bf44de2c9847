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

/** An array with tax and a loan from its file to all its figures, warm. The heap would not hold one line's years. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgsAppend = "-Xmx128m")
@Warmup(iterations = 3, time = 2)
@Measurement(iterations = 5, time = 1)
public class FinancedBenchmark {
    @Benchmark
    public Evaluation million() {
        return array(Runtime.getRuntime().availableProcessors());
    }

    @Benchmark
    public Evaluation millionOnOneThread() {
        return array(1);
    }

    private static Evaluation array(int threads) {
        Options options = new Options(false, SamplingBenchmark.MILLION, null, threads, Monitor.NONE);
        return Models.evaluated(Analyser.analyse(Models.reference("financed_array"), options));
    }
}
