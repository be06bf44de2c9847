package org.lcoe.report.html;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.result.SweepTable;

/**
 * A sweep reduced to at most two axes: the two with the most values. Any other is held at its middle value.
 *
 * <p>{@code along} is the one with the most values, and {@code across} is -1 where only one axis varies.
 */
final class SweepPlane {
    private final SweepTable sweep;
    private final List<List<Double>> values = new ArrayList<>();
    private final Map<List<Double>, List<@Nullable Double>> points = new HashMap<>();
    private final int along;
    private final int across;

    SweepPlane(SweepTable sweep) {
        this.sweep = sweep;
        for (int axis = 0; axis < sweep.axes(); axis++) {
            Set<Double> distinct = new TreeSet<>();
            for (List<@Nullable Double> row : sweep.rows()) {
                distinct.add(coordinate(row, axis));
            }
            values.add(new ArrayList<>(distinct));
        }
        along = longestBut(-1);
        int second = longestBut(along);
        across = second >= 0 && values.get(second).size() > 1 ? second : -1;
        for (List<@Nullable Double> row : sweep.rows()) {
            if (isInPlane(row)) {
                points.put(List.of(coordinate(row, along), across < 0 ? 0.0 : coordinate(row, across)), row);
            }
        }
    }

    int along() {
        return along;
    }

    int across() {
        return across;
    }

    /** Ascending; a single 0 for the axis that is not there. */
    List<Double> values(int axis) {
        return axis < 0 ? List.of(0.0) : values.get(axis);
    }

    @Nullable
    Double value(double alongValue, double acrossValue, int column) {
        List<@Nullable Double> row = points.get(List.of(alongValue, acrossValue));
        return row == null ? null : row.get(column);
    }

    /** A sentence, with a space before it, about the axes that are held; empty when none is. */
    String held() {
        List<String> held = new ArrayList<>();
        for (int axis = 0; axis < sweep.axes(); axis++) {
            if (axis != along && axis != across) {
                held.add(sweep.columns().get(axis) + " = "
                        + sweep.measures().get(axis).format(middle(axis)));
            }
        }
        return held.isEmpty() ? "" : " Drawn at " + String.join(", ", held) + ".";
    }

    private int longestBut(int taken) {
        int longest = -1;
        for (int axis = 0; axis < values.size(); axis++) {
            if (axis != taken
                    && (longest < 0
                            || values.get(axis).size() > values.get(longest).size())) {
                longest = axis;
            }
        }
        return longest;
    }

    private boolean isInPlane(List<@Nullable Double> row) {
        for (int axis = 0; axis < sweep.axes(); axis++) {
            if (axis != along && axis != across && coordinate(row, axis) != middle(axis)) {
                return false;
            }
        }
        return true;
    }

    private double middle(int axis) {
        return values.get(axis).get((values.get(axis).size() - 1) / 2);
    }

    private static double coordinate(List<@Nullable Double> row, int axis) {
        return Objects.requireNonNull(row.get(axis));
    }
}
