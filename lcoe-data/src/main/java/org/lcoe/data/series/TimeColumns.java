package org.lcoe.data.series;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lcoe.data.series.ColumnName.Meaning;
import org.lcoe.data.table.TableException;
import org.lcoe.engine.vocabulary.ColumnRole;
import org.lcoe.engine.vocabulary.DateOrder;

/** Finds the columns that hold a record's time, in one or in several, and reads them. */
final class TimeColumns {
    static final int DAY = 86_400;
    private static final String HELP = "write dates such as 2020-04-03 15:00";
    private static final Pattern SINCE = Pattern.compile("(?i)(second|minute|hour|day)s? since (\\d[\\d :.TZ-]*)");

    /** Times as numbers: the seconds in one of them, and the second since 1970 at which they are 0. */
    private record Count(double seconds, long zero) {}

    /** What a bare number in a column of times of day is. */
    private enum ClockForm {
        UNKNOWN,
        PART_OF_DAY,
        DIGITS,
        HOURS
    }

    private static final Count SPREADSHEET = new Count(DAY, -25_569L * DAY);

    final Days days;
    /** Of the row that was last read; for {@link Days#resolve}. */
    int day;

    int seconds;

    private final FileHead head;
    private final List<FieldRow> sample;
    private final Stamp stamp = new Stamp();
    /** Each is -1 where the file has none. */
    private final int date;

    private final int year;
    private final int month;
    private final int dayOfMonth;
    private final int dayOfYear;
    private int clock = -1;
    private int hour = -1;
    private int minute = -1;
    private int second = -1;
    private ClockForm form = ClockForm.UNKNOWN;
    private final @Nullable Count count;

    TimeColumns(FileHead head, SeriesRequest request) throws TableException {
        this.head = head;
        sample = head.sample();
        year = head.first(Meaning.YEAR);
        month = head.first(Meaning.MONTH);
        dayOfMonth = head.first(Meaning.DAY);
        dayOfYear = head.first(Meaning.DAY_OF_YEAR);
        SeriesRequest.Column given = request.columns().get(ColumnRole.TIME);
        List<Integer> headed = columns(i -> head.name(i).meaning() == Meaning.TIME);
        boolean inParts = year >= 0 && ((month >= 0 && dayOfMonth >= 0) || dayOfYear >= 0);
        date = given != null ? head.find(given.heading()) : dateColumn(headed, inParts);
        count = date < 0 ? null : countOf(date);
        if (date < 0 || !hasTimeOfDay(date)) {
            findTimeOfDay(headed);
        }
        days = new Days(request.dates() != null || date < 0 ? request.dates() : orderInHeading());
    }

    private List<Integer> columns(Predicate<Integer> test) {
        int width = sample.stream().mapToInt(FieldRow::width).max().orElse(0);
        return IntStream.range(0, width).boxed().filter(test).toList();
    }

    private boolean any(int column, Predicate<String> test) {
        return sample.stream().map(row -> row.at(column)).anyMatch(test);
    }

    private boolean isDate(String field) {
        return stamp.read(field)
                && stamp.hasDate()
                && (stamp.digits[0] < 4
                        || stamp.namedMonth > 0
                        || Days.of(stamp.numbers[0], stamp.numbers[1], stamp.numbers[2]) != Days.NO_DATE);
    }

    private boolean hasTimeOfDay(int column) {
        Count counted = countOf(column);
        return any(
                column,
                field -> counted == null
                        ? isDate(field) && stamp.hasClock && stamp.seconds != 0
                        : Figures.parse(field) * counted.seconds % DAY > 0);
    }

