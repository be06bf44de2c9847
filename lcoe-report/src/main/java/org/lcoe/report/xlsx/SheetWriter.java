package org.lcoe.report.xlsx;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.lcoe.report.xlsx.Styles.Font;
import org.lcoe.report.xlsx.Styles.Format;

/** One worksheet, written row by row from the left. Text is stored as text, so it never becomes a formula. */
final class SheetWriter {
    private static final int MAX_TEXT = 32_767;
    private static final int MAX_OUTLINE = 7;
    private static final int MAX_INDENT = 15;
    private static final MathContext SHORT = new MathContext(15);
    /** Enough to give back the same double. */
    private static final MathContext EXACT = new MathContext(17);

    private final Writer out;
    private final Styles styles;
    private final StringBuilder highlights = new StringBuilder();
    private String validation = "";
    private int rules;
    private int row;
    private int column;
    private int lastNumber;

    SheetWriter(Writer out, Styles styles, int frozenRows, int frozenColumns, int[] widths) throws IOException {
        this.out = out;
        this.styles = styles;
        out.write("<worksheet xmlns=\"" + Workbook.MAIN + "\"><sheetPr><outlinePr summaryBelow=\"0\"/>"
                + "<pageSetUpPr fitToPage=\"1\"/></sheetPr><sheetViews><sheetView workbookViewId=\"0\">");
        if (frozenRows > 0) {
            out.write(
                    "<pane" + (frozenColumns > 0 ? " xSplit=\"" + frozenColumns + "\"" : "") + " ySplit=\"" + frozenRows
                            + "\" topLeftCell=\"" + CellAddress.letters(frozenColumns + 1) + (frozenRows + 1)
                            + "\" activePane=\"" + (frozenColumns > 0 ? "bottomRight" : "bottomLeft")
                            + "\" state=\"frozen\"/>");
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
        lastNumber = 0;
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
        if (text.isEmpty() && font != Font.HEADING) {
            return skip();
        }
        boolean touchesNumber = column > 0 && column == lastNumber;
        startCell(styles.number(font, Format.TEXT, touchesNumber ? 1 : Math.min(indent, MAX_INDENT)));
        out.write(" t=\"inlineStr\"><is><t xml:space=\"preserve\">" + escape(cut(text, MAX_TEXT)) + "</t></is></c>");
        return this;
    }

    SheetWriter fixed(@Nullable Double value) throws IOException {
        return value == null ? skip() : number(value, Font.FIXED, Format.suiting(value));
    }

    /** A figure that does not follow an edit, given in the unit that sizes {@code unit}. */
    SheetWriter fixed(@Nullable Double value, ShownUnit unit) throws IOException {
        return number(unit.express(value), Font.FIXED, unit.format(unit.express(value)));
    }

    /** What does not exist is an empty cell. */
    SheetWriter number(@Nullable Double value, Font font, Format format) throws IOException {
        return value == null || !Double.isFinite(value) ? skip() : formula("", value, font, format);
    }

    /**
     * A formula with the value that it gives, for readers that do not calculate; the value alone without one. NaN
     * stands for #N/A, and an infinity for an empty text.
     */
    SheetWriter formula(String formula, double value, Font font, Format format) throws IOException {
        String type = Double.isNaN(value) ? "e" : Double.isInfinite(value) ? "str" : "";
        return cell(formula, type, type.isEmpty() ? digits(value) : Double.isNaN(value) ? "#N/A" : "", font, format);
    }

    /** A formula that gives a text. */
    SheetWriter words(String formula, String value, Font font) throws IOException {
        return cell(formula, "str", escape(value), font, Format.GENERAL);
    }

    private SheetWriter cell(String formula, String type, String value, Font font, Format format) throws IOException {
        startCell(styles.number(font, format, 0));
        lastNumber = column;
        out.write(type.isEmpty() ? ">" : " t=\"" + type + "\">");
        out.write((formula.isEmpty() ? "" : "<f>" + escape(formula) + "</f>") + "<v>" + value + "</v></c>");
        return this;
    }

    /** Unlike Double.toString, this is the same text on every JDK. */
    static String digits(double value) {
        if (value == Math.rint(value) && Math.abs(value) < 1e15) {
            return Long.toString((long) value);
        }
        BigDecimal digits = new BigDecimal(value, SHORT);
        return (digits.doubleValue() == value ? digits : new BigDecimal(value, EXACT))
                .stripTrailingZeros()
                .toString();
    }

    /** Sets cells apart while a condition holds, which is written for the first of them. */
    void highlight(String range, String condition, Styles.Highlight look) {
        highlights.append("<conditionalFormatting sqref=\"" + range + "\"><cfRule type=\"expression\" dxfId=\""
                + look.id() + "\" priority=\"" + ++rules + "\"><formula>" + escape(condition)
                + "</formula></cfRule></conditionalFormatting>");
    }

    /** Refuses a text that is typed into these cells. */
    void numbersOnly(String range) {
        validation = "<dataValidations count=\"1\"><dataValidation type=\"decimal\" showErrorMessage=\"1\""
                + " error=\"An input is a number, without its unit.\" sqref=\"" + range
                + "\"><formula1>-1E+300</formula1>"
                + "<formula2>1E+300</formula2></dataValidation></dataValidations>";
    }

    SheetWriter skip() {
        column++;
        return this;
    }

    void end() throws IOException {
        out.write("</row></sheetData>" + highlights + validation
                + "<pageSetup orientation=\"landscape\" fitToHeight=\"0\"/></worksheet>");
    }

    private void startCell(int style) throws IOException {
        out.write("<c r=\"" + CellAddress.letters(++column) + row + "\" s=\"" + style + "\"");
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
            boolean unwritable = isAlone(text, i) || (c < ' ' && c != '\t' && c != '\n') || c >= 0xFFFE;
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

    /** Half a character, which the cut of an excerpt may leave. */
    private static boolean isAlone(String text, int at) {
        return Character.isLowSurrogate(text.charAt(at))
                ? at == 0 || !Character.isHighSurrogate(text.charAt(at - 1))
                : Character.isSurrogate(text.charAt(at)) && text.codePointAt(at) <= Character.MAX_VALUE;
    }

    private static boolean looksEscaped(String text, int at) {
        return text.startsWith("_x", at)
                && text.startsWith("_", at + 6)
                && text.substring(at + 2, at + 6).matches("[0-9A-Fa-f]{4}");
    }
}
