package org.lcoe.dsl.syntax;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.diagnostic.Location;
import org.lcoe.engine.diagnostic.SourceText;

/** Says how to write an amount or a range that is in prose. It reads the whole phrase, for a part has another size. */
public final class AmountHelp {
    private static final int LOOK_BACK = 80;
    private static final Pattern LEAD = Pattern.compile("between\\h+");
    private static final Pattern JOIN = Pattern.compile("\\h+(to|and)\\h+|\\h*\\.{2,3}\\h*|\\h*([-–])\\h*");
    private static final Pattern AS_SHARES = Pattern.compile("([-−+]?[\\d.]+)\\h*%?\\h+to\\h+([-−+]?[\\d.]+)\\h*%");

    private AmountHelp() {}

    /** For the phrase that holds an offset; null if there is none. It has a fix where the phrase has one reading. */
    public static @Nullable Diagnostic around(SourceText source, int offset) {
        String text = source.text();
        int line = source.lineStart(source.lineOf(offset));
        for (int start = Math.max(line, offset - LOOK_BACK); start <= offset; start++) {
            char before = Characters.at(text, start - 1);
            boolean inNumber = Characters.isDigit(Characters.at(text, start - 2)) && ",'’".indexOf(before) >= 0;
            if (!Character.isLetterOrDigit(before) && before != '_' && before != '.' && !inNumber) {
                Diagnostic help =
                        startingAt(source, start, offset, text.substring(Math.max(line, start - LOOK_BACK), start));
                if (help != null && offset < help.location().end()) {
                    return help;
                }
            }
        }
        return null;
    }

    private static @Nullable Diagnostic startingAt(SourceText source, int start, int offset, String before) {
        String text = source.text();
        Matcher shares = before.matches(".*\\buncertainty\\h+") ? Amount.match(AS_SHARES, text, start) : null;
        if (shares != null) {
            Location location = new Location(source, start, shares.end() - start);
            String written = "range(" + shares.group(1) + "%, " + shares.group(2) + "%)";
            Diagnostic error = Diagnostic.error(
                    Code.SYNTAX, location, "a range of uncertainty is written with range", "write " + written);
            return written.matches("range\\([-−].*")
                    ? error.withFix(location, written)
                    : Diagnostic.error(
                            Code.SYNTAX,
                            location,
                            error.message(),
                            "write its low and its high end, as in range(-20%, +30%)");
        }
        Matcher lead = Amount.match(LEAD, text, start);
        Amount first = Amount.at(text, lead == null ? start : lead.end(), false);
        Matcher join = first == null ? null : Amount.match(JOIN, text, first.to());
        Amount second = first == null || join == null || ("and".equals(join.group(1)) && lead == null)
                ? null
                : Amount.at(text, join.end(), !first.currency().isEmpty());
        if (first != null && join != null && second != null && offset < second.to()) {
            Diagnostic range = range(new Location(source, start, second.to() - start), first, second, join, before);
            if (range != null) {
                return range;
            }
        }
        return first == null || lead != null || !first.prose() ? null : single(source, first);
    }

    private static @Nullable Diagnostic range(
            Location location, Amount first, Amount second, Matcher join, String before) {
        if (first.readings().isEmpty() || second.readings().isEmpty()) {
            return null;
        }
        boolean ownScale = !first.currency().isEmpty() && !first.prose();
        boolean rising = first.completedBy(second, true)
                        .size(first.readings().get(0))
                        .compareTo(second.size(second.readings().get(0)))
                < 0;
        Amount low = first.completedBy(second, rising && !ownScale);
        Amount high = second.completedBy(first, second.isBare());
        boolean ordered = low.unit().equals(high.unit())
                && low.size(low.readings().get(0))
                                .compareTo(high.size(high.readings().get(0)))
                        < 0;
        boolean spaced = join.group().length() > 1;
        boolean mayBeMinus = join.group(2) != null && (!ordered || high.isBare() || (spaced && low.equals(first)));
        if (mayBeMinus) {
            return null;
        }
        String ends = low.written(low.readings().get(0)) + ", "
                + high.written(high.readings().get(0));
        // In £500 to 1m the first may be thousands.
        boolean sure = low.readings().size() == 1
                && high.readings().size() == 1
                && (rising || first.power() > 0 || second.power() == 0 || ownScale);
        if (before.matches(".*\\bfrom\\h+")) {
            String written = ends.replace(", ", " to ");
            Diagnostic error = Diagnostic.error(
                    Code.UNKNOWN_UNIT, location, "each end is a number, and then its unit", "write " + written);
            return !first.prose() && !second.prose() && low.equals(first)
                    ? null
                    : sure ? error.withFix(location, written) : error;
        }
        Diagnostic error = Diagnostic.error(
                Code.SYNTAX,
                location,
                location.excerpt() + " is a range, and a formula has one value",
                "write uniform(" + ends + "), or triangular with the likeliest value between the two");
        // A minus sign would be the low end's alone.
        boolean fits = before.matches(".*[=*(,]\\h*") && (ordered || !low.unit().equals(high.unit()));
        return sure && fits ? error.withFix(location, "uniform(" + ends + ")") : error;
    }

    private static Diagnostic single(SourceText source, Amount amount) {
        String text = source.text();
        // Where the number is right as it stands, the fault is in the unit alone.
        boolean unitAlone = amount.from() + amount.number().length() == amount.numberEnd()
                && amount.power() <= 6
                && amount.readings().equals(List.of(amount.number()))
                && Characters.isBlank(Characters.at(text, amount.numberEnd()));
        int from = unitAlone ? Characters.skipBlanks(text, amount.numberEnd()) : amount.from();
        Location location = new Location(source, from, amount.to() - from);
        List<String> choices = amount.readings().stream()
                .map(amount::written)
                .map(written -> unitAlone ? written.substring(amount.number().length() + 1) : written)
                .toList();
        String dollars =
                location.text().matches("[^A-Z]*\\$.*") ? ", or the code of another dollar, such as AUD or CAD" : "";
        Diagnostic error = Diagnostic.error(
                Code.UNKNOWN_UNIT,
                location,
                "a currency is written as its code, behind the number, with k for thousands and M for millions",
                "write "
                        + (choices.isEmpty()
                                ? "one number and then the code, as in " + amount.written("1_200")
                                : String.join(" or ", choices))
                        + dollars);
        return choices.size() == 1 ? error.withFix(location, choices.get(0)) : error;
    }
}
