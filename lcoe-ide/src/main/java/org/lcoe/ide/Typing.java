package org.lcoe.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lcoe.dsl.format.Formatter;
import org.lcoe.dsl.syntax.Lexer;
import org.lcoe.dsl.syntax.Token;

/** Help with the keys: indentation and comments. */
public final class Typing {
    private static final Set<String> LINE_ENDS = Set.of("\n", "\r\n", "\r");

    /**
     * What to do in place of a keystroke.
     *
     * @param caret its offset in the text after the edit
     */
    public record Keystroke(Edit edit, int caret) {}

    private Typing() {}

    /** Null where the key needs no help. */
    public static @Nullable Keystroke keystroke(String text, Edit typed) {
        if (LINE_ENDS.contains(typed.text())) {
            return newLine(text, typed);
        }
        return typed.text().equals("}") ? closingBrace(text, typed.span()) : null;
    }

    private static Keystroke newLine(String text, Edit typed) {
        int offset = typed.span().offset();
        int rest = Lines.skipBlanks(text, typed.span().end());
        Structure before = new Structure(text.substring(0, offset));
        Token last = before.tokens().stream()
                .filter(token -> token.length() > 0 && token.kind() != Token.Kind.COMMENT)
                .reduce((first, second) -> second)
                .orElse(null);
        Statement statement = last == null ? null : before.statementAt(last.offset());
        String indent = Lines.indent(text, offset);
        String after = "";
        if (last != null && statement != null && last.end() > Lines.start(text, offset)) {
            String own = Lines.indent(text, statement.span().offset());
            boolean unfinished = last.kind() == Token.Kind.SYMBOL && !last.is(")") && !last.is("]") && !last.is("}");
            indent = unfinished ? own + Formatter.INDENT : own;
            if (last.is("{") && text.startsWith("}", rest)) {
                after = typed.text() + own;
            } else if (last.is("{") && rest == Lines.end(text, rest) && lacksABrace(text)) {
                after = typed.text() + own + "}";
            }
        }
        String inserted = typed.text() + indent;
        return new Keystroke(new Edit(Span.between(offset, rest), inserted + after), offset + inserted.length());
    }

    /** The lexer closes what is left open, with a brace of no length. */
    private static boolean lacksABrace(String text) {
        return Lexer.tokens(text).stream().anyMatch(token -> token.is("}") && token.length() == 0);
    }

    private static @Nullable Keystroke closingBrace(String text, Span replaced) {
        int start = Lines.start(text, replaced.offset());
        if (Lines.skipBlanks(text, start) < replaced.offset()) {
            return null;
        }
        int opening = Brackets.peer(text.substring(0, start) + "}", start);
        if (opening < 0) {
            return null;
        }
        Statement block = new Structure(text).statementAt(opening);
        String inserted =
                Lines.indent(text, block == null ? opening : block.span().offset()) + "}";
        return new Keystroke(new Edit(Span.between(start, replaced.end()), inserted), start + inserted.length());
    }

    /** Comments out the lines of a selection, or takes the comments off where all of them have one. */
    public static List<Edit> toggleComment(String text, Span selection) {
        List<Integer> lines = new ArrayList<>();
        int line = Lines.start(text, selection.offset());
        do {
            if (Lines.skipBlanks(text, line) < Lines.end(text, line)) {
                lines.add(line);
            }
            line = Lines.next(text, line);
        } while (line < selection.end());
        List<Integer> starts =
                lines.stream().map(start -> Lines.skipBlanks(text, start)).toList();
        if (starts.stream().allMatch(start -> text.startsWith("//", start))) {
            return starts.stream()
                    .map(start -> new Edit(new Span(start, text.startsWith("// ", start) ? 3 : 2), ""))
                    .toList();
        }
        int column = lines.stream()
                .mapToInt(start -> Lines.indent(text, start).length())
                .min()
                .orElse(0);
        return lines.stream()
                .map(start -> new Edit(new Span(start + column, 0), "// "))
                .toList();
    }

    /** Where a caret belongs in the same text with other spacing. */
    public static int samePlace(String text, int caret, String respaced) {
        long characters = text.substring(0, caret)
                .chars()
                .filter(c -> !Character.isWhitespace(c))
                .count();
        int at = 0;
        for (; at < respaced.length() && characters > 0; at++) {
            characters -= Character.isWhitespace(respaced.charAt(at)) ? 0 : 1;
        }
        return at;
    }
}
