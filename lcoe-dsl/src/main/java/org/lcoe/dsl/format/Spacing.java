package org.lcoe.dsl.format;

import org.lcoe.dsl.syntax.Keywords;
import org.lcoe.dsl.syntax.Token;
import org.lcoe.dsl.syntax.Token.Kind;

/** The spaces between two tokens of a line. */
public final class Spacing {
    private boolean afterValue;
    private boolean afterSign;
    private boolean afterWidePower;
    private boolean afterUnit;
    private boolean pastName;

    /** Hears every token but the comments, in order. */
    public void passed(Token token) {
        afterSign = (token.is("-") || token.is("+") || token.is(Token.PLUS_MINUS)) && !afterValue;
        afterWidePower = token.is("^") && afterUnit;
        afterUnit = token.kind() == Kind.UNIT;
        afterValue = afterUnit || token.kind() == Kind.NAME || token.kind() == Kind.NUMBER || token.is(")");
        pastName = token.kind() != Kind.END && !token.is("{") && (pastName || token.is("=") || isAttribute(token));
    }

    public String between(Token left, Token right) {
        if (isAttribute(right)) {
            return pastName ? "  " : " ";
        }
        if (right.kind() == Kind.UNIT) {
            boolean attached = right.text().startsWith("%") || right.text().startsWith("/");
            return attached && left.kind() == Kind.NUMBER ? "" : " ";
        }
        // The square of 2 m is 2 m ^ 2, and 2 m^2 is an area.
        boolean power = (right.is("^") && !afterUnit) || (left.is("^") && !afterWidePower);
        boolean opens = left.is("(") || left.is("[") || left.is(".") || left.kind() == Kind.FUNCTION;
        boolean closes = right.is(")") || right.is("]") || right.is(".") || right.is(",");
        boolean empty = left.is("{") && right.is("}");
        return power || opens || closes || empty || afterSign || right.kind() == Kind.SEMICOLON ? "" : " ";
    }

    private static boolean isAttribute(Token token) {
        return token.kind() == Kind.KEYWORD
                && (Keywords.ATTRIBUTES.contains(token.text()) || token.text().startsWith("at "));
    }
}
