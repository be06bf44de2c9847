package org.lcoe.importer;

import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The trees of costs in a model, and what sheets call them. */
enum SheetSection {
    CAPEX("capex|capital(?: costs?| expenditures?| expenses?| investment)?|investment(?: costs?)?"),
    OPEX("opex|(?:operating|operational|running|recurring|annual|yearly) (?:costs?|expenditures?|expenses?)"
            + "|(?:o ?& ?m|operations? (?:and|&) maintenance)(?: costs?)?"),
    DECOMMISSIONING("(?:decommissioning|decex|abex)(?: costs?)?");

    private final Pattern names;

    SheetSection(String names) {
        this.names = Pattern.compile("(?:total |annual |yearly )*(?:" + names + ")(?: total| per year| costs?)*");
    }

    /** The section that a label names as a whole. */
    static @Nullable SheetSection named(String label) {
        String words = Labels.words(label);
        for (SheetSection section : values()) {
            if (section.names.matcher(words).matches()) {
                return section;
            }
        }
        return null;
    }

    String keyword() {
        return name().toLowerCase(Locale.ROOT);
    }
}
