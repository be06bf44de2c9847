package org.lcoe.importer.book;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lcoe.importer.Labels;
import org.lcoe.importer.MoneyUnit;

/** What a cell's format and the text round it say of its unit. */
public final class UnitReader {
    /**
     * What is said of one cell.
     *
     * @param money null unless it is said to be money, or to have a scale
     * @param unit what it is measured in, or for money what it is per; null where nothing is said
     */
    public record Said(@Nullable MoneyUnit money, @Nullable CellUnit unit, boolean percent) {}

    private static final int LONGEST_SPELLING = 6;
    private static final Map<Pattern, CellUnit> SPELLINGS = new LinkedHashMap<>();
    /** Counts, and units that the language lacks: such a number stays bare. */
    private static final Pattern BARE = Pattern.compile(
            "(?i)(in ?)?%|#|pcs|pc|each|ea|no\\.|nos?\\.? off|units?|devices?|turbines?"
                    + "|kv|v|kva|mva|(sq )?ft[2²3³]?|feet|mi|miles?|nmi|lbs?|gal|gallons?|inch(es)?|knots?|kn|acres?|rpm|bar");

    private static final Pattern COUNT =
            Pattern.compile("(?i)^(#|no\\.? of|number of|quantity of|anzahl|nombre de|n[uú]mero de)|^count$| count$");
    private static final Pattern QUANTITY =
            Pattern.compile("(?i)(qty|quantity|menge|quantité|cantidad|quantidade)\\b.*");
    private static final Pattern PER = Pattern.compile(" ?/ ?| per |(?<=W)-(?=y)");
    private static final Pattern CURRENCY_ALONE = Pattern.compile(
            "(?i)(in |en )?(k|m|t|mio\\.? ?|[km] )?(\\p{L}{0,2}\\p{Sc}|\\p{L}{3}|euros?) ?(k|m|mm|mn|bn|'?000s?|millions?)?");
    private static final Pattern TITLE_OF_SCALE = Pattern.compile("(?i).*(\\b(in|en|em)\\b|[(\\[]).*");
    private static final Pattern SHOWN_IN_THOUSANDS = Pattern.compile("[0#](,+)(?![,0#?])");

    static {
        for (String same : List.of("kW", "MW", "GW", "kWh", "MWh", "GWh", "TWh", "km", "kg")) {
            SPELLINGS.put(Pattern.compile("(?i)" + same + "[esp]?"), CellUnit.of(same));
        }
        Map<String, String> others = new TreeMap<>(Map.of(
                "m",
                "m|(?i)met(er|re)s?",
                "m^2",
                "m\\^?[2²]",
                "m^3",
                "m\\^?[3³]",
                "t",
                "t|(?i)te|tonnes?",
                "day",
                "d|(?i)days?",
                "h",
                "h|(?i)hrs?|hours?",
                "s",
                "s|sec",
                "month",
                "(?i)months?",
                "yr",
                "[ay]|(?i)yrs?|years?|annum|an|ans|jahre?|años?|anos?",
                "W",
                "W"));
        others.forEach((symbol, spellings) -> SPELLINGS.put(Pattern.compile(spellings), CellUnit.of(symbol)));
    }

    private final CellCaptions captions;
    private final Map<BookCell, Said> said = new HashMap<>();
    private final Map<Worksheet, NavigableMap<Integer, MoneyUnit>> titles = new HashMap<>();

    public UnitReader(OpenBook book) {
        captions = book.captions();
    }

    /** Whether a text is a unit and no more. */
    public static boolean isUnit(String text) {
        return text.length() < 25 && measure(text.replaceFirst("^[(\\[](.*)[)\\]]$", "$1")) != null;
    }

    /** The unit that a text spells, with any money left out. */
    private static @Nullable CellUnit measure(String text) {
        CellUnit unit = CellUnit.NONE;
        String[] parts = PER.split(text.strip(), -1);
        for (int i = 0; i < parts.length; i++) {
            String part = parts[i];
            CellUnit one = part.length() > LONGEST_SPELLING
                    ? null
                    : SPELLINGS.entrySet().stream()
                            .filter(spelling -> spelling.getKey().matcher(part).matches())
                            .map(Map.Entry::getValue)
                            .findFirst()
                            .orElse(null);
            if (one != null) {
                unit = i == 0 ? one : unit.over(one);
            } else if (!BARE.matcher(part).matches() && !(i == 0 && isCurrency(part))) {
                return null;
            }
        }
        return unit;
    }

    private static boolean isCurrency(String text) {
        return CURRENCY_ALONE.matcher(text).matches()
                && !MoneyUnit.in(text).currency().isEmpty();
    }

    /** The part of a label that is a unit: its brackets, all of it, or its last word. */
    private static String unitIn(String label) {
        String last = label.substring(label.lastIndexOf(' ') + 1);
        String bracketed = Labels.bracketed(label);
        if (!bracketed.isEmpty()
                && (measure(bracketed) != null || MoneyUnit.in(bracketed).isMoney())) {
            return bracketed;
        }
        if (isUnit(label)) {
            return label;
        }
        // "Cost per day" is not in days, nor "Year 1 price in current year" in years.
        boolean plain =
                last.matches(".*(W|\\p{Sc}|[A-Z]{3}).*") || label.matches("(?i)(#|.* in|(number|no\\.?) of) \\S+");
        return plain && !label.matches("(?i).*( per|/|\\d) \\S+") && measure(last) != null ? last : "";
    }

