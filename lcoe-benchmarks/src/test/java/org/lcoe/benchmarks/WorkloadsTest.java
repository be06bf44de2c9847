package org.lcoe.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcoe.dsl.Analyser;
import org.lcoe.engine.result.Evaluation;
import org.lcoe.engine.result.ItemFigures;
import org.lcoe.engine.run.Monitor;
import org.lcoe.engine.run.Options;

/** The benchmarks' models hold the work that their names promise. */
class WorkloadsTest {
    @TempDir
    Path folder;

    /** 992 leaves; 892 leaves in 100 groups; a geometric series of 992 terms. */
    @ParameterizedTest
    @CsvSource({"WIDE, 992000", "WITHIN, 992000", "DEEP, 892000", "CHAIN, 996931.62"})
    void aThousandItems(Shape shape, double capex) throws IOException {
        Evaluation evaluation = evaluate(shape.model(1000));
        assertThat(evaluation.base().items().keySet().stream().filter(path -> path.startsWith("capex.")))
                .hasSize(1000 - Shape.FRAME);
        ItemFigures total = evaluation.base().items().get("capex");
        assertThat(total.value()).isCloseTo(capex, withinPercentage(1e-6));
        // The mean of a factor of class high is 1.1079.
        assertThat(total.sampled().mean().value()).isCloseTo(1.1079 * capex, withinPercentage(2.5));
    }

    @Test
    void aSweepOfTenThousandPoints() throws IOException {
        String ugen = Files.readString(Path.of("..").resolve(Models.reference("ugen")));
        assertThat(evaluate(ugen + ColdRuns.SWEEP).sweeps().get(1).rows()).hasSize(10_000);
    }

    private Evaluation evaluate(String text) throws IOException {
        Path file = Files.writeString(folder.resolve("model.lcoe"), text);
        return Models.evaluated(Analyser.analyse(file, new Options(false, 2000, null, 1, Monitor.NONE)));
    }
}
