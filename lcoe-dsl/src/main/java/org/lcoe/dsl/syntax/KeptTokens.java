package org.lcoe.dsl.syntax;

import java.lang.ref.SoftReference;
import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;
import org.lcoe.dsl.syntax.Token.Kind;
import org.lcoe.engine.diagnostic.Diagnostics;
import org.lcoe.engine.diagnostic.SourceText;

/** A parsed file's tokens. Evaluating needs none, so they give way when memory is short, and are then read again. */
final class KeptTokens extends AbstractList<Token> implements RandomAccess {
    private final SourceText source;
    private final int size;
    private volatile SoftReference<List<Token>> kept;

    KeptTokens(SourceText source, List<Token> tokens) {
        this.source = source;
        size = tokens.size();
        kept = new SoftReference<>(tokens);
    }

    /** Removes those that the parser does not read. */
    static void thin(List<Token> tokens) {
        tokens.removeIf(token -> token.kind() == Kind.COMMENT || token.kind() == Kind.SEMICOLON);
    }

    @Override
    public Token get(int index) {
        List<Token> tokens = kept.get();
        if (tokens == null) {
            tokens = new Lexer(source, new Diagnostics()).read();
            thin(tokens);
            kept = new SoftReference<>(tokens);
        }
        return tokens.get(index);
    }

    @Override
    public int size() {
        return size;
    }

    /** What the garbage collector may do at any time. */
    void forget() {
        kept.clear();
    }
}
