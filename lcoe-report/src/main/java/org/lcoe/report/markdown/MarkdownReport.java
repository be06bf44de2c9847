package org.lcoe.report.markdown;

import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.result.Evaluation;
import org.lcoe.engine.result.ItemFigures;
import org.lcoe.report.console.DiagnosticText;
import org.lcoe.report.console.Terminal;
import org.lcoe.report.run.CheckedFile;
import org.lcoe.report.run.FileNames;
import org.lcoe.report.summary.Summary;
import org.lcoe.report.summary.TextTable;

/** Writes the console's tables as the Markdown of GitHub and GitLab, with what fails first. */
public final class MarkdownReport {
    /** A comment on GitHub holds 65,536 characters; the rest is left for a job's own words. Counted in bytes, to be safe. */
    private static final int MOST_BYTES = 60_000;

    private static final int DIAGNOSTICS = 20;
    private static final int DIAGNOSTIC_BYTES = 15_000;
    private static final int ROOM_FOR_LAST_WORD = 300;

    /** How much a file's section says. */
    private enum Detail {
        VERDICT,
        FINDINGS,
        TABLES
    }

    private MarkdownReport() {}

    public static void write(List<CheckedFile> files, FileNames names, Writer out) throws IOException {
        List<Diagnostic> weakened = new ArrayList<>();
        List<CheckedFile> shown = new ArrayList<>();
        for (CheckedFile file : files) {
            weakened.addAll(file.weakened());
            if (file.evaluation() != null || !file.ordinary().isEmpty()) {
                shown.add(file);
            }
        }
        shown.sort(Comparator.comparingInt(MarkdownReport::rank));
        List<String> parts = new ArrayList<>();
        int room = MOST_BYTES - ROOM_FOR_LAST_WORD;
        if (!weakened.isEmpty()) {
            StringWriter top = new StringWriter().append("## The targets have been weakened\n");
            diagnostics(weakened, names, top);
            parts.add(top.toString());
            room -= size(top.toString());
        }
        parts.addAll(fit(shown, names, room));
        out.write(String.join("\n", parts));
    }

    /** Misses, then errors, then misses that only warn, then the rest. */
    private static int rank(CheckedFile file) {
        Evaluation evaluation = file.evaluation();
        if (evaluation != null && !evaluation.passed()) {
            return 0;
        }
        return !file.errors().isEmpty() ? 1 : !file.misses().isEmpty() ? 2 : 3;
    }

    /** Every file gets its verdict before any gets its findings, and those before any gets its tables. */
    private static List<String> fit(List<CheckedFile> files, FileNames names, int bytes) throws IOException {
        List<String> sections = new ArrayList<>();
        int room = bytes;
        for (CheckedFile file : files) {
            String section = section(file, Detail.VERDICT, names);
            if (size(section) > room) {
                break;
            }
            sections.add(section);
            room -= size(section);
        }
        boolean whole = sections.size() == files.size();
        for (Detail detail : List.of(Detail.FINDINGS, Detail.TABLES)) {
            for (int i = 0; i < sections.size(); i++) {
                String longer = section(files.get(i), detail, names);
                int more = size(longer) - size(sections.get(i));
                whole &= more <= room;
                if (more <= room) {
                    sections.set(i, longer);
                    room -= more;
                }
            }
        }
        if (!whole) {
            int omitted = files.size() - sections.size();
            sections.add("---\n\nThis summary is cut short to fit a comment"
                    + (omitted == 0 ? "" : ", and leaves out " + omitted + " more models")
                    + ". The build's log and the reports have everything.\n");
        }
        return sections;
    }

    /** With the line end that parts it from the next. */
    private static int size(String section) {
        return section.getBytes(StandardCharsets.UTF_8).length + 1;
    }

