package org.lcoe.importer.entry;

import java.util.List;
import java.util.Map;
import org.lcoe.importer.totals.Headline;

/** The importer is not sure which cells are the totals. The message says why. */
public final class ImportQuestion extends Exception {
    private static final long serialVersionUID = 1;

    private final transient List<Map<Headline, ShownCell>> choices;
    private final String column;

    ImportQuestion(String message, List<Map<Headline, ShownCell>> choices, String column) {
        super(message);
        this.choices = choices;
        this.column = column;
    }

    /** Each is a whole set of totals. */
    public List<Map<Headline, ShownCell>> choices() {
        return choices;
    }

    /** The letter of a column that could be read row by row instead; empty if there is none. */
    public String column() {
        return column;
    }
}
