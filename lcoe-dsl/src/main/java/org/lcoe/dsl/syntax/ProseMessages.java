package org.lcoe.dsl.syntax;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lcoe.dsl.syntax.Token.Kind;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.diagnostic.SourceText;
import org.lcoe.engine.unit.Units;

/** Explains what is written as in a sentence or a spreadsheet. */
final class ProseMessages extends Misfit {
    private static final Map<String, String> COMPARISONS = Map.of("below", "<", "under", "<", "above", ">");

    ProseMessages(SourceText source, List<Token> tokens, int start, int index) {
        super(source, tokens, start, index);
    }

    /** A sign too many, too few, or as Excel has it. */
    @Nullable
    Diagnostic punctuation() {
        Token next = at(index + 1);
        boolean isItem = at(start).kind() == Kind.NAME || at(start).is("param");
        if (found.is("=")
                && isItem
                && (ATTRIBUTES.keySet().stream().anyMatch(before::is) || (before.is("=") && !inBrackets()))) {
            return error(found, "this = is one too many", "remove it").withFix(locate(found), "");
        }
        if (found.is(",") && isItem && inFormula() && !inBrackets() && next.kind() == Kind.NAME) {
            if (at(index + 2).is("=") && !Keywords.ATTRIBUTES.contains(next.text())) {
                return replace(found, found, ";", "a comma does not part two items");
            }
            if (Keywords.ATTRIBUTES.contains(next.text())) {
                return error(found, "no comma stands before an attribute", "remove it")
                        .withFix(locate(found), " ");
            }
        }
        if (found.kind() == Kind.NUMBER && isItem && !inFormula() && before.kind() == Kind.TEXT) {
            return replace(found, found, "= " + locate(found).text(), "an = is missing before the formula");
        }
        if (found.kind() == Kind.END
                && inBrackets()
                && source.text().startsWith(";", Characters.skipBlanks(source.text(), found.offset()))) {
            return error(
                    before, "a ; ends the line, and cannot part values", "write a comma and a space between values");
        }
        return null;
    }

    /** What reads well in prose and is written otherwise here. */
    @Nullable
    Diagnostic phrase() {
        if (!inFormula()) {
            return null;
        }
        if (found.kind() == Kind.NAME
                && at(index - 2).is("uncertainty")
                && before.kind() == Kind.NAME
                && Set.of("very", "medium", "low").contains(before.text())) {
            return replace(before, found, before.text() + "_" + found.text(), "a class of uncertainty is one word");
        }
        if (found.kind() == Kind.NAME
                && before.kind() == Kind.UNIT
                && Units.find(before.text() + found.text()) != null) {
            return replace(before, found, before.text() + found.text(), "a unit holds no spaces");
        }
        if (found.kind() == Kind.NAME
                && before.kind() == Kind.UNIT
                && Set.of("per", "a", "p", "pa").contains(found.text())) {
            Diagnostic rate = rate();
            if (rate != null) {
                return rate;
            }
        }
        if (at(start).is("target") && found.kind() == Kind.NAME && COMPARISONS.containsKey(found.text())) {
            return replace(found, found, COMPARISONS.get(found.text()), "a comparison is written with a sign");
        }
        if (before.kind() == Kind.NAME
                && Set.of("about", "approx", "around", "ca", "circa").contains(before.text())) {
            return error(
                    before,
                    "a formula has one value",
                    "write the value alone, and your doubt behind it, as in uncertainty medium");
        }
        if (found.text().equals("or") || before.text().equals("or")) {
            return error(
                    found,
                    "a formula has one value",
                    "write mixture(a, b) if both are as likely, or put one in a scenario");
        }
        Token times = before.kind() == Kind.UNIT && Set.of("x", "of").contains(before.text()) ? before : found;
        return Set.of("x", "of").contains(times.text())
                        && at(times.equals(found) ? index + 1 : index).kind() != Kind.END
                ? replace(times, times, "*", times.text() + " is no operator")
                : null;
    }

    /** As in {@code per year}, {@code a year} and {@code p.a.} */
    private @Nullable Diagnostic rate() {
        if (found.text().equals("pa")
                || (found.text().equals("p")
                        && at(index + 1).is(".")
                        && at(index + 2).text().equals("a"))) {
            int last = found.text().equals("pa") ? index : at(index + 3).is(".") ? index + 3 : index + 2;
            return replace(before, at(last), before.text() + "/yr", "a year is written as /yr");
        }
        Token next = at(index + 1);
        String unit = Units.find(next.text()) == null ? UnitText.meant(next.text(), Set.of()) : next.text();
        if (next.kind() == Kind.NAME && unit != null) {
            return replace(before, next, before.text() + "/" + unit, found.text() + " is written as /");
        }
        return found.text().equals("per") && next.kind() == Kind.NAME
                ? error(
                        found,
                        next.text() + " is no unit",
                        "leave out per " + next.text() + ", and multiply by their number")
                : null;
    }
}
