package org.lcoe.data.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Streams JSON that reads well in a diff: indented blocks, and a line for each small record in them. */
public final class JsonOutput {
    // The JDK's own digits for a double differ between its releases; Jackson's do not.
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .build();

    private final JsonGenerator generator;
    private final JsonLayout layout = new JsonLayout();

    public JsonOutput(Writer out) throws IOException {
        generator = FACTORY.createGenerator(out).setPrettyPrinter(layout);
    }

    /** The name of the object or array that is opened next. */
    public JsonOutput name(String name) throws IOException {
        generator.writeFieldName(name);
        return this;
    }

    public JsonOutput object() throws IOException {
        generator.writeStartObject();
        return this;
    }

    public JsonOutput array() throws IOException {
        generator.writeStartArray();
        return this;
    }

    /** Keeps what was just opened on one line. */
    public JsonOutput oneLine() {
        layout.keepOnOneLine();
        return this;
    }

    /** Closes the innermost object or array; closing the outermost one ends the document. */
    public JsonOutput end() throws IOException {
        if (generator.getOutputContext().inArray()) {
            generator.writeEndArray();
        } else {
            generator.writeEndObject();
        }
        if (generator.getOutputContext().inRoot()) {
            generator.writeRaw('\n');
            generator.close();
        }
        return this;
    }

    public JsonOutput text(String name, @Nullable String text) throws IOException {
        generator.writeStringField(name, text);
        return this;
    }

    /** Null in place of an empty text. */
    public JsonOutput optionalText(String name, String text) throws IOException {
        return text(name, text.isEmpty() ? null : text);
    }

    public JsonOutput texts(String name, List<String> texts) throws IOException {
        name(name).array().oneLine();
        for (String text : texts) {
            generator.writeString(text);
        }
        return end();
    }

    public JsonOutput flag(String name, boolean flag) throws IOException {
        generator.writeBooleanField(name, flag);
        return this;
    }

    public JsonOutput whole(String name, long number) throws IOException {
        generator.writeNumberField(name, number);
        return this;
    }

    public JsonOutput number(String name, @Nullable Double number) throws IOException {
        return name(name).number(number);
    }

    /** With every digit. A whole number has no decimal point, and what is not finite is null. */
    public JsonOutput number(@Nullable Double number) throws IOException {
        if (number == null || !Double.isFinite(number)) {
            return nothing();
        }
        if (Math.abs(number) < 1e15 && number == Math.rint(number)) {
            generator.writeNumber(number.longValue());
        } else {
            generator.writeNumber(number.doubleValue());
        }
        return this;
    }

    public JsonOutput numbers(List<? extends @Nullable Double> numbers) throws IOException {
        array().oneLine();
        for (Double number : numbers) {
            number(number);
        }
        return end();
    }

    public JsonOutput nothing() throws IOException {
        generator.writeNull();
        return this;
    }
}
