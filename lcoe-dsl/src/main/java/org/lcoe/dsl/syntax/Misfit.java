package org.lcoe.dsl.syntax;

import java.util.List;
import java.util.Map;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.diagnostic.Location;
import org.lcoe.engine.diagnostic.SourceText;

/** A token that the parser could not take, among its neighbours. */
abstract class Misfit {
    /** An example of what stands behind a keyword. */
    static final Map<String, String> ATTRIBUTES = Map.ofEntries(
            Map.entry("uncertainty", "high"),
            Map.entry("learning", "8%"),
            Map.entry("baseline", "800 kEUR"),
            Map.entry("at most", "100%"),
            Map.entry("at least", "0"),
            Map.entry("escalation", "2%"),
            Map.entry("every", "5 yr"),
            Map.entry("after", "10 yr"),
            Map.entry("for", "15 yr"),
            Map.entry("prices", "2015"),
            Map.entry("source", "\"where the figure came from\""));

    final SourceText source;
    final List<Token> tokens;
    final int start;
    final int index;
    final Token found;
    final Token before;

    /** The statement starts at {@code start}, and the token at {@code index} does not fit. */
    Misfit(SourceText source, List<Token> tokens, int start, int index) {
        this.source = source;
        this.tokens = tokens;
        this.start = start;
        this.index = index;
        found = at(index);
        before = at(index - 1);
    }

    boolean inFormula() {
        return at(start).is("target")
                || at(start).is("show")
                || tokens.subList(start, Math.min(index, tokens.size())).stream()
                        .anyMatch(token -> token.is("=")
                                || token.is("from")
                                || ATTRIBUTES.keySet().stream().anyMatch(token::is));
    }

    boolean inBrackets() {
        return tokens.subList(start, Math.min(index, tokens.size())).stream()
                        .mapToInt(token -> token.is("(") ? 1 : token.is(")") ? -1 : 0)
                        .sum()
                > 0;
    }

    Token at(int position) {
        return tokens.get(Math.max(0, Math.min(position, tokens.size() - 1)));
    }

    Location locate(Token token) {
        return new Location(source, token.offset(), token.length());
    }

    Location between(Token from, Token to) {
        return new Location(source, from.offset(), to.end() - from.offset());
    }

    Diagnostic error(Token token, String message, String help) {
        return Diagnostic.error(Code.SYNTAX, locate(token), message, help);
    }

    Diagnostic replace(Token from, Token to, String text, String message) {
        Location location = between(from, to);
        return Diagnostic.error(Code.SYNTAX, location, message, "write " + text).withFix(location, text);
    }
}
