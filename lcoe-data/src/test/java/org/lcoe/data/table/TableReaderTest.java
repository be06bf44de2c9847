package org.lcoe.data.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcoe.engine.table.Grid;

class TableReaderTest {
    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();

    private Grid read(String text, String unit) throws IOException, TableException {
        return TableReader.read(
                Files.writeString(folder.resolve("t.csv"), text.replace('¶', '\n')), null, unit, warnings::add);
    }

    private void assertIsTheGrid(Grid grid) {
        assertThat(grid.rows()).containsExactly(0.5, 1.5);
        assertThat(grid.columns()).containsExactly(5, 7, 9);
        assertThat(grid.cells()).isDeepEqualTo(new double[][] {{0, 2.5, 3}, {40, 1200, 6}});
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Hs/Te,5,7,9¶0.5,0,2.5,3¶1.5,40,1200,6¶",
                ",5,7,9\r¶0.5,,2.5,3\r¶1.5,40,1.2E+03,6",
                "Hs/Te,5,7,9\r0.5,-,2.5,3\r1.5,40,\"1,200\",6\r",
                "Hs/Te;5;7;9¶0,5;0;2,5;3¶1,5;40;1.200;6",
                "Hs/Te;5;7;9¶0.5;0;2,5;3¶1.5;40;1.200;6",
                "Hs/Te,5,7,9¶\"0,5\",0,\"2,5\",3¶\"1,5\",40,\"1\u202f200\",6",
                "Hs/Te\t5\t7\t9¶0,5\t0\t2,5\t3¶1,5\t40\t1'200\t6",
                "sep=:¶Hs/Te:5:7:9¶0.5:0:2.5:3¶1.5:40:1200:6",
                "Hs/Te, 5, 7, 9,¶0.5, 0, \"2.5\", 3,¶1.5,\t40, 1200 kW,\u00a06,",
                "Power matrix (kW); rev 2, 2024¶2024¶¶,,,¶,Hs/Te,5,,7,9¶¶,0.5,0,,2.5,3¶,1.5,40,,1200,6¶¶Source: tank tests, 2023",
                "Name,City,Latitude,Longitude,Depth¶Bay,Town,40.8,-124.2,50¶Hs/Te,5,7,9¶0.5,0,2.5,3¶1.5,40,1200,6",
                "Hs/Te,5,7,9,Total¶0.5,0,2.5,3,5.5¶1.5,40,1200,6,1246¶Total,40,1202.5,9,1251.5",
                "Hs/Te,5,7,9,¶0.5,0,2.5,3,5.5¶1.5,40,1200,6,1246¶,40,1202.5,9,1251.5",
                "Hs/Te,9,7,5¶1.5,6,1200,40¶0.5,3,2.5,0",
                "Hs (m) \\ Te (s),4-6 s,6 – 8 s,8 to 10 s¶0.0-1.0 m,0,2.5,3¶1-2m,40,1200,6",
                "Hs/Te,Te=5,Te=7,Te=9¶<1,0,2.5,3¶\"[1, 2)\",40,1200,6",
                "Hs [cm]/Te,5,7,9¶50,0,2.5,3¶150,40,1200,6",
                "Te/Hs,0.5,1.5¶5,0,40¶7,2.5,1200¶9,3,6",
                "Period \\ Wave height,0.5,1.5¶5,0,40¶7,2.5,1200¶9,3,6",
                "Te → Hs ↓,5,7,9¶0.5,0,2.5,3¶1.5,40,1200,6",
                ",0.5 m,1.5 m¶5 s,0,40¶7 s,2.5,1200¶9 s,3,6",
                ",,Hs (m)¶,,0.5,1.5¶Te (s),5,0,40¶,7,2.5,1200¶,9,3,6",
                "Te (s),5,7,9¶Hs (m)¶0.5,0,2.5,3¶1.5,40,1200,6",
                "0,5,7,9¶0.5,0,2.5,3¶1.5,40,1200,6",
            })
    void aGridReadsTheSameHoweverItIsSaved(String text) throws Exception {
        assertIsTheGrid(read(text, "kW"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"})
    void everyEncodingOfModelsIsRead(String charset) throws Exception {
        String text = (charset.startsWith("UTF") ? "\uFEFF" : "")
                + "Höhe/Periode;4–6;6–8;8–10\n0,5;0;2,5;3\n1,5;40;1\u00a0200;6";
        Path file = Files.write(folder.resolve("t.csv"), text.getBytes(Charset.forName(charset)));
        assertIsTheGrid(TableReader.read(file, null, "kW", warnings::add));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1,0¶2,100¶3,200",
                "Speed,Power¶-,-¶1,¶¶2,１００¶3,200¶¶2024",
                "Speed (m/s),Power (kW)¶1,0¶2,100¶3,200",
                "Turbine A¶Depth,50¶speed,power¶m/s,kW¶3,200¶2,100¶1,¶Total,300¶¶Rotor diameter,18",
                "Speed;Power;Note¶0,5-1,5;0;idle¶1,5-2,5;100,0;¶2,5-3,5;200;rated",
                "speed_cm/s,power_kw¶100,0¶200,100¶300,200",
            })
    void aCurveReadsTheSameHoweverItIsSaved(String text) throws Exception {
        Grid curve = read(text, "kW");
        assertThat(curve.isCurve()).isTrue();
        assertThat(curve.rows()).containsExactly(1, 2, 3);
        assertThat(curve.cells()).isDeepEqualTo(new double[][] {{0}, {100}, {200}});
        assertThat(warnings).isEmpty();
    }

    @Test
    void knotsAreConverted() throws Exception {
        assertThat(read("Speed (knots),Share¶1,40¶2,60", "%").rows()[1]).isCloseTo(1.028889, within(1e-6));
    }

    @Test
    void rangesGiveTheEdgesOfTheOuterBins() throws Exception {
        assertThat(read("0-1,5¶1-5,7", "kW").rowSpan()).isEqualTo(new Grid.Span(0, 5));
    }

    @Test
    void aPercentSignMeansTheSameInEitherUnit() throws Exception {
        assertThat(read("1,40%¶2,60 %", "%").total()).isEqualTo(100);
        assertThat(read("1,40%¶2,0.6", "fraction").total()).isEqualTo(1);
    }

    @Test
    void theKindOfPeriodIsKept() throws Exception {
        assertThat(read("Hs/Tp,5,7¶1,2,3", "kW").period()).isEqualTo("Tp");
        assertThat(read(",5,7¶1,2,3", "kW").period()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Hs/Te,5,7¶1,2,3¶2,4,1O          | kW | t.csv, row 3, column 3 (C3): "1O" is not a number
            Hs/Te,5,7¶1,2,NaN¶2,4,5         | kW | row 2, column 3 (C2): "NaN" is not a number
            sep=;¶Hs/Te;5;7¶¶1;2;#REF!      | kW | row 4, column 3 (C4): "#REF!" is not a number
            Hs/Te,5,7¶1,2,1e999             | kW | (C2): "1e999" is too large
            Hs/Te;5;7¶1;2;1.200             | kW | (C2): "1.200" may be 1200 or 1.2, and no other number shows which
            Hs/Te;5;7¶1;2.5;1,200¶2;3,5;1   | kW | both decimal points and decimal commas
            Hs/Te,5,7¶1,2,1,200             | kW | (D2): "200" has no heading above it
            Hs/Te,5,7¶1,2,-3                | %  | (C2): "-3" is negative
            Hs/Te,5,7¶1,2,3%                | kW | (C2): the cell is in %, but the model reads the table in kW
            Hs/Te,5,7¶1,2,€3                | kW | (C2): the cell is in €
            Speed,Power (MW)¶1,2¶2,3        | kW | (B1): "Power (MW)" says MW, but the model reads the table in kW
            Power in W¶Hs/Te,5,7¶1,2,3      | kW | (A1): "Power in W" says W
            Hs/Te,5,5¶1,2,3                 | kW | (C1): the heading "5" is also in row 1, column 2
            Hs/Te,5-7,6-8¶1,2,3             | kW | the bin "6-8" overlaps "5-7"
            Hs/Te,5,>7¶1,2,3                | kW | (C1): ">7" is not the heading of a bin
            Hs/Te,5,7¶O.5,2,3¶1,2,3¶2,4,5   | kW | (A2): "O.5" is not the heading of a bin
            Hs/Te,5,7¶1,2,3¶2x,2,3¶3,4,5    | kW | (A3): "2x" is not the heading of a bin
            Hs/Te,5,7¶1,2,3¶2,2,3¶>3,4,5    | kW | (A4): ">3" is not the heading of a bin
            Hs/Te,5,7¶1,2,3¶2,2,3¶,1,1      | kW | row 4, column 2 (B4): this row is among the table's rows
            Hs/Te,5,7¶01-Feb,2,3¶3,2,3      | kW | (A2): "01-Feb" is not the heading of a bin
            speed,share¶calm,5¶1,45¶2,50    | %  | (A2): "calm" is not the heading of a bin
            speed,share¶1,45¶2,50¶more,5    | %  | (A4): "more" is not the heading of a bin
            Hs/Te,5,7¶1,2,3¶¶Hs/Te,5,7¶1,2,3| kW | is not the heading of a bin
            Hs,Te,Share¶1,5,40¶2,5,60       | %  | (C2): "40" is in a third column
            0¶1,2,3                         | kW | (C2): "3" is in a third column
            1,2,3¶2,4,5                     | kW | (C1): "3" is in a third column
            Te (s),5,7¶1,2,3                | kW | (A1): the corner names the period, but not whether
            Hs/Te,1 m,2 m¶5 s,2,3           | kW | disagree on whether heights or periods run down
            Hs/f (Hz),0.1,0.2¶1,2,3         | kW | gives frequencies
            Power (kW),Speed¶0,1¶100,2      | kW | stands where a curve has its speed
            -1,40¶1,60                      | %  | (A1): "-1" is negative
            1,2¶2,"3                        | kW | row 2: a quotation mark is opened and never closed
            ¶                               | kW | t.csv is empty
            a b c¶1 2 3                     | kW | has no row of a heading and numbers
            """)
    void whatIsUnclearIsRefusedAtItsCell(String text, String unit, String message) {
        assertThatThrownBy(() -> read(text, unit))
                .isInstanceOf(TableException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ,1,2¶5,1,2¶7,3,4        | write Te/Hs in its corner
            1,-999¶2,5              | (B1): "-999" is negative
            1,900¶2,"1,200"         | (B2): "1,200" is read as 1200
            """)
    void whatIsLikelyWrongGetsAWarning(String text, String warning) throws Exception {
        read(text, "kW");
        assertThat(warnings).singleElement().asString().contains(warning);
    }

    @Test
    void aMillionCellsAreReadAndMoreAreRefused() throws Exception {
        StringBuilder text = new StringBuilder("Hs/Te");
        for (int period = 1; period <= 1000; period++) {
            text.append(',').append(period);
        }
        for (int height = 1; height <= 1000; height++) {
            text.append('\n').append(height).append(",1".repeat(1000));
        }
        assertThat(read(text.toString(), "count").total()).isEqualTo(1e6);
        assertThatThrownBy(() -> read(text + "\n1001,1", "count")).hasMessageContaining("limit of 1,000,000 cells");
        assertThatThrownBy(() -> read(",".repeat(5_000_000) + "1,1", "count"))
                .hasMessageContaining("limit of 1,000,000 cells");
    }
}
