package org.lcoe.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.diagnostic.Diagnostic;

class MistakesTest {
    @ParameterizedTest
    @CsvFileSource(resources = "/mistakes.txt", delimiter = '|', quoteCharacter = '`')
    void aMistakeGetsOneDiagnosticAtItsPlace(String change, String code, String marked, String help) {
        Analysis analysis = Models.analyse(Models.small(change));
        assertThat(analysis.diagnostics()).singleElement().satisfies(found -> {
            assertThat((found.isError() ? "" : "warning ") + found.code().id()).isEqualTo(code);
            assertThat(found.location().text()).isEqualTo(marked);
            assertThat(found.help()).contains(help);
            assertThat(analysis.evaluation() == null)
                    .as("no figure from a broken file")
                    .isEqualTo(found.isError());
        });
        Diagnostic.Fix fix = analysis.diagnostics().get(0).fix();
        if (fix != null) {
            String text = fix.location().source().text();
            String mended = text.substring(0, fix.location().offset())
                    + fix.replacement()
                    + text.substring(fix.location().end());
            assertThat(Models.analyse(mended).hasErrors()).as("after the fix").isFalse();
        }
    }

    @Test
    void mistakesOfEveryStageAreReportedTogether() {
        Analysis analysis = Models.analyse(Models.small(
                "capex { a = 1,5 EUR; b = a * 2; c = nope; d = 1 EUR / 0 }",
                "opex = 5 EUR",
                "finance { discount_rate = 8; lifetime = 20 yr }"));
        assertThat(analysis.diagnostics())
                .extracting(Diagnostic::code)
                .containsExactly(
                        Code.NUMBER_FORMAT,
                        Code.UNKNOWN_NAME,
                        Code.DIVISION_BY_ZERO,
                        Code.UNIT_MISMATCH,
                        Code.MISSING_PERCENT);
    }

    @Test
    void aMismatchNamesBothDimensions() {
        Diagnostic error = Models.analyse(Models.small("opex {\n  insurance = 1.5% * capex\n}"))
                .diagnostics()
                .get(0);
        assertThat(error.location() + " " + error.message())
                .isEqualTo("b.lcoe:6:15 opex is money per year, but insurance is EUR");
    }

    @Test
    void aRangeThatMissesTheSampledMedianIsReported() {
        // Each part's mean is 10.8% above its value, and 400 of them leave a first-order std of 1.35%.
        String parts = IntStream.range(0, 400)
                .mapToObj(i -> "a" + i + " = 1 kEUR uncertainty high")
                .collect(Collectors.joining("; "));
        assertThat(Models.analyse(Models.small("capex { " + parts + " }", "simulation { samples = 2000 }"))
                        .diagnostics())
                .singleElement()
                .satisfies(warning -> assertThat(warning.message()).contains("outside its first-order range"));
    }

    @Test
    void aCycleIsListed() {
        Diagnostic error = Models.analyse(Models.small("capex { hull = 1 EUR; a = 60% * capex; b = 40% * capex }"))
                .diagnostics()
                .get(0);
        assertThat(error.message()).endsWith("capex -> capex.a -> capex, and also through capex.b");
    }
}
