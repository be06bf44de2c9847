package org.lcoe.report.html;

import java.util.List;
import org.lcoe.engine.diagnostic.Diagnostic;

/** What the evaluation warned of: a reader of the figures should see it too. */
final class WarningSection {
    private static final int MAX_ROWS = 200;

    private WarningSection() {}

    static PageSection of(List<Diagnostic> warnings) {
        HtmlTable.Builder table = new HtmlTable.Builder().text("Warning").text("Where");
        for (Diagnostic warning : Texts.first(warnings, MAX_ROWS)) {
            table.row(
                    HtmlCell.of(warning.message(), warning.help()),
                    HtmlCell.of(warning.location().toString(), warning.code().id()));
        }
        String caption = warnings.size() > MAX_ROWS
                ? "Shown: " + MAX_ROWS + " of " + Texts.count(warnings.size(), "warning") + "."
                : "";
        return new PageSection(
                "warnings",
                "Warnings",
                table.isEmpty() ? List.of() : List.of(table.build(HtmlTable.Layout.CARDS, "", caption)));
    }
}
