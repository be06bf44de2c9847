package org.lcoe.ide;

import org.lcoe.dsl.syntax.Token;
import org.lcoe.engine.diagnostic.Location;

/** A stretch of a text. */
public record Span(int offset, int length) {
    public static Span between(int start, int end) {
        return new Span(start, end - start);
    }

    static Span of(Token token) {
        return new Span(token.offset(), token.length());
    }

    static Span of(Location location) {
        return new Span(location.offset(), location.length());
    }

    public int end() {
        return offset + length;
    }

    /** Whether a caret is in it or at either end. */
    public boolean touches(int caret) {
        return offset <= caret && caret <= end();
    }
}
