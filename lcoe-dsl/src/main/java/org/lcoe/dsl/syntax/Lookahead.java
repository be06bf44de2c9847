package org.lcoe.dsl.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.lcoe.dsl.syntax.Token.Kind;
import org.lcoe.engine.diagnostic.SourceText;

/** The scanner's tokens with a view ahead, and the questions about them that decide what a word is. */
final class Lookahead {
    private static final int HORIZON = 200;

    private final Scanner scanner;
    private final List<Token> ahead = new ArrayList<>();
    private final Deque<Token> comments = new ArrayDeque<>();

    Lookahead(Scanner scanner) {
        this.scanner = scanner;
    }

    /** Comments are set aside, and a run of line ends is one. A comment of several lines holds a line end. */
    Token peek(int distance) {
        while (ahead.size() <= distance) {
            Token token = scanner.next();
            if (token.kind() == Kind.COMMENT) {
                comments.add(token);
                if (token.text().chars().noneMatch(c -> SourceText.isLineEnd((char) c))) {
                    continue;
                }
                token = new Token(Kind.LINE_END, token.offset(), 0, "");
            }
            if (token.kind() != Kind.LINE_END
                    || ahead.isEmpty()
                    || ahead.get(ahead.size() - 1).kind() != Kind.LINE_END) {
                ahead.add(token);
            }
        }
        return ahead.get(distance);
    }

    Token take() {
        peek(1);
        return ahead.remove(0);
    }

    void moveCommentsBefore(int offset, List<Token> tokens) {
        while (!comments.isEmpty() && comments.getFirst().offset() < offset) {
            tokens.add(comments.removeFirst());
        }
    }

    boolean isWord(int distance, Set<String> words) {
        return peek(distance).kind() == Kind.NAME
                && words.contains(peek(distance).text());
    }

    boolean endsStatement(int distance) {
        Kind kind = peek(distance).kind();
        return kind == Kind.LINE_END
                || kind == Kind.EOF
                || kind == Kind.SEMICOLON
                || peek(distance).is("}");
    }

    /** Whether what follows a word makes that word an item's name: an optional label, then = or a brace. */
    boolean definesItem(int afterWord) {
        Token next = peek(peek(afterWord).kind() == Kind.TEXT ? afterWord + 1 : afterWord);
        return next.is("=") || next.is("{") || peek(afterWord).is(".");
    }

    /** Whether the line ahead starts with {@code name =}, a dotted path and {@code param} included. */
    boolean startsDefinition() {
        int distance = isWord(0, Set.of("param", "result")) && peek(1).kind() == Kind.NAME ? 1 : 0;
        while (distance < HORIZON
                && peek(distance).kind() == Kind.NAME
                && peek(distance + 1).is(".")) {
            distance += 2;
        }
        return peek(distance).kind() == Kind.NAME && definesItem(distance + 1);
    }

    /** Whether the line ahead holds more attributes of the item above, and not an item named like an attribute. */
    boolean continuesAttributes(boolean awaitsBrace, boolean inScenario) {
        if (awaitsBrace && !inScenario && isWord(0, Set.of("nominal")) && peek(1).is("{")) {
            return true;
        }
        if (!isWord(0, Keywords.ATTRIBUTES) || peek(1).is(".") || peek(1).is("{")) {
            return false;
        }
        if (!Keywords.isFirstAttribute(peek(0).text()) && startsOldItem(awaitsBrace, inScenario)) {
            return false;
        }
        int brackets = 0;
        for (int distance = 1; distance < HORIZON && !endsStatement(distance); distance++) {
            Token token = peek(distance);
            brackets += token.is("(") ? 1 : token.is(")") ? -1 : 0;
            if (token.is("{") || (token.is("=") && brackets == 0)) {
                return token.is("{") && awaitsBrace;
            }
        }
        return !peek(0).text().equals("source") || !isWord(1, Keywords.ATTRIBUTES);
    }

    /**
     * Whether a line that starts with a later attribute's word meant something before there was that attribute: the
     * head of a group with its brace further on or, in a scenario, a change to attributes.
     */
    private boolean startsOldItem(boolean awaitsBrace, boolean inScenario) {
        int next = peek(1).kind() == Kind.TEXT ? 2 : 1;
        next += peek(next).kind() == Kind.LINE_END ? 1 : 0;
        if (inScenario && isFirstAttribute(next) && !definesItem(next + 1)) {
            return true;
        }
        if (awaitsBrace || !(peek(next).is("{") || isFirstAttribute(next))) {
            return false;
        }
        int brackets = 0;
        for (int distance = next; distance < HORIZON; distance++) {
            Token token = peek(distance);
            brackets += token.is("(") ? 1 : token.is(")") ? -1 : 0;
            if (token.is("{") || (token.is("=") && brackets == 0)) {
                return token.is("{");
            }
            boolean goesOn = token.kind() == Kind.LINE_END
                    && (brackets > 0
                            || (peek(distance - 1).kind() == Kind.SYMBOL
                                    && !peek(distance - 1).is(")"))
                            || peek(distance + 1).is("{")
                            || isFirstAttribute(distance + 1));
            if (endsStatement(distance) && !goesOn) {
                return false;
            }
        }
        return false;
    }

    boolean isFirstAttribute(int distance) {
        return peek(distance).kind() == Kind.NAME
                && Keywords.isFirstAttribute(peek(distance).text());
    }
}
