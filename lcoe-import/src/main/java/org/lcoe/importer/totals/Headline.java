package org.lcoe.importer.totals;

import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lcoe.importer.Fact;
import org.lcoe.importer.Labels;
import org.lcoe.importer.SheetSection;

/** The figures that are looked for in a workbook. */
@SuppressWarnings("ImmutableEnumChecker") // A pattern is immutable.
public enum Headline {
    CAPEX("capex|icc|tcc|capital( expenditures?| expenses?| investment)?|(initial )?investment|installed( capital)?"),
    OPEX(
            "opex|(operating|operational|running|recurring)( expenditures?| expenses?)?|o ?& ?m|operations? (and|&) maintenance"),
    DECOMMISSIONING("decomm?iss?ioning|decex|abex"),
    AEP("aep|(energy|electricity)( production| yield| output| generation| delivered| produced| generated)?"
            + "|production|output|generation|yield"),
    FCR("fcr|fixed charge rate"),
    DISCOUNT_RATE("(real )?(discount rate|wacc)"),
    LIFETIME("(design |economic |operating )?life ?(time|span)?"),
    RATED_POWER("(rated |installed |nameplate )?(capacity|power)|rating|size"),
    CAPACITY_FACTOR("capacity factor"),
    AVAILABILITY("availability"),
    LCOE("l?coe|(leveli[sz]ed )?(energy|electricity)|leveli[sz]ed");

    /** Words that leave a label's meaning as it is. */
    private static final Pattern PADDING = Pattern.compile("\\b(per (year|annum|yr|[km]wh?)|grand|totals?|sum|of|the|in"
            + "|project|plant|(wind |wave |tidal )?farm|array|system|overall|estimated?|budget(ed)?|net|annual(i[sz]ed)?|yearly"
            + "|costs?|[km]?(usd|eur|gbp)|[kmg]wh?|[km]|cents|years?|yr|(19|20)\\d\\d)\\b|%");

    private final Pattern core;

    Headline(String core) {
        this.core = Pattern.compile(core);
    }

    /** Whether the user can name its cell. */
    public boolean isOption() {
        return compareTo(FCR) <= 0;
    }

    public boolean isCost() {
        return compareTo(DECOMMISSIONING) <= 0;
    }

    /** Its word in a model, which is also its option's. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** A label without its padding: empty for "Total project cost". */
    static String coreOf(String label) {
        return PADDING.matcher(Labels.words(label).replaceFirst("^(\\d+ )+", ""))
                .replaceAll(" ")
                .replaceAll(" +", " ")
                .strip();
    }

    /** What a label names as a whole. */
    static @Nullable Headline named(String label) {
        String core = coreOf(label);
        boolean cost = label.matches("(?i).*(cost|coe\\b).*");
        for (Headline headline : values()) {
            if (headline.core.matcher(core).matches() && (headline.isCost() || cost == (headline == LCOE))) {
                return headline;
            }
        }
        SheetSection section = SheetSection.named(label);
        Fact fact = Fact.named(label);
        String word = section != null ? section.keyword() : fact != null ? fact.key() : "";
        return Stream.of(values())
                .filter(headline -> headline.word().equals(word))
                .findFirst()
                .orElse(null);
    }
}
