package org.lcoe.report.xlsx;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.result.Measure;
import org.lcoe.report.xlsx.Styles.Font;
import org.lcoe.report.xlsx.Styles.Format;

/** One worksheet, written row by row from the left. Text is stored as text, so it never becomes a formula. */
final class SheetWriter {
    private static final int MAX_TEXT = 32_767;
    private static final int MAX_OUTLINE = 7;
    private static final int MAX_INDENT = 15;
    /** Enough to give back the same double. Unlike Double.toString, this is the same text on every JDK. */
    private static final MathContext EXACT = new MathContext(17);

    private final Writer out;
    private final Styles styles;
    private int row;
    private int column;

    SheetWriter(Writer out, Styles styles, int frozenRows, int[] widths) throws IOException {
        this.out = out;
        this.styles = styles;
        out.write("<worksheet xmlns=\"" + Workbook.MAIN + "\"><sheetPr><outlinePr summaryBelow=\"0\"/>"
                + "<pageSetUpPr fitToPage=\"1\"/></sheetPr><sheetViews><sheetView workbookViewId=\"0\">");
        if (frozenRows > 0) {
            out.write("<pane ySplit=\"" + frozenRows + "\" topLeftCell=\"A" + (frozenRows + 1)
                    + "\" activePane=\"bottomLeft\" state=\"frozen\"/>");
        }
        out.write("</sheetView></sheetViews><cols>");
        for (int i = 1; i <= widths.length; i++) {
            out.write("<col min=\"" + i + "\" max=\"" + i + "\" width=\"" + widths[i - 1] + "\" customWidth=\"1\"/>");
        }
        out.write("</cols><sheetData>");
    }

    SheetWriter row() throws IOException {
        return row(0);
    }

    /** Starts a row that folds under the nearest row above it that is less deep. */
    SheetWriter row(int depth) throws IOException {
        out.write(row == 0 ? "<row r=\"" : "</row>\n<row r=\"");
        out.write(++row + (depth == 0 ? "\">" : "\" outlineLevel=\"" + Math.min(depth, MAX_OUTLINE) + "\">"));
        column = 0;
        return this;
    }

    void headings(List<String> titles) throws IOException {
        row();
        for (String title : titles) {
            text(title, Font.HEADING, 0);
        }
    }

    SheetWriter text(String text) throws IOException {
        return text(text, Font.PLAIN, 0);
    }

    SheetWriter text(String text, Font font, int indent) throws IOException {
        if (text.isEmpty()) {
            return skip();
        }
        startCell(styles.number(font, Format.TEXT, Math.min(indent, MAX_INDENT)));
        out.write(" t=\"inlineStr\"><is><t xml:space=\"preserve\">" + escape(cut(text, MAX_TEXT)) + "</t></is></c>");
        return this;
    }

    SheetWriter number(@Nullable Double value) throws IOException {
        return value == null ? skip() : number(value, Font.PLAIN, Format.suiting(value));
    }

    SheetWriter number(@Nullable Double value, Measure measure) throws IOException {
        return number(value, Font.PLAIN, Format.of(measure, value));
    }

    /** What does not exist is an empty cell. */
    SheetWriter number(@Nullable Double value, Font font, Format format) throws IOException {
        return formula("", value, font, format);
    }

    /** A formula with the value that it gives, for readers that do not calculate; the value alone without one. */
    SheetWriter formula(String formula, @Nullable Double value, Font font, Format format) throws IOException {
        if (value == null || !Double.isFinite(value)) {
            return skip();
        }
        startCell(styles.number(font, format, 0));
        out.write(formula.isEmpty() ? ">" : "><f>" + escape(formula) + "</f>");
        BigDecimal digits = new BigDecimal(value, EXACT).stripTrailingZeros();
        out.write("<v>" + (digits.scale() < 0 && digits.scale() > -16 ? digits.toPlainString() : digits) + "</v></c>");
        return this;
    }

    SheetWriter skip() {
        column++;
        return this;
    }

    void end() throws IOException {
        out.write("</row></sheetData><pageSetup orientation=\"landscape\" fitToHeight=\"0\"/></worksheet>");
    }

    private void startCell(int style) throws IOException {
        StringBuilder letters = new StringBuilder();
        for (int rest = ++column; rest > 0; rest = (rest - 1) / 26) {
            letters.insert(0, (char) ('A' + (rest - 1) % 26));
        }
        out.write("<c r=\"" + letters + row + "\" s=\"" + style + "\"");
    }

    /** At most so many chars, without splitting a character. */
    static String cut(String text, int length) {
        if (text.length() <= length) {
            return text;
        }
        return text.substring(0, Character.isHighSurrogate(text.charAt(length - 1)) ? length - 1 : length);
    }

    /** For XML, with SpreadsheetML's {@code _x0001_} for what XML cannot hold and for text that looks like that. */
    static String escape(String text) {
        StringBuilder xml = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean unwritable = (c < ' ' && c != '\t' && c != '\n') || c >= 0xFFFE;
            if (unwritable || (c == '_' && looksEscaped(text, i))) {
                xml.append(String.format(Locale.ROOT, "_x%04X_", (int) c));
            } else {
                switch (c) {
                    case '&' -> xml.append("&amp;");
                    case '<' -> xml.append("&lt;");
                    case '>' -> xml.append("&gt;");
                    case '"' -> xml.append("&quot;");
                    default -> xml.append(c);
                }
            }
        }
        return xml.toString();
    }

    private static boolean looksEscaped(String text, int at) {
        return text.startsWith("_x", at)
                && text.startsWith("_", at + 6)
                && text.substring(at + 2, at + 6).matches("[0-9A-Fa-f]{4}");
    }
}
