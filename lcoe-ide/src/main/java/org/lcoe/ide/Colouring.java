package org.lcoe.ide;

import java.util.ArrayList;
import java.util.List;
import org.lcoe.dsl.syntax.Token;
import org.lcoe.engine.vocabulary.Section;

/** Which stretches of a text get which colour. A word is coloured as a keyword only where it is one. */
public final class Colouring {
    /** What is coloured. Names and operators keep the plain colour. */
    public enum Style {
        KEYWORD,
        FUNCTION,
        NUMBER,
        UNIT,
        STRING,
        COMMENT
    }

    /** A stretch of one colour. */
    public record Run(Span span, Style style) {
        private Run moved(int by) {
            return new Run(new Span(span.offset() + by, span.length()), style);
        }
    }

    private Colouring() {}

    /** In the order of the text. */
    public static List<Run> of(String text) {
        List<Run> runs = new ArrayList<>();
        int depth = 0;
        boolean starts = true;
        for (Token token : LastTokens.of(text)) {
            Style style =
                    switch (token.kind()) {
                        case KEYWORD -> Style.KEYWORD;
                        case NAME -> starts && depth == 0 && Section.named(token.text()) != null ? Style.KEYWORD : null;
                        case FUNCTION -> Style.FUNCTION;
                        case NUMBER -> Style.NUMBER;
                        case UNIT -> Style.UNIT;
                        case TEXT -> Style.STRING;
                        case COMMENT -> Style.COMMENT;
                        default -> null;
                    };
            if (style != null && token.length() > 0) {
                runs.add(new Run(Span.of(token), style));
            }
            depth += token.is("{") ? 1 : token.is("}") ? -1 : 0;
            if (token.kind() != Token.Kind.COMMENT) {
                starts = token.kind() == Token.Kind.END || token.kind() == Token.Kind.SEMICOLON;
            }
        }
        return runs;
    }

    /** What must be painted again after an edit: the new text, and every run that is not as it was. */
    public static Span damage(List<Run> before, List<Run> after, Span replaced, int inserted) {
        int shift = inserted - replaced.length();
        int most = Math.min(before.size(), after.size());
        int head = 0;
        while (head < most
                && before.get(head).equals(after.get(head))
                && before.get(head).span().end() <= replaced.offset()) {
            head++;
        }
        int tail = 0;
        while (head + tail < most) {
            Run old = before.get(before.size() - 1 - tail);
            if (old.span().offset() < replaced.end() || !old.moved(shift).equals(after.get(after.size() - 1 - tail))) {
                break;
            }
            tail++;
        }
        int start = replaced.offset();
        int end = start + inserted;
        for (Run run : before.subList(head, before.size() - tail)) {
            start = Math.min(start, run.span().offset());
            end = Math.max(end, run.span().end() + shift);
        }
        for (Run run : after.subList(head, after.size() - tail)) {
            start = Math.min(start, run.span().offset());
            end = Math.max(end, run.span().end());
        }
        return Span.between(start, end);
    }
}
