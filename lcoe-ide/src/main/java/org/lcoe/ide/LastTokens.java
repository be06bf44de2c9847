package org.lcoe.ide;

import java.util.Collections;
import java.util.List;
import org.lcoe.dsl.syntax.Lexer;
import org.lcoe.dsl.syntax.Token;

/** The tokens of the text that was read last: at each edit the colours and the structure need the same ones. */
final class LastTokens {
    private record Read(String text, List<Token> tokens) {}

    private static volatile Read last = new Read("", List.copyOf(Lexer.tokens("")));

    private LastTokens() {}

    static List<Token> of(String text) {
        Read read = last;
        if (!read.text().equals(text)) {
            read = new Read(text, Collections.unmodifiableList(Lexer.tokens(text)));
            last = read;
        }
        return read.tokens();
    }
}
