package org.lcoe.engine.result;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the text says of an item.
 *
 * @param formula the one that holds; null for a plain sum, and for what is computed
 * @param attributes each with its keyword, as in {@code every 5 yr}; all but the source
 * @param idle whether no figure, result or target of this base or scenario depends on it
 */
public record Definition(@Nullable WrittenFormula formula, List<WrittenFormula> attributes, boolean idle) {
    public static final Definition NONE = new Definition(null, List.of(), false);

    /** What follows a keyword; empty without that attribute. */
    public String attribute(String keyword) {
        for (WrittenFormula attribute : attributes) {
            String text = attribute.text();
            if (text.startsWith(keyword)) {
                return text.substring(keyword.length()).strip();
            }
        }
        return "";
    }
}
