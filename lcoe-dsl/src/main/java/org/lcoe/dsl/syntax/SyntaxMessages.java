package org.lcoe.dsl.syntax;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lcoe.dsl.syntax.Token.Kind;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.diagnostic.Location;
import org.lcoe.engine.diagnostic.SourceText;
import org.lcoe.engine.unit.Units;

/** Explains a token that the parser could not take, from its neighbours and the statement that it is in. */
final class SyntaxMessages extends Misfit {
    private static final Map<String, String> FORMS = Map.ofEntries(
            Map.entry("model", "model name \"Label\""),
            Map.entry("currency", "currency EUR"),
            Map.entry("exchange", "exchange 1 EUR = 1.1 USD"),
            Map.entry("hours_per_year", "hours_per_year 8760"),
            Map.entry("import", "import \"prices.lcoe\""),
            Map.entry("table", "table power from \"power.csv\" in kW"),
            Map.entry("series", "series sea from \"buoy.csv\""),
            Map.entry("benchmark", "benchmark iea_oes(wave, second_array)"),
            Map.entry("param", "param name = formula"),
            Map.entry("correlate", "correlate a, b = 0.6"),
            Map.entry("target", "target \"Label\" lcoe <= 150 EUR/MWh"),
            Map.entry("result", "result name = formula"),
            Map.entry("scenario", "scenario name \"Label\" { ... }"),
            Map.entry("sweep", "sweep name { ... }"),
            Map.entry("show", "show lcoe, upper(lcoe)"));
    /** The same for the words of a table or series. */
    private static final Map<String, String> OPTIONS = Map.of(
            "range", "\"D96:T116\"",
            "column", "height \"Hs\"",
            "dates", "day_first",
            "period_ratio", "0.9");

    private static final Pattern LAST_SHARE = Pattern.compile("\\h*([\\d.]+\\h*%)(?=\\h*(?:[;}\\r\\n]|//|$))");

    SyntaxMessages(SourceText source, List<Token> tokens, int start, int index) {
        super(source, tokens, start, index);
    }

    static Diagnostic badStart(Location location, Token token) {
        String help = "start the line with a name: hull = 2 MEUR";
        if (token.kind() == Kind.SYMBOL && "+-*/^=".contains(token.text())) {
            help = "to go on with the formula above, put the " + token.text() + " at the end of that line";
        } else if (token.kind() == Kind.NUMBER) {
            help = "a name starts with a letter; to go on with the formula above, end that line with an operator";
        } else if (token.kind() == Kind.TEXT) {
            help = "write a name before the label: hull \"Steel hull\" = 2 MEUR";
        }
        return Diagnostic.error(Code.SYNTAX, location, "a line cannot start with " + location.excerpt(), help);
    }

    static Diagnostic plusMinus(Location sign) {
        String line = sign.source().line(sign.line());
        Matcher share = Amount.match(LAST_SHARE, sign.source().text(), sign.end());
        if (share != null
                && !line.contains("uncertainty")
                && line.substring(0, sign.column() - 1).matches(".*=[^+]*[\\p{L}\\d%)]\\h+")) {
            return Diagnostic.error(
                            Code.SYNTAX,
                            sign,
                            sign.excerpt() + " stands behind the word uncertainty",
                            "write uncertainty " + sign.excerpt() + share.group(1))
                    .withFix(sign, "uncertainty " + sign.text());
        }
        return Diagnostic.error(
                Code.SYNTAX,
                sign,
                sign.excerpt() + " stands between the word uncertainty and a percentage",
                "write uncertainty " + sign.excerpt() + "25%, with your own percentage");
    }