    private int dateColumn(List<Integer> headed, boolean inParts) throws TableException {
        List<Integer> dates = new ArrayList<>(headed);
        dates.removeIf(i -> !any(i, this::isDate) && countOf(i) == null);
        if (dates.isEmpty() && inParts) {
            return -1;
        }
        if (dates.isEmpty()) {
            dates.addAll(columns(i -> any(i, field -> isDate(field) && Double.isNaN(Figures.parse(field)))));
        }
        if (dates.isEmpty() && !headed.isEmpty() && !sample.isEmpty()) {
            throw sample.get(0).fault(headed.get(0), "is no date, and a series needs the calendar", HELP);
        }
        if (dates.isEmpty()) {
            throw head.fault(
                    "has no column of dates",
                    "name it behind the file's name: column time \"…\"; a scatter diagram is a table, as in table sea"
                            + " from \"sea.csv\" in %");
        }
        // A forecast's file also has the time at which it was made.
        return dates.stream()
                .filter(i -> head.name(i).text().toLowerCase(Locale.ROOT).startsWith("valid"))
                .findFirst()
                .or(() -> dates.stream().filter(this::hasTimeOfDay).findFirst())
                .orElse(dates.get(0));
    }

    private void findTimeOfDay(List<Integer> headed) {
        hour = head.first(Meaning.HOUR);
        Predicate<Integer> isClock = i -> i != date && any(i, field -> stamp.read(field) && !stamp.hasDate());
        List<Integer> clocks = new ArrayList<>(columns(isClock));
        headed.stream()
                .filter(i -> i != date && !any(i, this::isDate) && countOf(i) == null)
                .forEach(clocks::add);
        if (hour < 0 || isClock.test(hour)) {
            clock = clocks.isEmpty() ? -1 : clocks.get(0);
            hour = -1;
            return;
        }
        // NDBC has MM for the month, and mm behind the hour for the minute.
        minute = head.name(hour + 1).meaning() == Meaning.MONTH && month != hour + 1
                ? hour + 1
                : head.first(Meaning.MINUTE);
        second = head.first(Meaning.SECOND);
    }

    private String description(int column) {
        StringBuilder text = new StringBuilder(head.name(column).text());
        head.beneath.forEach(row -> text.append(' ').append(row.at(column)));
        return text.toString();
    }

    private @Nullable DateOrder orderInHeading() {
        String text = description(date).toLowerCase(Locale.ROOT).replaceAll("[/.-]", "");
        return text.contains("ddmmyy") ? DateOrder.DAY_FIRST : text.contains("mmddyy") ? DateOrder.MONTH_FIRST : null;
    }

    /** Null unless the column counts time: from a start that it names, as a spreadsheet does, or as Unix does. */
    private @Nullable Count countOf(int column) {
        List<String> numbers = sample.stream()
                .map(row -> row.at(column))
                .filter(field -> !Double.isNaN(Figures.parse(field)))
                .toList();
        if (numbers.isEmpty() || any(column, field -> Double.isNaN(Figures.parse(field)) && isDate(field))) {
            return null;
        }
        StringBuilder said = new StringBuilder(description(column));
        head.notes.forEach(row -> said.append(" | ").append(String.join(" ", row.fields())));
        Matcher since = SINCE.matcher(said);
        if (since.find() && isDate(since.group(2).strip())) {
            long zero = (long) Days.of(stamp.numbers[0], stamp.numbers[1], stamp.numbers[2]) * DAY + stamp.seconds;
            int unit = "smhd".indexOf(Character.toLowerCase(since.group(1).charAt(0)));
            return new Count(new int[] {1, 60, 3600, DAY}[unit], zero);
        }
        double first = Figures.parse(numbers.get(0));
        if (numbers.stream().allMatch(this::isDate)) {
            return null;
        }
        if (first >= 10_000 && first < 80_000) {
            return SPREADSHEET;
        }
        return first >= 1e8 && first < 5e9
                ? new Count(1, 0)
                : first >= 1e11 && first < 5e12 ? new Count(1e-3, 0) : null;
    }

    /** The column in which a row's time starts. */
    int first() {
        return date < 0 ? year : date;
    }

    /** Whether the row's time has a digit where it starts: else it is lacking, or the row is one of words. */
    boolean isIn(FieldRow row) {
        String field = row.at(first());
        for (int i = 0; i < field.length(); i++) {
            if (Character.isDigit(field.charAt(i))) {
                return true;
            }
        }
        return false;
    }

