package org.lcoe.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the table in NOTICE against what is built. The update site's bundle is checked where it is installed. */
class ShippedLicencesIT {
    private record Library(String text, List<String> packages) {}

    @Test
    void thePluginsJar() throws IOException {
        String name = "lcoe-maven-plugin/target/lcoe-maven-plugin-" + Installation.VERSION + ".jar";
        try (FileSystem jar = FileSystems.newFileSystem(Installation.CHECKOUT.resolve(name))) {
            check(jar, jar.getPath("META-INF/lcoe"));
            assertThat(jar.getPath("META-INF/maven/plugin.xml")).content().contains("<goalPrefix>lcoe<");
        }
    }

    @Test
    void theArchive() throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(Installation.archive("zip"))) {
            Path home = zip.getPath("lcoe-" + Installation.VERSION);
            try (FileSystem jar = FileSystems.newFileSystem(home.resolve("lib/lcoe.jar"))) {
                check(jar, home);
            }
            assertThat(home.resolve("bin/lcoe.cmd")).content().contains("\r\n").doesNotContainPattern("[^\r]\n");
            assertThat(home.resolve("bin/lcoe")).content().doesNotContain("\r");
        }
    }

    private static void check(FileSystem jar, Path notices) throws IOException {
        Set<String> unlisted = new TreeSet<>();
        try (Stream<Path> files = Files.walk(jar.getPath("/"))) {
            files.filter(file -> file.toString().endsWith(".class"))
                    .forEach(file -> unlisted.add(
                            file.getParent().toString().substring(1).replace('/', '.') + "."));
        }
        assertThat(unlisted).contains("org.antlr.runtime.");
        unlisted.removeIf(name -> name.startsWith("org.lcoe."));
        for (Library library : libraries(notices.resolve("NOTICE"))) {
            library.packages().forEach(prefix -> unlisted.removeIf(name -> name.startsWith(prefix + ".")));
            if (!library.text().equals("none")) {
                assertThat(Files.readString(notices.resolve(library.text())))
                        .isEqualTo(Files.readString(Installation.CHECKOUT.resolve(library.text())));
            }
        }
        assertThat(unlisted).as("packages that need a row in NOTICE").isEmpty();
        assertThat(notices.resolve("licenses/ANTLR.txt"))
                .content()
                .contains("Terence Parr", "Redistributions in binary");

        assertThat(jar.getPath("META-INF/maven/com.google.guava/guava/pom.properties"))
                .content()
                .contains("version=33.5.");
        assertThat(jar.getPath("log4j.properties")).content().contains("rootLogger=OFF");
        // Two jars of POI have this file, and each names one format.
        assertThat(jar.getPath("META-INF/services/org.apache.poi.ss.usermodel.WorkbookProvider"))
                .content()
                .contains("HSSFWorkbookFactory", "XSSFWorkbookFactory");
    }

    private static List<Library> libraries(Path notice) throws IOException {
        return Files.readAllLines(notice).stream()
                .dropWhile(line -> !line.startsWith("---"))
                .skip(1)
                .takeWhile(line -> !line.isEmpty())
                .map(line -> line.split(" {2,}"))
                .map(cells -> new Library(cells[2], List.of(cells[3].split(" "))))
                .toList();
    }
}
