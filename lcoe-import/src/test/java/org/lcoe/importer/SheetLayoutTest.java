package org.lcoe.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcoe.data.table.TableException;
import org.lcoe.data.table.Workbooks;
import org.lcoe.dsl.Analyser;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.run.Monitor;
import org.lcoe.engine.run.Options;

/** Sheets whose layout once gave a wrong total, and others of their kinds. */
class SheetLayoutTest {
    @TempDir
    Path folder;

    private Path sample(String name) throws IOException {
        try (InputStream in = getClass().getResourceAsStream("/sheets/" + name)) {
            return Files.write(folder.resolve(name), in.readAllBytes());
        }
    }

    private Path csv(String text) throws IOException {
        return Files.writeString(folder.resolve("costs.csv"), text.replace('¶', '\n'));
    }

    private Path workbook(String... namesAndContents) throws IOException {
        return Files.write(folder.resolve("costs.xlsx"), Workbooks.of(namesAndContents));
    }

    private ImportedModel convert(Path file, String column, String project) throws Exception {
        ImportedModel model = BreakdownImporter.convert(file, new ImportOptions(null, null, null, column, project));
        Path written = Files.writeString(folder.resolve("m.lcoe"), model.text());
        assertThat(Analyser.analyse(written, Options.instant(Monitor.NONE)).diagnostics())
                .as(model.text())
                .filteredOn(Diagnostic::isError)
                .extracting(Diagnostic::message)
                .isEmpty();
        for (String warning : model.warnings()) {
            assertThat(model.text()).contains(warning.replaceFirst(".*?, (row \\d)", "$1"));
        }
        return model;
    }

    private ImportedModel convert(Path file) throws Exception {
        return convert(file, null, null);
    }

