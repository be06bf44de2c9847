package org.lcoe.report.html;

import java.util.List;
import java.util.Locale;
import org.lcoe.engine.diagnostic.Diagnostic;

/** What the evaluation warned of or noted: a reader of the figures should see it too. */
final class RemarkSection {
    private static final int MAX_ROWS = 200;

    private RemarkSection() {}

    /** The heading is the singular: Warning or Note. */
    static PageSection of(String heading, List<Diagnostic> remarks) {
        String noun = heading.toLowerCase(Locale.ROOT);
        HtmlTable.Builder table = new HtmlTable.Builder().text(heading).text("Where");
        for (Diagnostic remark : Texts.first(remarks, MAX_ROWS)) {
            table.row(
                    HtmlCell.of(remark.message(), remark.help()),
                    HtmlCell.of(remark.location().toString(), remark.code().id()));
            table.tag(new HtmlTable.Tag("", "", remark.location()));
        }
        String caption = remarks.size() > MAX_ROWS
                ? "Shown: " + MAX_ROWS + " of " + Texts.count(remarks.size(), noun) + "."
                : "";
        return new PageSection(
                noun + "s",
                heading + "s",
                table.isEmpty() ? List.of() : List.of(table.build(HtmlTable.Layout.CARDS, "", caption)));
    }
}
