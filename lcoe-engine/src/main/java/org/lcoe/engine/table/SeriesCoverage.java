package org.lcoe.engine.table;

import java.time.Month;
import java.time.format.TextStyle;
import java.util.Collection;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.lcoe.engine.unit.Numbers;
import org.lcoe.engine.unit.Relation;
import org.lcoe.engine.unit.Unit;

/** Whether a series can stand for a year. */
public final class SeriesCoverage {
    /** Two cycles of spring and neap tides. */
    private static final double LEAST_DAYS_OF_CURRENT = 29;

    private static final double MOST_LACKING = 0.1;

    private SeriesCoverage() {}

    /** What it lacks, to go behind its name. */
    public static Optional<String> shortfall(Records records) {
        if (records.isCurrent()) {
            double days = records.hours() / 24;
            return Relation.LESS.holds(days, LEAST_DAYS_OF_CURRENT)
                    ? Optional.of("covers only " + Numbers.format(days, Numbers.DIGITS) + " days")
                    : Optional.empty();
        }
        EnumSet<Month> present = EnumSet.noneOf(Month.class);
        double hours = 0;
        for (Records.Month month : records.months()) {
            present.add(month.month().getMonth());
            hours += month.month().lengthOfMonth() * 24;
        }
        Set<Month> absent = EnumSet.complementOf(present);
        if (!absent.isEmpty()) {
            return Optional.of(
                    absent.size() > present.size()
                            ? "has records only in " + names(present)
                            : "has no record in " + names(absent));
        }
        double lacking = 1 - records.hours() / hours;
        return Relation.GREATER.holds(lacking, MOST_LACKING)
                ? Optional.of("lacks " + Unit.PERCENT.format(lacking) + " of the time in its months")
                : Optional.empty();
    }

    private static String names(Collection<Month> months) {
        return months.stream()
                .map(month -> month.getDisplayName(TextStyle.FULL, Locale.ENGLISH))
                .collect(Collectors.joining(", "));
    }
}