    private static String section(CheckedFile file, Detail detail, FileNames names) throws IOException {
        Evaluation evaluation = file.evaluation();
        StringWriter out = new StringWriter();
        String title = evaluation == null || evaluation.label().isEmpty()
                ? file.name()
                : file.name() + ": " + evaluation.label();
        out.write("## " + escaped(title.length() > 500 ? title.substring(0, 500) + "..." : title) + "\n");
        if (evaluation != null) {
            out.write("\n" + verdict(evaluation, file.misses().size()) + "\n");
            ItemFigures lcoe = evaluation.base().lcoe();
            if (detail == Detail.TABLES) {
                tables(evaluation, out);
            } else if (lcoe != null) {
                out.write("\nLCOE: " + escaped(lcoe.measure().format(lcoe.value())) + "\n");
            }
        } else if (!file.errors().isEmpty()) {
            out.write("\n**Not evaluated**, because of " + (detail == Detail.VERDICT ? "errors" : "the errors below")
                    + ".\n");
        }
        if (detail != Detail.VERDICT) {
            List<Diagnostic> all = new ArrayList<>(file.errors());
            all.addAll(file.misses());
            all.addAll(file.ordinary().stream().filter(Diagnostic::isWarning).toList());
            all.addAll(file.notes());
            diagnostics(all, names, out);
        }
        return out.toString();
    }

    private static void tables(Evaluation evaluation, Writer out) throws IOException {
        List<TextTable> tables = new ArrayList<>(Summary.tables(evaluation));
        if (!evaluation.allTargets().isEmpty()) {
            tables.add(0, tables.remove(tables.size() - 1));
        }
        for (TextTable table : tables) {
            table(table, out);
        }
    }

    private static String verdict(Evaluation evaluation, int missed) {
        int targets = evaluation.allTargets().size();
        if (targets == 0) {
            return "The model has no targets.";
        }
        return (evaluation.passed() ? "**Passed**: " : "**Failed**: ") + (targets - missed) + " of " + targets
                + (targets == 1 ? " target" : " targets") + " met.";
    }

    private static void table(TextTable table, Writer out) throws IOException {
        out.write('\n');
        if (table.rows().isEmpty()) {
            out.write("**" + escaped(table.headings().get(0)) + "**\n");
        } else {
            row(0, table.headings(), out);
            for (TextTable.Column column : table.columns()) {
                out.write(column.numeric() ? "| ---: " : "| --- ");
            }
            out.write("|\n");
            for (TextTable.Row row : table.rows()) {
                row(row.depth(), row.cells(), out);
            }
        }
        for (String note : table.notes()) {
            out.write("\n" + escaped(note) + "\n");
        }
    }

    private static void row(int depth, List<String> cells, Writer out) throws IOException {
        String indent = "&emsp;".repeat(depth);
        for (String cell : cells) {
            out.write("| " + indent + escaped(cell.strip()) + " ");
            indent = "";
        }
        out.write("|\n");
    }

    private static void diagnostics(List<Diagnostic> all, FileNames names, Writer out) throws IOException {
        List<String> quoted = new ArrayList<>();
        int room = DIAGNOSTIC_BYTES;
        for (Diagnostic diagnostic : all.subList(0, Math.min(DIAGNOSTICS, all.size()))) {
            String lines = String.join("\n", DiagnosticText.lines(diagnostic, names));
            room -= size(lines);
            if (room >= 0) {
                quoted.add(lines);
            }
        }
        String text = String.join("\n", quoted);
        String fence = "```";
        while (text.contains(fence)) {
            fence += fence;
        }
        if (!quoted.isEmpty()) {
            out.write("\n" + fence + "text\n" + text + "\n" + fence + "\n");
        }
        if (all.size() > quoted.size()) {
            out.write("\nThe build's log has " + (all.size() - quoted.size()) + " more.\n");
        }
    }

    /** Users' text stays text: no markup, HTML, link, formula or mention of a person comes of it. */
    private static String escaped(String users) {
        String text = Terminal.printable(users);
        StringBuilder escaped = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            switch (c) {
                case '<' -> escaped.append("&lt;");
                case '>' -> escaped.append("&gt;");
                case '&' -> escaped.append("&amp;");
                case '@' -> escaped.append("@&#8203;");
                case '\\', '`', '*', '[', ']', '|', '~', '$', '#' ->
                    escaped.append('\\').append(c);
                case '_' -> escaped.append(isInsideWord(text, i) ? "_" : "\\_");
                case ':' -> escaped.append(text.startsWith("://", i) ? ":&#8203;" : ":");
                case '.' -> escaped.append(text.regionMatches(true, i - 3, "www", 0, 3) ? "&#8203;." : ".");
                default -> escaped.append(c);
            }
        }
        return escaped.toString();
    }

    private static boolean isInsideWord(String text, int at) {
        return at > 0
                && at + 1 < text.length()
                && Character.isLetterOrDigit(text.charAt(at - 1))
                && Character.isLetterOrDigit(text.charAt(at + 1));
    }
}
