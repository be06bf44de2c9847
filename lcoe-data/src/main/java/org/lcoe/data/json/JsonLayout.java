package org.lcoe.data.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.PrettyPrinter;
import java.io.IOException;

/** Two spaces a level and a line feed on every platform, except within what is kept on one line. */
final class JsonLayout implements PrettyPrinter {
    private int depth;
    private int oneLineFrom = Integer.MAX_VALUE;

    void keepOnOneLine() {
        oneLineFrom = Math.min(oneLineFrom, depth);
    }

    @Override
    public void writeRootValueSeparator(JsonGenerator out) {}

    @Override
    public void writeStartObject(JsonGenerator out) throws IOException {
        open(out, '{');
    }

    @Override
    public void writeStartArray(JsonGenerator out) throws IOException {
        open(out, '[');
    }

    @Override
    public void beforeObjectEntries(JsonGenerator out) throws IOException {
        breakLine(out, depth, "");
    }

    @Override
    public void beforeArrayValues(JsonGenerator out) throws IOException {
        breakLine(out, depth, "");
    }

    @Override
    public void writeObjectFieldValueSeparator(JsonGenerator out) throws IOException {
        out.writeRaw(": ");
    }

    @Override
    public void writeObjectEntrySeparator(JsonGenerator out) throws IOException {
        writeArrayValueSeparator(out);
    }

    @Override
    public void writeArrayValueSeparator(JsonGenerator out) throws IOException {
        out.writeRaw(',');
        breakLine(out, depth, " ");
    }

    @Override
    public void writeEndObject(JsonGenerator out, int entries) throws IOException {
        close(out, '}', entries);
    }

    @Override
    public void writeEndArray(JsonGenerator out, int values) throws IOException {
        close(out, ']', values);
    }

    private void open(JsonGenerator out, char bracket) throws IOException {
        out.writeRaw(bracket);
        depth++;
    }

    private void close(JsonGenerator out, char bracket, int members) throws IOException {
        if (members > 0) {
            breakLine(out, depth - 1, "");
        }
        out.writeRaw(bracket);
        depth--;
        if (depth < oneLineFrom) {
            oneLineFrom = Integer.MAX_VALUE;
        }
    }

    private void breakLine(JsonGenerator out, int indent, String onOneLine) throws IOException {
        if (depth >= oneLineFrom) {
            out.writeRaw(onOneLine);
        } else {
            out.writeRaw('\n');
            out.writeRaw("  ".repeat(indent));
        }
    }
}
