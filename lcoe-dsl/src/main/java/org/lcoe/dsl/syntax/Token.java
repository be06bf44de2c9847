package org.lcoe.dsl.syntax;

/**
 * A piece of the text.
 *
 * @param text what it means: {@code *} for {@code ×}, a label without its quotes, a name in its composed form
 */
public record Token(Kind kind, int offset, int length, String text) {
    /** The text of {@code ±} too. */
    public static final String PLUS_MINUS = "+/-";

    /** What a token is in its place. */
    public enum Kind {
        NAME,
        /** A name before an opening bracket. */
        FUNCTION,
        KEYWORD,
        NUMBER,
        UNIT,
        TEXT,
        /** An operator, a bracket, a brace, a comma or a dot. */
        SYMBOL,
        COMMENT,
        SEMICOLON,
        /** The end of a statement; it has no length. */
        END,
        /** Has an error of its own. */
        INVALID,
        /** Used by the lexer alone, like EOF. */
        LINE_END,
        EOF
    }

    public int end() {
        return offset + length;
    }

    /** Whether this is a certain symbol or keyword. */
    public boolean is(String symbol) {
        return (kind == Kind.SYMBOL || kind == Kind.KEYWORD) && text.equals(symbol);
    }

    boolean endsValue() {
        return kind == Kind.NAME || kind == Kind.NUMBER || kind == Kind.UNIT || is(")");
    }

    Token as(Kind other) {
        return new Token(other, offset, length, text);
    }
}