    /** The text that a number format shows beside the digits. */
    private static String shown(BookCell cell) {
        return cell.format()
                .replaceFirst(";.*", "")
                .replaceAll("\\[\\$([^-\\]]*)[^\\]]*]", " $1 ")
                .replaceAll("\\[[^\\]]*]|[_*].|General|[0#?][0#?,.]*(E[-+]0+)?", " ")
                .replaceAll("[\"\\\\()]", "")
                .strip();
    }

    static boolean hasCurrency(BookCell cell) {
        return !MoneyUnit.in(shown(cell)).currency().isEmpty();
    }

    public Said of(BookCell cell) {
        return said.computeIfAbsent(cell, this::read);
    }

    private Said read(BookCell cell) {
        String format = shown(cell);
        if (cell.format().replaceAll("\"[^\"]*\"|\\\\.", "").contains("%")) {
            return new Said(null, CellUnit.NONE, true);
        }
        String label = captions.label(cell);
        String heading = captions.nearHeading(cell);
        boolean quantity = QUANTITY.matcher(heading).matches();
        String beside = captions.unit(cell).replaceFirst("^[(\\[](.*)[)\\]]$", "$1");
        List<String> texts = new ArrayList<>(List.of(format, beside, quantity ? "" : unitIn(label), unitIn(heading)));
        texts.removeIf(String::isEmpty);
        MoneyUnit money = MoneyUnit.in("");
        CellUnit unit = null;
        for (String text : texts) {
            MoneyUnit here = MoneyUnit.in(text);
            CellUnit measured = measure(text);
            if (here.isMoney() && !quantity && (unit == null || money.isMoney())) {
                money = money.within(here);
                measured = measured == null && here.yearly() ? CellUnit.PER_YEAR : measured;
                unit = (unit == null || unit.isNone()) && measured != null ? measured : unit;
            } else if (!money.isMoney() && unit == null && !here.isMoney()) {
                unit = measured;
            }
        }
        if (money.isMoney()) {
            return new Said(scaled(cell, money), unit, false);
        }
        boolean counts = COUNT.matcher(label).find() || COUNT.matcher(heading).find();
        if (unit == null && counts) {
            String counted = COUNT.matcher(label).find() ? label : heading;
            unit = Objects.requireNonNullElse(
                    counted.matches("(?i).*(/| per ).*[ -]\\S+") ? null : measure(counted.replaceFirst(".*[ -]", "")),
                    MoneyUnit.in(counted).yearly() ? CellUnit.PER_YEAR : CellUnit.NONE);
        }
        return new Said(null, unit, false);
    }

    /** What is said of a cell that is known to be money, if only by a far heading or a title. */
    public MoneyUnit asMoney(BookCell cell) {
        MoneyUnit money = of(cell).money();
        return money != null ? money : scaled(cell, MoneyUnit.in(""));
    }

    private MoneyUnit scaled(BookCell cell, MoneyUnit own) {
        String heading = captions.heading(cell);
        MoneyUnit far = MoneyUnit.in(heading.matches(".*[1-9].*") ? unitIn(heading) : heading);
        MoneyUnit money = far.isMoney() ? own.within(far) : own;
        Map.Entry<Integer, MoneyUnit> title =
                titles.computeIfAbsent(cell.page(), UnitReader::titlesOf).floorEntry(cell.row());
        // A heading that names its currency names its scale too.
        if (title != null && far.currency().isEmpty()) {
            money = money.within(title.getValue());
        }
        Matcher commas = SHOWN_IN_THOUSANDS.matcher(cell.format().replaceAll("\"[^\"]*\"", ""));
        double shown = commas.find() ? Math.pow(1000, commas.group(1).length()) : 1;
        return shown == 1
                ? money
                : new MoneyUnit(money.currency(), Math.max(1, money.factor() / shown), money.per(), money.yearly());
    }

    /** Lines such as "All amounts in k€", by their rows. */
    private static NavigableMap<Integer, MoneyUnit> titlesOf(Worksheet page) {
        NavigableMap<Integer, MoneyUnit> titles = new TreeMap<>();
        page.rows().forEach((number, row) -> {
            if (row.size() <= 2 && row.values().stream().noneMatch(BookCell::isNumber)) {
                for (BookCell cell : row.values()) {
                    String text = cell.text().replaceAll("\\b(19|20)\\d\\d\\b", "");
                    MoneyUnit money = MoneyUnit.in(text);
                    if (money.isMoney()
                            && text.length() < 100
                            && (TITLE_OF_SCALE.matcher(text).matches() || isUnit(text))
                            && !text.replaceAll("1[,.' ]?000", "").matches(".*[1-9].*")) {
                        titles.put(number, new MoneyUnit(money.currency(), money.scale(), "", false));
                    }
                }
            }
        });
        return titles;
    }
}
