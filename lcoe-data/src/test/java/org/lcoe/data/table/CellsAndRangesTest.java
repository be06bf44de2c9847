package org.lcoe.data.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcoe.engine.table.Grid;

class CellsAndRangesTest {
    private static final String LIBRARY =
            "Name,Diameter,Power\nUnits,m,kW\n[0],diameter,curve\nA,20,[0;0][1;10.125][2;80]\n";

    @TempDir
    Path folder;

    private Path workbook() throws IOException {
        Map<String, String> parts =
                Workbooks.parts("Bob's (all)", "Hull,2100\nRate,0.08@1\nSum,=B1*2\nDay,45323@2", "B", "7");
        parts.compute("xl/workbook.xml", (name, xml) -> xml.replace("</workbook>", """
                <definedNames><definedName name="Hull">'Bob''s (all)'!$B$1</definedName>
                <definedName name="Hull" localSheetId="1">B!$A$1</definedName><definedName name="Tax">0.25</definedName>
                <definedName name="Both">B!$A$1:$A$2</definedName><definedName name="Far">[1]B!$A$1</definedName>
                </definedNames></workbook>"""));
        return Files.write(folder.resolve("w.xlsx"), Workbooks.zip(parts));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'Bob''s (all)'!B1    | 2100
            'bob''s (all)'!$b$2  | 0.08
            'Bob's (all)'!B3     | 4200
            B!A1                 | 7
            hull                 | 2100
            B!Hull               | 7
            Tax                  | 0.25
            """)
    void aCellOrANameGivesItsNumber(String address, double number) throws Exception {
        assertThat(CellReader.read(workbook(), address, warning -> fail(warning)))
                .isEqualTo(number);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            B1                | has several sheets
            B!A2              | A2 is empty
            B!A1:A2           | is not one cell
            C!A1              | has no sheet "C"
            'Bob''s (all)'!A1 | "Hull" is not a number
            'Bob''s (all)'!B4 | this is a date
            Both              | is not one of its cells
            Far               | is not one of its cells
            Keel              | has no cell or name "Keel"
            """)
    void anythingElseIsRefused(String address, String message) {
        assertThatThrownBy(() -> CellReader.read(workbook(), address, warning -> {}))
                .hasMessageContaining(message);
    }

    private Grid table(String text, String range, String unit) throws Exception {
        return TableReader.read(
                Files.writeString(folder.resolve("t.csv"), text), null, range, unit, warning -> fail(warning));
    }

    @Test
    void aRangePicksOneTableOfSeveral() throws Exception {
        String two = "9,,6,8,99\n9,1,10,20,99\n9,2,30,40,99\n9,3,50,60,99";
        assertThat(table(two, "$B$1:d3", "kW").cells()).isDeepEqualTo(new double[][] {{10, 20}, {30, 40}});
        assertThatThrownBy(() -> table(two, "B:D", "kW")).hasMessageContaining("is not a range");
        assertThatThrownBy(() -> table(two, "H1:K9", "kW")).hasMessage("t.csv, range H1:K9 is empty");
    }

    @Test
    void aDeviceInARowOfSamsLibraryIsATable() throws Exception {
        assertThat(table(LIBRARY, null, "kW").rows()).containsExactly(0, 1, 2);
        assertThat(table(LIBRARY, null, "kW").total()).isEqualTo(90.125);
        assertThatThrownBy(() -> table(LIBRARY, null, "MW")).hasMessageContaining("the library is in kW");
        String both = LIBRARY + "B,5,[0;6;8][1;10;20][2;30;40]\n";
        assertThatThrownBy(() -> table(both, null, "kW"))
                .isInstanceOfSatisfying(
                        TableException.class, e -> assertThat(e.help()).contains("range \"C5\" for \"B\""));
        assertThat(table(both, "C5", "kW").cells()).isDeepEqualTo(new double[][] {{10, 20}, {30, 40}});
    }
}
