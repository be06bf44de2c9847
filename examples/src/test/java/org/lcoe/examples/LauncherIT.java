package org.lcoe.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.lcoe.examples.Installation.Ending;

/** {@code bin/lcoe}, from a folder with a space in its name. */
@DisabledOnOs(OS.WINDOWS)
class LauncherIT {
    private static final String[] EVALUATE = {"evaluate", "my farm.lcoe", "--formats", "none"};

    @TempDir
    static Path scratch;

    private static Installation installation;
    private static List<Path> unpacked;

    @BeforeAll
    static void unpack() throws IOException, InterruptedException {
        installation = Installation.in(scratch);
        unpacked = filesIn(installation.home());
        String model = Files.readString(installation.home().resolve("examples/affordable.lcoe"));
        Files.writeString(scratch.resolve("my farm.lcoe"), model);
        Files.writeString(scratch.resolve("dear.lcoe"), model + "target lcoe <= 1 EUR/MWh\n");
    }

    private static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.sorted().toList();
        }
    }

    @Test
    void itIsFoundThroughAChainOfLinks() throws IOException, InterruptedException {
        Path bin = Files.createDirectories(scratch.resolve("a bin"));
        Files.createSymbolicLink(bin.resolve("first"), installation.launcher());
        Path link = Files.createSymbolicLink(scratch.resolve("second"), Path.of("a bin/first"));

        Ending ending = Installation.finish(installation.command(link, bin, "--version"), scratch);

        assertThat(ending).isEqualTo(new Ending(0, "lcoe " + Installation.VERSION + "\n", ""));
    }

    @Test
    void itKeepsItsClassesInTheCacheAndWritesNothingBesideItself() throws IOException, InterruptedException {
        Ending first = installation.run(scratch, Map.of(), EVALUATE);
        Ending second = installation.run(scratch, Map.of("LCOE_OPTS", "-Xlog:class+load:file=loaded.txt"), EVALUATE);

        assertThat(first.out()).contains("146.9 EUR/MWh");
        assertThat(second).isEqualTo(first).isEqualTo(new Ending(0, first.out(), ""));
        assertThat(scratch.resolve("loaded.txt"))
                .content()
                .contains("org.lcoe.dsl.Analyser source: shared", "picocli.CommandLine$Interpreter source: shared");
        assertThat(filesIn(installation.home())).isEqualTo(unpacked);
    }

    @Test
    void itRunsWhereNoCacheCanBeMade() throws IOException, InterruptedException {
        String file = scratch.resolve("dear.lcoe").toString();

        Ending ending = installation.run(scratch, Map.of("XDG_CACHE_HOME", file), EVALUATE);

        assertThat(ending).isEqualTo(new Ending(0, ending.out(), ""));
    }

    @Test
    void onlyAMissedTargetEndsWithOne() throws IOException, InterruptedException {
        assertThat(installation.run(scratch, Map.of(), "evaluate", "dear.lcoe").status())
                .isEqualTo(1);
        for (Map<String, String> fault : List.of(Map.of("LCOE_OPTS", "-Xmx4gigs"), Map.of("JAVA_HOME", "/nowhere"))) {
            Ending ending = installation.run(scratch, fault, EVALUATE);

            assertThat(ending.status()).isEqualTo(2);
            assertThat(ending.out()).isEmpty();
            assertThat(ending.err()).contains(fault.keySet()).contains(fault.values());
        }
    }

    /** This Java asks for the restart that long sampling would. */
    @Test
    void aLongRunStartsAgainWithBothCompilers() throws IOException, InterruptedException {
        Path java = Files.createDirectories(scratch.resolve("jdk/bin")).resolve("java");
        Files.writeString(java, "#!/bin/sh\ncase \"$*\" in *lcoe.restart=true*) exit 75 ;; esac\necho \"$*\"\n");
        assertThat(java.toFile().setExecutable(true)).isTrue();

        Ending ending = installation.run(
                scratch, Map.of("JAVA_HOME", scratch.resolve("jdk").toString(), "LCOE_NO_CACHE", "1"), EVALUATE);

        assertThat(ending.status()).isZero();
        assertThat(ending.out()).contains("Main evaluate my farm.lcoe").doesNotContain("TieredStopAtLevel");
    }
}
