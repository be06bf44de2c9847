package org.lcoe.data.series;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lcoe.data.table.TableException;
import org.lcoe.engine.result.NamedSeries;
import org.lcoe.engine.unit.Numbers;

/** Reads a series in one pass, and keeps only its numbers. */
public final class SeriesReader {
    private static final int MAX_RECORDS = 3_000_000;
    private static final Pattern SUMMARY = Pattern.compile(
            "(?i)(grand |sub)?(total|sum|mean|average|avg|median|min(imum)?|max(imum)?|std|count)\\b.*");

    private final SeriesRequest request;
    private final FieldRows rows;
    private final FileHead head;
    private final TimeColumns time;
    private final ValueColumns columns;
    private final RecordList list = new RecordList();
    private final List<SeriesFile.Doubt> doubts = new ArrayList<>();
    private final double[] values = new double[2];
    /** The most fields that a record may have. */
    private final int width;

    private int lacking;
    private int impossible;
    private @Nullable TableException firstImpossible;

    private SeriesReader(SeriesRequest request, FieldRows rows) throws TableException {
        this.request = request;
        this.rows = rows;
        head = FileHead.read(rows, request);
        time = new TimeColumns(head, request);
        columns = new ValueColumns(head, request);
        width = head.names.isEmpty()
                ? head.body.get(0).fields().size()
                : rows.isSpaced() ? head.names.size() : head.headings.fields().size();
    }

    /** Reads the file each time; {@link SeriesCache} remembers. */
    public static SeriesFile read(SeriesRequest request) throws TableException {
        try (FieldRows rows = FieldRows.open(request)) {
            return new SeriesReader(request, rows).readAll();
        }
    }

    /** Whether a file starts as timed records do. */
    public static boolean isSeries(SeriesRequest request) {
        try (FieldRows rows = FieldRows.open(request)) {
            FileHead head = FileHead.read(rows, request);
            TimeColumns time = new TimeColumns(head, request);
            List<FieldRow> sample = head.sample();
            for (FieldRow row : sample) {
                time.read(row);
            }
            // A spreadsheet turns the bin 1-2 into a date, but heads no column as a time.
            return sample.size() > 1 && head.names.stream().anyMatch(name -> name.meaning() != null);
        } catch (TableException e) {
            return false;
        }
    }

    private SeriesFile readAll() throws TableException {
        for (FieldRow row : head.body) {
            take(head.aligned(row));
        }
        for (FieldRow row = rows.next(); row != null; row = rows.next()) {
            take(head.aligned(row));
        }
        judgeImpossible();
        int used = list.sort(time.days.order());
        if (used < 2) {
            throw new TableException(
                    rows.name() + " has " + (used == 0 ? "no record" : "only one time") + " with "
                            + String.join(
                                    " and ",
                                    headings().stream().map(FieldRow::quote).toList()) + ", and a series needs two",
                    "check that these are the right columns" + columns.alternatives()
                            + "; 99, 999, 9999, MM and NaN count as lacking");
        }
        judgeRepeats();
        return new SeriesFile(
                list.records(columns.isCurrent(), columns.hasPeriods()),
                new NamedSeries.Counts(used, lacking + impossible, list.size() - used),
                headings(),
                columns.periodKind(),
                List.copyOf(columns.otherPeriods),
                List.copyOf(doubts));
    }

    private List<String> headings() {
        return columns.chosen.stream().map(column -> column.name.text()).toList();
    }

    private void take(FieldRow row) throws TableException {
        if (row.comment() || !time.isIn(row) || isNote(row)) {
            passOver(row);
            return;
        }
        checkWidth(row);
        boolean whole = time.read(row);
        for (int i = 0; i < columns.chosen.size(); i++) {
            values[i] = columns.chosen.get(i).read(row);
            whole &= !Double.isNaN(values[i]) && !columns.chosen.get(i).isFlaggedBad(row);
        }
        if (!whole) {
            lacking++;
        } else if (isPossible(row)) {
            if (list.size() == MAX_RECORDS) {
                throw new TableException(
                        rows.name() + " has more than the limit of 3,000,000 records",
                        "keep one record an hour, or fewer years");
            }
            // Adding 0 turns -0 into 0.
            double level = columns.isCurrent() ? Math.hypot(values[0], values[1]) : values[0] + 0.0;
            list.add(time.day, time.seconds, level, columns.isCurrent() ? 0 : values[1]);
        }
    }

