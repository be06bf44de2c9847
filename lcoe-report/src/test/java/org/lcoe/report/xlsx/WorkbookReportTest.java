package org.lcoe.report.xlsx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lcoe.engine.result.Evaluation;
import org.lcoe.report.fixture.Models;

class WorkbookReportTest {
    @TempDir
    Path folder;

    @Test
    void hasASheetForEachPartOfTheModel() throws IOException {
        assertThat(Books.read(Books.write(Models.review(folder, "x"))).keySet())
                .containsExactly(
                        "Summary",
                        "Breakdown",
                        "Cash flow",
                        "Forecast",
                        "Scenarios",
                        "Scenario concrete",
                        "Sweep steel",
                        "Sweep money");
        assertThat(Books.read(Books.write(Models.evaluate(folder, Models.SMALL)))
                        .keySet())
                .containsExactly("Summary", "Breakdown");
    }

    @Test
    void sumsAndTheLcoeAreFormulasThatCarryTheirValues() throws IOException {
        String costs = "capex { a = 600 kEUR; param p = 5 MEUR; b = 300 kEUR; c = 100 kEUR }";
        Evaluation evaluation = Models.evaluate(folder, Models.SMALL.replace("capex = 1 MEUR", costs));
        List<Row> sheet = Books.read(Books.write(evaluation)).get("Breakdown");

        assertThat(Books.cell(sheet, "capex.a", Books.VALUE).getType()).isEqualTo(CellType.NUMBER);
        assertThat(Books.value(sheet, "capex.a")).isEqualTo(600_000);
        Cell capex = Books.cell(sheet, "capex", Books.VALUE);
        assertThat(capex.getFormula()).isEqualTo("SUM(D11,D13:D14)");
        assertThat(capex.getRawValue()).isEqualTo("1000000");
        Cell lcoe = Books.cell(sheet, "lcoe", Books.VALUE);
        assertThat(lcoe.getFormula()).isEqualTo("($D$5*$D$6*D10+D15)/$D$8");
        assertThat(Double.parseDouble(lcoe.getRawValue())).isCloseTo(120, within(1e-10));
    }

    @Test
    void aSweepIsNumbersUnderHeadingsWithUnits() throws IOException {
        String sweep = "sweep cost { capex in [1 MEUR, 2 MEUR]; show lcoe }";
        List<Row> sheet = Books.read(Books.write(Models.evaluate(folder, Models.SMALL + sweep)))
                .get("Sweep cost");

        assertThat(sheet.get(0).stream().map(Cell::getText)).containsExactly("capex (EUR)", "lcoe (EUR/MWh)");
        assertThat(sheet.get(2).getCell(0).asNumber().doubleValue()).isEqualTo(2e6);
        assertThat(sheet.get(2).getCell(1).asNumber().doubleValue()).isCloseTo(220, within(1e-10));
    }

    @Test
    void sheetNamesAreShortAndDifferInMoreThanCase() throws IOException {
        String scenarios = Stream.of("x".repeat(30) + 1, "X".repeat(30) + 2)
                .map(name -> "scenario " + name + " { capex = 2 MEUR }\n")
                .collect(Collectors.joining());

        assertThat(Books.read(Books.write(Models.evaluate(folder, Models.SMALL + scenarios)))
                        .keySet())
                .contains("Scenario " + "x".repeat(22), "Scenario " + "X".repeat(18) + " (2)");
    }

    @Test
    void whatXmlCannotHoldIsEscaped() {
        assertThat(SheetWriter.escape("a\u0001<_x0041_ _x")).isEqualTo("a_x0001_&lt;_x005F_x0041_ _x");
    }

    @Test
    void theBytesDependOnNeitherFolderNorLocaleNorClock() throws IOException {
        byte[] first = Books.write(Models.review(Files.createDirectory(folder.resolve("a")), "x"));
        Locale locale = Locale.getDefault();
        TimeZone zone = TimeZone.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr-TR-u-nu-arab"));
        TimeZone.setDefault(TimeZone.getTimeZone("Pacific/Chatham"));
        try {
            assertThat(Books.write(Models.review(Files.createDirectory(folder.resolve("b")), "x")))
                    .isEqualTo(first);
        } finally {
            Locale.setDefault(locale);
            TimeZone.setDefault(zone);
        }
    }
}
