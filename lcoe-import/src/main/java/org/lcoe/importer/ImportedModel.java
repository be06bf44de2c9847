package org.lcoe.importer;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A model made from a spreadsheet.
 *
 * @param name the name on its model line, which is also safe as a file's name
 * @param summary its totals, to compare with the spreadsheet's; it may have several lines
 * @param warnings every row left out, subtotal that disagrees, assumption and placeholder
 * @param agreement null where no formulas were followed
 * @param tables the text of the files that go beside it, by their names
 */
public record ImportedModel(
        String name,
        String text,
        String summary,
        List<String> warnings,
        @Nullable Agreement agreement,
        Map<String, String> tables) {
    public ImportedModel(String name, String text, String summary, List<String> warnings) {
        this(name, text, summary, warnings, null, Map.of());
    }
}
