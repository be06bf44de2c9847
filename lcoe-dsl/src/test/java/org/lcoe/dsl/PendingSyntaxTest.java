package org.lcoe.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PendingSyntaxTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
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
