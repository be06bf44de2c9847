package org.lcoe.engine.diagnostic;

/** A stretch of a file. Lines and columns count from 1, offsets from 0. */
public record Location(SourceText source, int offset, int length) {
    /** Stands for a file as a whole, such as one that cannot be read. */
    public static Location ofFile(String path) {
        return new Location(new SourceText(path, ""), 0, 0);
    }

    public int end() {
        return offset + length;
    }

    public int line() {
        return source.lineOf(offset);
    }

    public int column() {
        return offset - source.lineStart(line()) + 1;
    }

    public String text() {
        return source.text().substring(offset, end());
    }

    /** The text on one line and of a length that suits a message. */
    public String excerpt() {
        String start = source.text().substring(offset, offset + Math.min(length, 200));
        return start.replaceAll("\\s+", " ") + (length > 200 ? "..." : "");
    }

    @Override
    public String toString() {
        return source.fileName() + ":" + line() + ":" + column();
    }
}
