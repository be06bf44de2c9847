package org.lcoe.report.html;

import java.util.List;
import org.lcoe.engine.diagnostic.Diagnostic;

/** What the evaluation warned of: a reader of the figures should see it too. */
final class WarningSection {
    private static final int MAX_ROWS = 200;

    private WarningSection() {}

    static Section of(List<Diagnostic> warnings) {
        Table.Builder table = new Table.Builder().text("Warning").text("Where");
        for (Diagnostic warning : Texts.first(warnings, MAX_ROWS)) {
            table.row(
                    Cell.of(warning.message(), warning.help()),
                    Cell.of(warning.location().toString(), warning.code().id()));
        }
        String caption = warnings.size() > MAX_ROWS
                ? "Shown: " + MAX_ROWS + " of " + Texts.count(warnings.size(), "warning") + "."
                : "";
        return new Section(
                "warnings",
                "Warnings",
                table.isEmpty() ? List.of() : List.of(table.build(Table.Layout.CARDS, "", caption)));
    }
}
