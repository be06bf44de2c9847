package org.lcoe.cli;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Colours the lines that every front end prints. Without its codes, a line is as it was. */
final class Paint {
    static final String RED = "1;31";
    static final String YELLOW = "1;33";

    private static final String GREEN = "32";
    private static final String CYAN = "36";
    private static final String BOLD = "1";

    private static final Pattern MET = Pattern.compile("(?<=  )met(?=  )");
    private static final Pattern MISSED = Pattern.compile("(?<=  )MISSED(?=  )");
    private static final Pattern WARNED = Pattern.compile("(?<=  )missed \\(warning\\)");
    private static final Pattern KIND_OR_CARETS = Pattern.compile("^\\S.*?: (\\w+\\[[\\w-]+])|^ +\\| +(\\^+)$");
    private static final Pattern HELP = Pattern.compile("(?<= = )help(?=: )");

    private Paint() {}

    static String in(String style, String text) {
        return "\u001b[" + style + "m" + text + "\u001b[0m";
    }

    /** Titles and headings are the lines that start at the margin. */
    static String figures(String line) {
        if (!line.isEmpty() && !line.startsWith(" ")) {
            return in(BOLD, line);
        }
        return first(first(first(line, MET, GREEN), MISSED, RED), WARNED, YELLOW);
    }

    static String diagnostic(String line, String style) {
        Matcher found = KIND_OR_CARETS.matcher(line);
        if (found.find()) {
            int group = found.group(1) == null ? 2 : 1;
            return between(line, found.start(group), found.end(group), style);
        }
        return line.startsWith(" ") ? first(line, HELP, CYAN) : in(style, line);
    }

    private static String first(String line, Pattern pattern, String style) {
        Matcher found = pattern.matcher(line);
        return found.find() ? between(line, found.start(), found.end(), style) : line;
    }

    private static String between(String line, int start, int end, String style) {
        return line.substring(0, start) + in(style, line.substring(start, end)) + line.substring(end);
    }
}
