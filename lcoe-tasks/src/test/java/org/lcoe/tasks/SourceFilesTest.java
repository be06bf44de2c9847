package org.lcoe.tasks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SourceFilesTest {
    @TempDir
    Path folder;

    @BeforeEach
    void fill() throws IOException {
        for (String name : List.of(
                "z.lcoe", "A.LCOE", "._z.lcoe", ".history/z.lcoe", "tidal/t.lcoe", "tidal/t.csv", "x.lcoe/in.lcoe")) {
            Files.createDirectories(folder.resolve(name).getParent());
            Files.createFile(folder.resolve(name));
        }
    }

    private List<String> find(List<String> includes, List<String> excludes) throws IOException {
        return SourceFiles.find(folder, includes, excludes).stream()
                .map(file -> folder.relativize(file).toString().replace('\\', '/'))
                .toList();
    }

    @Test
    void takesEveryVisibleFileInOrder() throws IOException {
        assertThat(find(List.of(), List.of())).containsExactly("A.LCOE", "tidal/t.lcoe", "x.lcoe/in.lcoe", "z.lcoe");
    }

    @Test
    void followsAntPatterns() throws IOException {
        assertThat(find(List.of("*.lcoe"), List.of())).containsExactly("A.LCOE", "z.lcoe");
        assertThat(find(List.of("tidal\\**"), List.of())).containsExactly("tidal/t.lcoe");
        assertThat(find(List.of("**/*.lcoe"), List.of("tidal/", "**/in.*"))).containsExactly("A.LCOE", "z.lcoe");
    }
}
