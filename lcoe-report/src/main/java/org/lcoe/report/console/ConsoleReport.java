package org.lcoe.report.console;

import java.util.ArrayList;
import java.util.List;
import org.lcoe.engine.result.Evaluation;
import org.lcoe.report.summary.Summary;
import org.lcoe.report.summary.TextTable;

/** An evaluation on about one screen. Our own words are ASCII, which every build log can show. */
public final class ConsoleReport {
    private static final String GAP = "  ";

    private ConsoleReport() {}

    public static List<String> lines(Evaluation evaluation) {
        List<String> lines = new ArrayList<>();
        lines.add(Terminal.printable(Summary.title(evaluation)));
        for (TextTable table : Summary.tables(evaluation)) {
            lines.add("");
            append(table, lines);
        }
        return lines;
    }

    private static void append(TextTable table, List<String> lines) {
        if (table.rows().isEmpty()) {
            lines.add(Terminal.printable(table.headings().get(0) + ": " + String.join(" ", table.notes())));
            return;
        }
        List<List<String>> rows = new ArrayList<>();
        rows.add(table.headings().stream().map(Terminal::printable).toList());
        for (TextTable.Row row : table.rows()) {
            List<String> cells = new ArrayList<>();
            for (String cell : row.cells()) {
                cells.add((cells.isEmpty() ? GAP.repeat(row.depth() + 1) : "") + Terminal.printable(cell));
            }
            rows.add(cells);
        }
        int[] widths = new int[table.headings().size()];
        for (List<String> row : rows) {
            for (int column = 0; column < widths.length; column++) {
                widths[column] = Math.max(widths[column], Terminal.width(row.get(column)));
            }
        }
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < widths.length; column++) {
                String cell = row.get(column);
                String padding = " ".repeat(widths[column] - Terminal.width(cell));
                line.append(table.columns().get(column).numeric() ? padding + cell : cell + padding)
                        .append(GAP);
            }
            lines.add(line.toString().stripTrailing());
        }
        for (String note : table.notes()) {
            lines.add(GAP + Terminal.printable(note));
        }
    }
}
