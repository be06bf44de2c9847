package org.lcoe.engine.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcoe.engine.graph.Distribution;

class PertTest {
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.01, 0.25, 0.5, 0.9, 1})
    void theQuantilesInvertTheBetaDistribution(double mode) {
        for (double score = -8; score <= 8; score += 0.37) {
            double x = Distribution.PERT.at(score, new double[] {0, mode, 1});
            assertThat(RegularizedBeta.value(x, 1 + 4 * mode, 5 - 4 * mode))
                    .isCloseTo(Distribution.probabilityBelow(score), within(1e-12));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.25, 0.5, 1})
    void theTableAgreesWithTheDefinition(double mode) {
        Models model = new Models();
        model.samples = 5000;
        int node = model.draw("x", Distribution.PERT, 0, mode, 1);
        double[] column = model.column(node);
        double[][] exact = model.readings();
        for (int i = 0; i < column.length; i++) {
            assertThat(column[i]).isCloseTo(exact[i][node], within(1e-6));
        }
    }
}
