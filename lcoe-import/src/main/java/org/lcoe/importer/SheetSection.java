package org.lcoe.importer;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.vocabulary.Section;

/** The trees of costs in a model, and what sheets call them. */
public enum SheetSection {
    CAPEX(
            Section.CAPEX,
            "capex|capital(?: costs?| expenditures?| expenses?| investment)?|(?:initial )?investment(?: costs?)?"),
    OPEX(
            Section.OPEX,
            "opex|(?:operating|operational|running|recurring|annual|yearly) (?:costs?|expenditures?|expenses?)"
                    + "|(?:o ?& ?m|(?:opex|operations?|operating) (?:(?:and|&) )?maintenance)(?: expenses?)?"
                    + "|operations? costs?|(?:costs?|total) operations?|costs? annual"),
    DECOMMISSIONING(Section.DECOMMISSIONING, "(?:decommissioning|decex|abex)(?: costs?)?");

    private final Section section;
    private final Pattern names;

    SheetSection(Section section, String names) {
        this.section = section;
        this.names = Pattern.compile("(?:(?:total|annual|yearly|project|costs?) )*(?:" + names
                + ")(?: (?:total|per year|annual|project|costs?|capex|opex))*");
    }

    /** The section that a label names as a whole. */
    public static @Nullable SheetSection named(String label) {
        String words = Labels.english(label);
        for (SheetSection section : values()) {
            if (section.names.matcher(words).matches()) {
                return section;
            }
        }
        return null;
    }

    /** Whether a label says CAPEX or OPEX itself, and not a word that may also be one cost among others. */
    static boolean isOutright(String label) {
        return Labels.english(label).matches("(annual |cost )*(cap|op)ex( annual| per year)?");
    }

    public String keyword() {
        return section.word();
    }
}
