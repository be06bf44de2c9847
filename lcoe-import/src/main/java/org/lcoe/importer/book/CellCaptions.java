package org.lcoe.importer.book;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lcoe.importer.Labels;

/** The text round a number that says what it is. Whatever a sheet does not say is empty. */
public final class CellCaptions {
    private static final int LONGEST_HEADING = 60;
    private static final int FARTHEST_SECTION = 200;
    private static final int MOST_TEXTS_PASSED = 30;
    private static final Pattern FILLER = Pattern.compile(
            "(?i)[^\\p{L}%$€£#]*|n/?a|tb[cd]|incl(\\.|uded)?( .*)?|none|yes|no|x|[a-z]{1,3}[-. ]?\\d+(\\.\\d+)*");
    private static final Pattern NAMES = Pattern.compile("(cost )?(item|name|component|parameter|line item|element)s?");
    private static final Pattern NOT_NAMES = Pattern.compile(
            "category|group|type|section|phase|system|class|id|code|cbs|wbs|symbol|currency|supplier|uncertainty|learning");
    private static final Pattern UNITS = Pattern.compile("units?|uom|einheit|unité|unidade?");
    private static final Pattern NOTES = Pattern.compile(
            ".*\\b(notes?|sources?|comments?|remarks?|references?|basis|quelle|bemerkung|remarque|fuente|fonte)\\b.*");

    private final List<Worksheet> pages;
    private final Map<BookCell, String> labels = new HashMap<>();
    private final Map<String, String> words = new HashMap<>();
    private final Map<Worksheet, Axes> axes = new HashMap<>();
    private final Map<Worksheet, NavigableSet<Integer>> headingRows = new HashMap<>();

    CellCaptions(List<Worksheet> pages) {
        this.pages = pages;
    }

    /** What its row calls it or, failing that, the text to its right or above it. */
    public String label(BookCell cell) {
        return labels.computeIfAbsent(cell, this::findLabel);
    }

    private String findLabel(BookCell cell) {
        BookCell left = labelCell(cell);
        BookCell right = cell.page().at(cell.row(), cell.column() + 1);
        BookCell above = cell.page().at(cell.row() - 1, cell.column());
        boolean rightNames = right != null
                && isName(right)
                && !NOTES.matcher(words(heading(right))).matches();
        boolean aboveNames = above != null && isName(above);
        if (left == null) {
            return aboveNames && above != null ? above.text() : rightNames && right != null ? right.text() : "";
        }
        BookCell before = cell.page().at(cell.row(), cell.column() - 1);
        boolean second = before != null && before.isNumber();
        // A lone pair, set beside a list that it has nothing to do with.
        if (second && aboveNames && above != null && isBesideNumber(above) && isLast(cell)) {
            return above.text();
        }
        return second && rightNames && right != null && nearHeading(cell).isEmpty() && !cell.isFormula()
                ? right.text()
                : left.text();
    }

    private static boolean isBesideNumber(BookCell text) {
        BookCell before = text.page().at(text.row(), text.column() - 1);
        return before != null && before.isNumber();
    }

    private static boolean isLast(BookCell cell) {
        return cell.page().at(cell.row() + 1, cell.column()) == null;
    }

    /** Of the nearest run of texts to the left, the first that is no id, category or unit. */
    private @Nullable BookCell labelCell(BookCell cell) {
        BookCell best = null;
        BookCell weak = null;
        for (BookCell left : cell.page()
                .row(cell.row())
                .headMap(cell.column(), false)
                .descendingMap()
                .values()) {
            if (left.isNumber() && best != null) {
                break;
            }
            if (left.text().isEmpty() || FILLER.matcher(left.text()).matches()) {
                continue;
            }
            String heading = words(topHeading(left));
            if (NAMES.matcher(heading).matches()) {
                return left;
            }
            if (!isName(left)
                    || UNITS.matcher(heading).matches()
                    || NOT_NAMES.matcher(heading).matches()
                    || NOTES.matcher(heading).matches()
                    || (best != null && isCategory(left, best))) {
                weak = weak == null ? left : weak;
            } else {
                best = left;
            }
        }
        return best != null ? best : weak;
    }

