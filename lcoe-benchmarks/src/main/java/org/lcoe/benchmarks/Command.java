package org.lcoe.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** A process that has run to its end, with all that it printed and its wall-clock time. */
record Command(String output, double seconds) {
    /** Throws where it fails, so that a failure is never timed as a result. */
    static Command run(Path directory, List<String> words) throws IOException, InterruptedException {
        ProcessBuilder builder =
                new ProcessBuilder(words).directory(directory.toFile()).redirectErrorStream(true);
        // What is measured is a default JVM and a default NumPy.
        builder.environment()
                .keySet()
                .removeIf(
                        name -> name.startsWith("OPENBLAS_") || name.startsWith("LCOE_") || name.equals("MAVEN_OPTS"));
        long start = System.nanoTime();
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        if (process.waitFor() != 0) {
            throw new IOException(words.get(0) + " failed:\n" + output);
        }
        return new Command(output, (System.nanoTime() - start) / 1e9);
    }

    /** A setting that the script passes in. */
    static String setting(String name) {
        return requireNonNull(System.getProperty("bench." + name), "start the benchmarks with ./bench");
    }
}
