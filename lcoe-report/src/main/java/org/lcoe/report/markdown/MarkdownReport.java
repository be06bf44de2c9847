package org.lcoe.report.markdown;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.result.Evaluation;
import org.lcoe.report.console.DiagnosticText;
import org.lcoe.report.console.Terminal;
import org.lcoe.report.run.CheckedFile;
import org.lcoe.report.run.FileNames;
import org.lcoe.report.summary.Summary;
import org.lcoe.report.summary.TextTable;

/** Writes the console's tables as the Markdown of GitHub and GitLab, with the targets first. */
public final class MarkdownReport {
    /** A comment on a pull request has a limited size. */
    private static final int DIAGNOSTICS = 20;

    private MarkdownReport() {}

    public static void write(List<CheckedFile> files, FileNames names, Writer out) throws IOException {
        String gap = "";
        for (CheckedFile file : files) {
            Evaluation evaluation = file.evaluation();
            if (evaluation == null && file.diagnostics().isEmpty()) {
                continue;
            }
            out.write(gap + "## " + escaped(evaluation == null ? file.name() : Summary.title(evaluation)) + "\n");
            gap = "\n";
            if (evaluation != null) {
                out.write("\n" + verdict(evaluation, file.misses().size()) + "\n");
                List<TextTable> tables = new ArrayList<>(Summary.tables(evaluation));
                if (!evaluation.allTargets().isEmpty()) {
                    tables.add(0, tables.remove(tables.size() - 1));
                }
                for (TextTable table : tables) {
                    table(table, out);
                }
            } else if (!file.errors().isEmpty()) {
                out.write("\n**Not evaluated**, because of the errors below.\n");
            }
            diagnostics(file, names, out);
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

    private static void diagnostics(CheckedFile file, FileNames names, Writer out) throws IOException {
        List<Diagnostic> all = new ArrayList<>(file.errors());
        all.addAll(file.misses());
        all.addAll(file.warnings());
        all.addAll(file.notes());
        if (all.isEmpty()) {
            return;
        }
        List<String> lines = new ArrayList<>();
        for (Diagnostic diagnostic : all.subList(0, Math.min(DIAGNOSTICS, all.size()))) {
            lines.addAll(DiagnosticText.lines(diagnostic, names));
        }
        String text = String.join("\n", lines);
        String fence = "```";
        while (text.contains(fence)) {
            fence += fence;
        }
        out.write("\n" + fence + "text\n" + text + "\n" + fence + "\n");
        if (all.size() > DIAGNOSTICS) {
            out.write("\nThe build's log has " + (all.size() - DIAGNOSTICS) + " more.\n");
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
