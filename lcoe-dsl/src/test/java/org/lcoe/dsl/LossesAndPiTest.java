package org.lcoe.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lcoe.dsl.Models.assertPrints;
import static org.lcoe.dsl.Models.small;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.result.Evaluation;
import org.lcoe.engine.result.Outcome;

class LossesAndPiTest {
    private static final String PLANT = "energy { rated_power = 1 MW; capacity_factor = 30%; availability = 90%; ";

    @ParameterizedTest
    @ValueSource(strings = {"losses = 6% }", "losses { wake = 4%; cable = 2% } }"})
    void lossesComeOffWhatTheCapacityFactorGives(String losses) {
        // 8760 × 0.3 × 0.9 × 0.94
        assertPrints(Models.value(Models.estimate(small(PLANT + losses)), "energy.aep"), "2223.288");
    }

    @Test
    void aParamOfThatNameIsNotApplied() {
        assertPrints(Models.value(Models.estimate(small(PLANT + "param losses = 6% }")), "energy.aep"), "2365.2");
    }

    @Test
    void aScenarioMayAddLosses() {
        Evaluation model = Models.evaluate(small(PLANT + "}", "scenario s { energy.losses = 50% }"));

        assertPrints(Models.value(model.scenarios().get(0), "energy.aep"), "1182.6");
    }

    @Test
    void lossesBesideAGivenAepMustBeUsed() {
        assertThat(Models.analyse(small("energy { aep = 1000 MWh/yr; losses = 5% }"))
                        .diagnostics())
                .extracting(Diagnostic::code)
                .containsExactly(Code.NO_EFFECT);
        assertPrints(
                Models.value(
                        Models.estimate(small("energy { aep = 1000 MWh/yr * (1 - losses); losses = 5% }")),
                        "energy.aep"),
                "950.0");
    }

    @Test
    void piIsANameAndNoItem() {
        Outcome outcome = Models.estimate(small("param area = pi * (10 m)^2", "result r = area"));

        assertPrints(Models.result(outcome, "r").value(), "314.159265");
        assertThat(outcome.items().keySet()).noneMatch(path -> path.endsWith("pi"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"sweep s { pi in [1, 2] }", "result r = solve(pi, lcoe = 100 EUR/MWh)", "scenario s { pi = 3 }"})
    void piCannotBeChanged(String line) {
        assertThat(Models.analyse(small(line)).hasErrors()).isTrue();
    }

    @Test
    void aForecastWithItsOwnPiGainsNoBreakdown() {
        assertThat(Models.analyse("model f\ncurrency EUR\nparam pi = 3\n"
                                + "forecast { cost = pi * 1 EUR/MWh; capacity = 1 MW; learning_rate = 10% }")
                        .diagnostics())
                .isEmpty();
    }
}
