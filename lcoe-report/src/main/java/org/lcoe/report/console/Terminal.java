package org.lcoe.report.console;

/** How users' text behaves on a terminal. */
public final class Terminal {
    private Terminal() {}

    /** On one line, and with nothing that a terminal or a CI runner would obey. */
    public static String printable(String text) {
        StringBuilder printable = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '\t') {
                printable.append("    ");
            } else if (c == '\n' || c == '\r' || c == '\u2028' || c == '\u2029') {
                printable.append(' ');
            } else if (Character.isISOControl(c) || overridesDirection(c) || startsRunnerCommand(text, i)) {
                printable.append('?');
            } else {
                printable.append(c);
            }
        }
        return printable.toString();
    }

    private static boolean overridesDirection(char c) {
        return (c >= 0x202A && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
    }

    private static boolean startsRunnerCommand(String text, int at) {
        return text.startsWith("##[", at) || text.startsWith("##vso[", at) || text.startsWith("##teamcity[", at);
    }

    /** The columns that a text takes: none for an accent that combines, two for East Asian scripts and emoji. */
    static int width(String text) {
        int width = 0;
        for (int i = 0; i < text.length(); ) {
            int c = text.codePointAt(i);
            width += c < 0x300 ? 1 : widthOf(c);
            i += Character.charCount(c);
        }
        return width;
    }

    private static int widthOf(int c) {
        int type = Character.getType(c);
        if (type == Character.NON_SPACING_MARK || type == Character.ENCLOSING_MARK || type == Character.FORMAT) {
            return 0;
        }
        boolean wide = (c >= 0x2E80 && c <= 0xA4CF)
                || (c >= 0xAC00 && c <= 0xD7A3)
                || (c >= 0xF900 && c <= 0xFAFF)
                || (c >= 0xFF01 && c <= 0xFF60)
                || (c >= 0x1F300 && c <= 0x1FAFF)
                || (c >= 0x20000 && c <= 0x3FFFD);
        return wide ? 2 : 1;
    }
}
