package org.lcoe.report.html;

import java.util.List;

/**
 * A table's cell.
 *
 * @param detail a smaller line under the text
 * @param link where the text leads; empty for nowhere
 * @param bar the length of a bar under the text, from 0 to 100
 * @param shade how dark a heat map's cell is, from 0 to 100
 * @param mark a warning beside the text
 * @param lines what follows the text, each on a line of its own
 */
public record HtmlCell(
        String text, String detail, String link, Tone tone, int bar, int shade, String mark, List<Line> lines) {
    /** A formula, or a sentence. */
    public record Line(boolean formula, List<Span> spans) {}

    /** The link is empty for plain text. */
    public record Span(String text, String link) {}

    HtmlCell(String text, String detail, String link, Tone tone, int bar, int shade) {
        this(text, detail, link, tone, bar, shade, "", List.of());
    }

    static final HtmlCell EMPTY = of("");

    static HtmlCell of(String text) {
        return of(text, "");
    }

    static HtmlCell of(String text, String detail) {
        return new HtmlCell(text, detail, "", Tone.PLAIN, 0, 0);
    }

    static HtmlCell of(List<Line> lines) {
        return new HtmlCell("", "", "", Tone.PLAIN, 0, 0, "", lines);
    }

    HtmlCell marked(String warning) {
        return new HtmlCell(text, detail, link, tone, bar, shade, warning, lines);
    }

    boolean isEmpty() {
        return text.isEmpty() && lines.isEmpty();
    }

    static HtmlCell withBar(String text, double fraction) {
        return new HtmlCell(text, "", "", Tone.PLAIN, percent(fraction), 0);
    }

    static HtmlCell shaded(String text, double fraction) {
        return new HtmlCell(text, "", "", Tone.PLAIN, 0, percent(fraction));
    }

    private static int percent(double fraction) {
        return (int) Math.round(100 * Math.max(0, Math.min(1, fraction)));
    }
}