    /** Sets {@link #day} and {@link #seconds}; false where a part of the time is lacking. */
    boolean read(FieldRow row) throws TableException {
        for (int column : new int[] {clock, hour, minute, date < 0 ? month : -1, date < 0 ? dayOfMonth : -1}) {
            if (column >= 0 && Double.isNaN(Figures.parse(row.at(column))) && Figures.isLacking(row.at(column))) {
                return false;
            }
        }
        if (date < 0) {
            readParts(row);
        } else {
            readDate(row);
        }
        if (clock >= 0) {
            seconds = timeOfDay(row);
        } else if (hour >= 0) {
            seconds = (int) Math.round(part(row, hour, 24) * 3600 + part(row, minute, 59) * 60 + part(row, second, 60));
        }
        return true;
    }

    private void readDate(FieldRow row) throws TableException {
        double number = count == null ? Double.NaN : Figures.parse(row.at(date));
        if (count != null && Math.abs(number * count.seconds + count.zero) < 1e10) {
            long time = Math.round(number * count.seconds) + count.zero;
            day = (int) Math.floorDiv(time, DAY);
            seconds = Math.floorMod(time, DAY);
        } else if (stamp.read(row.at(date)) && stamp.hasDate()) {
            day = days.read(stamp, row, date);
            seconds = stamp.seconds;
        } else {
            throw row.fault(date, "is no date", HELP);
        }
    }

    private void readParts(FieldRow row) throws TableException {
        int inYear = (int) part(row, year, 2300);
        if (month >= 0 && dayOfMonth >= 0) {
            int named = Double.isNaN(Figures.parse(row.at(month))) ? Stamp.monthNamed(row.at(month)) : 0;
            day = Days.of(inYear, named > 0 ? named : (int) part(row, month, 12), (int) part(row, dayOfMonth, 31));
        } else {
            day = Days.of(inYear, 1, 1);
        }
        if (day == Days.NO_DATE) {
            throw row.fault("its year, month and day are no day of the calendar", "mend the date, or remove the row");
        }
        double later = month >= 0 && dayOfMonth >= 0 ? part(row, dayOfMonth, 32) % 1 : part(row, dayOfYear, 367) - 1;
        seconds = (int) Math.round(later % 1 * DAY);
        day += (int) later;
    }

    /** 15:30, a spreadsheet's part of a day, 1530, or an hour. */
    private int timeOfDay(FieldRow row) throws TableException {
        String field = row.at(clock);
        if (stamp.read(field) && !stamp.hasDate()) {
            return stamp.seconds;
        }
        double number = Figures.parse(field);
        if (form == ClockForm.UNKNOWN) {
            boolean small = !any(clock, each -> Figures.parse(each) > 1);
            form = small && any(clock, each -> Figures.parse(each) % 1 > 0)
                    ? ClockForm.PART_OF_DAY
                    : any(clock, each -> Figures.parse(each) > 24 || each.matches("\\d{4}"))
                            ? ClockForm.DIGITS
                            : ClockForm.HOURS;
        }
        if (form == ClockForm.DIGITS && number % 1 == 0 && number >= 0 && number <= 2400 && number % 100 < 60) {
            return (int) number / 100 * 3600 + (int) number % 100 * 60;
        }
        double time = number * (form == ClockForm.PART_OF_DAY ? DAY : 3600);
        if (form == ClockForm.DIGITS || !(time >= 0 && time <= DAY)) {
            throw row.fault(clock, "is no time of day", "write times such as 15:30");
        }
        return (int) Math.round(time);
    }

    private static double part(FieldRow row, int column, int most) throws TableException {
        double value = column < 0 ? 0 : Figures.parse(row.at(column));
        if (!(value >= 0 && value <= most)) {
            throw row.fault(column, "cannot be this part of a date or time", "write a number from 0 to " + most);
        }
        return value;
    }
}
