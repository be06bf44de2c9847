package org.lcoe.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.NoSuchElementException;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EvaluatorTest {
    private static final String MODEL = """
            model b
            currency EUR
            hours_per_year 8760
            capex = 1 MEUR uncertainty high learning 10%
            opex = 50_000 EUR/yr
            finance { discount_rate = 8%; lifetime = 20 yr }
            energy { rated_power = 1 MW; aep = 1000 MWh/yr }
            result affordable = solve(capex, lcoe = 100 EUR/MWh)
            target "Close" lcoe <= 151.85 EUR/MWh
            scenario free { discount_rate = 0% }
            """;

    @TempDir
    Path folder;

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("b.lcoe"), text);
    }

    private static ModelException failure(Path file) {
        return catchThrowableOfType(
                ModelException.class, () -> Evaluator.create().evaluate(file));
    }

    @Test
    void givesTheFiguresOfEachStep() throws Exception {
        Result result = Evaluator.create().evaluate(file(MODEL));

        Figure lcoe = result.base().item("lcoe");
        assertThat(lcoe.unit()).isEqualTo("EUR/MWh");
        assertThat(lcoe.value()).hasValueCloseTo(151.852209, withinPercentage(1e-6));
        Figure capex = result.base().item("capex");
        assertThat(capex.std()).hasValueCloseTo(0.27, withinPercentage(1e-9));
        assertThat(capex.upper()).hasValueCloseTo(1_509_885.9, withinPercentage(1e-5));
        assertThat(capex.mature()).hasValueCloseTo(528_366.0, withinPercentage(1e-4));
        assertThat(capex.mean()).hasValueCloseTo(1_107_900.0, withinPercentage(0.4));
        assertThat(capex.p90()).hasValueCloseTo(1_509_886.0, withinPercentage(0.6));
        assertThat(result.base().results().get("affordable").value())
                .hasValueCloseTo(490_907.37, withinPercentage(1e-5));
        assertThat(result.scenarios().get("free").item("lcoe").value()).hasValueCloseTo(100.0, withinPercentage(1e-9));
        assertThat(folder.toFile().list()).containsExactly("b.lcoe");
    }

    @Test
    void returnsAMissedTarget() throws Exception {
        Result result = Evaluator.create().evaluate(file(MODEL));

        assertThat(result.passed()).isFalse();
        assertThat(result.base().targets())
                .extracting(Target::label, Target::met, Target::onlyWarns)
                .containsExactly(tuple("Close", false, false));
        assertThatExceptionOfType(NoSuchElementException.class)
                .isThrownBy(() -> result.base().item("lcoee"));
    }

    @Test
    void takesItsOwnSeedAndSamples() throws Exception {
        Result overridden = Evaluator.create().withSamples(1000).withSeed(7).evaluate(file(MODEL));
        Result written = Evaluator.create().evaluate(file(MODEL + "simulation { samples = 1000; seed = 7 }"));

        assertThat(overridden.base().item("lcoe").mean())
                .isPresent()
                .isEqualTo(written.base().item("lcoe").mean());
        assertThatIllegalArgumentException().isThrownBy(() -> Evaluator.create().withSamples(0));
    }

    @Test
    void saysWhereAFileIsWrong() throws IOException {
        Path file = file(MODEL.replace("50_000 EUR/yr", "upkeep"));

        ModelException failure = failure(file);

        assertThat(failure).hasMessageStartingWith(file + ":5:8: error[unknown-name]");
        assertThat(failure.problems())
                .extracting(Problem::file, Problem::line, Problem::column, Problem::code)
                .containsExactly(tuple(file, 5, 8, "unknown-name"));
    }

    @Test
    void refusesWhatIsNoModel() throws IOException {
        assertThat(failure(file("param steel = 3 EUR/kg"))).hasMessageContaining("no model line");
        assertThat(failure(folder.resolve("absent.lcoe"))).hasMessageContaining("unreadable-file");
    }

    @Test
    void stopsWhenItsThreadIsInterrupted() throws IOException {
        Path file = file(MODEL);
        Thread.currentThread().interrupt();
        try {
            assertThatExceptionOfType(CancellationException.class)
                    .isThrownBy(() -> Evaluator.create().evaluate(file));
        } finally {
            Thread.interrupted();
        }
    }
}