    Diagnostic explain(boolean inSweep) {
        ProseMessages prose = new ProseMessages(source, tokens, start, index);
        Diagnostic special = inSweep ? null : SpacedName.of(source, tokens, start, index, keywordsHere());
        if (special == null && inFormula()) {
            special = AmountHelp.around(source, found.kind() == Kind.END ? before.offset() : found.offset());
        }
        if (special == null) {
            special = number();
        }
        if (special == null) {
            special = prose.punctuation();
        }
        if (special == null) {
            special = option();
        }
        if (special == null) {
            special = bracket();
        }
        if (special == null) {
            special = prose.phrase();
        }
        if (special == null) {
            special = word();
        }
        if (special != null) {
            return special;
        }
        if (before.kind() == Kind.KEYWORD && ATTRIBUTES.containsKey(before.text())) {
            return error(
                    found.kind() == Kind.END ? before : found,
                    before.text() + " needs a value behind it",
                    "write " + before.text() + " " + ATTRIBUTES.get(before.text()));
        }
        if (found.is("=") && (before.is("=") || before.is("<") || before.is(">"))) {
            return error(found, "there is no such comparison", "write one of <, <=, >, >= and =");
        }
        if (before.is("=") && (found.is("<") || found.is(">"))) {
            return replace(before, found, found.text() + "=", "the = comes second in a comparison");
        }
        if (found.is("*") && before.is("*")) {
            return error(found, "** is no operator", "write ^ for a power").withFix(between(before, found), "^");
        }
        if (before.kind() == Kind.SYMBOL
                && "+-*/^=<=>=,(".contains(before.text())
                && !at(start).is("exchange")) {
            return error(
                    found.kind() == Kind.END ? before : found,
                    "a number or a name must follow " + before.text(),
                    "write one, or remove the " + before.text());
        }
        if (found.kind() == Kind.SYMBOL && "<=>=".contains(found.text()) && !found.is("=")) {
            return error(
                    found,
                    "a comparison cannot stand here",
                    "compare two values in a target or in if(a < b, x, y); write two targets for a range");
        }
        String form = at(start).kind() == Kind.KEYWORD
                ? FORMS.get(at(start).text())
                : inSweep
                        ? "x from 1 to 5 step 1, x in [1, 2, 5] or show lcoe"
                        : "name \"Label\" = formula, or name \"Label\" { ... }";
        if (found.kind() == Kind.END) {
            return error(before, "this line ends too early", "write " + form);
        }
        boolean value = found.kind() != Kind.SYMBOL && found.kind() != Kind.TEXT && found.kind() != Kind.KEYWORD;
        if ((value || found.is("(")) && before.endsValue() && inFormula()) {
            return error(
                    found,
                    "an operator is missing before " + locate(found).excerpt(),
                    "write +, -, * or / between two values, and ; or a new line between two items");
        }
        return error(found, locate(found).excerpt() + " cannot stand here", "write " + form);
    }

    private @Nullable Diagnostic number() {
        if (before.kind() != Kind.NUMBER) {
            return null;
        }
        int last = index - 1;
        while (true) {
            if (at(last + 1).kind() == Kind.NUMBER && at(last + 1).offset() == at(last).end() + 1) {
                last++;
            } else if (at(last + 1).is(",")
                    && at(last + 2).kind() == Kind.NUMBER
                    && at(last + 2).offset() == at(last).end() + 1) {
                last += 2;
            } else {
                return last < index
                        ? null
                        : NumberHelp.of(new Location(source, before.offset(), at(last).end() - before.offset()));
            }
        }
    }

    /** The mistakes in what is optional: ±, nominal, and the words of a table or series. */
    private @Nullable Diagnostic option() {
        if (before.is(Token.PLUS_MINUS)) {
            return plusMinus(locate(before));
        }
        if (before.is("nominal") && found.kind() != Kind.NAME) {
            return error(found, "nominal takes no value", "write nominal alone; for a yearly growth add escalation 2%");
        }
        Token option = at(index - 2).is("column") ? at(index - 2) : before;
        if (option.kind() == Kind.KEYWORD && OPTIONS.containsKey(option.text())) {
            return error(
                    found.kind() == Kind.END ? option : found,
                    option.text() + " needs a value behind it",
                    "write " + option.text() + " " + OPTIONS.get(option.text()));
        }
        boolean series = at(start).is("series");
        boolean hasRange = tokens.subList(start, Math.min(index + 1, tokens.size())).stream()
                .anyMatch(token -> token.is("range"));
        if (found.kind() == Kind.KEYWORD && (series || hasRange)) {
            return error(
                    found,
                    found.text() + " cannot stand here",
                    "write those that you need in this order: from, sheet, range, "
                            + (series ? "column, dates, period_ratio" : "in"));
        }
        boolean pastPath = series && index > start + 3 && (found.kind() == Kind.NAME || before.kind() == Kind.UNIT);
        Token word = found.kind() == Kind.NAME ? found : before;
        return pastPath
                ? error(
                        word,
                        word.text() + " is not a word of a series",
                        "write one of sheet, range, column, dates and period_ratio")
                : null;
    }

