package org.lcoe.ide.server;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.lcoe.ide.Edit;
import org.lcoe.ide.Span;

/** Between offsets and the protocol's positions, which count UTF-16 units and know only CR and LF as line ends. */
final class Positions {
    private final String text;
    private final int[] lineStarts;

    Positions(String text) {
        this.text = text;
        IntStream.Builder starts = IntStream.builder().add(0);
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            if (c == '\n' || (c == '\r' && !text.startsWith("\n", at + 1))) {
                starts.add(at + 1);
            }
        }
        lineStarts = starts.build().toArray();
    }

    /** A position past the end of its line means that end. */
    int offset(Position position) {
        if (position.getLine() >= lineStarts.length) {
            return text.length();
        }
        int line = Math.max(0, position.getLine());
        int start = lineStarts[line];
        return start + Math.min(Math.max(0, position.getCharacter()), endOfLine(line) - start);
    }

    Span span(Range range) {
        int start = offset(range.getStart());
        return Span.between(start, Math.max(start, offset(range.getEnd())));
    }

    Position position(int offset) {
        int line = lineOf(offset);
        return new Position(line, Math.min(offset, endOfLine(line)) - lineStarts[line]);
    }

    Range range(Span span) {
        return new Range(position(span.offset()), position(span.end()));
    }

    TextEdit edit(Edit edit) {
        return new TextEdit(range(edit.span()), edit.text());
    }

    int lineOf(int offset) {
        int found = Arrays.binarySearch(lineStarts, offset);
        return found >= 0 ? found : -found - 2;
    }

    int startOfLine(int line) {
        return lineStarts[line];
    }

    /** Before the line end. */
    int endOfLine(int line) {
        if (line + 1 == lineStarts.length) {
            return text.length();
        }
        int next = lineStarts[line + 1];
        return next - (text.startsWith("\r\n", next - 2) ? 2 : 1);
    }
}
