package org.lcoe.importer.entry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcoe.data.table.TableException;
import org.lcoe.dsl.Analysis;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.importer.Agreement;
import org.lcoe.importer.ImportOptions;
import org.lcoe.importer.ImportedModel;
import org.lcoe.importer.compose.DryRun;
import org.lcoe.importer.totals.Headline;

class ImporterTest {
    private static final String ARRAY = """
            # Costs
            Tidal array cost sheet

            Category | Item | Qty | Unit cost (£) | Total (£) | Notes
            CAPEX
            Turbine | Nacelle | 10 | 2800000 | =C5*D5 | Quote 2024
            Turbine | Blades | 30 | 120000 | =C6*D6
            | Contingency | | | =0.1*SUM(E5:E6)
            | Total CAPEX | | | =SUM(E5:E7)
            OPEX (per year)
            O&M | Maintenance | 10 | 90000 | =C10*D10
            O&M | Insurance | | | =0.015*E8
            | Total OPEX | | | =SUM(E10:E11)
            # Inputs
            Discount rate | 0.08
            Lifetime | 25
            Capacity (MW) | 20
            Capacity factor | 0.38
            """;

    private static final String SIZES = """
            # Cost summary
            Item | 1 unit | 10 units
            Hull | 900000@$0 | =B2*10*0.8@$0
            Cable | 100000@$0 | =B3*4@$0
            Total capex | =SUM(B2:B3)@$0 | =SUM(C2:C3)@$0
            Decommissioning | =0.1*B4@$0 | =0.1*C4@$0
            Total opex | =0.05*B4@$0 | =0.02*C4@$0
            # Yield
            Fixed charge rate | 0.1@0%
            | Small | Large
            AEP (MWh) | 1000 | =B3*10
            LCOE ($/kWh) | =('Cost summary'!B4*B1+'Cost summary'!B6)/B3/1000 | =('Cost summary'!C4*B1+'Cost summary'!C6)/C3/1000
            """;

    @TempDir
    Path folder;

    private final Map<Headline, String> cells = new EnumMap<>(Headline.class);
    private Analysis analysis;

    private ImportedModel convert(TypedBook book) throws Exception {
        ImportedModel model =
                new Importer(book.write(folder), new ImportOptions(null, "m", null, null), cells).convert();
        analysis = DryRun.of(model.text(), model.tables());
        assertThat(analysis.hasErrors()).as(model.text()).isFalse();
        return model;
    }

    private ImportedModel convert(String text) throws Exception {
        return convert(new TypedBook(text).calculate());
    }

    private double value(String path) {
        return analysis.evaluation().base().items().get(path).value();
    }

