package org.lcoe.dsl.syntax;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.TokenSource;
import org.antlr.runtime.TokenStream;

/** Hands the lexer's tokens to the generated parser, one at a time. */
final class TokenFeed implements TokenStream {
    private final List<Token> tokens;
    private final int[] types;
    private int position;
    private int marked;

    TokenFeed(List<Token> tokens) {
        this.tokens = tokens;
        Map<Token.Kind, Integer> byKind = new EnumMap<>(Token.Kind.class);
        for (Token.Kind kind : Token.Kind.values()) {
            byKind.put(kind, Language.TOKEN_TYPES.getOrDefault("RULE_" + kind, 0));
        }
        types = new int[tokens.size()];
        for (int i = 0; i < types.length; i++) {
            Token token = tokens.get(i);
            boolean literal = token.kind() == Token.Kind.KEYWORD || token.kind() == Token.Kind.SYMBOL;
            types[i] = literal
                    ? requireNonNull(Language.TOKEN_TYPES.get(token.text()))
                    : byKind.getOrDefault(token.kind(), 0);
        }
        NameRoles.assign(tokens, (role, index) -> types[index] = role.type());
    }

    private int ahead(int distance) {
        return position + (distance > 0 ? distance - 1 : distance);
    }

    @Override
    public int LA(int distance) {
        int index = ahead(distance);
        if (distance == 2 && tokens.get(position).is("param") && types[index] != NameRoles.Role.GROUP_NAME.type()) {
            // The parser's one look past the next token. A param with no name is a broken item.
            return NameRoles.Role.ITEM_NAME.type();
        }
        return index >= 0 && index < types.length ? types[index] : org.antlr.runtime.Token.EOF;
    }

    @Override
    public org.antlr.runtime.Token LT(int distance) {
        return get(ahead(distance));
    }

    @Override
    public org.antlr.runtime.Token get(int index) {
        return index >= 0 && index < types.length
                ? new CommonToken(types[index], tokens.get(index).text())
                : org.antlr.runtime.Token.EOF_TOKEN;
    }

    @Override
    public void consume() {
        position = Math.min(position + 1, types.length);
    }

    @Override
    public int index() {
        return position;
    }

    @Override
    public int mark() {
        marked = position;
        return marked;
    }

    @Override
    public void rewind(int marker) {
        position = marker;
    }

    @Override
    public void rewind() {
        position = marked;
    }

    @Override
    public void release(int marker) {
        // All tokens stay in memory, so a mark holds nothing.
    }

    @Override
    public void seek(int index) {
        position = index;
    }

    @Override
    public int size() {
        return types.length;
    }

    @Override
    public String getSourceName() {
        return "lcoe";
    }

    @Override
    public TokenSource getTokenSource() {
        throw new UnsupportedOperationException("the tokens are already read");
    }

    @Override
    public String toString(int start, int stop) {
        throw new UnsupportedOperationException("the parser has no use for the text");
    }

    @Override
    public String toString(org.antlr.runtime.Token start, org.antlr.runtime.Token stop) {
        return toString(start.getTokenIndex(), stop.getTokenIndex());
    }
}
