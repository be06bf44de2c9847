package org.lcoe.data.series;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lcoe.data.table.AxisUnit;
import org.lcoe.engine.vocabulary.ColumnRole;

/**
 * What a heading says. A name must be known as a whole, so that a swell's height or the wind's speed is never taken.
 *
 * @param unit as it is written; empty for none
 */
record ColumnName(String text, @Nullable Meaning meaning, String unit) {
    /** The names are in lower case, without spaces, signs and the words of {@link #FILLER}. */
    @SuppressWarnings("ImmutableEnumChecker") // A pattern is immutable.
    enum Meaning {
        TIME(
                ColumnRole.TIME,
                "",
                "(valid|obs|observation|measurement|sample|local|iso|unix|epoch)?(date|time|datetime|dateandtime|timestamp)"
                        + "(index|ofday|utc|gmt|local|lst|iso)?|utc|gmt|epoch|datum(zeit)?|(uhr)?zeit|tijd|fecha(hora)?"
                        + "|dateheure|dato|tid|yyyymmdd(hh(mm(ss)?)?)?|hhmm(ss)?"),
        YEAR(ColumnRole.TIME, "", "year|yyyy|yy|yr|jahr|annee|ano|aa"),
        MONTH(ColumnRole.TIME, "", "month|mm|mo|mon|monat|mois|mes"),
        DAY(ColumnRole.TIME, "", "day|dd|dy|tag|jour|dia"),
        DAY_OF_YEAR(ColumnRole.TIME, "", "doy|dayofyear|yearday|yday|julianday"),
        HOUR(ColumnRole.TIME, "", "hours?|hh|hr|stunde|heure|hora"),
        MINUTE(ColumnRole.TIME, "", "minutes?|min|mn|mi"),
        SECOND(ColumnRole.TIME, "", "seconds?|sec|ss"),
        HEIGHT(
                ColumnRole.HEIGHT,
                "",
                "hs|v?hm[0o]|hsig|swh|wvht|vavh|h13|(sig|sign|significant)?height(hs|hm0)?|heightsignificant"
                        + "|significantheightofcombinedwindandswell|hauteur(significative)?|altura(significativa|significante)?"
                        + "|(signifikante)?wellenhohe"),
        ENERGY_PERIOD(
                ColumnRole.PERIOD,
                "Te",
                "te|v?tm10|t0m1|t10|mwp|(mean)?energyperiod(te)?|periodte|meanperiodfrom.*inversefrequencymoment"),
        PEAK_PERIOD(
                ColumnRole.PERIOD,
                "Tp",
                "tp|tpeak|dpd|vtpk|pp1d|pwp|(peak|dominant)period(tp)?|period(tp|peak)|periodat.*maximum"),
        CROSSING_PERIOD(
                ColumnRole.PERIOD,
                "Tz",
                "tz|v?tm02|t02|tm2|mp2|vtza|apd|(mean|average)?(zero(up|down)?|up)cross(ing)?period(tz)?|periodtz"
                        + "|meanperiodfrom.*secondfrequencymoment"),
        MEAN_PERIOD(ColumnRole.PERIOD, "Tm", "tm|ta|tm01|t01|tm1|mp1|(mean|average)(absolute)?period"),
        PERIOD(ColumnRole.PERIOD, "", "periode?|periodo"),
        SPEED(
                ColumnRole.SPEED,
                "",
                "(depthaveraged?|horizontal|mean)?(cur)?(speed|spd|velocity|vel)(magnitude|mag|major)?|hcsp|cspd|cs|umag"
                        + "|vitesse|velocidad|geschwindigkeit"),
        EAST(
                ColumnRole.EAST,
                "",
                "u(o|total|tide|bar|cur|east)?|ewct|(u|east(ward)?)(component|comp)?(velocity|vel|speed)?"
                        + "|(velocity|vel|speed)(u|e|east)"),
        NORTH(
                ColumnRole.NORTH,
                "",
                "v(o|total|tide|bar|cur|north)?|nsct|(v|north(ward)?)(component|comp)?(velocity|vel|speed)?"
                        + "|(velocity|vel|speed)(v|n|north)");

        final ColumnRole role;
        /** The kind of a period, as tables name it. */
        final String kind;

        private final Pattern names;

        Meaning(ColumnRole role, String kind, String names) {
            this.role = role;
            this.kind = kind;
            this.names = Pattern.compile(names);
        }
    }

