package org.lcoe.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.TimeoutException;
import org.lcoe.fuzz.Target.Input;

/** Fuzzes every target for a given time. It goes on after a failure, and saves a short input for each kind. */
final class Campaign {
    private final Path folder;
    private final Trial trial;
    private final Map<String, Integer> failures = new TreeMap<>();

    Campaign(Path folder) {
        this.folder = folder;
        trial = new Trial(folder.resolve("work"));
    }

    /** How often each kind of failure was seen. */
    Map<String, Integer> run(Duration duration, long seed) throws IOException {
        Dice dice = new Dice(new Random(seed));
        Map<Target, int[]> counts = new TreeMap<>();
        long end = System.nanoTime() + duration.toNanos();
        while (System.nanoTime() < end) {
            // Models have far more ways to go wrong than the files beside them.
            Target target = Target.values()[dice.below(dice.oneIn(2) ? 2 : Target.values().length)];
            Input input = new Input(target, target.generate(dice));
            int[] count = counts.computeIfAbsent(target, first -> new int[2]);
            count[0]++;
            try {
                count[1] += trial.run(input) ? 1 : 0;
            } catch (Throwable failure) {
                if (failures.merge(kindOf(failure), 1, Integer::sum) == 1) {
                    save(failure instanceof TimeoutException ? input : shortened(input, kindOf(failure)), failure);
                }
            }
        }
        counts.forEach((target, count) ->
                System.out.println(target + ": " + count[0] + " inputs, " + count[1] + " gave figures"));
        return failures;
    }

    private static String kindOf(Throwable failure) {
        if (failure instanceof AssertionError) {
            return failure.getMessage();
        }
        return failure.getClass().getSimpleName() + " in "
                + Arrays.stream(failure.getStackTrace())
                        .filter(frame -> frame.getClassName().startsWith("org.lcoe"))
                        .map(frame -> frame.getFileName() + ":" + frame.getLineNumber())
                        .findFirst()
                        .orElse("a library");
    }

    /** The input without the lines that the failure does not need. */
    private Input shortened(Input input, String kind) {
        List<String> lines = List.of(new String(input.bytes(), ISO_8859_1).split("\n", -1));
        for (int run : new int[] {8, 1, 4, 3, 2, 1}) {
            for (int from = lines.size() - run; from >= 0; from = Math.min(from - 1, lines.size() - run)) {
                List<String> fewer = new ArrayList<>(lines);
                fewer.subList(from, from + run).clear();
                try {
                    trial.run(joined(input, fewer));
                } catch (Throwable failure) {
                    lines = kindOf(failure).equals(kind) ? fewer : lines;
                }
            }
        }
        return joined(input, lines);
    }

    private static Input joined(Input input, List<String> lines) {
        return new Input(input.target(), String.join("\n", lines).getBytes(ISO_8859_1));
    }

    private void save(Input input, Throwable failure) throws IOException {
        String name = "failure-" + failures.size();
        StringWriter trace = new StringWriter();
        failure.printStackTrace(new PrintWriter(trace));
        Files.write(folder.resolve(name + "-" + input.target().file), input.bytes());
        Files.writeString(folder.resolve(name + ".txt"), trace.toString());
        System.out.println(name + ": " + kindOf(failure));
    }
}
