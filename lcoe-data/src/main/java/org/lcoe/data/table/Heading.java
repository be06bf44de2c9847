package org.lcoe.data.table;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A bin as it is written: a centre such as {@code 0.75 m}, whose two ends are the same, or a range.
 *
 * @param label what stands before the numbers, such as {@code Te} in {@code Te = 5}
 */
record Heading(Cell cell, Numeral from, Numeral to, boolean isRange, String label) {
    private static final int LONGEST = 80;
    private static final Pattern LABEL = Pattern.compile("(?i)(H_?s|H_?m0|T_?[epz]|[HTUV]) ?[=: ] ?(?=[\\d\\[(<≤])");
    private static final Pattern RANGE = Pattern.compile("(.*?[^eE ]) ?(?:[-–—−]|\\.\\.\\.?|…| to ) ?(.+)");
    private static final Pattern INTERVAL = Pattern.compile("[\\[(\\]](.+?)(?:; ?|, |,(?=[^,;]*$))(.+)[\\])\\[](.*)");
    private static final Pattern BELOW = Pattern.compile("(?:<=?|≤) ?(.+)");
    private static final Pattern BRACKETED_UNIT = Pattern.compile(" ?[\\[(]([\\p{L}/]+)[\\])]$");

    /** Null if the cell is no heading. */
    static @Nullable Heading of(@Nullable Cell cell) {
        if (cell == null || cell.text().length() > LONGEST) {
            return null;
        }
        Numeral centre = Numeral.of(cell);
        if (centre != null || cell.kind() != Cell.Kind.TEXT) {
            return of(cell, centre, centre, false, "");
        }
        Matcher labelled = LABEL.matcher(cell.text());
        String label = labelled.lookingAt() ? labelled.group(1) : "";
        String text = BRACKETED_UNIT
                .matcher(label.isEmpty() ? cell.text() : cell.text().substring(labelled.end()))
                .replaceFirst(" $1");
        Matcher interval = INTERVAL.matcher(text);
        if (interval.matches()) {
            return of(
                    cell,
                    Numeral.of(interval.group(1)),
                    Numeral.of(interval.group(2) + interval.group(3)),
                    true,
                    label);
        }
        Matcher below = BELOW.matcher(text);
        if (below.matches()) {
            return of(cell, Numeral.of("0"), Numeral.of(below.group(1)), true, label);
        }
        Matcher range = RANGE.matcher(text.replaceFirst("^[\\[(](.*)[\\])]$", "$1"));
        if (range.matches()) {
            return of(cell, Numeral.of(range.group(1)), Numeral.of(range.group(2)), true, label);
        }
        centre = Numeral.of(text);
        return of(cell, centre, centre, false, label);
    }

    private static @Nullable Heading of(
            Cell cell, @Nullable Numeral from, @Nullable Numeral to, boolean isRange, String label) {
        if (from == null || to == null) {
            return null;
        }
        boolean oneUnit = from.unit().isEmpty() || from.unit().equals(to.unit());
        return oneUnit && (to.unit().isEmpty() || AxisUnit.named(to.unit()) != null)
                ? new Heading(cell, from, to, isRange, label)
                : null;
    }

    @Nullable
    AxisUnit unit() {
        return AxisUnit.named(to.unit());
    }
}
