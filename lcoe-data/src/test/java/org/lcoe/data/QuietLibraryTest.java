package org.lcoe.data;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.apache.poi.logging.PoiLogManager;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.junit.jupiter.api.Test;

/** Log4j starts once in a JVM, so this needs a new one. */
class QuietLibraryTest {
    public static void main(String[] arguments) throws IOException {
        try (Workbook book = WorkbookFactory.create(true)) {
            PoiLogManager.getLogger(Workbook.class).atError().log("a fault");
            System.out.print(book.createSheet("Costs").getSheetName());
        }
    }

    @Test
    void poiPrintsNothing() throws IOException {
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        getClass().getName())
                .redirectErrorStream(true)
                .start();

        assertThat(new String(process.getInputStream().readAllBytes(), UTF_8)
                        .lines()
                        .filter(line -> !line.startsWith("Picked up ")))
                .containsExactly("Costs");
    }
}
