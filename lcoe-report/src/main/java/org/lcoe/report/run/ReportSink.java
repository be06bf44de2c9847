package org.lcoe.report.run;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;

/** Where a format's files go. A stem is a file's name without the format's extension. */
public interface ReportSink {
    /** A file's content. */
    interface Bytes {
        void writeTo(OutputStream out) throws IOException;
    }

    /** The content of a file in UTF-8. */
    interface Text {
        void writeTo(Writer out) throws IOException;
    }

    void bytes(String stem, Bytes content) throws IOException;

    default void text(String stem, Text content) throws IOException {
        bytes(stem, utf8(content));
    }

    static Bytes utf8(Text text) {
        return out -> {
            Writer writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8), 1 << 16);
            text.writeTo(writer);
            writer.flush();
        };
    }
}
