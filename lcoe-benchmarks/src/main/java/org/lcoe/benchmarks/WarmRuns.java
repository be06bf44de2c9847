package org.lcoe.benchmarks;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** The JMH benchmarks, and the baseline beside them. */
final class WarmRuns {
    private WarmRuns() {}

    static void sampling(Scoreboard board) throws IOException, InterruptedException, RunnerException {
        board.heading("RM5, warm");
        double baseline = baselineMilliseconds("rm5_numpy.py");
        board.figure("NumPy, a million samples", baseline, "ms");
        Map<String, Double> times = medians("SamplingBenchmark");
        double million = requireNonNull(times.get("million"));
        double oneThread = requireNonNull(times.get("millionOnOneThread"));
        double tenMillion = requireNonNull(times.get("tenMillion"));
        board.figure("lcoe, a million samples", million, "ms");
        board.figure("lcoe, a million samples, one thread", oneThread, "ms");
        board.figure("lcoe, ten million samples", tenMillion, "ms");
        board.atLeast("speed against NumPy", baseline / million, "x", 10);
        board.figure("speed against NumPy, one thread", baseline / oneThread, "x");
        board.atMost("time for ten times the samples", tenMillion / million, "x", 12);
        Map<String, Double> parts = medians("SobolBenchmark");
        double sobol = requireNonNull(parts.get("indices")) / requireNonNull(parts.get("samples"));
        board.atMost("time of the Sobol indices against that of the samples", sobol, "x", 0.25);
    }

    static void finance(Scoreboard board) throws IOException, InterruptedException, RunnerException {
        board.heading("An array with a loan, warm, -Xmx128m");
        double baseline = baselineMilliseconds("financed_numpy.py");
        Map<String, Double> times = medians("FinancedBenchmark");
        double million = requireNonNull(times.get("million"));
        board.figure("NumPy, a million samples", baseline, "ms");
        board.figure("lcoe, a million samples", million, "ms");
        board.atLeast("speed against NumPy", baseline / million, "x", 3);
        board.figure(
                "speed against NumPy, one thread", baseline / requireNonNull(times.get("millionOnOneThread")), "x");
    }

    static void editor(Scoreboard board) throws RunnerException {
        board.heading("The editor, from an edit to fresh figures, 1,000 items, warm");
        medians("EditorBenchmark").forEach((name, time) -> board.atMost(name, time, "ms", 100));
    }

    private static double baselineMilliseconds(String script) throws IOException, InterruptedException {
        List<String> words = List.of(Command.setting("python"), script, "" + SamplingBenchmark.MILLION);
        String output =
                Command.run(Path.of("lcoe-benchmarks/baseline"), words).output().strip();
        return 1000
                * Double.parseDouble(output.substring(Math.max(output.lastIndexOf(' '), output.lastIndexOf('\n')) + 1));
    }

    /** The median milliseconds of each method of a benchmark class. */
    private static Map<String, Double> medians(String benchmark) throws RunnerException {
        Runner runner = new Runner(new OptionsBuilder()
                .include(benchmark)
                .timeUnit(TimeUnit.MILLISECONDS)
                .verbosity(VerboseMode.SILENT)
                .shouldFailOnError(true)
                .build());
        Map<String, Double> medians = new TreeMap<>();
        for (RunResult result : runner.run()) {
            medians.put(
                    result.getPrimaryResult().getLabel(),
                    result.getPrimaryResult().getStatistics().getPercentile(50));
        }
        return medians;
    }
}
