package org.lcoe.report.html;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A JSON object whose values are text, numbers, null, lists and other such objects. */
final class ChartData {
    private static final JsonFactory JSON = new JsonFactory();
    /** More than a chart can show, and few enough that every JDK prints the same digits. */
    private static final MathContext PRECISION = new MathContext(10);

    private final Map<String, @Nullable Object> fields = new LinkedHashMap<>();

    ChartData with(String name, @Nullable Object value) {
        fields.put(name, value);
        return this;
    }

    String json() {
        StringWriter text = new StringWriter();
        try (JsonGenerator out = JSON.createGenerator(text)) {
            write(this, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private static void write(@Nullable Object value, JsonGenerator out) throws IOException {
        if (value instanceof ChartData object) {
            out.writeStartObject();
            for (Map.Entry<String, @Nullable Object> field : object.fields.entrySet()) {
                out.writeFieldName(field.getKey());
                write(field.getValue(), out);
            }
            out.writeEndObject();
        } else if (value instanceof List<?> list) {
            out.writeStartArray();
            for (Object element : list) {
                write(element, out);
            }
            out.writeEndArray();
        } else if (value instanceof Double number) {
            if (Double.isFinite(number)) {
                out.writeNumber(new BigDecimal(number, PRECISION).stripTrailingZeros());
            } else {
                out.writeNull();
            }
        } else {
            out.writeObject(value);
        }
    }
}
