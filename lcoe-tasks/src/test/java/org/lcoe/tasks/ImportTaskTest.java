package org.lcoe.tasks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.lcoe.importer.totals.Headline;

class ImportTaskTest extends ProjectFixture {
    /** A hull of 950 and of 7,600, and twice that as the capex, whose second column is saved with this result. */
    private ImportTask task(double saved) throws IOException {
        try (XSSFWorkbook book = new XSSFWorkbook();
                OutputStream out = Files.newOutputStream(folder.resolve("my costs.xlsx"))) {
            Sheet sheet = book.createSheet("Cost summary");
            Row hull = sheet.createRow(0);
            Row capex = sheet.createRow(1);
            hull.createCell(0).setCellValue("Hull (EUR)");
            capex.createCell(0).setCellValue("Total capex");
            for (int column = 1; column <= 2; column++) {
                hull.createCell(column).setCellValue(column == 1 ? 950 : 7600);
                capex.createCell(column).setCellFormula(column == 1 ? "2*B1" : "2*C1");
                capex.getCell(column).setCellValue(column == 1 ? 1900 : saved);
            }
            book.write(out);
        }
        return new ImportTask(context(), new NewModel(Path.of("models"), "m", false), Path.of("my costs.xlsx"));
    }

    @Test
    void aQuestionHasTheWholeCommandForEachAnswerAndWritesNothing() throws Exception {
        said = new Recorder(Phrasing.maven());
        TaskResult result = task(15_200).run();
        assertThat(result.status()).isEqualTo(TaskResult.Status.ERROR);
        assertThat(result.written()).isEmpty();
        assertThat(result.message())
                .contains("capex 15,200 in 'Cost summary'!C2 \"Total capex\"")
                .contains(
                        "mvn lcoe:import -Dlcoe.from=\"my costs.xlsx\" -Dlcoe.model=m -Dlcoe.capex=\"'Cost summary'!C2\"");
        assertThat(task(15_200).suggestions())
                .extracting(choice -> choice.get(Headline.CAPEX).value())
                .containsExactly(1900.0, 15_200.0);
        assertThat(task(15_200).capex("'Cost summary'!C2").run().passed()).isTrue();
        assertThat(said.log()).contains("15,200.00  15,200.00 EUR", "2 of 2 cells agree");
    }

    @Test
    void aTotalThatIsNotTheWorkbooksFails() throws Exception {
        TaskResult result = task(14_000).capex("Cost summary.C2").run();
        assertThat(result.status()).isEqualTo(TaskResult.Status.ERROR);
        assertThat(said.log()).contains("The first that does not is 'Cost summary'!C2");
        assertThat(Files.readString(folder.resolve("models/m.lcoe"))).contains("DIFFERS");
    }
}
