package org.lcoe.engine.result;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.unit.Relation;

/** A comparison as it was written, split at its operator, without comments and with single spaces. */
public record ConditionText(String left, Relation relation, String right) {
    /** Null for a text that compares nothing outside brackets. */
    public static @Nullable ConditionText parse(String written) {
        String text = written.replaceAll("(?s)/\\*.*?\\*/|//[^\\r\\n]*", " ")
                .replace("≤", "<=")
                .replace("≥", ">=")
                .replaceAll("[\\s\\h]+", " ");
        int depth = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            depth += c == '(' ? 1 : c == ')' ? -1 : 0;
            if (depth == 0 && (c == '<' || c == '>')) {
                boolean orEqual = text.startsWith("=", i + 1);
                Relation less = orEqual ? Relation.AT_MOST : Relation.LESS;
                return new ConditionText(
                        text.substring(0, i).strip(),
                        c == '<' ? less : less.mirrored(),
                        text.substring(i + (orEqual ? 2 : 1)).strip());
            }
        }
        return null;
    }

    public ConditionText mirrored() {
        return new ConditionText(/* left= */ right, relation.mirrored(), /* right= */ left);
    }

    /** The words of a formula that could be paths of items. */
    public static List<String> namesIn(String formula) {
        List<String> names = new ArrayList<>();
        Matcher name = Pattern.compile("[\\p{L}_][\\p{L}\\p{M}\\p{N}_.]*").matcher(formula);
        while (name.find()) {
            names.add(name.group());
        }
        return names;
    }
}