    /** A line of words among the records, such as "Downloaded on 3 May". */
    private boolean isNote(FieldRow row) {
        return Character.isLetter(row.at(time.first()).charAt(0))
                && !new Stamp().read(row.at(time.first()))
                && (!hasNumber(row) || SUMMARY.matcher(row.at(time.first())).matches());
    }

    private boolean hasNumber(FieldRow row) {
        return columns.chosen.stream().anyMatch(column -> !Double.isNaN(Figures.parse(row.at(column.index))));
    }

    private void passOver(FieldRow row) throws TableException {
        if (head.isOtherHeading(row, request)) {
            throw row.fault(
                    "the headings change here, so the columns below are not those above",
                    "give all parts of the file the same columns");
        }
        boolean summary = row.fields().stream().anyMatch(SUMMARY.asMatchPredicate());
        if (row.comment() || summary || !hasNumber(row)) {
            return;
        }
        if (!Figures.isLacking(row.at(time.first()))) {
            throw row.fault(time.first(), "is no date", "mend it, or start the row with # to leave it out");
        }
        lacking++;
    }

    private void checkWidth(FieldRow row) throws TableException {
        // NDBC added columns at the end of the line in the middle of a year.
        boolean mayDiffer = !rows.isText()
                || (rows.isSpaced() && columns.chosen.get(0).name.text().equals("WVHT"));
        if (!mayDiffer && (row.width() > width || (rows.isSpaced() && row.width() < width))) {
            throw row.fault(
                    "it has " + row.width() + " values under " + width + " headings",
                    "give each value a heading, write NaN for one that is lacking, and use no decimal comma between"
                            + " commas");
        }
    }

    private boolean isPossible(FieldRow row) {
        for (int i = 0; i < columns.chosen.size(); i++) {
            ValueColumn column = columns.chosen.get(i);
            if (!column.isPossible(values[i])) {
                if (impossible++ == 0) {
                    firstImpossible = row.fault(
                            column.index,
                            "is a " + column.role.word() + " that no sea has",
                            "if the unit is wrong, write " + column.choice + " in " + column.units()
                                    + "; if it marks a gap, write NaN");
                }
                return false;
            }
        }
        return true;
    }

    /** A few are codes of some logger's own. Many mean a wrong unit or column. */
    private void judgeImpossible() throws TableException {
        if (firstImpossible == null) {
            return;
        }
        String message = firstImpossible.getMessage() + "; " + whole(impossible) + " of "
                + whole(list.size() + impossible) + " records are so";
        if (impossible > list.size()) {
            throw new TableException(message, firstImpossible.help());
        }
        doubts.add(new SeriesFile.Doubt(message + ", and are left out", firstImpossible.help()));
    }

    private void judgeRepeats() throws TableException {
        String message = rows.name() + " gives other values for a time that it already has, in "
                + whole(list.contradicted) + " of " + whole(list.size()) + " records, first for "
                + Instant.ofEpochSecond(list.firstContradicted);
        String help = "keep one site and one depth in a file, and give each record its time of day";
        if (list.contradicted > 2 && list.contradicted > 0.3 * list.size()) {
            throw new TableException(message, help);
        }
        // Local time repeats an hour each autumn, which is not worth a warning.
        if (list.contradicted > 0.01 * list.size()) {
            doubts.add(new SeriesFile.Doubt(message + "; the last of each is used", help));
        }
    }

    private static String whole(int count) {
        return Numbers.format(count, Numbers.DIGITS);
    }
}
