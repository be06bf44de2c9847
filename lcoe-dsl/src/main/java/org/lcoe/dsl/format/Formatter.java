package org.lcoe.dsl.format;

import java.util.List;
import org.lcoe.dsl.syntax.Lexer;
import org.lcoe.dsl.syntax.ParsedFile;
import org.lcoe.dsl.syntax.Token;
import org.lcoe.dsl.syntax.Token.Kind;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.diagnostic.SourceText;

/**
 * Sets the indentation and the spaces of a model. Line breaks stay where the author put them, because a line end can
 * close a statement.
 */
public final class Formatter {
    /** One level of indentation. */
    public static final String INDENT = "  ";

    private final String text;
    private final SourceText source;
    private final String lineEnd;
    private final StringBuilder out = new StringBuilder();
    private final Spacing spacing = new Spacing();
    private int depth;
    private boolean inStatement;

    private Formatter(String text) {
        this.text = text;
        source = new SourceText("", text);
        lineEnd = text.contains("\r\n") ? "\r\n" : "\n";
    }

    /** The formatted text; a text with a syntax error comes back as it is. */
    public static String format(String text) {
        if (!canFormat(text)) {
            return text;
        }
        List<Token> tokens = Lexer.tokens(text);
        String formatted = new Formatter(text).write(tokens);
        // Spaces can carry meaning, as in 6 USD/t. Better unformatted than changed.
        return meaning(Lexer.tokens(formatted)).equals(meaning(tokens)) ? formatted : text;
    }

    /** False for a text with a syntax error. */
    public static boolean canFormat(String text) {
        return ParsedFile.parse(new SourceText("", text)).diagnostics().stream().noneMatch(Diagnostic::isError);
    }

    private static List<String> meaning(List<Token> tokens) {
        return tokens.stream()
                .map(token -> token.kind() + token.text().stripTrailing())
                .toList();
    }

    private String write(List<Token> tokens) {
        out.append(text.startsWith("\uFEFF") ? "\uFEFF" : "");
        Token previous = null;
        for (Token token : tokens) {
            if (token.kind() != Kind.END) {
                depth -= token.is("}") ? 1 : 0;
                out.append(previous == null ? "" : gap(previous, token));
                out.append(spelling(token));
                depth += token.is("{") ? 1 : 0;
                previous = token;
            }
            if (token.kind() != Kind.COMMENT) {
                inStatement = token.kind() != Kind.END && token.kind() != Kind.SEMICOLON && !token.is("{");
                spacing.passed(token);
            }
        }
        return out.append(previous == null ? "" : lineEnd).toString();
    }

    private String gap(Token previous, Token token) {
        int breaks = source.lineOf(token.offset()) - source.lineOf(previous.end());
        if (breaks > 0) {
            boolean blank = breaks > 1 && !previous.is("{") && !token.is("}");
            boolean continues = inStatement && !token.is("{") && !token.is(")") && !token.is("]");
            return lineEnd.repeat(blank ? 2 : 1) + INDENT.repeat(depth + (continues ? 1 : 0));
        }
        if (token.kind() == Kind.COMMENT) {
            // Comments are often lined up by hand.
            return " ".repeat(Math.max(1, token.offset() - previous.end()));
        }
        return previous.kind() == Kind.COMMENT ? " " : spacing.between(previous, token);
    }

    private String spelling(Token token) {
        return token.kind() == Kind.KEYWORD
                ? token.text()
                : text.substring(token.offset(), token.end()).stripTrailing();
    }
}
