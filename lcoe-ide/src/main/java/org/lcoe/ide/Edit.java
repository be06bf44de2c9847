package org.lcoe.ide;

import java.util.List;

/** Text to put in place of a stretch. */
public record Edit(Span span, String text) {
    /** The one edit that turns a text into another, leaving their common start and end alone. */
    public static Edit between(String before, String after) {
        int most = Math.min(before.length(), after.length());
        int head = 0;
        while (head < most && before.charAt(head) == after.charAt(head)) {
            head++;
        }
        head -= splitsAPair(before, head) || splitsAPair(after, head) ? 1 : 0;
        int tail = 0;
        while (head + tail < most
                && before.charAt(before.length() - 1 - tail) == after.charAt(after.length() - 1 - tail)) {
            tail++;
        }
        if (tail > 0 && (splitsAPair(before, before.length() - tail) || splitsAPair(after, after.length() - tail))) {
            tail--;
        }
        return new Edit(Span.between(head, before.length() - tail), after.substring(head, after.length() - tail));
    }

    /** The text after edits that are given in its order and do not overlap. */
    public static String apply(String text, List<Edit> edits) {
        StringBuilder result = new StringBuilder();
        int at = 0;
        for (Edit edit : edits) {
            result.append(text, at, edit.span().offset()).append(edit.text());
            at = edit.span().end();
        }
        return result.append(text, at, text.length()).toString();
    }

    /** Text widgets refuse an edit inside a Windows line end. */
    private static boolean splitsAPair(String text, int at) {
        return text.startsWith("\r\n", at - 1);
    }
}
