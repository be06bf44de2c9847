package org.lcoe.data.table;

import java.util.regex.Pattern;

/**
 * A cell that is not empty. Rows and columns count from 1, as in a spreadsheet.
 *
 * @param text without the space round it; for a stored number, its digits with a decimal point
 * @param indent the width of the space before the text, and of a workbook's indent
 */
public record Cell(int row, int column, String text, Kind kind, int indent, NumberStyle style, boolean bold) {
    private static final Pattern DASH = Pattern.compile("\\p{Sc}? ?[-–—−]{1,2} ?\\p{Sc}?");
    private static final int TAB_WIDTH = 4;
    private static final int QUOTED_LENGTH = 40;

    public enum Kind {
        TEXT,
        /** Stored as a number in a workbook, so its decimal mark is beyond doubt. */
        NUMBER,
        /** A formula that was saved without its result, and cannot be calculated. */
        UNCALCULATED
    }

    /** A cell of text, which is blank if the text was only space. */
    static Cell ofText(int row, int column, String raw, int indent) {
        StringBuilder text = new StringBuilder(raw.length());
        int width = indent;
        for (int i = 0; i < raw.length(); i++) {
            char c = raw.charAt(i);
            if (Character.isWhitespace(c) || Character.isSpaceChar(c) || Character.isISOControl(c)) {
                if (text.isEmpty()) {
                    width += c == '\t' ? TAB_WIDTH : 1;
                } else if (text.charAt(text.length() - 1) != ' ') {
                    text.append(' ');
                }
            } else if (Character.getType(c) != Character.FORMAT) {
                // Keyboards for East Asian scripts type digits and signs in a wide form.
                text.append(c >= '！' && c <= '～' ? (char) (c - '！' + '!') : c);
            }
        }
        return new Cell(row, column, text.toString().strip(), Kind.TEXT, width, NumberStyle.PLAIN, false);
    }

    /** Such as {@code B2}. */
    public String address() {
        return Sheet.lettersOf(column) + row;
    }

    /** Whether this is the dash that accounts show for nothing. */
    public boolean isDash() {
        return DASH.matcher(text).matches();
    }

    /** The text for a message. */
    public String quoted() {
        if (text.codePointCount(0, text.length()) <= QUOTED_LENGTH) {
            return '"' + text + '"';
        }
        return '"' + text.substring(0, text.offsetByCodePoints(0, QUOTED_LENGTH)) + "…\"";
    }
}
