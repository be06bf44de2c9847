package org.lcoe.dsl.resource;

import java.util.Collection;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.lcoe.engine.diagnostic.SourceText;

/** The text of a parsed file that is in no object and must outlive an edit: comments, and what the parser skipped. */
final class Remarks {
    /** One of them. */
    record Remark(SourceText source, int start, int end) {
        String text() {
            return source.text().substring(start, end);
        }
    }

    private final SourceText source;
    private final NavigableMap<Integer, Remark> byStart = new TreeMap<>();

    Remarks(SourceText source) {
        this.source = source;
    }

    void add(int start, int end) {
        if (end > start) {
            byStart.subMap(start, end).clear();
            byStart.put(start, new Remark(source, start, end));
        }
    }

    String text() {
        return source.text();
    }

    Collection<Remark> between(int start, int end) {
        return byStart.subMap(start, Math.max(start, end)).values();
    }

    int lineEnds(int start, int end) {
        return source.lineOf(end) - source.lineOf(start);
    }

    /** The end of the comments behind a statement on its last line, if no other statement stands between. */
    int trailEnd(int end) {
        int at = end;
        for (Remark remark : byStart.tailMap(end).values()) {
            if (lineEnds(at, remark.start()) > 0 || !isBlank(at, remark.start())) {
                break;
            }
            at = remark.end();
        }
        return at;
    }

    /** The start of the comments right above a statement. Those that open the file are the file's. */
    int leadStart(int start) {
        int at = start;
        int lead = start;
        for (Map.Entry<Integer, Remark> entry = byStart.lowerEntry(at); entry != null; entry = byStart.lowerEntry(at)) {
            Remark remark = entry.getValue();
            if (remark.end() > at || lineEnds(remark.end(), at) > 1 || !isBlank(remark.end(), at)) {
                break;
            }
            at = remark.start();
            lead = startsLine(at) ? at : lead;
        }
        return isBlank(0, lead) ? start : lead;
    }

    boolean startsLine(int offset) {
        return isBlank(source.lineStart(source.lineOf(offset)), offset);
    }

    /** The blanks that start the line of an offset. */
    String indentAt(int offset) {
        int start = source.lineStart(source.lineOf(offset));
        return text().substring(start, offset).replaceFirst("(?s)\\H.*", "");
    }

    /** The blanks before an offset, on its line. */
    String blanksBefore(int offset) {
        int start = offset;
        while (start > 0 && " \t".indexOf(text().charAt(start - 1)) >= 0) {
            start--;
        }
        return text().substring(start, offset);
    }

    /** Whether an empty line stands above the line that starts at an offset. */
    boolean followsEmptyLine(int offset) {
        int line = source.lineOf(offset);
        return line > 1 && startsLine(offset) && source.line(line - 1).isBlank();
    }

    private boolean isBlank(int start, int end) {
        for (int i = end - 1; i >= start; i--) {
            char c = text().charAt(i);
            if (c != ';' && !Character.isWhitespace(c) && !Character.isSpaceChar(c)) {
                return false;
            }
        }
        return true;
    }
}
