package org.lcoe.importer.totals;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import org.lcoe.importer.book.BookCell;

/**
 * The cells that a model is to be made from.
 *
 * @param notes what was left out or assumed in choosing them
 * @param doubt why the user should look before they are taken; empty if nothing speaks against them
 * @param partial whether the capex has no name but "Total", or rows that no total holds may be costs
 */
public record Totals(Map<Headline, BookCell> cells, List<String> notes, String doubt, boolean partial) {
    public BookCell capex() {
        return requireNonNull(cells.get(Headline.CAPEX));
    }
}
