package org.lcoe.data.series;

import java.util.ArrayList;
import java.util.List;
import org.lcoe.data.table.Sheet;

/** The headings of a file that has none, and whose records start with year, month, day and hour, as SAM's oldest do. */
final class ImpliedHeadings {
    private static final List<String> PARTS = List.of("Year", "Month", "Day", "Hour", "Minute");
    private static final int[] LEAST = {1900, 1, 1, 0, 0};
    private static final int[] MOST = {2100, 12, 31, 24, 59};

    private ImpliedHeadings() {}

    /** None for any other file. The values are headed by their letters, unless SAM's metadata says that they are waves. */
    static List<String> of(List<FieldRow> above, List<FieldRow> records) {
        int width = records.stream().mapToInt(FieldRow::width).max().orElse(0);
        int parts = 0;
        while (parts < Math.min(PARTS.size(), width - 1) && holdsPart(records, parts)) {
            parts++;
        }
        if (parts < PARTS.indexOf("Hour") + 1) {
            return List.of();
        }
        List<String> headings = new ArrayList<>(PARTS.subList(0, parts));
        boolean waves = width == parts + 2
                && above.stream().anyMatch(row -> row.fields().contains("Nearby Buoy Number"));
        for (int column = parts; column < width; column++) {
            int other = column == parts ? parts + 1 : parts;
            // No sea has waves that are higher in metres than they are long in seconds.
            headings.add(
                    waves && isAbove(records, column, other)
                            ? "Wave period"
                            : waves && isAbove(records, other, column) ? "Wave height" : Sheet.lettersOf(column + 1));
        }
        return headings;
    }

    private static boolean holdsPart(List<FieldRow> records, int column) {
        return records.stream()
                .mapToDouble(row -> Figures.parse(row.at(column)))
                .allMatch(value -> value % 1 == 0 && value >= LEAST[column] && value <= MOST[column]);
    }

    private static boolean isAbove(List<FieldRow> records, int column, int other) {
        return records.stream().allMatch(row -> Figures.parse(row.at(column)) > Figures.parse(row.at(other)));
    }
}
