package org.lcoe.importer;

import java.util.List;

/**
 * A model made from a cost sheet.
 *
 * @param name the name on its model line, which is also safe as a file's name
 * @param summary one line with its totals, to compare with the sheet's
 * @param warnings every row left out, subtotal that disagrees, assumption and placeholder
 */
public record ImportedModel(String name, String text, String summary, List<String> warnings) {}
