package org.lcoe.data.series;

import java.util.List;
import org.lcoe.engine.result.NamedSeries;
import org.lcoe.engine.table.Records;

/**
 * What was read from a series' file.
 *
 * @param columns the headings of the values
 * @param period the kind of period that its heading names, such as {@code Tp}; empty if it names none
 * @param otherPeriods the headings of periods that the file also has
 */
public record SeriesFile(
        Records records,
        NamedSeries.Counts counts,
        List<String> columns,
        String period,
        List<String> otherPeriods,
        List<Doubt> doubts) {
    /** What deserves a warning. */
    public record Doubt(String message, String help) {}
}
