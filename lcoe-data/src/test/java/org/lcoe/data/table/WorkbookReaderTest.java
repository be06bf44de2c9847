package org.lcoe.data.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.hssf.usermodel.HSSFCellStyle;
import org.apache.poi.hssf.usermodel.HSSFFont;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcoe.engine.table.Grid;

class WorkbookReaderTest {
    private static final String CURVE = "Speed,Power\n1,10\n2,20";

    @TempDir
    Path folder;

    private Grid read(byte[] workbook, String sheet, String unit) throws IOException, TableException {
        return TableReader.read(Files.write(folder.resolve("w.xlsx"), workbook), sheet, unit, warning -> {
            throw new AssertionError(warning);
        });
    }

    @Test
    void readsAWorkbookThatLibreOfficeSaved() throws Exception {
        try (InputStream in = getClass().getResourceAsStream("sea.xlsx")) {
            Grid grid = read(in.readAllBytes(), null, "%");
            assertThat(grid.rows()).containsExactly(0.5, 1.5);
            assertThat(grid.columns()).containsExactly(5, 7);
            assertThat(grid.cells()).isDeepEqualTo(new double[][] {{12.5, 0}, {30, 57.5}});
        }
    }

    @Test
    void aStoredNumberIsNeverAmbiguousAndAPercentFormatCounts() throws Exception {
        assertThat(read(Workbooks.of("S", "1,1.234"), null, "kW").total()).isEqualTo(1.234);
        assertThat(read(Workbooks.of("S", "1,0.25@1\n2,0.75@1"), null, "%").total())
                .isEqualTo(100);
        assertThat(read(Workbooks.of("S", "1,0.25@1\n2,0.75@1"), null, "fraction")
                        .total())
                .isEqualTo(1);
    }

    @Test
    void aSheetIsChosenByNameOrByBeingTheOnlyOneWithNumbers() throws Exception {
        byte[] two = Workbooks.of("Power", CURVE, "Sea", "1,3");
        assertThat(read(two, "sea", "count").total()).isEqualTo(3);
        assertThat(read(Workbooks.of("Empty", "", "Read me", "By,the yard", "Power", CURVE), null, "kW")
                        .total())
                .isEqualTo(30);
        assertThatThrownBy(() -> read(two, null, "kW")).hasMessage("w.xlsx has several sheets: \"Power\", \"Sea\"");
        assertThatThrownBy(() -> read(two, "Wind", "kW")).hasMessage("w.xlsx has no sheet \"Wind\"");
    }

    @Test
    void aBadCellIsNamedWithItsSheet() {
        assertThatThrownBy(() -> read(Workbooks.of("S", "1,0.5@1\n2, 0.5@1"), null, "%"))
                .hasMessageContaining("(B2): \"0.5\" is text in a cell that is formatted as a percentage");
        assertThatThrownBy(() -> read(Workbooks.of("S", CURVE + "\n3,<c><f>MACRO(B3)</f></c>"), null, "kW"))
                .hasMessageStartingWith(
                        "w.xlsx, sheet \"S\", row 4, column 2 (B4): the formula was saved without its result");
        assertThatThrownBy(() -> read(Workbooks.of("S", CURVE + "\n3,<c t=\"e\"><v>#DIV/0!</v></c>"), null, "kW"))
                .hasMessageContaining("(B4): \"#DIV/0!\" is not a number");
        assertThatThrownBy(() -> read(Workbooks.of("S", CURVE + "\n45323@2,5"), null, "kW"))
                .hasMessageContaining("(A4): this heading has become a date");
    }

    @Test
    void formulasSavedWithNoResultOrAllWithZeroAreCalculated() throws Exception {
        assertThat(read(Workbooks.of("S", CURVE + "\n3,=B3*2+T!A1", "T", "=1+2"), "S", "kW")
                        .total())
                .isEqualTo(73);
        String zero = "\n3,<c><f>B3*2</f><v>0</v></c>";
        assertThat(read(Workbooks.of("S", CURVE + zero), null, "kW").total()).isEqualTo(70);
        // Beside a result that is not 0, what was saved stands.
        assertThat(read(Workbooks.of("S", CURVE + zero + "\n4,<c><f>B3</f><v>5</v></c>"), null, "kW")
                        .total())
                .isEqualTo(35);
    }

    @ParameterizedTest
    @ValueSource(strings = {"[1]S!A1", "'[w.xlsx]S'!B2", "B4+1", "WEBSERVICE(A1)", "SUM(C1:XFD1000000)", "1+"})
    void aZeroThatCannotBeCalculatedIsNeverRead(String formula) {
        byte[] workbook = Workbooks.of("S", CURVE + "\n3,<c><f>" + formula + "</f><v>0</v></c>");
        assertThatThrownBy(() -> read(workbook, null, "kW"))
                .hasMessageContaining("(B4): the formula was saved without");
    }

    @Test
    void aLongChainThatRunsUpTheSheetIsCalculated() throws Exception {
        StringBuilder chain = new StringBuilder();
        for (int row = 1; row <= 5000; row++) {
            chain.append("=A").append(row + 1).append("+1\n");
        }
        Path file = Files.write(folder.resolve("w.xlsx"), Workbooks.of("S", chain.toString()));
        assertThat(Sheet.read(file, null).rows().get(0).text(1)).isEqualTo("5000");
    }

