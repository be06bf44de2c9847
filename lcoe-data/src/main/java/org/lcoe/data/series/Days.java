package org.lcoe.data.series;

import java.time.LocalDate;
import java.time.Month;
import java.time.Year;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lcoe.data.table.TableException;
import org.lcoe.engine.vocabulary.DateOrder;

/**
 * Turns dates into days since 1970. One such as 03/04/2020 stays open, as a code, until the whole file has shown which
 * order it has.
 */
final class Days {
    static final int NO_DATE = Integer.MIN_VALUE;
    /** Codes lie above this, and days below. */
    private static final int OPEN = 1_000_000_000;
    /** A year of two digits below this is of the 2000s. */
    private static final int PIVOT = 50;

    private final @Nullable DateOrder given;
    private final Set<DateOrder> possible = EnumSet.allOf(DateOrder.class);
    private @Nullable TableException question;
    private boolean dotted;
    private int last;
    private int changesOfFirst;
    private int changesOfLast;

    Days(@Nullable DateOrder given) {
        this.given = given;
        if (given != null) {
            possible.retainAll(List.of(given));
        }
    }

    static int of(int year, int month, int day) {
        int full = year >= 100 ? year : year < PIVOT ? 2000 + year : 1900 + year;
        boolean valid = year >= 0 && full >= 1800 && full <= 2300 && month >= 1 && month <= 12 && day >= 1;
        return valid && day <= Month.of(month).length(Year.isLeap(full))
                ? (int) LocalDate.of(full, month, day).toEpochDay()
                : NO_DATE;
    }

    /** A day, or a code for {@link #resolve}. */
    int read(Stamp stamp, FieldRow row, int column) throws TableException {
        int[] numbers = stamp.numbers;
        int day;
        if (stamp.namedMonth > 0) {
            int year = stamp.digits[0] == 4 || numbers[0] > 31 || (given == DateOrder.YEAR_FIRST && stamp.digits[1] < 4)
                    ? 0
                    : 1;
            day = of(numbers[year], stamp.namedMonth, numbers[1 - year]);
        } else if (stamp.digits[0] == 4) {
            day = of(numbers[0], numbers[1], numbers[2]);
        } else {
            day = numbers[1] > 31 ? NO_DATE : open(stamp, row, column);
        }
        if (day == NO_DATE) {
            throw row.fault(column, "is no day of the calendar", "mend the date, or remove the row");
        }
        return day;
    }

    private int open(Stamp stamp, FieldRow row, int column) throws TableException {
        int code = OPEN + stamp.numbers[0] * 1_000_000 + stamp.numbers[1] * 10_000 + stamp.numbers[2];
        if (code == last) {
            return code;
        }
        if (EnumSet.allOf(DateOrder.class).stream().allMatch(order -> resolve(code, order) == NO_DATE)) {
            return NO_DATE;
        }
        possible.removeIf(order -> resolve(code, order) == NO_DATE);
        if (possible.isEmpty()) {
            throw given == null
                    ? row.fault(
                            column,
                            "has its day and month in another order than the dates above",
                            "write all dates in one way, such as 2020-04-03")
                    : row.fault(column, "is no date with " + given.word(), "name the other order behind dates");
        }
        if (question == null && stamp.numbers[0] != stamp.numbers[1]) {
            question = row.fault(
                    column,
                    "may have the day or the month first, and no other date shows which",
                    "write dates day_first or dates month_first behind the file's name");
        }
        dotted = stamp.dotted;
        changesOfFirst += last != 0 && code / 1_000_000 != last / 1_000_000 ? 1 : 0;
        changesOfLast += last != 0 && code % 10_000 != last % 10_000 ? 1 : 0;
        last = code;
        return code;
    }

    /** Once all dates are read. */
    DateOrder order() throws TableException {
        // Of the two ends of 20/03/04, the year is the one that changes less often.
        if (possible.contains(DateOrder.YEAR_FIRST) && (possible.size() == 1 || changesOfFirst < changesOfLast)) {
            return DateOrder.YEAR_FIRST;
        }
        boolean both = possible.containsAll(List.of(DateOrder.DAY_FIRST, DateOrder.MONTH_FIRST));
        // Nobody writes the month first with dots.
        if (both && !dotted && question != null) {
            throw question;
        }
        return possible.iterator().next();
    }

    static int resolve(int day, DateOrder order) {
        if (day < OPEN) {
            return day;
        }
        int first = (day - OPEN) / 1_000_000;
        int second = day / 10_000 % 100;
        int third = day % 10_000;
        return switch (order) {
            case DAY_FIRST -> of(third, second, first);
            case MONTH_FIRST -> of(third, first, second);
            case YEAR_FIRST -> of(first, second, third);
        };
    }
}
