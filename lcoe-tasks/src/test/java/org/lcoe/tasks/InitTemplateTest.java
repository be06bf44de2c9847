package org.lcoe.tasks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class InitTemplateTest extends ProjectFixture {
    private TaskResult init(String template) {
        return new InitTask(context(), new NewModel(Path.of(ModelFiles.USUAL_FOLDER), "farm", false))
                .from(template)
                .run();
    }

    @Test
    void aTemplatePassesTheStrictestGate() throws IOException {
        assertThat(init("Point-Absorber").written()).hasSize(1);

        assertThat(evaluate().failOnWarning(true).run().passed()).as(said.log()).isTrue();
        assertThat(json("farm.json").at("/items/capex/value").asDouble()).isCloseTo(473_191_616, within(0.5));
    }

    @Test
    void anUnknownTemplateWritesNothingAndNamesTheChoices() {
        TaskResult result = init("tidal");

        assertThat(result.written()).isEmpty();
        assertThat(result.message()).contains("Write --template tidal_turbine", "surge_converter");
    }
}