    @Test
    void readsAnXlsFileWithItsBoldTypeAndOutline() throws Exception {
        Path file = folder.resolve("old.xls");
        try (HSSFWorkbook book = new HSSFWorkbook()) {
            HSSFSheet sheet = book.createSheet("Old");
            HSSFFont font = book.createFont();
            font.setBold(true);
            HSSFCellStyle bold = book.createCellStyle();
            bold.setFont(font);
            sheet.createRow(0).createCell(0).setCellValue(2.5);
            sheet.createRow(1).createCell(1).setCellFormula("A1*4");
            sheet.getRow(1).getCell(1).setCellStyle(bold);
            sheet.groupRow(1, 1);
            book.write(file.toFile());
        }
        assertThat(Sheet.read(file, null).rows())
                .extracting(row ->
                        row.cells().get(0).text() + " " + row.cells().get(0).bold() + " " + row.level())
                .containsExactly("2.5 false 0", "10 true 1");
    }

    @Test
    void readsExcelsStrictFormat() throws Exception {
        Map<String, String> parts = Workbooks.parts("S", CURVE);
        parts.replaceAll((name, xml) -> xml.replaceAll(
                "schemas.openxmlformats.org/(spreadsheetml|officeDocument)/2006", "purl.oclc.org/ooxml/$1"));
        assertThat(read(Workbooks.zip(parts), null, "kW").total()).isEqualTo(30);
    }

    @Test
    void aSheetIsReadAgainOnlyWhenItsFileHasChanged() throws Exception {
        Path file = Files.write(folder.resolve("w.xlsx"), Workbooks.of("S", "1,2"));
        Sheet first = Sheet.read(file, null);
        assertThat(Sheet.read(file, "s")).isSameAs(first);
        Files.write(file, Workbooks.of("S", "1,3"));
        assertThat(Sheet.read(file, null).rows().get(0).text(2)).isEqualTo("3");
    }

    @Test
    void nestingAndTheSizeOfAWholeWorkbookHaveLimits() throws Exception {
        byte[] deep = Workbooks.of("S", "1," + "<c>".repeat(200) + "</c>".repeat(200));
        assertThatThrownBy(() -> read(deep, null, "kW")).hasMessageContaining("is damaged");
        Path wide = Files.write(
                folder.resolve("wide.xlsx"), Workbooks.of("S", ("1" + ",1".repeat(999) + "\n").repeat(700)));
        assertThat(Sheet.read(wide, null).rows()).hasSize(700);
        assertThatThrownBy(() -> WorkbookFile.open(wide)).hasMessageContaining("too large to follow or calculate");
    }

    @Test
    void aMergedValueIsRefusedRatherThanCountedInOneBin() {
        Map<String, String> parts = Workbooks.parts("S", CURVE + "\n3,");
        parts.compute(
                "xl/s0.xml", (name, xml) -> xml.replace("</worksheet>", "<mergeCell ref=\"B3:B4\"/></worksheet>"));
        assertThatThrownBy(() -> read(Workbooks.zip(parts), null, "kW"))
                .hasMessageContaining("(B3): the cell is merged");
    }

    @Test
    void otherFilesAreToldWhatToSaveAs() {
        byte[] whole = Workbooks.of("S", CURVE);
        assertThatThrownBy(() -> read(Arrays.copyOf(whole, whole.length / 2), null, "kW"))
                .hasMessageContaining("is damaged");
        assertThatThrownBy(() -> read(Workbooks.zip(Map.of("content.xml", "<a/>")), null, "kW"))
                .hasMessageContaining("is not an .xlsx workbook");
        assertThatThrownBy(() -> read(new byte[] {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0}, null, "kW"))
                .hasMessageContaining("is damaged");
        assertThatThrownBy(() -> read(Workbooks.zip(Map.of("content.xml", "<a/>", "mimetype", "")), null, "kW"))
                .hasMessageContaining("is an OpenDocument file (.ods)");
        assertThatThrownBy(() -> read(CURVE.getBytes(UTF_8), "S", "kW")).hasMessageContaining("has no sheets");
    }

    @Test
    void aWorkbookCannotPullInAnotherFile() throws Exception {
        Path other = Files.writeString(folder.resolve("other.txt"), "7");
        Map<String, String> parts = Workbooks.parts("S", "1,<c><v>&other;</v></c>");
        parts.compute(
                "xl/s0.xml", (name, xml) -> "<!DOCTYPE w [<!ENTITY other SYSTEM \"" + other.toUri() + "\">]>" + xml);
        assertThatThrownBy(() -> read(Workbooks.zip(parts), null, "kW")).hasMessageContaining("is damaged");
    }

    @Test
    void aWorkbookThatUnpacksPastTheLimitIsRefusedWhateverSizeItDeclares() throws Exception {
        Map<String, String> parts = Workbooks.parts("S", CURVE);
        parts.remove("xl/s0.xml");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.setLevel(Deflater.BEST_SPEED);
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(UTF_8));
            }
            zip.putNextEntry(new ZipEntry("xl/s0.xml"));
            zip.write("<worksheet>".getBytes(UTF_8));
            byte[] megabyte = ("<row/>" + " ".repeat(994)).repeat(1000).getBytes(UTF_8);
            for (int i = 0; i < 210; i++) {
                zip.write(megabyte);
            }
        }
        byte[] workbook = bytes.toByteArray();
        assertThatThrownBy(() -> read(workbook, null, "kW")).hasMessageContaining("limit of 200 MB");
        // The last entry of the directory gives its unpacked size 22 bytes before its name; 22 more end the file.
        ByteBuffer.wrap(workbook)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(workbook.length - 22 - "xl/s0.xml".length() - 22, 1000);
        assertThatThrownBy(() -> read(workbook, null, "kW")).hasMessageContaining("limit of 200 MB");
    }
}
