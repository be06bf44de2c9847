package org.lcoe.engine.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SeaStatesTest {
    private static final double NO_CUT_OUT = Double.POSITIVE_INFINITY;
    private static final Grid CURVE = curve(new double[] {1, 2, 3}, 0, 100, 200);
    /** Height times period, which bilinear interpolation gives exactly. */
    private static final Grid MATRIX =
            new Grid(new double[] {1, 3}, new double[] {6, 10}, new double[][] {{6, 10}, {18, 30}});

    private static Grid curve(double[] speeds, double... values) {
        double[][] cells = new double[values.length][];
        for (int i = 0; i < values.length; i++) {
            cells[i] = new double[] {values[i]};
        }
        return new Grid(speeds, new double[0], cells);
    }

    private static Grid always(double height, double period) {
        return new Grid(new double[] {height}, new double[] {period}, new double[][] {{1}});
    }

    private static double meanPower(Grid power, Grid sea, double cutOut) {
        return new PowerYield(power, Site.of(sea)).meanPower(cutOut);
    }

    private static double shareOutside(Grid power, Grid sea, double cutOut) {
        return new PowerYield(power, Site.of(sea)).shareOutside(cutOut);
    }

    @Test
    void cellsPairByHeadingAndNotByPosition() {
        assertThat(meanPower(CURVE, curve(new double[] {2, 3}, 0.5, 0.5), NO_CUT_OUT))
                .isEqualTo(150);
    }

    @ParameterizedTest
    @CsvSource({"1,6,6,0", "1.5,7,10.5,0", "2,9,18,0", "3.9,10,30,0", "0,4,6,0", "4,10,0,1", "2,12,0,1", "2,3.9,0,1"})
    void interpolatesBetweenCentresAndEndsAtTheOuterBinsEdges(
            double height, double period, double power, double outside) {
        assertThat(meanPower(MATRIX, always(height, period), NO_CUT_OUT)).isCloseTo(power, within(1e-12));
        assertThat(shareOutside(MATRIX, always(height, period), NO_CUT_OUT)).isEqualTo(outside);
    }

    @Test
    void timeAboveTheCutOutGivesNoPowerAndIsNotMissingFromTheTable() {
        Grid speeds = curve(new double[] {2, 3, 9}, 0.5, 0.3, 0.2);
        assertThat(meanPower(CURVE, speeds, 2)).isEqualTo(50);
        assertThat(shareOutside(CURVE, speeds, 3)).isZero();
        assertThat(shareOutside(CURVE, speeds, NO_CUT_OUT)).isEqualTo(0.2);
    }

    @Test
    void fluxIsTheTextbookHalfKilowattTimesHeightSquaredTimesPeriod() {
        // 1025 × 9.81² / 64π = 490.605 W per m³ and s.
        assertThat(SeaStates.waveFlux(Site.of(always(3, 8)))).isCloseTo(490.605 * 72, within(0.05));
    }

    @Test
    void periodsOfDifferentKindsAreReported() {
        Grid peak =
                new Grid(MATRIX.rows(), MATRIX.columns(), MATRIX.cells(), MATRIX.rowSpan(), MATRIX.columnSpan(), "Tp");
        Grid energy =
                new Grid(MATRIX.rows(), MATRIX.columns(), MATRIX.cells(), MATRIX.rowSpan(), MATRIX.columnSpan(), "Te");
        assertThat(SeaStates.periodWarning(peak.times(2), energy)).isPresent();
        assertThat(SeaStates.periodWarning(peak, peak)).isEmpty();
        assertThat(SeaStates.periodWarning(peak, MATRIX)).isEmpty();
        assertThat(SeaStates.fluxWarning(peak)).isPresent();
        assertThat(SeaStates.fluxWarning(energy)).isEmpty();
    }
}
