package org.lcoe.ide;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.eclipse.xtext.ide.editor.bracketmatching.BracePair;
import org.eclipse.xtext.ide.editor.bracketmatching.DefaultBracePairProvider;
import org.lcoe.dsl.syntax.Lexer;
import org.lcoe.dsl.syntax.Token;

/** Finds the other bracket of a pair. */
public final class Brackets {
    private static final Set<BracePair> PAIRS = new DefaultBracePairProvider().getPairs();

    private Brackets() {}

    /** The offset of the peer of the bracket at an offset; -1 if it has none, or stands in a comment or a label. */
    public static int peer(String text, int offset) {
        List<Token> tokens = Lexer.tokens(text);
        for (BracePair pair : PAIRS) {
            Deque<Integer> open = new ArrayDeque<>();
            for (Token token : tokens) {
                if (token.is(pair.getLeftBrace())) {
                    open.push(token.offset());
                } else if (token.is(pair.getRightBrace()) && token.length() > 0 && !open.isEmpty()) {
                    int left = open.pop();
                    if (left == offset || token.offset() == offset) {
                        return left == offset ? token.offset() : left;
                    }
                }
            }
        }
        return -1;
    }
}
