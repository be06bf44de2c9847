package org.lcoe.importer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Predicate;

/** Finds the subtotals that no label calls so: by their bold type, or by nothing but their size. */
final class UnnamedSubtotals {
    /** How many neighbours a subtotal's parts are looked for over. */
    static final int LONGEST_RUN = 200;

    private UnnamedSubtotals() {}

    /**
     * The lines, with each candidate that fits the lines below it, or else above it, made their group. The lines that
     * are given stay as they are.
     */
    static List<Line> fold(List<Line> lines, Predicate<Line> candidate, BiPredicate<Line, List<Line>> fits) {
        List<Line> upwards = new ArrayList<>(lines);
        Collections.reverse(upwards);
        List<Line> below = foldEarlier(upwards, candidate, fits, true);
        List<Line> above = foldEarlier(lines, candidate, fits, false);
        return above.size() < below.size() ? above : below;
    }

    private static List<Line> foldEarlier(
            List<Line> lines, Predicate<Line> candidate, BiPredicate<Line, List<Line>> fits, boolean reversed) {
        List<Line> done = new ArrayList<>();
        for (Line line : lines) {
            int from = line.isGroup() || Labels.isTotal(line.label) || !candidate.test(line)
                    ? -1
                    : start(line, done, fits);
            Line next = line;
            if (from >= 0) {
                List<Line> parts = done.subList(from, done.size());
                next = new Line(line.row, line.label, line.ownsRow);
                next.amount = line.amount;
                next.baseline = line.baseline;
                next.members = new ArrayList<>(parts);
                parts.clear();
                if (reversed) {
                    Collections.reverse(next.members);
                }
            }
            done.add(next);
        }
        if (reversed) {
            Collections.reverse(done);
        }
        return done;
    }

    /** Where the line's parts start among those before it, or -1. */
    private static int start(Line line, List<Line> done, BiPredicate<Line, List<Line>> fits) {
        double size = line.sum();
        double sum = 0;
        for (int from = done.size() - 1; from >= Math.max(0, done.size() - LONGEST_RUN); from--) {
            Line part = done.get(from);
            if (Labels.isTotal(part.label) || part.height() > 3 || sum > 2 * size) {
                break;
            }
            sum += part.sum();
            if (size > 0 && Math.abs(sum - size) <= 0.1 * size && fits.test(line, done.subList(from, done.size()))) {
                return from;
            }
        }
        return -1;
    }

    /** Reports the costs that equal the sum of their neighbours, where nothing else says that they are subtotals. */
    static void warn(List<Line> lines, Notes notes) {
        for (int i = 0; i < lines.size(); i++) {
            Line line = lines.get(i);
            if (line.isGroup()) {
                warn(line.members, notes);
                continue;
            }
            for (int step : new int[] {1, -1}) {
                double sum = 0;
                for (int j = i + step;
                        j >= 0
                                && j < lines.size()
                                && Math.abs(j - i) <= LONGEST_RUN
                                && !lines.get(j).isGroup()
                                && sum < line.sum();
                        j += step) {
                    sum += lines.get(j).sum();
                    if (Math.abs(j - i) > 1
                            && sum > lines.get(j).sum()
                            && Math.abs(sum - line.sum()) <= line.sum() * 1e-6) {
                        notes.add(
                                line,
                                "equals the sum of the " + Math.abs(j - i) + " rows " + (step > 0 ? "below" : "above")
                                        + " it, and is counted as well as they are; if it is their subtotal, put \"Total\" in its name or indent them");
                        break;
                    }
                }
            }
        }
    }
}
