package org.lcoe.engine.graph;

import org.jspecify.annotations.Nullable;

/**
 * Sources whose standard normal scores are correlated, with one another and no others.
 *
 * @param sources their indices, in the order of their paths and places
 * @param matrix the covariances of what their scores do not have from common causes
 * @param factor a lower triangular L with L·Lᵀ = matrix: the scores are L times independent ones
 */
public record CorrelatedGroup(int[] sources, double[][] matrix, double[][] factor) {
    private static final double ROUNDING = 1e-9;

    /** Null where no scores can have these correlations. A correlation of ±1 is possible. */
    public static @Nullable CorrelatedGroup of(int[] sources, double[][] matrix) {
        int size = sources.length;
        double[][] factor = new double[size][size];
        for (int row = 0; row < size; row++) {
            for (int column = 0; column <= row; column++) {
                double rest = matrix[row][column];
                for (int k = 0; k < column; k++) {
                    rest -= factor[row][k] * factor[column][k];
                }
                if (row == column ? rest < -ROUNDING : factor[column][column] == 0 && Math.abs(rest) > 1e-6) {
                    return null;
                }
                if (row == column) {
                    factor[row][row] = rest > 1e-14 ? Math.sqrt(rest) : 0;
                } else if (factor[column][column] != 0) {
                    factor[row][column] = rest / factor[column][column];
                }
            }
        }
        return new CorrelatedGroup(sources, matrix, factor);
    }
}
