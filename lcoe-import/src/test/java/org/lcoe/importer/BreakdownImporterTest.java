package org.lcoe.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcoe.data.table.TableException;
import org.lcoe.data.table.Workbooks;
import org.lcoe.dsl.Analyser;
import org.lcoe.dsl.Analysis;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.result.Evaluation;
import org.lcoe.engine.result.ItemFigures;
import org.lcoe.engine.run.Monitor;
import org.lcoe.engine.run.Options;

class BreakdownImporterTest {
    private static final String TREE = """
            capex {
              wec "WEC" {
                hull "Hull" = 2100 EUR
                pto "PTO" = 130 EUR
              }
              grid "Grid" {
                cable "Cable" = 47 EUR
                hub "Hub" = 8 EUR
              }
            }
            """;

    @TempDir
    Path folder;

    /** Of the last model imported: every one must evaluate. */
    private Evaluation evaluation;

    private ImportedModel convert(String text, ImportOptions options) throws IOException, TableException {
        return convert(Files.writeString(folder.resolve("costs.csv"), text.replace('¶', '\n')), options);
    }

    private ImportedModel convert(String text) throws IOException, TableException {
        return convert(text, ImportOptions.NONE);
    }

    private ImportedModel convert(Path file, ImportOptions options) throws IOException, TableException {
        ImportedModel model = BreakdownImporter.convert(file, options);
        Analysis analysis = Analyser.analyse(
                Files.writeString(folder.resolve("m.lcoe"), model.text()), Options.instant(Monitor.NONE));
        assertThat(analysis.diagnostics())
                .as(model.text())
                .extracting(Diagnostic::message)
                // A few euros of capex give no likely LCOE.
                .filteredOn(message -> !message.matches("the LCOE is .*, which is unlikely"))
                .isEmpty();
        evaluation = analysis.evaluation();
        return model;
    }

    @Test
    void placeholdersWarnInEveryEvaluationAndTheSheetsOwnFiguresDoNot() throws Exception {
        convert("Item,EUR¶Hull,1000000¶Annual upkeep,50000");
        assertThat(evaluation.allTargets()).singleElement().matches(target -> !target.met());
        assertThat(evaluation.passed()).isTrue();
        convert("Item,EUR¶Hull,1000000¶Annual upkeep,50000¶Discount rate,8%¶Lifetime,20¶AEP (MWh),1000");
        assertThat(evaluation.allTargets()).isEmpty();
        assertThat(evaluation.base().lcoe().value()).isCloseTo(151.852209, within(1e-6));
    }

    private static List<String> aboutRows(ImportedModel model) {
        return model.warnings().stream()
                .filter(warning -> warning.contains(", row "))
                .toList();
    }

