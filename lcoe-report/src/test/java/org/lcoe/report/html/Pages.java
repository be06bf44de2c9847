package org.lcoe.report.html;

import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.lcoe.engine.result.Evaluation;

/** Writes reports and reads them back. */
final class Pages {
    private Pages() {}

    static String text(Evaluation evaluation) throws IOException {
        StringWriter out = new StringWriter();
        HtmlReport.write(evaluation, List.of(), out);
        return out.toString();
    }

    static Document parse(Evaluation evaluation) throws IOException {
        return Jsoup.parse(text(evaluation));
    }

    /** The text of each cell of each row. */
    static List<List<String>> rows(Document page, String selector) {
        return page.select(selector + " tbody tr").stream()
                .map(row -> row.children().stream().map(Element::text).toList())
                .toList();
    }
}