    private static final int LONGEST = 200;
    private static final Pattern FILLER =
            Pattern.compile("waves?|sea|ocean|surface|spectral|water|currents?|tidal|flow|stream");
    private static final Pattern BRACKETS = Pattern.compile("[(\\[{]([^)\\]}]*)[)\\]}]");
    /** MHKiT numbers its sites, and NDBC its depths. */
    private static final Pattern SERIAL = Pattern.compile("(?<=\\p{L}{2}|\\d)[_ .]\\d+$|(?<=^SPD)\\d+$");

    static ColumnName of(String heading) {
        String text = Figures.plain(heading.substring(0, Math.min(heading.length(), LONGEST)));
        Matcher brackets = BRACKETS.matcher(text);
        String name = brackets.replaceAll(" ").strip();
        ColumnName found = outsideBrackets(heading, name);
        Meaning meaning = found.meaning;
        String unit = found.unit;
        for (brackets.reset(); brackets.find(); ) {
            String inner = brackets.group(1).strip();
            Meaning said = unitNamed(inner) == null ? meaningOf(words(inner)) : null;
            if (said == null) {
                unit = unitNamed(unit) == null ? inner : unit;
            } else if (meaning == Meaning.PERIOD || (meaning == Meaning.MEAN_PERIOD && said.role == meaning.role)) {
                meaning = said;
            }
        }
        return new ColumnName(heading, meaning, unit);
    }

    private static ColumnName outsideBrackets(String heading, String name) {
        for (String tried : List.of(name, SERIAL.matcher(name).replaceFirst(""))) {
            Meaning whole = meaningOf(words(tried));
            if (whole != null) {
                return new ColumnName(heading, whole, "");
            }
        }
        // A unit may end the name, as in Hs_m, speed_cm_s or "Hs in ft". The longest goes first: cm/s is not s.
        List<String> words = words(name);
        for (int split = 1; split < words.size(); split++) {
            String unit = String.join(" ", words.subList(split, words.size()));
            if (unitNamed(unit) != null) {
                int end = words.get(split - 1).equals("in") ? split - 1 : split;
                return new ColumnName(heading, meaningOf(words.subList(0, end)), unit);
            }
        }
        return new ColumnName(heading, null, "");
    }

    private static List<String> words(String name) {
        String spaced = Normalizer.normalize(name, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .replaceAll("(?<=\\p{Ll}{2})(?=\\p{Lu})", " ")
                .toLowerCase(Locale.ROOT);
        return Arrays.stream(spaced.split("[^\\p{L}\\d]+", -1))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    private static @Nullable Meaning meaningOf(List<String> words) {
        List<String> kept = new ArrayList<>(words);
        kept.removeIf(word -> FILLER.matcher(word).matches());
        String name = String.join("", kept).replace("wave", "").replaceFirst("^current", "");
        for (Meaning meaning : Meaning.values()) {
            // The height of the sea's surface, or of the tide, is no wave's.
            boolean level = name.equals("height") && !String.join("", words).matches("(.*wave.*)|height");
            if (meaning.names.matcher(name).matches() && !level) {
                return meaning;
            }
        }
        return words.equals(List.of("current")) ? Meaning.SPEED : null;
    }

    /** Knows the spellings of NetCDF and of column names too: {@code m s-1}, {@code cm_per_s}. */
    static @Nullable AxisUnit unitNamed(String written) {
        String text = Figures.plain(written)
                .toLowerCase(Locale.ROOT)
                .replaceAll("^[(\\[]|[)\\]]$|^in ", "")
                .replaceAll("centimet(er|re)s?", "cm")
                .replaceAll("millimet(er|re)s?", "mm")
                .replaceAll("met(er|re)s?", "m")
                .replaceAll("sec(ond)?s?", "s")
                .replaceAll("[ ._*·]*s[ *^]*-? ?1$|[ _]*(?:per|/)[ _]*s$|[ _]s$|(?<=^c?m)p?s$", "/s");
        return AxisUnit.named(text);
    }

    static boolean isYear(String heading) {
        return Meaning.YEAR.names.matcher(heading.toLowerCase(Locale.ROOT)).matches();
    }

    @Nullable
    ColumnRole role() {
        return meaning == null ? null : meaning.role;
    }

    boolean isValue() {
        return meaning != null && meaning.role != ColumnRole.TIME;
    }
}
