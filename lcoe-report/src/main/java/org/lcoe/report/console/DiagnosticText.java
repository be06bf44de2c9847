package org.lcoe.report.console;

import java.util.ArrayList;
import java.util.List;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.diagnostic.Location;
import org.lcoe.report.run.FileNames;

/** A diagnostic with its place, its line, carets under the fault, and what to write instead. */
public final class DiagnosticText {
    /** A longer line is shown as a window round the fault. */
    private static final int WINDOW = 100;

    private static final int LEAD_IN = 30;
    private static final String CUT = "...";

    private DiagnosticText() {}

    public static List<String> lines(Diagnostic diagnostic, FileNames files) {
        Location location = diagnostic.location();
        List<String> lines = new ArrayList<>();
        lines.add(Terminal.printable(files.place(location) + ": "
                + diagnostic.severity().word() + "[" + diagnostic.code().id() + "]: " + diagnostic.message()));
        String number = " " + location.line() + " ";
        String gutter = " ".repeat(number.length());
        if (!location.source().text().isEmpty()) {
            quote(location, number + "| ", gutter + "| ", lines);
        }
        String lead = "= help: ";
        for (String help : diagnostic.help().lines().toList()) {
            lines.add(gutter + lead + Terminal.printable(help));
            lead = " ".repeat(lead.length());
        }
        return lines;
    }

    private static void quote(Location location, String number, String gutter, List<String> lines) {
        String line = location.source().line(location.line());
        int start = Math.min(location.column() - 1, line.length());
        int from = line.length() <= WINDOW ? 0 : Math.max(0, Math.min(start - LEAD_IN, line.length() - WINDOW));
        from = wholeCharacter(line, from);
        int to = wholeCharacter(line, Math.min(line.length(), from + WINDOW + 1));
        int end = Math.min(start + location.length(), to);

        String before = (from > 0 ? CUT : "") + Terminal.printable(line.substring(from, start));
        String marked = Terminal.printable(line.substring(start, end));
        String after = Terminal.printable(line.substring(end, to)) + (to < line.length() ? CUT : "");
        lines.add((number + before + marked + after).stripTrailing());
        lines.add(gutter + " ".repeat(Terminal.width(before)) + "^".repeat(Math.max(1, Terminal.width(marked))));
    }

    private static int wholeCharacter(String line, int index) {
        return index > 0 && index < line.length() && Character.isLowSurrogate(line.charAt(index)) ? index - 1 : index;
    }
}