    /** Whether the next row or the one before repeats it or leaves it out, and yet has a name. */
    private static boolean isCategory(BookCell text, BookCell name) {
        return IntStream.of(-1, 1).anyMatch(step -> {
            BookCell other = text.page().at(text.row() + step, text.column());
            return text.page().at(text.row() + step, name.column()) != null
                    && (other == null || other.text().equals(text.text()));
        });
    }

    private static boolean isName(BookCell cell) {
        return !FILLER.matcher(cell.text()).matches() && !cell.isUnit();
    }

    /** The heading of a column of texts: in the nearest row above that has several texts and no number. */
    private String topHeading(BookCell text) {
        Integer row = headingRows(text.page()).lower(text.row());
        BookCell heading = row == null ? null : text.page().at(row, text.column());
        return heading == null ? "" : heading.text();
    }

    private NavigableSet<Integer> headingRows(Worksheet page) {
        return headingRows.computeIfAbsent(
                page,
                any -> page.rows().entrySet().stream()
                        .filter(row -> row.getValue().size() > (page.runOf(row.getKey()) == row.getKey() ? 1 : 2)
                                && row.getValue().values().stream().noneMatch(BookCell::isNumber))
                        .map(Map.Entry::getKey)
                        .collect(Collectors.toCollection(TreeSet::new)));
    }

    private static @Nullable BookCell headingCell(Worksheet page, int row, int column) {
        Iterator<BookCell> texts = page.textsAbove(row, column).iterator();
        for (int passed = 0; passed < MOST_TEXTS_PASSED && texts.hasNext(); passed++) {
            BookCell text = texts.next();
            if (text.text().length() <= LONGEST_HEADING
                    && (!FILLER.matcher(text.text()).matches() || text.text().matches("\\d+ ?[-–] ?\\d+|[A-Z]\\d+"))
                    && !(isBesideNumber(text) && text.isUnit())) {
                return text;
            }
        }
        return null;
    }

    /** The nearest text above it, however far. */
    public String heading(BookCell cell) {
        if (!cell.isNumber()) {
            return topHeading(cell);
        }
        BookCell heading = headingCell(cell.page(), cell.row(), cell.column());
        return heading == null ? "" : heading.text();
    }

    /** Its heading, if no gap lies between them. */
    public String nearHeading(BookCell cell) {
        BookCell heading = headingCell(cell.page(), cell.row(), cell.column());
        return heading == null || heading.row() < cell.page().runOf(cell.row()) ? "" : heading.text();
    }

    /** What stands over its heading, such as "100 units" over "Days", "Rate" and "Cost". */
    public String upperHeading(BookCell cell) {
        BookCell heading = headingCell(cell.page(), cell.row(), cell.column());
        if (heading == null) {
            return "";
        }
        NavigableMap<Integer, BookCell> row = cell.page().row(heading.row());
        Map<String, List<Integer>> columns = new LinkedHashMap<>();
        row.forEach((column, text) ->
                columns.computeIfAbsent(text.text(), any -> new ArrayList<>()).add(column));
        // The first heading that comes again starts each set of columns.
        NavigableSet<Integer> starts = new TreeSet<>(columns.values().stream()
                .filter(same -> same.size() > 1)
                .findFirst()
                .orElse(List.of()));
        Integer start = starts.floor(cell.column());
        int end = Objects.requireNonNullElse(starts.higher(cell.column()), row.lastKey() + 1);
        return cell.page().row(heading.row() - 1).values().stream()
                .filter(text ->
                        start == null ? text.column() == cell.column() : text.column() >= start && text.column() < end)
                .map(BookCell::text)
                .findFirst()
                .orElse("");
    }

