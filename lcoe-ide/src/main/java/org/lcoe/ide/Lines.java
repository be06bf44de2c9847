package org.lcoe.ide;

/** The lines around an offset, as an editor's document counts them. */
final class Lines {
    private Lines() {}

    static int start(String text, int offset) {
        int at = offset;
        while (at > 0 && !isBreak(text.charAt(at - 1))) {
            at--;
        }
        return at;
    }

    /** Before the line end. */
    static int end(String text, int offset) {
        int at = offset;
        while (at < text.length() && !isBreak(text.charAt(at))) {
            at++;
        }
        return at;
    }

    /** The start of the next line, or the end of the text. */
    static int next(String text, int offset) {
        int end = end(text, offset);
        return Math.min(text.length(), end + (text.startsWith("\r\n", end) ? 2 : 1));
    }

    static String indent(String text, int offset) {
        int start = start(text, offset);
        return text.substring(start, skipBlanks(text, start));
    }

    static int skipBlanks(String text, int offset) {
        int at = offset;
        while (at < text.length() && (text.charAt(at) == ' ' || text.charAt(at) == '\t')) {
            at++;
        }
        return at;
    }

    static String delimiter(String text) {
        return text.contains("\r\n") ? "\r\n" : "\n";
    }

    private static boolean isBreak(char c) {
        return c == '\n' || c == '\r';
    }
}
