package org.lcoe.data.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcoe.data.table.TableException;
import org.lcoe.engine.result.NamedSeries;
import org.lcoe.engine.table.Records;
import org.lcoe.engine.vocabulary.ColumnRole;
import org.lcoe.engine.vocabulary.DateOrder;

/** In these files, ¶ ends a line. */
class SeriesReaderTest {
    @TempDir
    Path folder;

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("sea.txt"), text.replace("¶", "\n"));
    }

    private SeriesFile read(String text) throws IOException, TableException {
        return SeriesReader.read(SeriesRequest.of(file(text)));
    }

    private static void assertRecords(SeriesFile series, double... valuesAndPeriods) {
        List<Double> found = new ArrayList<>();
        double[] levels = series.records().asSite(1).levels();
        series.records().asSite(1).forEach((level, period, share) -> found.addAll(List.of(levels[level], period)));
        assertThat(found.stream().mapToDouble(Double::doubleValue).toArray())
                .containsExactly(valuesAndPeriods, within(1e-9));
    }

    private static void assertTimes(SeriesFile series) {
        Records records = series.records();
        assertThat(Instant.ofEpochSecond(records.time(0))).hasToString("1996-01-13T09:00:00Z");
        assertThat(Instant.ofEpochSecond(records.time(1))).hasToString("1996-01-14T15:00:00Z");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Te | time,Hs (m),Te (s)¶1996-01-13 09:00,1.5,8¶1996-01-14 15:00,2.25,9.5
            Te | time,Hs (m),Te (s)¶1996-01-14 15:00,2.25,9.5¶1996-01-13 09:00,1.5,8¶Total,3.75,17.5¶Saved on 3 May
            Te | time,VHM0,VHM0_QC,VTM10,VTM10_QC¶1996-01-13 09:00,1.5,1,8,1¶1996-01-13 10:00,19.5,4,8,1¶1996-01-13 11:00,2,1,30,4¶1996-01-14 15:00,2.25,2,9.5,1
            Tp | AA MM DD HH Hm0 Tp¶1996 01 13 09 1.5 8¶1996 01 14 15 2.25 9.5
            Te | ,Hm0,Te¶1996-01-13 09:00:00,1.5,8¶1996-01-14 15:00:00,2.25,9.5
            Tp | time_index,significant_wave_height_0,peak_period_0,mean_wave_direction_0¶1996-01-13 09:00:00+00:00,1.5,8,15¶1996-01-14 15:00:00+00:00,2.25,9.5,25
            Tp | YY MM DD hh WD WSPD GST WVHT DPD APD¶96 01 13 09 231 1.6 99.0 1.50 8.00 6.1¶96 01 13 10 231 1.6 99.0 99.00 99.00 99.00¶96 01 14 15 231 1.6 99.0 2.25 9.50
            Tp | #YY MM DD hh mm WSPD WVHT DPD APD¶#yr mo dy hr mn m/s m sec sec¶1996 01 14 15 00 3.0 2.25 9.5 7¶1996 01 14 14 50 3.0 MM MM MM¶#YY MM DD hh mm WSPD WVHT DPD APD¶#yr mo dy hr mn m/s m sec sec¶1996 01 13 09 00 MM 1.5 8 7
            Te | Source,Time Zone,Energy Period,Peak Period,Significant Wave Height,Water Depth,Version,¶Hindcast,0,s,s,m,47,v1.0.0,¶Year,Month,Day,Hour,Minute,Significant Wave Height,Energy Period,¶1996,1,13,9,0,1.5,8,¶1996,1,14,15,0,2.25,9.5,
            Te | # Values from a "product, 2 m¶# Latitude: 44.5¶time,VHM0,VHM0_SW1,VTPK,VTM10¶1996-01-13T09:00:00.000Z,1.5,1,10,8¶1996-01-14T15:00:00.000Z,2.25,1,11,9.5
            Te | valid_time,latitude,longitude,u10,v10,swh,mwp¶1996-01-13 09:00:00,44,-124,3,4,1.5,8¶1996-01-14 15:00:00,44,-124,3,4,2.25,9.5
            Tp | station,time,waveHs,waveTp¶,UTC,meter,second¶46042,1996-01-13T09:00:00Z,1.5,8¶46042,1996-01-14T15:00:00Z,2.25,9.5
            Tz | Datum;Uhrzeit;Hs [cm];Tz [s]¶13.01.1996;09:00;150;8,0¶14.01.1996;15:00;225;9,5
            `` | Site A¶¶Date,Time,Wave height,Wave period¶,,cm,s¶1/13/1996,900,150,8¶1/14/1996,1500,225,9.5
            Te | time Hs (m) Te (s)¶1996-01-13 09:00 1,5 8,0¶1996-01-14 15:00 2,25 9,5
            Te | sep=;¶"time";"hs_cm";"Period (Te)"¶"1996-01-13 09:00";"150";"8"¶"1996-01-14 15:00";"225 cm";"9.5"
            Tp | YEAR MO DY HR MN Hs Tp Dp¶UTC cm sec deg¶1996 1 13 9 0 150 8 270¶1996 1 14 15 0 225 9.5 270
            Tp | YYYY MM DD hh WVHT DPD¶1996 01 13 09 1.5 8¶1996 01 14 15 2.25 9.5 99.00
            Tp | Date/Time (GMT),Flag,Hs(Hm0)(m),Hmax(m),Dominant (peak) wave period (s)¶13-Jan-1996 09:00:00,0,1.5,3,8¶14-Jan-1996 15:00:00,0,2.25,4,9.5
            `` | latitude,longitude,elevation¶44.5,-124,0¶¶time,wave_height (m),swell_wave_height (m),wave_period (s)¶1996-01-13T09:00,1.5,1,8¶1996-01-14T15:00,2.25,1,9.5
            `` | Name,Latitude,Nearby Buoy Number,Time Zone,Data Source,Notes,,¶Site,44.6 N,NDBC 1,-7,Lab,None,,¶1996,1,13,9,0,8,1.5,¶1996,1,14,15,0,9.5,2.25,
            `` | Name,Latitude,Nearby Buoy Number,Time Zone,Data Source,Notes,,¶Site,44.6 N,NDBC 1,-7,Lab,None,,¶wave height,wave period,Year,Month,Day,Hour,Minute,¶1.5,8,1996,1,13,9,0,¶2.25,9.5,1996,1,14,15,0,
            Te | Year,DOY,Hour,Hs,Te¶1996,13,9,1.5,8¶1996,14,15,2.25,9.5
            Te | time (hours since 1996-01-01),Hs,Te¶297,1.5,8¶327,2.25,9.5
            """)
    void wavesAreReadAsTheyCome(String period, String text) throws Exception {
        SeriesFile series = read(text);

        assertRecords(series, 1.5, 8, 2.25, 9.5);
        assertTimes(series);
        assertThat(series.period()).isEqualTo(period);
        assertThat(series.doubts()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1996-01-13T10:00:00+01:00   | 1996-01-14T09:30:00-0530
            1996/01/13 09:00            | 1996/1/14 15:00:00 UTC
            13/01/1996 09:00            | 14/01/1996 15:00
            1/13/96 9:00 AM             | 1/14/96 3:00 PM
            96-01-13 09:00              | 96-01-14 15:00
            13-Jan-1996 09:00:00        | 14 January 1996 15:00
            Jan 13, 1996 1:00 AM PST    | Sun Jan 14 15:00:00 1996
            1996011309                  | 1996011415
            19960113T090000Z            | 19960114 1500
            35077.375                   | 35078,625
            821523600                   | 821631600
            821523600000                | 821631600000
            """)
    void datesAreReadInTheUsualSpellings(String first, String second) throws Exception {
        assertTimes(read("time;Hs;Te¶" + first + ";1.5;8¶" + second + ";2.25;9.5"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Speed              | 1.852     | 0.926
            Speed (knots)      | 3.6       | 1.8
            current_speed_cm_s | 185.2     | 92.6
            Velocity [m s-1]   | -1.852    | 0.926
            uo,vo              | 1.1112,-1.4816 | 0,0.926
            eastward_sea_water_velocity (cm/s),northward_sea_water_velocity (cm/s) | 111.12,148.16 | -92.6,0
            Wind speed,Current speed | 7,1.852 | 8,0.926
            """)
    void currentsAreReadInAnyUnit(String headings, String first, String second) throws Exception {
        SeriesFile series =
                read("Date Time," + headings + "¶1996-01-13 09:00," + first + "¶1996-01-14 15:00," + second);

        assertThat(series.records().isCurrent()).isTrue();
        assertRecords(series, 1.852, 0, 0.926, 0);
    }

    @Test
    void aNoteMayGiveTheUnit() throws Exception {
        assertRecords(
                read("# speed: at 10 m depth, in knots¶time,speed¶1996-01-13,3.6¶1996-01-14,1.8"), 1.852, 0, 0.926, 0);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "", "MM", "NaN", "nan", "#N/A", "99", "99.00", "-99", "999.0", "-999", "9999", "-9999", "-99.9",
                "9999.99"
            })
    void aCodeNeverBecomesAWave(String code) throws Exception {
        SeriesFile series = read("time,Hs (cm),Te¶1996-01-13,150,8¶1996-01-14," + code + ",8¶1996-01-15,100," + code
                + "¶1996-01-16,225,9.5");

        assertRecords(series, 1.5, 8, 2.25, 9.5);
        assertThat(series.counts()).isEqualTo(new NamedSeries.Counts(2, 2, 0));
        assertThat(series.doubts()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"-1", "-32767", "9.96921e+36"})
    void aLoggersOwnCodeIsLeftOutWithAWarning(String code) throws Exception {
        SeriesFile series = read("time,Hs,Te¶1996-01-13,1.5,8¶1996-01-14," + code + ",8¶1996-01-16,2.25,9.5");

        assertRecords(series, 1.5, 8, 2.25, 9.5);
        assertThat(series.doubts().get(0).message()).contains("row 3, column 2", "1 of 3");
    }

    @Test
    void aRepeatedTimeCountsOnce() throws Exception {
        SeriesFile series = read("time,Hs,Te¶1996-01-13,1.5,8¶1996-01-14,2,9¶1996-01-13,1.5,8¶1996-01-14,2,9");

        assertThat(series.counts()).isEqualTo(new NamedSeries.Counts(2, 0, 2));
        assertThat(series.records().hours()).isEqualTo(48);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            time,Hs,Te¶01/02/2020,1,8¶01/03/2020,1,8 | row 2, column 1 | dates day_first or dates month_first
            time,Hs,Te¶13/02/2020,1,8¶02/14/2020,1,8 | another order | in one way
            time,Hs,Te¶2020-02-28,1,8¶2020-02-30,1,8 | row 3, column 1 | mend the date
            time,Hs,Hm0,Te¶2020-02-01,1,1,8¶2020-02-02,1,1,8 | 2 columns | column height "Hs" or column height "Hm0"
            time,Hs,Tp,Tz¶2020-02-01,1,9,8¶2020-02-02,1,9,8 | may be the period | column period "Tp" or column period "Tz"
            time,Hs,Te,speed¶2020-02-01,1,9,1¶2020-02-02,1,9,1 | both waves and a speed | column speed "speed"
            time,Hmax,Swell height,Wind speed¶2020-02-01,1,9,1¶2020-02-02,1,9,1 | "Swell height" | column height "
            time,Sea surface height¶2020-02-01,1¶2020-02-02,1 | no column that is known | column height "
            time,speed¶2020-02-01,120¶2020-02-02,85 | no sea has | column speed "speed" in
            time,Hs (fathoms),Te¶2020-02-01,1,8¶2020-02-02,1,8 | no unit of a height | in m, cm
            time,Hs,Te¶2020-02-01,1,8¶2020-02-02,high,8 | row 3, column 2 | write the number
            time,Hs,Te¶2020-02-01,1,8¶2020-02-02,1,5,8,5 | 5 values under 3 headings | decimal comma
            time Hs Te Dir¶2020-02-01 1 8 9¶2020-02-02 8 9 | 3 values under 4 headings | NaN
            time,Hs,Te¶2020-02-01,1,8¶2020-02-02,1,8¶time,Te,Hs¶2020-02-03,8,1 | headings change | same columns
            time,speed¶2020-02-01,1¶2020-02-01,2¶2020-02-01,3¶2020-02-02,1¶2020-02-02,2 | other values | one depth
            Time (h),Hs,Te¶0,1,8¶1,1,8 | needs the calendar | 2020-04-03
            time,Hs,Te¶2020-02-01,99,99¶2020-02-02,99,99 | no record | lacking
            YY MM DD hh .03 .04 .05 .06 .07 .08¶96 01 01 00 1 2 3 4 5 6 | spectra | Hm0
            1996,1,13,9,1.5,8¶1996,1,14,9,2,9 | "Hour", "E", "F" | column height "
            YY MM DD hh WVHT DPD APD¶76 01 01 00 04.10 99.00 09.00¶76 01 01 03 03.80 99.00 08.00 | no record | column period "APD"
            time,Hs,Te | no records | headings
            Hs/Te,6,8¶0.5,10,20¶1.5,30,40 | no column of dates | table sea
            """)
    void whatIsAmbiguousOrWrongIsRefused(String text, String message, String help) {
        TableException fault = catchThrowableOfType(TableException.class, () -> read(text));

        assertThat(fault).hasMessageStartingWith("sea.txt").hasMessageContaining(message);
        assertThat(fault.help()).contains(help);
    }

    @Test
    void theModelAnswersTheQuestions() throws Exception {
        Path file = file("when,U,V¶01/02/2020,120,5¶01/03/2020,85,5");
        Map<ColumnRole, SeriesRequest.Column> columns = Map.of(ColumnRole.SPEED, new SeriesRequest.Column("U", "cm/s"));

        SeriesFile days = SeriesReader.read(new SeriesRequest(file, null, null, columns, DateOrder.MONTH_FIRST, false));
        SeriesFile months = SeriesReader.read(new SeriesRequest(file, null, null, columns, DateOrder.DAY_FIRST, false));

        assertRecords(days, 1.2, 0, 0.85, 0);
        assertThat(days.records().stepHours()).isEqualTo(24);
        assertThat(months.records().stepHours()).isEqualTo(29 * 24);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"1996,1,13,9,1.5¶1996,1,14,15,2.25", "1996-01-13 09:00,a,b,c,1.5¶1996-01-14 15:00,a,b,c,2.25"})
    void withoutHeadingsALetterNamesAColumn(String text) throws Exception {
        Map<ColumnRole, SeriesRequest.Column> columns = Map.of(ColumnRole.SPEED, new SeriesRequest.Column("E", null));
        SeriesFile series = SeriesReader.read(new SeriesRequest(file(text), null, null, columns, null, false));

        assertRecords(series, 1.5, 0, 2.25, 0);
        assertTimes(series);
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,true,\\r\\n", "UTF-16LE,true,\\r\\n", "windows-1252,false,\\r"})
    void anyEncodingAndLineEndWillDo(String charset, boolean mark, String lineEnd) throws Exception {
        String text =
                (mark ? "\uFEFF" : "") + "Datum\tWellenhöhe\tTe¶13.1.1996 9:00\t1,5\t8¶14.1.1996 15:00\t2,25\t9,5¶";
        Path file = Files.write(
                folder.resolve("sea.txt"),
                text.replace("¶", lineEnd.translateEscapes()).getBytes(Charset.forName(charset)));

        assertRecords(SeriesReader.read(SeriesRequest.of(file)), 1.5, 8, 2.25, 9.5);
    }

    @Test
    void aFileMayBePackedInGzip() throws Exception {
        Path file = folder.resolve("sea.txt.gz");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
            out.write("time,Hs,Te\n1996-01-13,1.5,8\n1996-01-14,2,9".getBytes(StandardCharsets.UTF_8));
        }

        assertRecords(SeriesReader.read(SeriesRequest.of(file)), 1.5, 8, 2, 9);
    }

    @ParameterizedTest
    @CsvSource({"xlsx,false", "xlsx,true", "xls,false", "xls,true"})
    void aWorkbooksDatesAreReadInEitherSystem(String kind, boolean from1904) throws Exception {
        Path file = folder.resolve("sea." + kind);
        try (Workbook book = kind.equals("xls") ? new HSSFWorkbook() : new XSSFWorkbook();
                OutputStream out = Files.newOutputStream(file)) {
            if (book instanceof XSSFWorkbook newer) {
                newer.getCTWorkbook().getWorkbookPr().setDate1904(from1904);
            } else {
                ((DateWindow1904Record) ((HSSFWorkbook) book)
                                .getInternalWorkbook()
                                .findFirstRecordBySid(DateWindow1904Record.sid))
                        .setWindowing((short) (from1904 ? 1 : 0));
            }
            CellStyle date = book.createCellStyle();
            date.setDataFormat((short) 22);
            Sheet sheet = book.createSheet("Buoy");
            double[][] records = {{35077, 0.375, 1.5, 8}, {35078, 0.625, 2.25, 9.5}, {35079, 0, 7, 7}};
            Row headings = sheet.createRow(1);
            List.of("Date", "Time", "Hs", "Te")
                    .forEach(text -> headings.createCell(1 + headings.getPhysicalNumberOfCells())
                            .setCellValue(text));
            for (int i = 0; i < records.length; i++) {
                Row row = sheet.createRow(2 + i);
                for (int j = 0; j < 4; j++) {
                    row.createCell(1 + j).setCellValue(records[i][j] - (j == 0 && from1904 ? 1462 : 0));
                    row.getCell(1 + j).setCellStyle(j < 2 ? date : null);
                }
            }
            book.write(out);
        }
        SeriesFile series = SeriesReader.read(new SeriesRequest(file, "Buoy", "B2:E4", Map.of(), null, false));

        assertRecords(series, 1.5, 8, 2.25, 9.5);
        assertTimes(series);
    }

    @Test
    void aDamagedFileIsReadOrRefusedAndNothingElse() throws IOException {
        List<String> sound = List.of(
                "#YY MM DD hh mm WVHT DPD¶#yr mo dy hr mn m sec¶96 01 13 09 00 1.5 8¶96 01 14 09 00 MM 9¶96 01 15 09 00 2 9",
                "Date;Time;u (cm/s);v (cm/s)¶13/01/96;9:00 AM;15,5;8¶14-Jan-1996;15:00;22;-9¶15.1.1996;1500;1;1",
                "# hours since 1900-01-01¶time,\"Hs\",Te¶841833,1.5,8¶841863,2,9¶1996-01-15T09:00+01:00,1,8");
        String marks = "0123456789 ,;:.-+/#()\"¶\tTeE９é";
        Random random = new Random(1);
        int refused = 0;
        for (int trial = 0; trial < 600; trial++) {
            StringBuilder text = new StringBuilder(sound.get(trial % sound.size()));
            for (int edit = random.nextInt(4); edit >= 0; edit--) {
                int at = random.nextInt(text.length());
                String mark = String.valueOf(marks.charAt(random.nextInt(marks.length())));
                text.replace(at, at + random.nextInt(4), mark.repeat(random.nextInt(3)));
            }
            try {
                assertThat(read(text.toString()).records().asSite(1).scatter().total())
                        .as("%s", text)
                        .isCloseTo(1, within(1e-9));
            } catch (TableException e) {
                assertThat(e).hasMessageStartingWith("sea.txt");
                refused++;
            }
        }
        assertThat(refused).isBetween(50, 550);
    }

    @Test
    void aFileIsReadAgainOnlyWhenItHasChanged() throws Exception {
        SeriesRequest request = SeriesRequest.of(file("time,Hs,Te¶1996-01-13,1,8¶1996-01-14,2,9"));
        SeriesFile first = SeriesCache.read(request);

        assertThat(SeriesCache.read(SeriesRequest.of(request.file()))).isSameAs(first);
        Files.setLastModifiedTime(file("time,Hs,Te¶1996-01-13,3,8¶1996-01-14,2,9"), FileTime.fromMillis(0));
        assertRecords(SeriesCache.read(request), 3, 8, 2, 9);
    }
}
