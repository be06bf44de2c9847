package org.lcoe.benchmarks;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Scanner;
import org.lcoe.dsl.Analyser;
import org.lcoe.dsl.Analysis;
import org.lcoe.engine.result.Evaluation;
import org.lcoe.engine.run.Monitor;
import org.lcoe.engine.run.Options;
import org.lcoe.report.html.HtmlReport;
import org.lcoe.report.json.JsonReport;

/** Time and memory against the records of a series: from the file to the JSON and the page, and at an edit. */
public final class SeriesScaling {
    private static final int RECORDS_A_YEAR = 17_532;
    private static final int RUNS = 7;
    private static final String MODEL = """
            model site
            currency EUR
            series sea from "sea.csv"
            table power from "power.csv" in kW
            capex = 1 MEUR
            opex = 50 kEUR/yr
            finance { discount_rate = 8%; lifetime = 20 yr }
            energy { aep = mean_power(power, sea) }
            result flux = wave_flux(sea)
            result wait = waiting_time(sea, 2 m, 24 h)
            """;

    private SeriesScaling() {}

    static void compare(Scoreboard board) throws InterruptedException {
        board.heading("A series of half-hourly records, warm, -Xmx512m");
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> words =
                List.of(java, "-Xmx512m", "-cp", System.getProperty("java.class.path"), SeriesScaling.class.getName());
        try (Scanner figures = new Scanner(Command.run(Path.of("."), words).output()).useLocale(Locale.ROOT)) {
            double few = figures.nextDouble();
            double many = figures.nextDouble();
            double edit = figures.nextDouble();
            board.figure("3 years, time", few, "s");
            board.figure("30 years, time", many, "s");
            board.figure("30 years, live heap", figures.nextDouble(), "MB");
            board.atMost("time for 30 years against 3", many / few, "x", 12);
            board.figure("30 years, an edit of the model", edit * 1000, "ms");
            board.atLeast("reading against an edit", many / edit, "x", 5);
        } catch (IOException e) {
            board.failure("the run", String.valueOf(e.getMessage()));
        }
    }

    /** Prints the seconds for 3 and for 30 years, those of an edit, and the megabytes. It has a JVM to itself. */
    public static void main(String[] arguments) throws IOException {
        Path folder = Files.createTempDirectory("series");
        Path few = write(folder.resolve("few"), 3);
        Path many = write(folder.resolve("many"), 30);
        try {
            double[][] seconds = new double[3][RUNS];
            for (int run = -2; run < RUNS; run++) {
                // The sizes take turns, so that a busy spell of the machine slows both.
                double small = 0;
                for (int i = 0; i < 10; i++) {
                    small += evaluate(few) / 10;
                }
                seconds[0][Math.max(0, run)] = small;
                seconds[1][Math.max(0, run)] = evaluate(many);
                long start = System.nanoTime();
                Models.evaluated(Analyser.analyse(many, Options.instant(Monitor.NONE)));
                seconds[2][Math.max(0, run)] = (System.nanoTime() - start) / 1e9;
            }
            ManagementFactory.getMemoryMXBean().gc();
            for (double[] runs : seconds) {
                System.out.println(Scoreboard.median(runs));
            }
            System.out.println(
                    ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / 1e6);
        } finally {
            for (Path model : List.of(few, many)) {
                for (String name : List.of("site.lcoe", "sea.csv", "power.csv", "")) {
                    Files.delete(model.resolveSibling(name));
                }
            }
            Files.delete(folder);
        }
    }

    private static double evaluate(Path model) throws IOException {
        // A file that has not changed would not be read again.
        Path records = model.resolveSibling("sea.csv");
        Files.setLastModifiedTime(
                records, FileTime.fromMillis(Files.getLastModifiedTime(records).toMillis() - 2000));
        long start = System.nanoTime();
        Analysis analysis = Analyser.analyse(model, Options.full());
        Evaluation evaluation = Models.evaluated(analysis);
        JsonReport.write(evaluation, analysis.diagnostics(), Writer.nullWriter());
        HtmlReport.write(evaluation, analysis.diagnostics(), Writer.nullWriter());
        return (System.nanoTime() - start) / 1e9;
    }

    /** Nearly every height differs, as in a hindcast: a buoy's two decimals would be quicker. */
    private static Path write(Path folder, int years) throws IOException {
        Files.createDirectories(folder);
        Random random = new Random(1);
        LocalDateTime start = LocalDateTime.of(1990, 1, 1, 0, 0);
        try (BufferedWriter out = Files.newBufferedWriter(folder.resolve("sea.csv"))) {
            out.write("time,Hs (m),Te (s)\n");
            double weather = 0;
            for (int i = 0; i < years * RECORDS_A_YEAR; i++) {
                weather = 0.99 * weather + 0.05 * random.nextGaussian();
                float height = (float) (2 * Math.exp(weather));
                out.write(start.plusMinutes(30L * i) + "," + height + "," + (6 + height) + "\n");
            }
        }
        StringBuilder power = new StringBuilder("Hs/Te");
        for (int row = -1; row < 20; row++) {
            power.append(row < 0 ? "" : "\n" + row);
            for (int period = 4; period < 24; period++) {
                power.append(',').append(row < 0 ? period : Math.min(300, row * row * period));
            }
        }
        Files.writeString(folder.resolve("power.csv"), power);
        return Files.writeString(folder.resolve("site.lcoe"), MODEL);
    }
}
