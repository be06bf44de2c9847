package org.lcoe.engine.result;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.vocabulary.Key;
import org.lcoe.engine.vocabulary.Word;

/**
 * What the base or a scenario rests on, besides its items.
 *
 * @param priceYear null where the currency line has none
 * @param choices the word of each key that holds one, defaults included
 * @param settings by path, the keys that are written and are no figure: a word, a schedule or a table
 * @param statements a scenario's exchange and correlate lines
 */
public record Premises(
        @Nullable Integer priceYear,
        Map<Key, Word> choices,
        Map<String, WrittenFormula> settings,
        List<WrittenFormula> statements) {
    public static final Premises NONE = new Premises(null, Map.of(), Map.of(), List.of());
}