    private ImportQuestion question(String text) {
        return catchThrowableOfType(ImportQuestion.class, () -> convert(text));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void formulasNotesAndInputsOfOtherSheetsArrive(boolean old) throws Exception {
        ImportedModel model = convert(new TypedBook(old ? new HSSFWorkbook() : new XSSFWorkbook(), ARRAY).calculate());
        assertThat(model.text())
                .contains(
                        "nacelle \"Nacelle\" = costs.nacelle_qty * costs.nacelle_unit_cost  source \"Quote 2024; Costs!E5\"")
                .contains(
                        "= 10% * (nacelle + blades)", "= 1.5%/yr * capex", "= 2_800_000 GBP", "correlate within capex")
                .doesNotContain("placeholder");
        assertThat(analysis.diagnostics()).noneMatch(Diagnostic::isWarning);
        assertThat(value("capex")).isCloseTo(34_760_000, within(1e-6));
        double recovery = 0.08 / (1 - Math.pow(1.08, -25));
        assertThat(value("lcoe")).isCloseTo((recovery * 34_760_000 + 1_421_400) / (20 * 0.38 * 8766), within(1e-9));
        assertThat(model.agreement().agreeing())
                .isEqualTo(model.agreement().compared())
                .isEqualTo(17);
    }

    @Test
    void severalTotalsAreAQuestionWhoseAnswersKeepTheColumnsTogether() throws Exception {
        List<Map<Headline, ShownCell>> choices = question(SIZES).choices();
        assertThat(choices)
                .extracting(choice -> choice.get(Headline.OPEX).address())
                .containsExactly("'Cost summary'!B6", "'Cost summary'!C6");
        assertThat(choices)
                .extracting(choice -> choice.get(Headline.AEP).address())
                .containsExactly("Yield!B3", "Yield!C3");
        cells.put(Headline.CAPEX, "'Cost summary'!C4");
        ImportedModel model = convert(SIZES);
        assertThat(value("lcoe")).isCloseTo(91.2, within(1e-9));
        assertThat(value("decommissioning_cost")).isCloseTo(760_000, within(1e-6));
        assertThat(model.summary()).containsPattern("lcoe +91.2 +91.2 USD/MWh +Yield!C4");
        assertThat(model.warnings())
                .allSatisfy(warning -> assertThat(model.text()).contains("//   - " + warning));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            Item | Cost (k€)¶Hull | 2100¶Cable | 380¶Capex | =B2+B3                           ; 2480000
            All amounts in M€¶Item | Cost¶Hull | 2.1¶Cable | 0.38¶Capex | =B3+B4              ; 2480000
            Item | Cost (bn EUR)¶Hull | 2.1¶Cable | 0.38¶Capex | =B2+B3                       ; 2480000000
            Item | Cost (k€)¶Hull | 2100000@#,##0,¶Cable | 380000@#,##0,¶Capex | =B2+B3@#,##0, ; 2480000
            Hull (€) | 2100000¶Cable (€) | 380000¶Capex (M€) | =(B1+B2)/1000000               ; 2480000
            Hull | 2100 | k€¶Cable | 380 | k€¶Capex | =B1+B2                                  ; 2480000
            Item | €/kW¶Hull | 2100¶Cable | 380¶Capex | =B2+B3¶# In¶Rated power (MW) | 2      ; 4960000
            Item | EUR¶A | 1¶B | 2¶Both | =SUBTOTAL(9,B2:B3)¶C | 4¶Total | =SUBTOTAL(9,B2:B5) ; 7
            Item | EUR¶Hull | 900¶Cable | 200¶Grant | 100¶Capex | =B2+B3-B4                   ; 1000
            """)
    void aTotalIsInTheUnitThatTheSheetSays(String sheet, double capex) throws Exception {
        assertThat(convert(sheet.replace('¶', '\n')).agreement().first()).isNull();
        assertThat(value("capex")).isCloseTo(capex, withinPercentage(1e-10));
    }

    @Test
    void aTotalThatLeavesOutRowsIsNotTakenOnTrust() throws Exception {
        assertThat(question("Item | EUR\nHull | 900\nCable | 100\nMooring | 50\nTotal | =SUM(B2:B3)"))
                .hasMessageContaining("Costs!B4 \"Mooring\"");
        convert("Item | EUR\nHull | 900\nCable | 130\nTotal capex | =SUM(B2:B3)\nAnnual crew | 50\nAnnual parts | 20");
        assertThat(List.of(value("capex"), value("opex"))).containsExactly(1030.0, 70.0);
        convert("Item | EUR\nHull | 900\nAnnual crew | 50\nTotal | =SUM(B2:B3)");
        assertThat(List.of(value("capex"), value("opex"))).containsExactly(900.0, 50.0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            Array capex | =B4*10                                  ; Several cells fit
            Total with contingency | =B4*1.2                      ; Several cells fit
            Annual opex | 50¶Lifetime | 20¶Total opex | =B5*B6    ; Several cells fit
            Crew | 50¶Lifetime | 20¶Total opex | =B5*B6           ; the opex of several years
            Number of devices | 10¶AEP (MWh) | 500                ; the energy of one of the devices
            """)
    void aFigureThatMayBeForOtherDevicesOrYearsIsAQuestion(String rows, String doubt) {
        assertThat(question("Item | Value\nHull (€) | 950\nCable (€) | 130\nTotal capex | =B2+B3\n"
                        + rows.replace('¶', '\n')))
                .hasMessageContaining(doubt);
    }

    @Test
    void thePowerOfOneDeviceIsNotTakenForTheArrays() throws Exception {
        assertThat(convert(ARRAY + "Number of turbines | 10").text())
                .contains("rated_power = 1 MW  // placeholder", "one of the devices");
    }

    @Test
    void uncertaintyAndLearningStayWithTheirRows() throws Exception {
        assertThat(convert(
                                "Item | Cost (EUR) | Uncertainty | Learning\nHull | =3*400 | High | 0.08@0%\nCable | 200 | Low\nCapex | =B2+B3 | Medium")
                        .text())
                .contains("uncertainty high  learning 8%  source \"Costs!B2\"", "uncertainty low")
                .doesNotContain("uncertainty medium");
    }

    @Test
    void theTotalOfSeveralYearsIsTheCapex() throws Exception {
        convert(
                "EUR | 2025 | 2026 | Total\nHull | 30 | 40 | =B2+C2\nCable | 5 | 6 | =B3+C3\nCapex | =B2+B3 | =C2+C3 | =D2+D3");
        assertThat(value("capex")).isEqualTo(81);
    }

    @Test
    void aSubtotalThatOnlyItsFormulaMarksIsNotCountedTwice() {
        assertThat(question("Item | EUR\nHull | 950\nPTO | 130\nDevice with margin | =1.1*SUM(B2:B3)+B2\nCable | 20")
                        .choices())
                .extracting(choice -> choice.get(Headline.CAPEX).address())
                .contains("Costs!B4");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {"IF(B2>0,; ,0)", "MOD(; ,1000)", "ROUNDUP(; -1+1,0)", "MAX(1*; ,2)"})
    void deepNestingEnds(String open, String close) throws Exception {
        String sheet =
                "Item | EUR\nHull | 950\nFee | =" + open.repeat(60) + "B2" + close.repeat(60) + "\nCapex | =B2+B3";
        convert(new TypedBook(sheet).saved("B3", 950).saved("B4", 1900));
        assertThat(value("capex")).isEqualTo(1900);
    }

    @Test
    void aLinearCircleIsSolvedAndAnotherArrivesAsItsValue() throws Exception {
        String sheet = "Item | EUR\nHull | 900\nFee | =%s\nCapex | =B2+B3";
        ImportedModel linear = convert(
                new TypedBook(sheet.formatted("0.1*B4")).saved("B3", 100).saved("B4", 1000));
        assertThat(linear.text()).contains("= 10% * capex");
        assertThat(value("capex")).isCloseTo(1000, within(1e-9));
        ImportedModel other = convert(
                new TypedBook(sheet.formatted("B4*B4/10000")).saved("B3", 100).saved("B4", 1000));
        assertThat(other.text()).contains("not linear: =B4*B4/10000");
        assertThat(value("capex")).isCloseTo(1000, within(1e-9));
    }

    @Test
    void whatCannotBeTranslatedIsMarkedWithItsFormula() throws Exception {
        ImportedModel model =
                convert("Item | EUR\nHull | =1000*COS(0)\nCable | 200\nSpares | '300\nCapex | =SUM(B2:B4)");
        assertThat(model.text()).contains("Costs!B2, since it uses COS: =1000*COS(0)", "Costs!B4 is the text \"300\"");
        assertThat(value("capex")).isEqualTo(1200);
    }

    @Test
    void aSavedValueThatIsOutOfDateIsNamed() throws Exception {
        Agreement agreement = convert(new TypedBook("Item | EUR\nHull | =3*400\nCable | 200\nCapex | =B2+B3")
                        .saved("B2", 1000)
                        .saved("B4", 1200))
                .agreement();
        assertThat(agreement.totalsAgree()).isFalse();
        assertThat(agreement.first().cell()).isEqualTo("Costs!B2");
        assertThat(agreement.agreeing()).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            VLOOKUP("Steel",Prices!A2:C4,3,FALSE)                           ; 30  ; prices.steel
            VLOOKUP(2.5,Prices!B2:C4,2)                                     ; 50  ; prices.copper
            INDEX(Prices!C2:C4,MATCH("Rope",Prices!A2:A4,0))                ; 70  ; prices.rope
            SUMIF(Prices!B2:B4,">1",Prices!C2:C4)                           ; 120 ; copper
            SUMIFS(Prices!C:C,Prices!A:A,"*r*",Prices!B:B,3)                ; 70  ; rope
            SUMPRODUCT((Prices!A2:A4="Copper")*Prices!B2:B4*Prices!C2:C4)   ; 100 ; copper_mass
            IF(Prices!A2="steel",Prices!C2,Prices!C3)                       ; 30  ; prices.steel
            IFERROR(VLOOKUP("Gold",Prices!A2:C4,3,0),Prices!C4)             ; 70  ; prices.rope
            CHOOSE(2,Prices!C2,Prices!C3)                                   ; 50  ; prices.copper
            INDIRECT("Prices!C"&4)                                          ; 70  ; prices.rope
            steel_price                                                     ; 30  ; prices.steel
            """)
    void aLookupIsResolvedToTheCellsThatItPicks(String formula, double value, String named) throws Exception {
        TypedBook book = new TypedBook("""
                Item | EUR
                Hull | 0
                Capex | =SUM(B2)
                # Prices
                Material | Mass | Price
                Steel | 1 | 30
                Copper | 2 | 50
                Rope | 3 | 70
                """);
        var name = book.workbook.createName();
        name.setNameName("steel_price");
        name.setRefersToFormula("Prices!$C$2");
        book.cell("B2").setCellFormula("2*" + formula);
        book.saved("B2", 2 * value).saved("B3", 2 * value);
        assertThat(convert(book).text()).contains(named).doesNotContain("Only the value");
        assertThat(value("capex")).isCloseTo(2 * value, within(1e-9));
    }

    /** The values are Excel's: POI reads these signs in another way. */
    @ParameterizedTest
    @CsvSource({"-C2^2,9", "2^-C2^2,0.015625", "10-C2^2,1", "-(C2^2)+10,1"})
    void aSignBindsTighterThanAPower(String formula, double value) throws Exception {
        TypedBook book = new TypedBook("Item | EUR | x\nHull | =" + formula + " | 3\nCapex | =SUM(B2)");
        assertThat(convert(book.saved("B2", value).saved("B3", value)).text()).doesNotContain("Only the value");
        assertThat(value("capex")).isCloseTo(value, within(1e-12));
    }

    @Test
    void aPowerMatrixBecomesATableAndAnotherBlockItsValue() throws Exception {
        cells.put(Headline.AEP, "Sea!B10");
        ImportedModel model = convert("""
                Item | EUR
                Hull | =SUM(Log!A1:A200)
                Capex | =SUM(B2)
                # Sea
                | 6 | 8 | 10
                1 | 1 | 2 | 1
                2 | 0 | 4 | 0
                3 | 0 | 1 | 1
                | 6 | 8 | 10
                1 | 10.5 | 20 | 30
                2 | 40 | 50 | 60
                3 | 70 | 80 | 90
                Mean power (kW) | =SUMPRODUCT(B2:D4,B6:D8)/SUM(B2:D4)
                AEP (MWh) | =B9*8760/1000
                # Log
                """ + "5\n".repeat(200));
        assertThat(model.text())
                .contains("mean_power(power_matrix, sea_states)", "8760 h/yr", "a block of 200 numbers");
        assertThat(value("energy.aep")).isCloseTo(45.05 * 8.76, within(1e-9));
    }

    @Test
    void aLongChainAndTextThatLooksLikeCodeDoNoHarm() throws Exception {
        StringBuilder sheet = new StringBuilder("Item | EUR\nt | 1\n");
        for (int row = 2; row < 3000; row++) {
            sheet.append(row % 2 == 0 ? "capex \" } // x" : "source")
                    .append(" | =B")
                    .append(row)
                    .append("+1\n");
        }
        cells.put(Headline.CAPEX, "B3000");
        convert(sheet.toString());
        assertThat(value("capex")).isEqualTo(2999);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            E8         ; does not say on which sheet
            Cost!E8    ; has no sheet Cost
            Costs!B8   ; holds no number, but "Total CAPEX"
            Costs!Z9   ; is empty
            Costs!E5:E6 ; is not one cell
            total      ; is not one cell
            """)
    void aCellThatIsNoTotalIsRefused(String address, String message) {
        cells.put(Headline.CAPEX, address);
        assertThatThrownBy(() -> convert(ARRAY))
                .isInstanceOf(TableException.class)
                .hasMessageContaining(message);
    }
}
