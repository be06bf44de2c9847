package org.lcoe.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Scanner;
import org.lcoe.dsl.Analyser;
import org.lcoe.dsl.Analysis;
import org.lcoe.engine.result.Evaluation;
import org.lcoe.engine.run.Monitor;
import org.lcoe.engine.run.Options;
import org.lcoe.engine.unit.Numbers;
import org.lcoe.report.html.HtmlReport;
import org.lcoe.report.json.JsonReport;

/** Time and memory against the number of items: from the file to the JSON and the page, with the default samples. */
public final class Scaling {
    private static final int[] ITEMS = {1_000, 10_000, 100_000};
    private static final int[] RUNS = {7, 3, 1};
    private static final int WARM_UP_RUNS = 10;

    private Scaling() {}

    static void compare(Shape shape, Scoreboard board) throws InterruptedException {
        board.heading("Items, " + shape.name().toLowerCase(Locale.ROOT) + ", warm, -Xmx512m");
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String classPath = System.getProperty("java.class.path");
        List<String> words = List.of(java, "-Xmx512m", "-cp", classPath, Scaling.class.getName(), shape.name());
        try (Scanner figures = new Scanner(Command.run(Path.of("."), words).output()).useLocale(Locale.ROOT)) {
            double[] seconds = new double[ITEMS.length];
            double[] megabytes = new double[ITEMS.length];
            for (int i = 0; i < ITEMS.length; i++) {
                seconds[i] = figures.nextDouble();
                megabytes[i] = figures.nextDouble();
                board.figure(count(i) + " items, time", seconds[i], "s");
                board.figure(count(i) + " items, live heap", megabytes[i], "MB");
            }
            for (int i = 1; i < ITEMS.length; i++) {
                String step = count(i) + " items against " + count(i - 1);
                board.atMost("time for " + step, seconds[i] / seconds[i - 1], "x", 12);
                board.atMost("heap for " + step, megabytes[i] / megabytes[i - 1], "x", 12);
            }
        } catch (IOException e) {
            board.failure("the run", String.valueOf(e.getMessage()));
        }
    }

    private static String count(int size) {
        return Numbers.format(ITEMS[size], Numbers.DIGITS);
    }

    /** Prints the seconds and megabytes at each size of one shape. It has a JVM to itself, for the heap's sake. */
    public static void main(String[] arguments) throws IOException {
        Shape shape = Shape.valueOf(arguments[0]);
        Path file = Files.createTempFile("large", ".lcoe");
        try {
            Files.writeString(file, shape.model(ITEMS[0]));
            for (int run = 0; run < WARM_UP_RUNS; run++) {
                new Gauge().measure(file);
            }
            for (int i = 0; i < ITEMS.length; i++) {
                Files.writeString(file, shape.model(ITEMS[i]));
                double[] seconds = new double[RUNS[i]];
                double[] megabytes = new double[RUNS[i]];
                for (int run = 0; run < RUNS[i]; run++) {
                    Gauge gauge = new Gauge();
                    seconds[run] = gauge.measure(file);
                    megabytes[run] = gauge.liveBytes() / 1e6;
                }
                System.out.println(Scoreboard.median(seconds) + " "
                        + Arrays.stream(megabytes).max().orElseThrow());
            }
        } finally {
            Files.delete(file);
        }
    }

    /** Weighs the live heap late in the sampling and at the end, with the clock stopped. */
    private static final class Gauge implements Monitor {
        private long liveBytes;
        private long pausedNanoseconds;

        double measure(Path file) throws IOException {
            long start = System.nanoTime();
            Analysis analysis = Analyser.analyse(
                    file, new Options(false, null, null, Options.full().threads(), this));
            Evaluation evaluation = Models.evaluated(analysis);
            JsonReport.write(evaluation, analysis.diagnostics(), Writer.nullWriter());
            HtmlReport.write(evaluation, analysis.diagnostics(), Writer.nullWriter());
            try {
                weigh();
            } finally {
                Reference.reachabilityFence(analysis);
            }
            return (System.nanoTime() - start - pausedNanoseconds) / 1e9;
        }

        @Override
        public boolean isCancelled() {
            return false;
        }

        @Override
        public synchronized void sampled(long done, long total) {
            if (liveBytes == 0 && done >= 0.9 * total) {
                weigh();
            }
        }

        private synchronized void weigh() {
            long start = System.nanoTime();
            ManagementFactory.getMemoryMXBean().gc();
            liveBytes = Math.max(
                    liveBytes,
                    ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed());
            pausedNanoseconds += System.nanoTime() - start;
        }

        synchronized long liveBytes() {
            return liveBytes;
        }
    }
}
