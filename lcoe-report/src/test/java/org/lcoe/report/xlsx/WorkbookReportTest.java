package org.lcoe.report.xlsx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFColor;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lcoe.report.fixture.Models;

class WorkbookReportTest {
    private static final String INPUT = "FFFFF9DB";
    private static final String FIXED = "FFEFEFEF";

    @TempDir
    Path folder;

    private XSSFWorkbook book(String model) throws IOException {
        XSSFWorkbook book = Books.read(Books.write(Models.evaluate(folder, model)));
        ExcelRules.check(book);
        return book;
    }

    private static List<String> sheets(XSSFWorkbook book) {
        return IntStream.range(0, book.getNumberOfSheets())
                .mapToObj(book::getSheetName)
                .toList();
    }

    private static String fill(Cell cell) {
        return cell.getCellStyle().getFillForegroundColorColor() instanceof XSSFColor colour ? colour.getARGBHex() : "";
    }

    @Test
    void hasASheetForEachPartOfTheModel() throws IOException {
        assertThat(sheets(Books.read(Books.write(Models.review(folder, "x")))))
                .containsExactly(
                        "Summary",
                        "Inputs",
                        "Breakdown",
                        "Cash flow",
                        "Forecast",
                        "Scenarios",
                        "Scenario concrete",
                        "Cash flow concrete",
                        "Sweep steel",
                        "Sweep money");
        assertThat(sheets(book(Models.SMALL))).containsExactly("Summary", "Inputs", "Breakdown");
    }

    @Test
    void inputsAreInTheUnitsThatTheModelWrote() throws IOException {
        String costs = "capex { tow \"Tow\" = 4 day * 85 kEUR/day  source \"A quote\"; hull = 410 t * 2950 EUR/t }";
        XSSFWorkbook book = book(Models.SMALL.replace("capex = 1 MEUR", costs));
        Row rate = book.getSheet("Inputs").getRow(5);
        Sheet breakdown = book.getSheet("Breakdown");

        assertThat(IntStream.range(0, 9).mapToObj(column -> Books.text(rate, column)))
                .containsExactly(
                        "Tow",
                        "85.0",
                        "kEUR/day",
                        "4 day * [85 kEUR/day]",
                        "capex.tow",
                        "A quote",
                        "85.0",
                        "",
                        "model.lcoe:3:29");
        assertThat(fill(rate.getCell(Books.VALUE))).isEqualTo(INPUT);
        assertThat(Books.item(breakdown, "capex.tow").getCellFormula()).isEqualTo("Inputs!B5*Inputs!B6*1000");
        assertThat(Books.item(breakdown, "capex.hull").getCellFormula()).isEqualTo("Inputs!B7*Inputs!B8");
        assertThat(Books.item(breakdown, "capex").getCellFormula()).isEqualTo("SUM(B6:B7)");
        assertThat(Books.item(breakdown, "lcoe").getNumericCellValue())
                .isCloseTo(((340_000 + 410 * 2950) * 0.1 + 20_000) / 1000, within(1e-10));
    }

    @Test
    void whatIsSampledOrSolvedIsMarkedAsFixed() throws IOException {
        Sheet summary = book(Models.SMALL.replace("1 MEUR", "1 MEUR uncertainty high") + """
                result sampled = percentile(lcoe, 90%)
                result solved = solve(capex, lcoe = 100 EUR/MWh)
                result plain = 2 * capex
                target "Likely" probability(lcoe <= 200 EUR/MWh) >= 50%
                """)
                .getSheet("Summary");

        for (Cell cell : List.of(
                Books.titled(summary, "sampled"),
                Books.titled(summary, "solved"),
                Books.row(summary, 0, "Likely").getCell(2))) {
            assertThat(cell.getCellType()).isEqualTo(CellType.NUMERIC);
            assertThat(fill(cell)).isEqualTo(FIXED);
        }
        assertThat(Books.titled(summary, "plain").getCellType()).isEqualTo(CellType.FORMULA);
        assertThat(Books.titled(summary, "Likely").getCellFormula()).contains("evaluate again");
    }

