package org.lcoe.benchmarks;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.openjdk.jmh.runner.RunnerException;

/** Runs the benchmarks named on the command line, or all, from the project's root. */
public final class Bench {
    private static final List<String> ALL =
            List.of("warm", "financed", "cold", "sweep", "editor", "items", "series", "import");

    private Bench() {}

    /** Exits with 1 where a limit is missed, and with 2 for a name that is no benchmark. */
    public static void main(String[] names) throws IOException, InterruptedException, RunnerException {
        for (String name : names) {
            if (!ALL.contains(name)
                    && !List.of("wide", "within", "deep", "chain").contains(name)) {
                System.err.println("No benchmark is called " + name + ". Choose from " + ALL
                        + ", or wide, within, deep or chain.");
                System.exit(2);
            }
        }
        System.out.printf(
                Locale.ROOT,
                "Java %s, %s, %d processors%n",
                Runtime.version(),
                System.getProperty("os.arch"),
                Runtime.getRuntime().availableProcessors());
        Scoreboard board = new Scoreboard();
        for (String name : names.length == 0 ? ALL : List.of(names)) {
            switch (name) {
                case "warm" -> WarmRuns.sampling(board);
                case "financed" -> WarmRuns.finance(board);
                case "editor" -> WarmRuns.editor(board);
                case "series" -> SeriesScaling.compare(board);
                case "import" -> ImportScaling.compare(board);
                case "cold" -> ColdRuns.evaluate(board);
                case "sweep" -> ColdRuns.sweep(board);
                case "items" -> {
                    for (Shape shape : Shape.values()) {
                        Scaling.compare(shape, board);
                    }
                }
                default -> Scaling.compare(Shape.valueOf(name.toUpperCase(Locale.ROOT)), board);
            }
        }
        System.exit(board.allMet() ? 0 : 1);
    }
}