    /** What tells its column from the others, for a person: the nearest heading, which may be a number. */
    public String column(BookCell cell) {
        BookCell heading = headingCell(cell.page(), cell.row(), cell.column());
        String number = axes(cell).over(cell, heading == null ? 0 : heading.row());
        return number.isEmpty() && heading != null ? heading.text() : number;
    }

    private Axes axes(BookCell cell) {
        if (axes.isEmpty()) {
            Map<List<Double>, String> nouns = new HashMap<>();
            pages.forEach(page -> axes.put(page, new Axes(page, nouns)));
        }
        return requireNonNull(axes.get(cell.page()));
    }

    /** As {@link #label}, but a number that heads a column is called after what it counts. */
    public String title(BookCell cell) {
        String noun = cell.isNumber() ? axes(cell).noun(cell) : null;
        return noun == null ? label(cell) : noun.isEmpty() ? "Column heading" : noun;
    }

    /** The title of the part of the sheet that it is in. */
    public String section(BookCell cell) {
        BookCell label = labelCell(cell);
        int indent = label == null ? cell.column() : label.column();
        var above = cell.page().rows().subMap(cell.row() - FARTHEST_SECTION, true, cell.row(), false);
        for (NavigableMap<Integer, BookCell> row : above.descendingMap().values()) {
            List<BookCell> names =
                    row.values().stream().filter(CellCaptions::isName).toList();
            if (names.isEmpty() || names.size() > 2) {
                continue;
            }
            BookCell title = names.get(0);
            boolean alone = row.tailMap(title.column(), false).values().stream().noneMatch(BookCell::isNumber);
            if ((title.column() < indent || (alone && title.column() == indent))
                    && title.text().length() <= LONGEST_HEADING
                    && !title.text().matches("(?i)[-*•].*|notes?\\b.*")) {
                return title.text();
            }
        }
        return "";
    }

    /** The remarks on its row. */
    public String note(BookCell cell) {
        String label = label(cell);
        return cell.page().row(cell.row()).values().stream()
                .filter(text -> !text.text().isEmpty() && !text.text().equals(label) && isNote(text, cell))
                .map(BookCell::text)
                .collect(Collectors.joining("; "));
    }

    private boolean isNote(BookCell text, BookCell cell) {
        String heading = words(topHeading(text));
        if (NOTES.matcher(heading).matches()) {
            return true;
        }
        // Without a heading, a remark is the row's last cell, and follows a number.
        Map.Entry<Integer, BookCell> before = text.page().row(text.row()).lowerEntry(text.column());
        return heading.isEmpty()
                && text.column() > cell.column()
                && isName(text)
                && text.page().row(text.row()).higherKey(text.column()) == null
                && before != null
                && (text.text().length() > LONGEST_HEADING * 2 / 3 || follows(text, before.getValue(), cell));
    }

    /** Whether a text stands right behind a cell or its unit, and is no heading of a number below. */
    private static boolean follows(BookCell text, BookCell before, BookCell cell) {
        BookCell below = text.page().at(text.row() + 1, text.column());
        return text.column() <= cell.column() + 2
                && (before.equals(cell) || before.isUnit())
                && (below == null || !below.isNumber());
    }

    /** The unit that stands next to it, or in its row's column of units. */
    String unit(BookCell cell) {
        for (BookCell text : cell.page().row(cell.row()).values()) {
            if (!text.text().isEmpty()
                    && text.isUnit()
                    && (text.column() == cell.column() + 1
                            || (UNITS.matcher(words(topHeading(text))).matches() && speaksOf(text, cell)))) {
                return text.text();
            }
        }
        return "";
    }

    /** A column of units speaks of all the row's numbers, unless it follows one. */
    private static boolean speaksOf(BookCell unit, BookCell cell) {
        return unit.column() > cell.column()
                ? unit.page().row(unit.row()).higherKey(unit.column()) == null
                : !isBesideNumber(unit);
    }

    private String words(String heading) {
        return words.computeIfAbsent(heading, Labels::words);
    }
}
