package org.lcoe.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.lcoe.report.csv.CsvFormat;
import org.lcoe.report.html.HtmlFormat;
import org.lcoe.report.json.JsonFormat;
import org.lcoe.report.junit.JUnitFormat;
import org.lcoe.report.markdown.MarkdownFormat;
import org.lcoe.report.run.ReportFormat;
import org.lcoe.report.sarif.SarifFormat;
import org.lcoe.report.xlsx.WorkbookFormat;

/** Every report format. A new one is its package and a line here. */
public final class Formats {
    public static final List<ReportFormat> ALL = List.of(
            new JsonFormat(),
            new HtmlFormat(),
            new CsvFormat(),
            new JUnitFormat(),
            new SarifFormat(),
            new MarkdownFormat(),
            new WorkbookFormat());

    private Formats() {}

    public static List<String> names() {
        return ALL.stream().map(format -> format.names().get(0)).toList();
    }

    /** The formats that a word stands for: a format's name, all, default or none. Null for any other word. */
    public static @Nullable List<ReportFormat> meantBy(String written) {
        String word = written.strip().toLowerCase(Locale.ROOT);
        List<ReportFormat> meant = new ArrayList<>();
        for (ReportFormat format : ALL) {
            if (format.names().contains(word) || word.equals("all") || (word.equals("default") && format.isDefault())) {
                meant.add(format);
            }
        }
        return meant.isEmpty() && !word.isEmpty() && !word.equals("none") ? null : meant;
    }

    public static boolean isReport(String fileName) {
        for (ReportFormat format : ALL) {
            if (fileName.endsWith(format.extension())) {
                return true;
            }
        }
        return false;
    }
}
