package org.lcoe.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Whole runs of Maven and the command line, each in a new JVM. They take turns, so that a drift in the machine's speed hits all alike. */
final class ColdRuns {
    static final String SWEEP = """

            sweep large {
              steel_price from 1000 EUR/t to 5950 EUR/t step 50 EUR/t
              devices from 1 to 100 step 1
              show lcoe, capex
            }
            """;

    private static final int ROUNDS = 9;
    private static final String EVALUATE = "lcoe:evaluate";
    private static final String MODEL = "src/main/lcoe/model.lcoe";
    private static final String POM = """
            <project xmlns="http://maven.apache.org/POM/4.0.0">
              <modelVersion>4.0.0</modelVersion>
              <groupId>bench</groupId>
              <artifactId>bench</artifactId>
              <version>1</version>
              <packaging>pom</packaging>
              <build><plugins><plugin>
                <groupId>org.lcoe</groupId>
                <artifactId>lcoe-maven-plugin</artifactId>
                <version>@version@</version>
              </plugin></plugins></build>
            </project>
            """;

    private record Run(String name, String model, boolean inMaven, List<String> arguments) {
        Run(String name, String model, List<String> arguments) {
            this(name, model, true, arguments);
        }
    }

    private ColdRuns() {}

    static void evaluate(Scoreboard board) throws IOException, InterruptedException {
        board.heading("RM5, cold");
        String rm5 = Files.readString(Models.reference("rm5"));
        double[][] seconds = inTurn(
                board,
                new Run("mvn validate", rm5, List.of("validate")),
                new Run("mvn lcoe:evaluate", rm5, List.of(EVALUATE)),
                new Run("mvn lcoe:evaluate -Dlcoe.formats=none", rm5, List.of(EVALUATE, "-Dlcoe.formats=none")),
                new Run("lcoe evaluate", rm5, false, List.of("evaluate", MODEL)));
        board.atMost("time against mvn validate", ratio(seconds[1], seconds[0]), "x", 2.5);
        board.atMost("time with the default formats against none", ratio(seconds[1], seconds[2]), "x", 1.25);
        board.atMost("time of the command line against mvn validate", ratio(seconds[3], seconds[0]), "x", 0.5);
    }

    static void sweep(Scoreboard board) throws IOException, InterruptedException {
        board.heading("UGEN, cold");
        String ugen = Files.readString(Models.reference("ugen"));
        double[][] seconds = inTurn(
                board,
                new Run("mvn lcoe:evaluate", ugen, List.of(EVALUATE)),
                new Run("mvn lcoe:evaluate, with a sweep of 10,000 points", ugen + SWEEP, List.of(EVALUATE)));
        board.atMost("time with the sweep against without", ratio(seconds[1], seconds[0]), "x", 2);
    }

    private static double ratio(double[] measured, double[] reference) {
        return Scoreboard.median(IntStream.range(0, ROUNDS)
                .mapToDouble(i -> measured[i] / reference[i])
                .toArray());
    }

    /** The seconds of each run in each round, after one round that fills the caches. */
    private static double[][] inTurn(Scoreboard board, Run... runs) throws IOException, InterruptedException {
        double[][] seconds = new double[runs.length][ROUNDS];
        for (Run run : runs) {
            time(run, false);
        }
        for (int round = 0; round < ROUNDS; round++) {
            for (int i = 0; i < runs.length; i++) {
                seconds[i][round] = time(runs[i], true);
            }
        }
        for (int i = 0; i < runs.length; i++) {
            board.figure(runs[i].name(), Scoreboard.median(seconds[i]), "s");
        }
        return seconds;
    }

    private static List<String> maven(boolean offline) {
        return List.of(
                Command.setting("maven"),
                "-B",
                offline ? "--offline" : "--no-transfer-progress",
                "-Dmaven.repo.local=" + Command.setting("repository"),
                "-Dmaven.repo.local.tail=" + Command.setting("tail"));
    }

    /** The project is outside the checkout, whose .mvn folder would apply to it. */
    private static double time(Run run, boolean offline) throws IOException, InterruptedException {
        Path project = Files.createTempDirectory("lcoe-bench");
        try {
            Files.writeString(project.resolve("pom.xml"), POM.replace("@version@", Command.setting("version")));
            Files.createDirectories(project.resolve("src/main/lcoe"));
            Files.writeString(project.resolve(MODEL), run.model());
            List<String> words = new ArrayList<>(run.inMaven() ? maven(offline) : List.of(Command.setting("lcoe")));
            words.addAll(run.arguments());
            return Command.run(project, words).seconds();
        } finally {
            try (Stream<Path> files = Files.walk(project)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }
}
