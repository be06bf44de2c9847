package org.lcoe.importer;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.vocabulary.Section;

/** The trees of costs in a model, and what sheets call them. */
public enum SheetSection {
    CAPEX(Section.CAPEX, "capex|capital(?: costs?| expenditures?| expenses?| investment)?|investment(?: costs?)?"),
    OPEX(
            Section.OPEX,
            "opex|(?:operating|operational|running|recurring|annual|yearly) (?:costs?|expenditures?|expenses?)"
                    + "|(?:o ?& ?m|operations? (?:and|&) maintenance)(?: costs?)?"),
    DECOMMISSIONING(Section.DECOMMISSIONING, "(?:decommissioning|decex|abex)(?: costs?)?");

    private final Section section;
    private final Pattern names;

    SheetSection(Section section, String names) {
        this.section = section;
        this.names = Pattern.compile("(?:total |annual |yearly )*(?:" + names + ")(?: total| per year| costs?)*");
    }

    /** The section that a label names as a whole. */
    public static @Nullable SheetSection named(String label) {
        String words = Labels.words(label);
        for (SheetSection section : values()) {
            if (section.names.matcher(words).matches()) {
                return section;
            }
        }
        return null;
    }

    public String keyword() {
        return section.word();
    }
}
