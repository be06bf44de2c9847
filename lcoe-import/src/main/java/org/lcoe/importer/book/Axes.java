package org.lcoe.importer.book;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Rows of numbers that head columns, such as 1, 10, 50 and 100 devices, or years. */
final class Axes {
    private static final Pattern NOUN =
            Pattern.compile("(?i)((#|no\\.?|number) of )?(units|devices|turbines|machines|years?)");

    /** What each such row counts; empty where the sheet does not say. */
    private final NavigableMap<Integer, String> nouns = new TreeMap<>();

    private final Worksheet page;

    /** The known nouns are by the numbers that they count, and are shared with the workbook's other sheets. */
    Axes(Worksheet page, Map<List<Double>, String> known) {
        this.page = page;

        for (Map.Entry<Integer, NavigableMap<Integer, BookCell>> row :
                page.rows().entrySet()) {
            List<BookCell> cells =
                    row.getValue().values().stream().filter(BookCell::isNumber).toList();
            if (isAxis(cells)) {
                List<Double> numbers = cells.stream().map(BookCell::number).toList();
                String noun = Stream.concat(
                                row.getValue().values().stream(), page.row(row.getKey() - 1).values().stream())
                        .map(BookCell::text)
                        .filter(NOUN.asMatchPredicate())
                        .findFirst()
                        .orElse(known.getOrDefault(numbers, ""));
                if (!noun.isEmpty()) {
                    known.putIfAbsent(numbers, noun);
                }
                nouns.put(row.getKey(), noun);
            }
        }
    }

    private static boolean isAxis(List<BookCell> numbers) {
        return numbers.size() > 2
                && (numbers.get(0).number() == 1 || Math.abs(numbers.get(0).number() - 2030) <= 40)
                && IntStream.range(1, numbers.size())
                        .allMatch(i ->
                                numbers.get(i).number() > numbers.get(i - 1).number())
                && numbers.stream()
                        .allMatch(cell -> !cell.isFormula()
                                && cell.number() == Math.rint(cell.number())
                                && !UnitReader.hasCurrency(cell));
    }

    /** What a number of such a row counts; null for any other cell. */
    @Nullable
    String noun(BookCell cell) {
        return nouns.get(cell.row());
    }

    /** The nearest such number above a cell, from a row on, with what it counts. Empty if there is none. */
    String over(BookCell cell, int fromRow) {
        Map.Entry<Integer, String> axis = nouns.lowerEntry(cell.row());
        BookCell number = axis == null || axis.getKey() < fromRow ? null : page.at(axis.getKey(), cell.column());
        return axis == null || number == null || !number.isNumber()
                ? ""
                : ((long) number.number() + " " + axis.getValue()).strip();
    }
}
