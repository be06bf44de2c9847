package org.lcoe.dsl.resource;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.lcoe.dsl.format.Spacing;
import org.lcoe.dsl.resource.Printout.Fault;
import org.lcoe.dsl.resource.Remarks.Remark;
import org.lcoe.dsl.syntax.Lexer;
import org.lcoe.dsl.syntax.Token;
import org.lcoe.dsl.syntax.Token.Kind;
import org.lcoe.engine.diagnostic.Code;

/** The text being written. It spaces words as the formatter does, and writes no comment twice. */
final class PrintBuffer {
    /** A word that must read back as it was meant. */
    private record CheckedWord(EObject owner, Token token) {}

    private final StringBuilder out = new StringBuilder();
    private final String lineEnd;
    private final Spacing spacing = new Spacing();
    private final Set<Remark> written = new HashSet<>();
    private final List<CheckedWord> words = new ArrayList<>();
    /** Null where the gap before the next word is already written. */
    private @Nullable Token previous;

    PrintBuffer(String lineEnd) {
        this.lineEnd = lineEnd;
    }

    int length() {
        return out.length();
    }

    String text() {
        return out.toString();
    }

    /** Writes a word, to be read back if it has an owner, and gives its start. */
    int word(Kind kind, String text, @Nullable EObject owner) {
        if (previous != null) {
            out.append(spacing.between(previous, new Token(kind, 0, 0, text)));
        }
        Token token = new Token(kind, out.length(), text.length(), text);
        out.append(text);
        spacing.passed(token);
        previous = token;
        if (owner != null) {
            words.add(new CheckedWord(owner, token));
        }
        return token.offset();
    }

    void endStatement() {
        spacing.passed(new Token(Kind.END, 0, 0, ""));
    }

    void gap(String text) {
        out.append(text);
        previous = null;
    }

    /** Copies a gap of the old text, unless one of its comments has found another place. */
    boolean copy(Remarks remarks, int start, int end) {
        Collection<Remark> within = remarks.between(start, end);
        if (within.stream().anyMatch(written::contains)) {
            return false;
        }
        written.addAll(within);
        gap(remarks.text().substring(start, Math.max(start, end)));
        return true;
    }

    void newLine(boolean afterEmptyLine, String indent) {
        gap((out.isEmpty() ? "" : lineEnd.repeat(afterEmptyLine ? 2 : 1)) + indent);
    }

    List<Remark> unwritten(Remarks remarks, int start, int end) {
        return remarks.between(start, end).stream()
                .filter(remark -> !written.contains(remark))
                .toList();
    }

    /** Writes the comments of a stretch, each on a new line if it was. A line end must follow. */
    void remarks(Remarks remarks, int start, int end, String indent) {
        for (Remark remark : unwritten(remarks, start, end)) {
            if (remarks.startsLine(remark.start())) {
                newLine(remarks.followsEmptyLine(remark.start()), indent);
            } else {
                gap(remarks.blanksBefore(remark.start()));
            }
            remark(remark);
        }
    }

    void remark(Remark remark) {
        written.add(remark);
        gap(remark.text());
    }

    /** The words that the lexer would not take for what they are, such as a name with a space in it. */
    List<Fault> misread() {
        if (words.isEmpty()) {
            return List.of();
        }
        Map<Integer, Token> read = new HashMap<>();
        Lexer.tokens(text()).stream()
                .filter(token -> token.length() > 0)
                .forEach(token -> read.put(token.offset(), token));
        List<Fault> faults = new ArrayList<>();
        for (CheckedWord word : words) {
            if (!readsBack(word.token(), read)) {
                faults.add(new Fault(
                        word.owner(),
                        Code.SYNTAX,
                        false,
                        Values.quoted(word.token().text().replaceAll("\\R", " ")) + " cannot be written in this "
                                + word.owner().eClass().getName() + ", for it would be read as something else",
                        "give it a value that could be typed there"));
            }
        }
        return faults;
    }

    private static boolean readsBack(Token word, Map<Integer, Token> read) {
        Token token = read.get(word.offset());
        if (token != null && word.kind() == Kind.NUMBER && (token.is("-") || token.is("+"))) {
            // A sign may come with the number, unless a power would come first.
            token = read.get(token.end());
            Token next = read.getOrDefault(word.end(), read.get(word.end() + 1));
            if (next != null && next.is("^")) {
                return false;
            }
        }
        boolean keyword = word.kind() == Kind.KEYWORD || word.kind() == Kind.SYMBOL;
        return token != null
                && token.end() == word.end()
                && (keyword ? token.is(token.text()) : token.kind() == word.kind());
    }
}
