package org.lcoe.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcoe.engine.result.Outcome;
import org.lcoe.engine.run.Monitor;
import org.lcoe.engine.run.Options;

class WorkbookCellsTest {
    @TempDir
    Path folder;

    private Analysis analyse(String... changes) throws IOException {
        try (XSSFWorkbook book = new XSSFWorkbook();
                OutputStream out = Files.newOutputStream(folder.resolve("w.xlsx"))) {
            fill(book.createSheet("CBS (Total)"), "1,2100000", "2,0");
            fill(book.createSheet("Sea"), ",6,8,,,6,8", "1,10,20,,1,1,1", "2,=4*B2,=3*C2,,2,1,1");
            book.write(out);
        }
        Path model = Files.writeString(folder.resolve("m.lcoe"), Models.small(changes));
        return Analyser.analyse(model, Options.instant(Monitor.NONE));
    }

    private static void fill(XSSFSheet sheet, String... lines) {
        for (String line : lines) {
            XSSFRow row = sheet.createRow(sheet.getPhysicalNumberOfRows());
            String[] texts = line.split(",", -1);
            for (int i = 0; i < texts.length; i++) {
                if (texts[i].startsWith("=")) {
                    row.createCell(i).setCellFormula(texts[i].substring(1));
                } else if (!texts[i].isEmpty()) {
                    row.createCell(i).setCellValue(Double.parseDouble(texts[i]));
                }
            }
        }
    }

    @Test
    void aCellIsANumberAndItsWorkbookAnInput() throws IOException {
        Analysis analysis = analyse("capex = cell(\"w.xlsx\", \"'CBS (Total)'!B1\") * 1 EUR");
        assertThat(Models.value(Models.sound(analysis).base(), "capex")).isEqualTo(2_100_000);
        assertThat(analysis.inputs()).contains(folder.resolve("w.xlsx"));
    }

    @Test
    void twoTablesShareASheet() throws IOException {
        Outcome outcome = Models.sound(analyse(
                        "table power from \"w.xlsx\" sheet \"Sea\" range \"A1:C3\" in kW",
                        "table sea from \"w.xlsx\" sheet \"Sea\" range \"E1:G3\" in count",
                        "param kilowatts = mean_power(power, sea) / 1 kW",
                        "result shown = kilowatts"))
                .base();
        Models.assertPrints(Models.value(outcome, "kilowatts"), "32.500");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            cell("w.xlsx", "'CBS (Total)'!B9") * 1 EUR | B9 is empty
            cell("x.xlsx", "B1") * 1 EUR               | x.xlsx does not exist
            cell("w.xlsx", 1) * 1 EUR                  | each in quotation marks
            cell("w.xlsx", "'CBS (Total)'!B2")         | capex
            """)
    void aFaultIsReportedOnceForAllScenarios(String formula, String message) throws IOException {
        Analysis analysis = analyse("capex = " + formula, "scenario other { opex = 5 kEUR/yr }");
        assertThat(analysis.diagnostics())
                .singleElement()
                .matches(found -> found.isError() && found.message().contains(message));
    }
}
