package org.lcoe.report.csv;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.lcoe.engine.unit.Unit;
import org.lcoe.report.run.ModelHistory;

/** Writes {@code <model>-history.csv}: a row for each revision, the oldest first. A gap has empty figures. */
public final class HistoryCsv {
    private HistoryCsv() {}

    public static void write(ModelHistory history, Writer out) throws IOException {
        Unit unit = history.unit();
        String in = unit.symbol().isEmpty() ? "" : " [" + unit.symbol() + "]";
        StringBuilder table = new StringBuilder(String.join(
                ",",
                "commit",
                "date",
                "tags",
                "subject",
                "lcoe" + in,
                "p10" + in,
                "p90" + in,
                "target" + in,
                "condition",
                "change" + in,
                "cause",
                "effect" + in,
                "note"));
        for (ModelHistory.Revision revision : history.revisions()) {
            List<String> cells = new ArrayList<>(List.of(
                    revision.commit(),
                    revision.date(),
                    SweepCsv.text(String.join(" ", revision.tags())),
                    SweepCsv.text(revision.subject())));
            ModelHistory.Standing figures = revision.figures();
            cells.addAll(
                    figures == null
                            ? Collections.nCopies(8, "")
                            : List.of(
                                    SweepCsv.number(figures.lcoe(), unit),
                                    SweepCsv.number(figures.p10(), unit),
                                    SweepCsv.number(figures.p90(), unit),
                                    SweepCsv.number(figures.target(), unit),
                                    SweepCsv.text(figures.condition()),
                                    SweepCsv.number(figures.change(), unit),
                                    SweepCsv.text(figures.cause()),
                                    SweepCsv.number(figures.effect(), unit)));
            cells.add(SweepCsv.text(revision.note()));
            table.append("\r\n").append(String.join(",", cells));
        }
        // Without a byte-order mark, Excel does not take the file for UTF-8.
        out.append(table.chars().anyMatch(c -> c > 127) ? "\uFEFF" : "")
                .append(table)
                .write("\r\n");
    }
}
