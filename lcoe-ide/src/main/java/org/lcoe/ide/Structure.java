package org.lcoe.ide;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcoe.dsl.syntax.Token;
import org.lcoe.dsl.syntax.Token.Kind;

/** The statements of a text, from its tokens alone, so that a syntax error spoils no more than its own line. */
final class Structure {
    private final String text;
    private final List<Token> tokens;
    private final List<Statement> roots = new ArrayList<>();
    private final List<Statement> all = new ArrayList<>();

    Structure(String text) {
        this.text = text;
        tokens = LastTokens.of(text);
        Statement block = null;
        Statement open = null;
        for (Token token : tokens) {
            if (token.kind() == Kind.COMMENT) {
                continue;
            }
            if (token.kind() == Kind.END || token.kind() == Kind.SEMICOLON) {
                open = null;
            } else if (token.is("}") && block != null) {
                block.close(token);
                block = block.parent();
            } else if (open == null) {
                open = new Statement(block, token);
                (block == null ? roots : block.members()).add(open);
                all.add(open);
            } else {
                open.add(token);
            }
            if (token.is("{")) {
                block = open;
                open = null;
            }
        }
    }

    String text() {
        return text;
    }

    /** With the comments. */
    List<Token> tokens() {
        return tokens;
    }

    List<Statement> roots() {
        return roots;
    }

    /** In the order of the text. */
    List<Statement> all() {
        return all;
    }

    /** The token that holds a character. */
    @Nullable
    Token tokenAt(int offset) {
        for (Token token : tokens) {
            if (token.offset() <= offset && offset < token.end()) {
                return token;
            }
        }
        return null;
    }

    /** The innermost statement around a character. */
    @Nullable
    Statement statementAt(int offset) {
        Statement found = null;
        for (Statement statement : all) {
            if (statement.span().offset() <= offset && offset < statement.span().end()) {
                found = statement;
            }
        }
        return found;
    }

    /** A statement's own text on one line, from one of its tokens on. */
    String excerpt(Statement statement, int fromToken) {
        List<Token> own = statement.tokens();
        if (fromToken >= own.size()) {
            return "";
        }
        return text.substring(
                        own.get(fromToken).offset(), own.get(own.size() - 1).end())
                .replaceAll("\\s+", " ");
    }
}
