package org.lcoe.report.html;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lcoe.engine.result.Evaluation;
import org.lcoe.engine.vocabulary.ComputedFigure;
import org.lcoe.report.fixture.Models;
import org.lcoe.report.run.Sketch;

class OwnNamesTest {
    @Test
    void aParamIsNotShownAsTheComputedFigureOfItsName(@TempDir Path folder) throws IOException {
        Evaluation evaluation = Models.evaluate(folder, Models.SMALL + "param investment = 7 EUR\nparam npv = 9 EUR\n");

        assertThat(evaluation.base().item(ComputedFigure.INVESTMENT).value()).isEqualTo(1e6);
        assertThat(evaluation.base().item(ComputedFigure.NPV)).isNull();
        assertThat(Sketch.written(out -> HtmlReport.write(evaluation, List.of(), out)))
                .contains("Investment")
                .doesNotContain("Net present value");
    }
}