    @Test
    void rm5ComesOutWithItsPublishedTotals() throws Exception {
        Path file = folder.resolve("rm5-tables.csv");
        try (InputStream in = getClass().getResourceAsStream("/models/rm5-tables.csv")) {
            Files.copy(in, file);
        }
        ImportedModel model = convert(file, ImportOptions.NONE);
        assertThat(model.name()).isEqualTo("rm5_tables");
        assertThat(model.summary()).isEqualTo("35 costs: capex 240,016,910 USD, opex 5,870,427 USD/yr");
        assertThat(model.text())
                .contains("uncertainty medium_high  learning 12%  baseline 2_984_781 USD\n")
                .contains("aep = 44_101_201 kWh/yr", "discount_rate = 9%", "lifetime = 20 yr");
        // The 13 rows below the costs, from row 49 on, are each either taken or left out; no other row is named.
        assertThat(aboutRows(model)).hasSize(13).first().asString().contains("row 49");
        assertThat(evaluation.base().items().get("opex.om").value()).isEqualTo(1_670_845);
        // The paper's bounds are those of independent costs.
        Path independent =
                Files.writeString(folder.resolve("m.lcoe"), model.text().replace("\ncorrelate", "\n// correlate"));
        evaluation =
                Analyser.analyse(independent, Options.instant(Monitor.NONE)).evaluation();
        ItemFigures capex = evaluation.base().items().get("capex");
        assertThat(capex.value()).isEqualTo(240_016_910);
        assertThat(capex.upper()).isCloseTo(281_388_448, within(0.5));
        assertThat(evaluation.base().items().get("opex").upper()).isCloseTo(6_644_361, within(0.5));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ID,Item,Cost (EUR)¶1,WEC,2230¶1.1,Hull,2100¶1.2,PTO,130¶2,Grid,55¶2.1,Cable,47¶2.2,Hub,8¶,Total,2285",
                "WBS;Name;€¶1.1;Hull;2.100,00¶1.2;PTO;130,00¶1.0;WEC;2.230,00¶2.1;Cable;47¶2.2;Hub;8¶2.0;Grid;55",
                "1,WEC,¶1.1,Hull,\"€2,100.00\"¶1.2,PTO,€130¶2,Grid,¶2.1,Cable,€47¶2.2,Hub,€8",
                "Item,EUR¶1 WEC,2230¶1.1 Hull,2100¶1.2 PTO,130¶2 Grid,55¶2.1 Cable,47¶2.2 Hub,8",
                "Category,Value (EUR),Name,ID¶a,2230,WEC,1¶a,2100,Hull,1.1¶b,130,PTO,1.2¶a,55,Grid,2¶b,47,Cable,2.1¶b,8,Hub,2.2",
                "Level,Item,Amount EUR¶1,WEC,2230¶2,Hull,2100¶2,PTO,130¶1,Grid,55¶2,Cable,47¶2,Hub,8",
                "Level 1,Level 2,Cost [€]¶WEC,Hull,2100¶WEC,PTO,130¶Grid,Cable,47¶Grid,Hub,8",
                "Category,Item,Cost [€]¶WEC,Hull,2100¶,PTO,130¶WEC Total,,2230¶Grid,Cable,47¶,Hub,8¶Grid Total,,55¶Grand Total,,2285",
                "Category,Item,Cost [€]¶WEC,Hull,2100¶,PTO,130¶,Subtotal,2230¶Grid,Cable,47¶,Hub,8¶Grid,,55",
                "Item,,Cost [€]¶WEC,,2230¶,Hull,2100¶,PTO,130¶Grid,,55¶,Cable,47¶,Hub,8",
                "Item,Cost (EUR),Share¶WEC,2230,98%¶  Hull,2100,92%¶  PTO,130,6%¶¶Grid,55,2%¶  Cable,47,2%¶  Hub,8,0%¶Total,2285,100%",
                "Item,Cost (EUR)¶WEC,¶  Hull,2100¶  PTO,130¶Total WEC,2230¶Grid,¶  Cable,47¶  Hub,8¶  Subtotal,55¶  Total,2285",
                "Item,Cost (EUR)¶  Hull,2100¶  PTO,130¶WEC,2230¶  Cable,47¶  Hub,8¶Grid,55",
                "Item,Cost (EUR)¶Total,2285¶  WEC,2230¶    Hull,2100¶    PTO,130¶  Grid,55¶    Cable,47¶    Hub,8",
            })
    void theTreeIsTheSameHoweverTheSheetShowsIt(String sheet) throws Exception {
        ImportedModel model = convert(sheet);
        assertThat(model.text()).contains(TREE);
        assertThat(aboutRows(model)).isEmpty();
    }

    @Test
    void aWorkbookGivesItsIndentsAndCurrency() throws Exception {
        byte[] workbook = Workbooks.of(
                "Notes", "See the next sheet",
                "Costs", "Item,Cost\nWEC,2230@3\nHull@5,2100@3\nPTO@5,130@3\nGrid,55@3\nCable@5,47@3\nHub@5,8@3");
        ImportOptions options = new ImportOptions("Costs", "array", null, null);
        assertThat(convert(Files.write(folder.resolve("w.xlsx"), workbook), options)
                        .text())
                .contains("model array\ncurrency EUR\n", TREE);
    }

    @Test
    void anAmountShownInThousandsIsStoredInFull() throws Exception {
        byte[] workbook = Workbooks.of("S", "Item,Cost (k€)\nHull,2100000@4\nPTO,130");
        assertThat(convert(Files.write(folder.resolve("w.xlsx"), workbook), ImportOptions.NONE)
                        .summary())
                .isEqualTo("2 costs: capex 2,230,000 EUR");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Item,Cost (k€)¶Hull,2.5¶PTO,1                                     | capex 3,500 EUR
            Item,Cost (£m)¶Hull,2.5¶PTO,1                                     | capex 3,500,000 GBP
            Item,USD '000¶Hull,2.5¶PTO,1                                      | capex 3,500 USD
            All amounts in million NOK¶¶Item,Cost¶Hull,2.5¶PTO,1              | capex 3,500,000 NOK
            Budget of 5 million EUR¶Item,Cost (EUR)¶Hull,25¶PTO,1             | capex 26 EUR
            Item,Cost,Unit¶Hull,2.5,MEUR¶PTO,1,kEUR¶Crew,7,EUR/yr             | capex 2,501,000 EUR, opex 7 EUR/yr
            Item,Cost¶Hull,"$1,200.50"¶Grant,($200.50)¶Spare,$ -              | capex 1,000 USD
            Item,USD/kW¶Hull,900¶PTO,300                                      | capex 1,200 USD per kW
            Item,Qty,Unit,Unit price (EUR)¶Steel,400,t,3000¶Hub,2,each,5      | capex 1,200,010 EUR
            Item,Qty,Unit cost,Total cost (EUR)¶Steel,400,3000,1200000        | capex 1,200,000 EUR
            Item,CAPEX (EUR),OPEX (EUR/yr)¶Hull,90,4¶Crew,,7¶Total,90,11      | capex 90 EUR, opex 11 EUR/yr
            Item,Type,EUR¶Hull,CAPEX,90¶Crew,OPEX,7¶PTO,CAPEX,5               | capex 95 EUR, opex 7 EUR/yr
            Item,EUR¶CAPEX,¶Hull,90¶PTO,5¶OPEX,¶Crew,7                        | capex 95 EUR, opex 7 EUR/yr
            Item,EUR¶CAPEX,95¶Hull,90¶PTO,5¶OPEX,7¶Crew,7                     | capex 95 EUR, opex 7 EUR/yr
            Item,EUR¶Hull,90¶PTO,5¶Total CAPEX,95¶Crew,7¶Fuel,1¶Total OPEX,8  | capex 95 EUR, opex 8 EUR/yr
            Item,EUR¶Hull,90¶PTO,5¶Total CAPEX,95¶Total OPEX,8                | capex 95 EUR, opex 8 EUR/yr
            Item,EUR¶Hull,90¶PTO,5¶Subtotal,95¶Hub,7¶Subtotal,7¶Total,102     | capex 102 EUR
            Item,EUR¶Hull,90¶PTO,5¶Subtotal,95¶Contingency,9¶Total,104        | capex 104 EUR
            Item,MEUR¶Hull,9¶PTO,5¶OPEX,kEUR/yr¶Crew,7                       | capex 14,000,000 EUR, opex 7,000 EUR/yr
            Item,MEUR¶Hull,9¶PTO,5¶Item,EUR per year¶Crew,7                   | capex 14,000,000 EUR, opex 7 EUR/yr
            Item,EUR¶Hull,90¶PTO,5¶CAPEX,95                                   | capex 95 EUR
            Item,EUR¶Hull,90¶PTO,5¶Total,95¶Cost per kW,4¶CAPEX (EUR/MW),4000 | capex 95 EUR
            Item,Cost per device (EUR)¶Hull,90¶PTO,5                          | capex 95 EUR
            Item,Value¶OPEX (EUR/yr),7¶CAPEX (EUR/kW),5000                    | capex 5,000 EUR per kW, opex 7 EUR/yr
            Item,EUR¶CAPEX,¶Hull,90¶OPEX,¶Total OPEX,7                        | capex 90 EUR, opex 7 EUR/yr
            Item,EUR¶Total CAPEX,95¶Total OPEX,7¶CAPEX,¶A,90¶B,5¶OPEX,¶C,7    | capex 95 EUR, opex 7 EUR/yr
            Item,EUR¶CAPEX,¶ A,95¶OPEX,¶ C,7¶Recap,¶ Total CAPEX,95           | capex 95 EUR, opex 7 EUR/yr
            Item,EUR¶Hull,90¶AEP (MWh),9000¶Rated power (kW),360              | capex 90 EUR
            Item,EUR¶Hull,90¶AEP (MWh),1e-320                                 | capex 90 EUR
            Item,EUR,Learning¶Hull,90,8%¶Rated power (MW),1200,              | capex 90 EUR
            Item,EUR¶Total,95¶Hull,90¶PTO,5                                   | capex 95 EUR
            Item,EUR¶Hull,90¶PTO,5¶,95                                        | capex 95 EUR
            Item,EUR¶Hull,90¶Annual insurance,2¶Decommissioning,6             | capex 90 EUR, opex 2 EUR/yr, decommissioning 6 EUR
            Item,EUR¶Hull,90¶Discount rate,8%¶Lifetime (years),25¶LCOE,310    | capex 90 EUR
            """)
    void amountsAddUpAsInTheSheet(String sheet, String totals) throws Exception {
        ImportedModel model = convert(sheet);
        assertThat(model.summary()).endsWith(": " + totals);
        assertThat(model.warnings()).noneMatch(warning -> warning.contains("its parts add up"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Item,EUR¶WEC,100¶ Hull,90¶ PTO,5          | 95  | row 2: "WEC" gives 100 as a total, but its parts add up to 95
            Item,EUR¶Hull,90¶PTO,5¶Total,96           | 95  | row 4: "Total" gives 96 as a total, but its parts add up to 95
            Item,EUR¶Hull,90¶PTO,5¶Total CAPEX,99     | 95  | row 4: "Total CAPEX" gives 99 as a total
            Item,EUR¶Hull,90¶PTO,TBD                  | 90  | row 3: "PTO" is left out: "TBD" is not an amount
            Item,EUR¶Hull,90¶PTO,                     | 90  | row 3: "PTO" is left out: it has no amount
            Item,EUR¶Hull,90¶Contingency,10%          | 90  | row 3: "Contingency" is left out: it is in %
            Item,Cost,Unit¶Hull,90,EUR¶Steel,3,EUR/t  | 90  | row 3: "Steel" is left out: it is per t
            Draft 3¶Item,EUR¶Hull,90                  | 90  | row 1: "Draft 3" is left out
            Item,EUR¶WEC,95¶Hull,90¶PTO,5             | 190 | row 2: "WEC" equals the sum of the 2 rows below it
            Item,EUR,Uncertainty¶Hull,90,fairly       | 90  | has its uncertainty left out
            Item,EUR,Learning¶Hull,90,90%             | 90  | has its learning left out
            Item,EUR,Baseline¶Hull,90,80              | 90  | has its baseline left out
            Item,Qty,Cost (EUR)¶Hull,2,90             | 90  | are not multiplied by "Qty"
            Item,Cost¶Hull,90                         | 90  | does not give currency, opex, discount_rate
            """)
    void whatIsLeftOutOrDisagreesIsReported(String sheet, String capex, String warning) throws Exception {
        ImportedModel model = convert(sheet);
        assertThat(model.summary()).endsWith("capex " + capex + " EUR");
        assertThat(model.warnings()).anyMatch(each -> each.contains(warning));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Item,Cost 2023,Cost 2024¶Hull,1,2   | several columns that may be the amounts: "Cost 2023", "Cost 2024"
            Item,Cost¶Hull,€1¶PTO,£2            | row 3: the amount is in GBP, but the breakdown is in EUR
            Item,Cost¶Hull,€1¶PTO,$2            | row 3: the amount is in $, but the breakdown is in EUR
            Item;Cost¶Hull;1.200¶PTO;5          | (B2): "1.200" may be 1200 or 1.2
            Item,Cost¶Hull,1,200¶PTO,5          | (C2): "200" has no heading
            Item,Cost¶Hull,¥1                   | does not say which currency
            Item,Supplier¶Hull,Yard             | has no column of amounts
            """)
    void whatIsAmbiguousIsRefused(String sheet, String message) {
        assertThatThrownBy(() -> convert(sheet))
                .isInstanceOf(TableException.class)
                .hasMessageContaining(message);
    }

    @Test
    void theUserSettlesColumnAndCurrency() throws Exception {
        assertThat(convert("Item,Cost 2023,Cost 2024¶Hull,$1,$2", new ImportOptions(null, null, "cad", "cost 2024"))
                        .summary())
                .isEqualTo("1 cost: capex 2 CAD");
    }

    @Test
    void attributesAreReadInTheFormsThatSheetsUse() throws Exception {
        String sheet = """
                Item,EUR,Uncertainty,Learning rate,Baseline,Source
                A,10,Very High,0.08,7,"Quote ""B\"""
                B,21,Class 3,evolving,,
                C,43,20%,5%,,
                D,87,-30%/+80%,,,
                """;
        assertThat(convert(sheet).text())
                .contains("uncertainty very_high  learning 8%  baseline 7 EUR  source \"Quote 'B'\"\n")
                .contains("uncertainty class 3  learning evolving\n", "uncertainty 20%  learning 5%\n")
                .contains("uncertainty range(-30%, +80%)\n");
    }

    @Test
    void anIdOfOnePointTenSurvivesBeingStoredAsANumber() throws Exception {
        StringBuilder sheet = new StringBuilder("ID,Item,EUR¶1,All,");
        for (int i = 1; i <= 9; i++) {
            sheet.append("¶1.").append(i).append(",Part,1");
        }
        ImportedModel model = convert(sheet + "¶1.1,Tenth,5¶1.10.1,Bolt,5");
        assertThat(model.summary()).endsWith("capex 14 EUR");
        assertThat(aboutRows(model)).isEmpty();
    }

    @Test
    void anyLabelMakesAName() throws Exception {
        assertThat(convert("Item,EUR¶Source,1¶3-phase cable,20¶Hull,300¶hull,4000¶???,50000¶Größe \\ */,600000")
                        .text())
                .contains("item_source ", "item_3_phase_cable ", "hull ", "hull_2 ", "item ", "größe ");
    }
}
