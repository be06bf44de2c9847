package org.lcoe.editor.install;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
@DisabledIfSystemProperty(named = "studio.archive.skip", matches = "true")
class ArchiveIT {
    @Test
    void theUnpackedStudioStartsOnItsOwnJava(@TempDir Path folder) throws Exception {
        Path archive;
        try (Stream<Path> built = Files.list(Path.of("..", "product", "target"))) {
            archive = built.filter(file -> file.toString().endsWith(".tar.gz"))
                    .findFirst()
                    .orElseThrow();
        }
        run(new ProcessBuilder("tar", "xzf", archive.toString(), "-C", folder.toString()));
        ProcessBuilder launcher =
                new ProcessBuilder(folder.resolve("lcoe-studio/lcoe-studio").toString());
        launcher.environment().put("JAVA_HOME", folder.resolve("no-java").toString());
        launcher.environment().put("LCOE_WORKSPACE", folder.resolve("workspace").toString());
        // Starts Eclipse's framework, and ends before it opens a window.
        launcher.environment().put("JDK_JAVA_OPTIONS", "-XshowSettings:properties -Declipse.ignoreApp=true");
        assertThat(run(launcher)).contains("java.home = " + folder.toRealPath().resolve("lcoe-studio/jre"));
    }

    private static String run(ProcessBuilder command) throws IOException, InterruptedException {
        Process process = command.redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }
}
