package org.lcoe.report.xlsx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lcoe.engine.result.Evaluation;
import org.lcoe.engine.result.ItemFigures;
import org.lcoe.engine.result.Outcome;
import org.lcoe.report.fixture.Models;
import org.lcoe.report.fixture.Programs;

/** Has LibreOffice calculate our workbooks, after taking out every value that we stored with a formula. */
class LibreOfficeTest {
    private static final int GROUPS = 300;

    @TempDir
    static Path folder;

    private static Evaluation review;

    @BeforeAll
    static void recalculate() throws IOException, InterruptedException {
        Path office = Programs.find("libreoffice-calc", "soffice", "libreoffice");
        review = Models.review(folder, "x");
        List<String> command = new ArrayList<>(List.of(
                office.toString(),
                "-env:UserInstallation=" + folder.resolve("profile").toUri(),
                "--headless",
                "--convert-to",
                "xlsx",
                "--outdir",
                folder.resolve("out").toString()));
        command.add(save("review", review, UnaryOperator.identity()));
        command.add(save("edited", Models.evaluate(folder, wide()), xml -> xml.replace("<v>777</v>", "<v>10777</v>")));
        Path log = folder.resolve("office.log");
        Process process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            assertThat(process.waitFor(5, TimeUnit.MINUTES))
                    .as("LibreOffice ended")
                    .isTrue();
            assertThat(process.exitValue()).as(Files.readString(log)).isZero();
        } finally {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
        }
    }

    /** More groups than a SUM may list, each with a param, and the hostile labels. */
    private static String wide() {
        StringBuilder costs = new StringBuilder("capex {\nparam unused { big = 9 MEUR }\nedited = 777 EUR\n");
        for (int i = 0; i < GROUPS; i++) {
            String label = Models.HOSTILE.get(i % Models.HOSTILE.size()).replace("\"", "\\\"");
            costs.append("g" + i + " \"" + label + "\" { a = 1000 EUR; param p = 1 MEUR; b = 2000 EUR }\n");
        }
        return Models.SMALL.replace("capex = 1 MEUR", costs + "}");
    }

    @Test
    void everyFigureOfTheBaseAndOfAScenarioComesOutAsOurs() throws IOException {
        Map<String, List<Row>> book = recalculated("review");

        assertMatches(book.get("Breakdown"), review.base());
        assertMatches(book.get("Scenario concrete"), review.scenarios().get(0));
        assertThat(number(book.get("Scenarios").get(2).getCell(1)))
                .isCloseTo(review.scenarios().get(0).lcoe().value(), withinPercentage(1e-10));
    }

    @Test
    void aGroupThatAScenarioReplacesShowsTheDifference() throws IOException {
        List<Row> sheet = recalculated("review").get("Scenario concrete");

        // Half of 10 × (400 t × 3000 EUR/t + 600 kEUR)
        assertThat(sheet)
                .filteredOn(row -> row.getCellText(2).equals("adjustment"))
                .extracting(row -> number(row.getCell(Books.VALUE)))
                .containsExactly(-9e6);
    }

    @Test
    void anEditedAmountFlowsToTheLcoe() throws IOException {
        List<Row> sheet = recalculated("edited").get("Breakdown");
        double capex = GROUPS * 3000 + 10_777;

        assertThat(number(Books.cell(sheet, "capex", Books.VALUE))).isEqualTo(capex);
        assertThat(number(Books.cell(sheet, "lcoe", Books.VALUE)))
                .isCloseTo((capex * 0.1 + 20_000) / 1000, within(1e-10));
    }

    @Test
    void labelsStayText() throws IOException {
        List<Row> sheet = recalculated("edited").get("Breakdown");
        for (int i = 0; i < Models.HOSTILE.size(); i++) {
            Cell label = Books.cell(sheet, "capex.g" + i, 0);

            assertThat(label.getType()).isEqualTo(CellType.STRING);
            // The reader leaves SpreadsheetML's escape for an underscore as it is.
            assertThat(label.getText().replace("_x005F_", "_")).isEqualTo(Models.HOSTILE.get(i));
        }
    }

    private static void assertMatches(List<Row> sheet, Outcome outcome) {
        for (ItemFigures item : outcome.items().values()) {
            if (item.value() != null) {
                Cell cell = Books.cell(sheet, item.path(), Books.VALUE);
                assertThat(number(cell)).as(item.path()).isCloseTo(item.value(), withinPercentage(1e-10));
                assertThat(cell.getType() == CellType.FORMULA)
                        .as("%s is a formula", item.path())
                        .isEqualTo(item.kind() == ItemFigures.Kind.GROUP
                                || item.path().equals("lcoe"));
            }
            if (item.share() != null) {
                assertThat(number(Books.cell(sheet, item.path(), Books.SHARE)))
                        .as("share of %s", item.path())
                        .isCloseTo(item.share(), within(1e-12));
            }
        }
    }

    private static double number(Cell cell) {
        return Double.parseDouble(cell.getRawValue());
    }

    private static Map<String, List<Row>> recalculated(String name) throws IOException {
        return Books.read(Files.readAllBytes(folder.resolve("out").resolve(name + ".xlsx")));
    }

    private static String save(String name, Evaluation evaluation, UnaryOperator<String> edit) throws IOException {
        Path file = folder.resolve(name + ".xlsx");
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(Books.write(evaluation)));
                ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(file))) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                String xml =
                        new String(in.readAllBytes(), StandardCharsets.UTF_8).replaceAll("</f><v>[^<]*</v>", "</f>");
                out.putNextEntry(new ZipEntry(entry.getName()));
                out.write(edit.apply(xml).getBytes(StandardCharsets.UTF_8));
            }
        }
        return file.toString();
    }
}