    /** The statements that may stand where this one does. */
    private Set<String> keywordsHere() {
        int depth = 0;
        Token top = at(0);
        for (int i = 0; i < start; i++) {
            top = depth == 0 && at(i).kind() == Kind.END ? at(i + 1) : top;
            depth += at(i).is("{") ? 1 : at(i).is("}") ? -1 : 0;
        }
        if (depth == 0) {
            return Keywords.STATEMENTS;
        }
        return top.is("scenario")
                ? Set.of("param", "correlate", "target", "result", "exchange")
                : Set.of("param", "correlate");
    }

    private @Nullable Diagnostic bracket() {
        Deque<Token> open = new ArrayDeque<>();
        for (Token token : tokens.subList(start, Math.min(index, tokens.size()))) {
            if (token.is("(") || token.is("[")) {
                open.push(token);
            } else if (token.is(")") || token.is("]")) {
                open.poll();
            }
        }
        if (open.isEmpty()) {
            return found.is(")")
                    ? error(found, "this ) closes nothing", "remove it, or write the ( that it belongs to")
                    : null;
        }
        Token opening = open.getFirst();
        if (found.kind() == Kind.END
                || found.kind() == Kind.KEYWORD
                || source.lineOf(found.offset()) > source.lineOf(before.offset())) {
            boolean loneOperator = found.kind() != Kind.END && !before.endsValue();
            return loneOperator
                    ? null
                    : error(
                            opening,
                            "this " + opening.text() + " is never closed",
                            "write " + (opening.is("(") ? ")" : "]")
                                    + " after its last value, and commas between values");
        }
        return null;
    }

    private @Nullable Diagnostic word() {
        Token first = at(start);
        if (index == start + 1 && first.kind() == Kind.NAME) {
            if (Keywords.isFirstAttribute(first.text())
                    || (Keywords.ATTRIBUTES.contains(first.text()) && found.kind() == Kind.NUMBER)) {
                return error(
                        first,
                        first.text() + " belongs to no item here",
                        "write it behind an item's formula, or between a group's name and its {");
            }
            Set<String> statements = keywordsHere().stream()
                    .filter(keyword -> !keyword.equals("import") || found.kind() == Kind.TEXT)
                    .collect(Collectors.toSet());
            Diagnostic misspelt = misspelt(first, found.kind() == Kind.NUMBER ? Keywords.ATTRIBUTES : statements);
            if (misspelt == null) {
                misspelt = misspelt(first, found.kind() == Kind.NUMBER ? statements : Keywords.ATTRIBUTES);
            }
            if (misspelt != null) {
                return misspelt;
            }
            if (found.kind() == Kind.NUMBER && at(index + 1).kind() == Kind.UNIT) {
                return replace(found, found, "= " + locate(found).text(), "an = is missing before the formula");
            }
        }
        boolean name = found.kind() == Kind.NAME || found.kind() == Kind.FUNCTION;
        if (before.kind() == Kind.UNIT
                && found.kind() != Kind.END
                && UnitText.parts(before.text()).stream().anyMatch(part -> Units.find(part.name()) == null)) {
            return misspelt(before, Keywords.ATTRIBUTES);
        }
        if (name && inFormula()) {
            return misspelt(found, first.is("target") ? Set.of("warning") : Keywords.ATTRIBUTES);
        }
        if (before.kind() == Kind.NAME
                && !inFormula()
                && (name || found.is("-"))
                && !first.is("table")
                && !first.is("series")
                && !first.is("benchmark")
                && at(index + 1).kind() != Kind.KEYWORD) {
            String joined = tokens.stream()
                    .skip(index - 1L)
                    .limit(20)
                    .takeWhile(token -> token.kind() == Kind.NAME || token.is("-"))
                    .filter(token -> !token.is("-"))
                    .map(Token::text)
                    .collect(Collectors.joining("_"));
            return error(
                    found,
                    "a name holds only letters, digits and _",
                    "write " + joined + ", with any other words in a \"label\" behind it");
        }
        return null;
    }

    private @Nullable Diagnostic misspelt(Token word, Set<String> keywords) {
        String meant = Suggestions.nearest(word.text(), keywords);
        // These three are near to too many names.
        return meant == null || Set.of("at", "for", "prices").contains(meant)
                ? null
                : error(word, word.text() + " is not a word of the language", "write " + meant)
                        .withFix(locate(word), meant);
    }
}