    /** The values that the question offers for a flag. */
    private static List<String> offered(Path file, String flag) {
        TableException question =
                catchThrowableOfType(TableException.class, () -> BreakdownImporter.convert(file, ImportOptions.NONE));
        return Pattern.compile("-Dlcoe\\." + flag + "=(\"[^\"]*\"|\\S+)")
                .matcher(question.help())
                .results()
                .map(found -> found.group(1).replace("\"", ""))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            import_1000.csv         | capex 1,001,000 EUR                        | correlate within capex, opex
            import_every.csv        | opex 50,000 EUR/yr + 400,000 EUR every 5 yr + 900,000 EUR after 10 yr | = 400 kEUR
            xlsxwriter_zero.xlsx    | capex 1,539,500 EUR                        | have been calculated: 2
            openpyxl_no_values.xlsx | capex 1,539,500 EUR                        | have been calculated: 2
            bold_outline.xlsx       | capex 2,480,000 EUR, opex 95,000 EUR/yr    | device "Device" {
            two_sheets.xlsx         | capex 50,297,500 GBP, opex 1,654,463 GBP/yr | rated_power = 20 MW
            scale_fr.csv            | capex 2,480,000 EUR                        | 2100 kEUR
            lang_de.csv             | capex 2,480,000 EUR, opex 95,000 EUR/yr    | = 70_000 EUR/yr
            lang_fr.csv             | capex 2,480,000 EUR, opex 95,000 EUR/yr    | = 70_000 EUR/yr
            opex_in_label.csv       | capex 2,100,000 USD, opex 110 USD/yr per kW | 110 USD/kW/yr
            annualized_opex.csv     | capex 2,480 EUR, opex 95 EUR/yr            | = 70 EUR/yr
            inputs_as_costs.csv     | capex 2,100,000 EUR                        | "Equity contribution" is left out
            units_column.csv        | capex 7,349 USD per kW, opex 108 USD/yr per kW | rated_power = 12 MW
            life_as_opex.csv        | capex 7,349 USD per kW, opex 108 USD/yr per kW | lifetime = 25 yr
            life_as_opex.csv        | capex 7,349 USD per kW, opex 108 USD/yr per kW | capacity_factor = 38.2%
            after_total.csv         | capex 2,480 USD                            | per Turbine" is left out
            totals_above.csv        | capex 1,968 USD                            | bos "Total BOS" {¶    transport "Transport" = 400 USD¶    foundation "Foundation" = 183 USD¶  }¶  soft
            per_project.csv         | capex 2,480 USD                            | = 2100 USD
            """)
    void aSampleGivesItsTotals(String name, String totals, String text) throws Exception {
        ImportedModel model = convert(sample(name));
        assertThat(model.summary()).endsWith(": " + totals);
        assertThat(model.text()).contains(text.replace('¶', '\n')).doesNotContain("its parts add up");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            id_as_amount.xlsx | D | capex 2,480 EUR, opex 95 EUR/yr
            id_as_amount.xlsx | E | capex 18,900 EUR, opex 600 EUR/yr
            no_heading.csv    | B | capex 2,480,000 EUR
            same_heading.csv  | B | capex 2,480 USD
            same_heading.csv  | C | capex 18,900 USD
            """)
    void aColumnIsAskedForAndGivenByItsLetter(String name, String letter, String totals) throws Exception {
        assertThat(offered(sample(name), "column")).hasSize(2).contains(letter);
        assertThat(convert(sample(name), letter, null).summary()).endsWith(": " + totals);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Item,Cost (EUR)¶Permit,"€1,000"¶Pump (1000 m),5¶Fee,2000 EUR¶Hub,7             | capex 3,012 EUR
            A 1000 kW turbine¶Item,Cost (EUR)¶Hull,90                                     | capex 90 EUR
            Item,Cost (1000 EUR)¶Hull,90                                                  | capex 90,000 EUR
            Concepto;Coste (miles de euros)¶Inversión;¶Casco;90¶Costes de operación y mantenimiento;¶Seguro;7 | capex 90,000 EUR, opex 7,000 EUR/yr
            Item;Custo (mil euros)¶Investimento;¶Casco;90¶Custos operacionais anuais;¶Seguro;7¶Descomissionamento;2 | capex 90,000 EUR, opex 7,000 EUR/yr, decommissioning 2,000 EUR
            Partida;Importe (millones de EUR)¶Casco;9¶Cable;1¶Suma;10                     | capex 10,000,000 EUR
            Position;Kosten in Tsd. €¶Rumpf;90¶Kabel;5¶Gesamtkosten;95¶Wartung pro Jahr;7 | capex 95,000 EUR, opex 7,000 EUR/yr
            Poste;Quantité;Prix unitaire (€)¶Acier;4;30¶Câble;2;5                         | capex 130 EUR
            Position;EUR¶Betriebskosten;¶Revision alle 5 Jahre;40¶Umbau im Jahr 8;9       | opex 40 EUR every 5 yr + 9 EUR after 8 yr
            Item,EUR,Frequency¶Hull,90,once¶Crew,7,annual¶Paint,40,5 years                | capex 90 EUR, opex 7 EUR/yr + 40 EUR every 5 yr
            Item,EUR¶CAPEX,¶Cable laying in year 2,90                                     | capex 90 EUR
            Item,Value¶Hull (EUR),90¶Rotor diameter,20¶Wake loss,0.05¶Build (months),9    | capex 90 EUR
            Item,EUR¶Hull,90¶PTO,5¶Cost per device,19                                     | capex 95 EUR
            Item,EUR¶Hull,90¶PTO,5¶Total,95¶Last year's estimate,80¶Annual upkeep,3       | capex 95 EUR, opex 3 EUR/yr
            Item,EUR¶WEC,95¶Hull,90¶PTO,5¶Cable,7¶Total,102                               | capex 102 EUR
            Item,EUR¶Total CAPEX,102¶Total WEC,95¶Hull,90¶PTO,5¶Total grid,7¶Cable,3¶Hub,4 | capex 102 EUR
            Item,EUR¶Hull,90¶PTO,5¶CAPEX,95¶Crew,7¶OPEX,7                                 | capex 95 EUR, opex 7 EUR/yr
            Category,Item,EUR¶WEC,Hull,90¶Management,total_management_cost,7¶Grid,Total,5 | capex 102 EUR
            Item,EUR¶Hull,90¶Cover for total loss,7                                       | capex 97 EUR
            Item,EUR¶CAPEX,9000¶OPEX,108¶Staff on site,3                                  | capex 9,000 EUR, opex 108 EUR/yr
            Category,Item,EUR¶CAPEX,,¶WEC,Hull,90¶OPEX,,¶Staff,Crew,7                     | capex 90 EUR, opex 7 EUR/yr
            """)
    void othersOfTheirKindsDoToo(String sheet, String totals) throws Exception {
        ImportedModel model = convert(csv(sheet));
        assertThat(model.summary()).as(model.text()).endsWith(": " + totals);
        assertThat(model.text()).doesNotContain("its parts add up");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "WEC@7,95\nHull,90\nPTO,5\nGrid@7,7\nCable,7",
                "Hull,90\nPTO,5\nWEC@7,95\nCable,7\nGrid@7,7",
                "Plant@7,102\nWEC@7,95\nHull,90\nPTO,5\nGrid@7,7\nCable,7",
                "WEC,95\n>Hull,90\n>PTO,5\nGrid,7\n>Cable,7",
                ">Hull,90\n>PTO,5\nWEC,95\n>Cable,7\nGrid,7"
            })
    void boldTypeAndOutlineLevelsShowTheGroups(String rows) throws Exception {
        ImportedModel model = convert(workbook("S", "Item,EUR\n" + rows));
        assertThat(model.summary()).isEqualTo("3 costs: capex 102 EUR");
        assertThat(model.text()).contains("wec \"WEC\" {", "grid \"Grid\" {");
    }

    @Test
    void boldTypeOrAnOutlineThatIsNoSumLosesNoCost() throws Exception {
        assertThat(convert(workbook("S", "Item,EUR\nHull@7,90\nPTO,5\nHub,7")).summary())
                .endsWith("102 EUR");
        assertThat(convert(workbook("S", "Item,EUR\nHull,90\n>PTO,5\n>Hub,7")).summary())
                .endsWith("102 EUR");
    }

    @Test
    void aTableOfSeveralProjectsIsAskedAbout() throws Exception {
        Path file = csv("""
                Project ID,Number of turbines,Turbine rating MW,Module,Type of cost,Cost per turbine,Cost per project,USD/kW
                small,1,2,Roads,Labor,40,40,1
                small,1,2,Roads,Fuel,2,2,1
                big one,5,2,Roads,Labor,30,150,1
                big one,5,2,Roads,Fuel,1,5,1
                """);
        assertThat(offered(file, "project")).containsExactly("small", "big one", "all");
        ImportedModel big = convert(file, null, "big one");
        assertThat(big.summary()).isEqualTo("2 costs: capex 155 USD");
        assertThat(big.text()).contains("roads \"Roads\" {", "rated_power = 5 * 2 MW");
        assertThat(convert(file, null, "all").summary()).endsWith("capex 197 USD");
    }

    @Test
    void aSheetOfInputsIsReadAndTwoSheetsOfCostsAreAskedAbout() throws Exception {
        String costs = "Item,EUR,Notes\nHull,90,Quote";
        assertThat(convert(workbook("Inputs", "Discount rate,0.07\nLifetime,25,years", "A", costs))
                        .text())
                .contains("discount_rate = 7%", "lifetime = 25 yr", "source \"Quote\"");
        assertThat(offered(workbook("A", costs, "B 2", costs), "sheet")).containsExactly("A", "B 2");
    }

    @Test
    void attributesAreGivenByRowForSheetsWhoseFormulasAreFollowed() throws Exception {
        Path file = workbook("S", "Item,Cost,Cost,Uncertainty\nHull,1,2,High\nPTO,1,2");
        assertThat(BreakdownImporter.attributesByRow(file, "S")).isEqualTo(Map.of(2, List.of("uncertainty high")));
    }
}
