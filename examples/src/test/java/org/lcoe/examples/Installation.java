package org.lcoe.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The command line's archive, unpacked as a user would, with a cache of its own. */
record Installation(Path home, Path cache) {
    static final String VERSION = System.getProperty("lcoe.version");
    static final Path CHECKOUT = Path.of("..").toAbsolutePath().normalize();

    record Ending(int status, String out, String err) {}

    static Path archive(String extension) {
        return CHECKOUT.resolve("lcoe-cli/target/lcoe-cli-" + VERSION + "-bin." + extension);
    }

    static Installation in(Path scratch) throws IOException, InterruptedException {
        Path folder = Files.createDirectories(scratch.resolve("my programs"));
        Ending unpacked = finish(
                new ProcessBuilder("tar", "xzf", archive("tar.gz").toString()).directory(folder.toFile()), scratch);
        assertThat(unpacked.status()).as(unpacked.err()).isZero();
        return new Installation(folder.resolve("lcoe-" + VERSION), scratch.resolve("cache"));
    }

    Path launcher() {
        return home.resolve(System.getProperty("os.name").startsWith("Windows") ? "bin/lcoe.cmd" : "bin/lcoe");
    }

    ProcessBuilder command(Path program, Path folder, String... words) {
        List<String> command = new ArrayList<>(List.of(program.toString()));
        command.addAll(List.of(words));
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        builder.environment().keySet().removeIf(name -> name.startsWith("LCOE_") || name.endsWith("_OPTIONS"));
        builder.environment().put("XDG_CACHE_HOME", cache.toString());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        return builder;
    }

    Ending run(Path folder, Map<String, String> environment, String... words) throws IOException, InterruptedException {
        ProcessBuilder builder = command(launcher(), folder, words);
        builder.environment().putAll(environment);
        return finish(builder, cache.getParent());
    }

    static Ending finish(ProcessBuilder builder, Path scratch) throws IOException, InterruptedException {
        Path err = Files.createTempFile(scratch, "err", ".txt");
        Process process = builder.redirectError(err.toFile()).start();
        process.getOutputStream().close();
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        return new Ending(process.waitFor(), out, Files.readString(err));
    }
}
