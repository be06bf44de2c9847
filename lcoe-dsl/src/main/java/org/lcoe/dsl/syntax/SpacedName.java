package org.lcoe.dsl.syntax;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lcoe.dsl.syntax.Token.Kind;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.diagnostic.Location;
import org.lcoe.engine.diagnostic.SourceText;

/** Finds a name of several words, such as {@code export cable}, whose first may look like a keyword, or be one. */
final class SpacedName {
    private static final int MOST_TOKENS = 20;

    private SpacedName() {}

    /**
     * For the statement that starts at a token, if the one that does not fit is in its name or just behind.
     *
     * @param keywords those that could start a statement in this place
     */
    static @Nullable Diagnostic of(SourceText source, List<Token> tokens, int start, int misfit, Set<String> keywords) {
        int from = tokens.get(start).is("param") ? start + 1 : start;
        int end = from;
        while (end < tokens.size() - 2 && end - from < MOST_TOKENS && isPart(tokens.get(end))) {
            end++;
        }
        Token next = tokens.get(tokens.get(end).kind() == Kind.TEXT ? end + 1 : end);
        for (int at = from + 1; at < end && !next.is("="); at++) {
            // A group's attributes follow its name.
            end = tokens.get(at).kind() == Kind.KEYWORD ? at : end;
        }
        Token first = tokens.get(from);
        if (end - from < 2
                || misfit > end + 1
                || !(next.is("=") || next.is("{") || tokens.get(end).kind() == Kind.KEYWORD)
                || !Character.isLetter(first.text().codePointAt(0))
                || (first.kind() == Kind.KEYWORD && keywords.contains(first.text()))) {
            return null;
        }
        String keyword = from == start && end - from == 2 && first.kind() == Kind.NAME
                ? Suggestions.nearest(first.text(), keywords)
                : null;
        if (keyword != null
                && (next.is("{") ? Set.of("param", "scenario", "sweep") : Set.of("param", "result"))
                        .contains(keyword)) {
            return null;
        }
        String joined = tokens.subList(from, end).stream()
                .filter(token -> token.kind() != Kind.SYMBOL)
                .map(token -> token.text().replace(' ', '_'))
                .collect(Collectors.joining("_"));
        Token second = tokens.get(from + 1);
        return Diagnostic.error(
                        Code.SYNTAX,
                        new Location(source, second.offset(), second.length()),
                        "a name holds only letters, digits and _",
                        "write " + joined + ", with any other words in a \"label\" behind it")
                .withFix(
                        new Location(source, first.offset(), tokens.get(end - 1).end() - first.offset()), joined);
    }

    private static boolean isPart(Token token) {
        return switch (token.kind()) {
            case NAME, KEYWORD, NUMBER, UNIT -> token.text().matches("[\\p{L}\\p{M}\\d_ ]+");
            default -> token.is("-") || token.is("/");
        };
    }
}
