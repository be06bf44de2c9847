package org.lcoe.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PendingSyntaxTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                // Time
                "opex = 1 EUR/yr for 5 yr",
                "opex = 1 EUR/yr nominal",
                // Price years
                "capex prices 2015 { a = 1 EUR }",
                "currency EUR 2024",
                "table cpi from \"cpi.csv\" in index",
                "scenario s { exchange 1 EUR = 1.2 USD }",
                // Sites
                "table power from \"a.xlsx\" range \"A1:B2\" in kW",
                // Workbooks
                "capex = cell(\"a.xlsx\", \"P4\") * 1 EUR"
            })
    void whatHasNoMeaningIsAnError(String line) {
        Analysis analysis = Models.analyse(Models.small(line));
        assertThat(analysis.evaluation()).isNull();
        assertThat(analysis.diagnostics())
                .isNotEmpty()
                .allMatch(error -> error.message().contains("does not support"));
    }
}
