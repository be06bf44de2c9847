package org.lcoe.data.table;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a workbook's number format says about a stored number.
 *
 * @param unit the text shown with it, such as {@code €} or {@code kW}
 * @param percent whether it is shown times 100, with a percent sign
 * @param shortened whether it is shown in thousands or millions while stored in full
 */
public record NumberStyle(String unit, boolean percent, boolean date, boolean shortened) {
    static final NumberStyle PLAIN = new NumberStyle("", false, false, false);

    private static final int LONGEST_FORMAT = 255;
    /** Quoted text, an escaped character, a currency; then what shows nothing: colours, conditions and padding. */
    private static final Pattern LITERAL = Pattern.compile(
            "\"([^\"]*)\"|\\\\(.)|\\[\\$([^\\]-]*)[^\\]]*]|(\\p{Sc})|\\[[^\\]]*]|[_*].|(?i:general)|(;.*)");

    static NumberStyle builtIn(int id) {
        boolean date = (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47);
        return new NumberStyle("", id == 9 || id == 10, date, false);
    }

    static NumberStyle of(String format) {
        StringBuilder unit = new StringBuilder();
        Matcher literals = LITERAL.matcher(format.substring(0, Math.min(format.length(), LONGEST_FORMAT)));
        String code = literals.replaceAll(literal -> {
            for (int group = 1; group <= 4; group++) {
                if (literal.group(group) != null) {
                    unit.append(literal.group(group));
                }
            }
            return "";
        });
        return new NumberStyle(
                unit.toString().replaceAll("[\\h()+-]", ""),
                code.contains("%"),
                code.matches("(?is).*[dmyhs].*"),
                code.matches("(?s).*[0#],+[^0#?,]*"));
    }
}
