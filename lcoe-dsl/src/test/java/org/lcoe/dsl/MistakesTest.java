package org.lcoe.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.ValueSource;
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

    @ParameterizedTest
    @ValueSource(
            strings = {
                "capex = 1.250 MEUR",
                "capex { a = 1 MEUR; swing = a * uniform(-10%, 10%) }",
                "target probability(lcoe > 300 EUR/MWh) <= 10%",
                "capex = 400 t * 2.400 EUR/kg",
                "target lcoe <= 178.540 EUR/MWh",
                "target upper(lcoe) <= 200 EUR/MWh ## target lcoe >= 100 EUR/MWh",
                "capex = 300_000 kg * 2.955 EUR/kg + 1000 m^3 * 1.025 t/m^3 * 5 EUR/t",
                "capex = 410 t * 2.95 EUR/t + 12.3450 EUR + 1 MEUR",
                "exchange 1 EUR = 1.085 USD",
                "exchange 1 EUR = 160 JPY",
                "energy { aep = 400 * 30% * 8760 * 1 kWh/yr }",
                "energy { aep = 400 kW * 30% * hours_per_year }",
                "energy { aep = 400 kW * 8760 * 30% / 8766 }",
                "energy { aep { gross = 1000 MWh/yr; losses = -10% * gross } }",
                "energy { aep { param gross = 1000 MWh/yr; net = 90% * gross } }",
                "energy { aep { north = 1000 MWh/yr; south = 800 MWh/yr } }",
                "energy { rated_power = 1 MW; capacity_factor = 30% / availability; availability = 95% }",
                "energy { rated_power = 1 MW; capacity_factor = 30%; availability = 95% uncertainty 2% }",
                "capex { hull = 1 MEUR; spare = 2 * hull; grant = -100 kEUR; total_station = 5 kEUR }",
                "capex { hull = 1 MEUR; design = 10% * capex learning 5% }",
                "capex { param share = 20% learning 5%; hull = 1 MEUR learning 10%; design = share * hull }",
                "capex { param mass = 400 t learning 5%; hull = mass * 3 kEUR/t learning 10% }",
                "opex { a = 50 kEUR/yr escalation 3%; b = 50% * a }",
                "param n = 10 ## capex = n * 1 MEUR * (1 + 10%) ## scenario more { param extra = 2; n = 10 + extra }",
                "param n = 10 ## sweep size { n in [1, 2]; show n * lcoe }",
                "target lcoe <= 200 EUR/MWh ## target lcoe >= 100 EUR/MWh",
            })
    void whatOnlyLooksLikeASlipGetsNoWarning(String change) {
        assertThat(Models.analyse(Models.small(change)).diagnostics()).isEmpty();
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
