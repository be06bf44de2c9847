package org.lcoe.dsl.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lcoe.dsl.Models.assertPrints;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.lcoe.dsl.Analysis;
import org.lcoe.dsl.Models;
import org.lcoe.engine.result.ItemFigures;
import org.lcoe.engine.result.Outcome;

class StarterTemplateTest {
    @ParameterizedTest
    @EnumSource
    void aTemplateIsTidyAndPassesWithoutARemark(StarterTemplate template) {
        String text = template.model("my farm");
        Analysis analysis = Models.analyse(text);

        assertThat(Formatter.format(text)).isEqualTo(text);
        assertThat(analysis.diagnostics()).isEmpty();
        assertThat(analysis.evaluation().passed()).isTrue();
        assertThat(StarterTemplate.named(template.word().replace('_', '-'))).isSameAs(template);
    }

    /** The first capex is SAM's own. The rest are from a separate program, over the same curves. */
    @ParameterizedTest
    @CsvSource({
        "POINT_ABSORBER, 473191616, 5431316.8",
        "SURGE_CONVERTER, 307127941, 3861955.0",
        "WATER_COLUMN, 469890349, 3787928.5",
        "TIDAL_TURBINE, 122304352, 4498582.9"
    })
    void anArrayCostsWhatSamsCurvesGive(StarterTemplate template, String capex, String opex) {
        Outcome base = Models.estimate(template.model("array"));

        assertPrints(Models.value(base, "capex"), capex);
        assertPrints(Models.value(base, "opex"), opex);
        assertThat(base.items().values())
                .filteredOn(item ->
                        item.kind() == ItemFigures.Kind.ITEM && item.path().matches("(cap|op)ex\\..*"))
                .hasSize(18)
                .allSatisfy(item -> assertThat(item.source()).contains("SAM"));
    }

    @Test
    void oneDeviceIsALayoutToo() {
        String text = StarterTemplate.TIDAL_TURBINE.model("one").replace("devices = 20", "devices = 1");

        assertThat(Models.analyse(text).diagnostics()).isEmpty();
    }
}
