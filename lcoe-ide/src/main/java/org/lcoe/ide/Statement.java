package org.lcoe.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lcoe.dsl.syntax.Token;
import org.lcoe.dsl.syntax.Token.Kind;

/** A statement as its tokens show it, whole or half typed. */
final class Statement {
    static final String ITEM = "item";
    static final String AXIS = "axis";

    private static final Set<String> NAMED =
            Set.of(ITEM, AXIS, "param", "model", "table", "series", "result", "scenario", "sweep");

    private final @Nullable Statement parent;
    private final List<Token> tokens = new ArrayList<>();
    private final List<Statement> members = new ArrayList<>();
    private boolean block;
    private int end;

    Statement(@Nullable Statement parent, Token first) {
        this.parent = parent;
        add(first);
    }

    void add(Token token) {
        tokens.add(token);
        block |= token.is("{");
        end = token.end();
    }

    void close(Token brace) {
        end = brace.end();
    }

    @Nullable
    Statement parent() {
        return parent;
    }

    /** Its own tokens, up to its opening brace, without comments. */
    List<Token> tokens() {
        return tokens;
    }

    List<Statement> members() {
        return members;
    }

    boolean isBlock() {
        return block;
    }

    Span span() {
        return Span.between(tokens.get(0).offset(), end);
    }

    /** Its keyword, or else {@link #ITEM} or {@link #AXIS}. */
    String kind() {
        if (tokens.get(0).kind() == Kind.KEYWORD) {
            return tokens.get(0).text();
        }
        return parent != null && parent.is("sweep") ? AXIS : ITEM;
    }

    boolean is(String kind) {
        return kind().equals(kind);
    }

    /** An item, a group or a param. */
    boolean isItem() {
        return is(ITEM) || is("param");
    }

    /** Dotted in a scenario or a sweep; empty where the statement has none. */
    String name() {
        StringBuilder name = new StringBuilder();
        tokens.subList(nameStart(), nameEnd()).forEach(token -> name.append(token.text()));
        return name.toString();
    }

    /** That of the first token where there is no name. */
    Span nameSpan() {
        int start = nameStart();
        int after = nameEnd();
        return start == after
                ? Span.of(tokens.get(0))
                : Span.between(tokens.get(start).offset(), tokens.get(after - 1).end());
    }

    String label() {
        int at = nameEnd();
        return at < tokens.size() && tokens.get(at).kind() == Kind.TEXT
                ? tokens.get(at).text()
                : "";
    }

    /** The names from the top down to this one. In a scenario, the path as it is written. */
    String path() {
        return parent != null && parent.isItem() ? parent.path() + "." + name() : name();
    }

    /** The statement at the top of the file that holds this one. */
    Statement top() {
        return parent == null ? this : parent.top();
    }

    /** The name of the scenario that holds it; empty outside one. */
    String scenario() {
        return top().is("scenario") ? top().name() : "";
    }

    boolean has(String symbol) {
        return tokens.stream().anyMatch(token -> token.is(symbol));
    }

    /** The tokens between the equals sign and the first attribute. */
    List<Token> formula() {
        int start = 0;
        while (start < tokens.size() && !tokens.get(start).is("=")) {
            start++;
        }
        start = Math.min(start + 1, tokens.size());
        int end = start;
        while (end < tokens.size() && tokens.get(end).kind() != Kind.KEYWORD) {
            end++;
        }
        return tokens.subList(start, end);
    }

    /** Whether its value is in the text already. */
    boolean isPlainAmount() {
        List<Token> formula = formula();
        return !formula.isEmpty()
                && formula.stream().allMatch(token -> token.kind() == Kind.NUMBER || token.kind() == Kind.UNIT);
    }

    /** The path of an import, a table or a series. */
    @Nullable
    Token file() {
        for (int i = 1; i < tokens.size(); i++) {
            boolean expected = tokens.get(i - 1).is("import")
                    || ((is("table") || is("series")) && tokens.get(i - 1).is("from"));
            if (expected && tokens.get(i).kind() == Kind.TEXT) {
                return tokens.get(i);
            }
        }
        return null;
    }

    private int nameStart() {
        return tokens.get(0).kind() == Kind.KEYWORD ? 1 : 0;
    }

    private int nameEnd() {
        int at = nameStart();
        if (NAMED.contains(kind()) && at < tokens.size() && tokens.get(at).kind() == Kind.NAME) {
            at++;
            while (at + 1 < tokens.size()
                    && tokens.get(at).is(".")
                    && tokens.get(at + 1).kind() == Kind.NAME) {
                at += 2;
            }
        }
        return at;
    }
}
