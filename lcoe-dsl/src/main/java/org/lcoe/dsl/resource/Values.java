package org.lcoe.dsl.resource;

import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.nodemodel.INode;
import org.jspecify.annotations.Nullable;
import org.lcoe.dsl.syntax.Lexer;
import org.lcoe.dsl.syntax.Token.Kind;

/** Between a token and its value: only a text in quotes differs from what is written. */
final class Values implements IValueConverterService {
    static String quoted(String text) {
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }

    @Override
    public Object toValue(String written, String rule, @Nullable INode node) {
        return Lexer.tokens(written).stream()
                .filter(token -> isText(rule) && token.kind() == Kind.TEXT)
                .map(token -> token.text())
                .findFirst()
                .orElse(written);
    }

    @Override
    public String toString(Object value, String rule) {
        return isText(rule) ? quoted(value.toString()) : value.toString();
    }

    private static boolean isText(String rule) {
        return rule.endsWith(Kind.TEXT.name());
    }
}