    @Test
    void longAndDeepFormulasAreSplitToSuitExcel() throws IOException {
        String deep = "abs(".repeat(80) + "2" + ")".repeat(80);
        String wide = "max(" + "1, ".repeat(400) + "3)";
        XSSFWorkbook book = book(
                Models.SMALL.replace("1 MEUR", deep + " * " + wide + " * (" + "1 kEUR + ".repeat(999) + "1 kEUR)"));

        Cell capex = Books.item(book.getSheet("Breakdown"), "capex");
        assertThat(book.getCreationHelper()
                        .createFormulaEvaluator()
                        .evaluate(capex)
                        .getNumberValue())
                .isEqualTo(6e6);
    }

    @Test
    void aCashFlowTooWideForASheetIsFixedAndSaysSo() throws IOException {
        XSSFWorkbook book = cramped(
                Models.SMALL.replace("fcr = 10%", "discount_rate = 8%; lifetime = 20 yr; price = 900 EUR/MWh"),
                new Translated.Room(1000, 200));

        assertThat(Books.titled(book.getSheet("Summary"), "Left out").toString())
                .contains("Cash flow");
        assertThat(fill(book.getSheet("Cash flow").getRow(4).getCell(2))).isEqualTo(FIXED);
        Books.titled(book.getSheet("Inputs"), "Changed from the model").removeFormula();
        Books.titled(book.getSheet("Inputs"), "Changed from the model").setCellValue(1);
        Cell npv = Books.item(book.getSheet("Breakdown"), "npv");
        assertThat(book.getCreationHelper()
                        .createFormulaEvaluator()
                        .evaluate(npv)
                        .formatAsString())
                .isEqualTo("#N/A");
    }

    @Test
    void aScenarioThatFindsNoRoomIsFixedAndSaysSo() throws IOException {
        String costs = "capex = " + "1 kEUR + ".repeat(999) + "1 kEUR";
        XSSFWorkbook book = cramped(
                Models.SMALL.replace("capex = 1 MEUR", costs) + "scenario late { opex = 30 kEUR/yr }",
                new Translated.Room(1500, 0));

        assertThat(Books.titled(book.getSheet("Summary"), "Left out").toString())
                .contains("Scenario late");
        assertThat(Books.item(book.getSheet("Breakdown"), "lcoe").getCellType()).isEqualTo(CellType.FORMULA);
        Cell lcoe = Books.item(book.getSheet("Scenario late"), "lcoe");
        assertThat(fill(lcoe)).isEqualTo(FIXED);
        assertThat(lcoe.getNumericCellValue()).isCloseTo(130, within(1e-10));
    }

    private XSSFWorkbook cramped(String model, Translated.Room room) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        WorkbookReport.write(Models.evaluate(folder, model), out, room);
        return Books.read(out.toByteArray());
    }

    @Test
    void aSweepIsFixedNumbersUnderHeadingsWithUnits() throws IOException {
        Sheet sheet = book(Models.SMALL + "sweep cost { capex in [1 MEUR, 2 MEUR]; show lcoe }")
                .getSheet("Sweep cost");

        assertThat(sheet.getRow(0)).extracting(Cell::toString).containsExactly("capex (EUR)", "lcoe (EUR/MWh)");
        assertThat(sheet.getRow(2).getCell(0).getNumericCellValue()).isEqualTo(2e6);
        assertThat(sheet.getRow(2).getCell(1).getNumericCellValue()).isCloseTo(220, within(1e-10));
        assertThat(fill(sheet.getRow(2).getCell(1))).isEqualTo(FIXED);
    }

    @Test
    void sheetNamesAreShortAndDifferInMoreThanCase() throws IOException {
        String scenarios = Stream.of("x".repeat(30) + 1, "X".repeat(30) + 2)
                .map(name -> "scenario " + name + " { capex = 2 MEUR }\n")
                .collect(Collectors.joining());

        assertThat(sheets(book(Models.SMALL + scenarios)))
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
