package org.lcoe.tasks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.lcoe.engine.diagnostic.Location;
import org.lcoe.report.run.CheckedFile;
import org.lcoe.report.run.ReportSink;

class OutputFolderTest {
    private static final ReportSink.Bytes NEW = ReportSink.utf8(out -> out.write("new"));

    @TempDir
    Path folder;

    private Path put(String name) throws IOException {
        return Files.writeString(folder.resolve(name), "old");
    }

    @Test
    void removesEveryReportAndDraftFromOurOwnFolder() throws IOException {
        for (String name : List.of("a.json", "a.html", "a-s.csv", ".lcoe-1f.tmp", "notes.txt")) {
            put(name);
        }

        OutputFolder.cleared(folder, true);

        assertThat(folder.toFile().list()).containsExactly("notes.txt");
    }

    @Test
    void removesOnlyWhatItWroteFromTheUsersFolder() throws IOException {
        put("package.json");
        OutputFolder.cleared(folder, false).write("a.json", NEW);

        OutputFolder.cleared(folder, false);

        assertThat(folder.toFile().list()).containsExactly("package.json");
    }

    @Test
    void takesAFolderWithModelsForTheUsers() throws IOException {
        put("a.lcoe");
        put("sea.csv");

        OutputFolder.cleared(folder, true);

        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.lcoe", "sea.csv");
    }

    @Test
    void neverWritesOverATableThatAModelReads() throws IOException {
        Path model = put("a.lcoe");
        Path table = put("a.xlsx");
        OutputFolder output = OutputFolder.cleared(folder, false);
        CheckedFile checked = new CheckedFile("a", List.of(), null);
        output.sources()
                .put(model, new AnalysedFile(model, "a", Location.ofFile("a"), Set.of(table), List.of(), checked));

        assertThatIOException().isThrownBy(() -> output.write("a.xlsx", NEW));
        OutputFolder.cleared(folder, false);

        assertThat(table).hasContent("old");
    }

    @Test
    void writesNothingOutsideItself() throws IOException {
        OutputFolder output = OutputFolder.cleared(folder.resolve("out"), true);

        assertThatIOException().isThrownBy(() -> output.write("../a.json", NEW));
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void keepsTheOldFileWholeWhileAndAfterAWriteFails() throws IOException {
        Path file = put("a.json");

        assertThatIOException()
                .isThrownBy(() -> AtomicFile.write(file, out -> {
                    out.write(new byte[1 << 20]);
                    assertThat(file).hasContent("old");
                    throw new IOException("disk full");
                }));

        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("a.json");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void replacesALinkAndNotWhatItPointsTo() throws IOException {
        Path other = put("other.txt");
        Path link = Files.createSymbolicLink(folder.resolve("a.accepted.json"), other);

        AtomicFile.write(link, NEW);

        assertThat(other).hasContent("old");
        assertThat(link).hasContent("new");
    }
}
