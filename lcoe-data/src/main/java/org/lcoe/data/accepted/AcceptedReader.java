package org.lcoe.data.accepted;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.lcoe.engine.result.AcceptedFigures;
import org.lcoe.engine.result.AcceptedFigures.Entry;

/** Reads {@code <model>.accepted.json}. Fields that it does not know are passed over, so that the format can grow. */
public final class AcceptedReader {
    private static final int SCHEMA = 1;
    private static final int MAX_MEGABYTES = 100;
    private static final int MAX_ENTRIES = 250_000;
    private static final Set<String> FIGURES =
            Set.of("value", "std", "lower", "upper", "mature", "learningRate", "mean", "p10", "p50", "p90");
    private static final JsonFactory JSON = new JsonFactory();

    private final JsonParser parser;

    private AcceptedReader(JsonParser parser) {
        this.parser = parser;
    }

    /** The message of a failure is a clause for users, without the file's name: "it is empty". */
    public static AcceptedFigures read(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            throw new IOException("it is not a regular file");
        }
        if (Files.size(file) > MAX_MEGABYTES * 1_000_000L) {
            throw new IOException("it is larger than the limit of " + MAX_MEGABYTES + " MB");
        }
        try (InputStream in = Files.newInputStream(file);
                JsonParser parser = JSON.createParser(in)) {
            return new AcceptedReader(parser).document();
        } catch (JsonProcessingException e) {
            String line =
                    e.getLocation() == null ? "" : " at line " + e.getLocation().getLineNr();
            throw new IOException("it is damaged" + line + ", perhaps by a merge or an edit", e);
        } catch (CharConversionException e) {
            throw new IOException("it is not text", e);
        } catch (FileSystemException e) {
            throw new IOException("it cannot be opened", e);
        }
    }

    private AcceptedFigures document() throws IOException {
        if (parser.nextToken() == null) {
            throw new IOException("it is empty");
        }
        expectObject("the file");
        String model = "";
        String currency = "";
        Map<String, Entry> items = Map.of();
        Map<String, Entry> results = Map.of();
        Set<String> seen = new HashSet<>();
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String field = parser.currentName();
            parser.nextToken();
            switch (field) {
                case "schema" -> checkSchema();
                case "model" -> model = text(field);
                case "currency" -> currency = text(field);
                case "items" -> items = entries(field);
                case "results" -> results = entries(field);
                default -> {
                    parser.skipChildren();
                    continue;
                }
            }
            if (!seen.add(field)) {
                throw fault(quoted(field) + " stands twice");
            }
        }
        if (parser.nextToken() != null) {
            throw fault("it goes on after its end");
        }
        for (String required : new String[] {"schema", "model", "currency", "items"}) {
            if (!seen.contains(required)) {
                throw new IOException("it has no " + quoted(required));
            }
        }
        return new AcceptedFigures(model, currency, items, results);
    }

    private void checkSchema() throws IOException {
        if (parser.currentToken() != JsonToken.VALUE_NUMBER_INT || parser.getDoubleValue() < 1) {
            throw fault("\"schema\" is not a version number");
        }
        if (parser.getDoubleValue() > SCHEMA) {
            throw new IOException("a later release of lcoe wrote it; this one reads schema " + SCHEMA);
        }
    }

    private Map<String, Entry> entries(String field) throws IOException {
        expectObject(quoted(field));
        Map<String, Entry> entries = new LinkedHashMap<>();
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String path = parser.currentName();
            parser.nextToken();
            if (entries.put(path, entry(path)) != null) {
                throw fault(quoted(path) + " stands twice");
            }
            if (entries.size() > MAX_ENTRIES) {
                throw fault("it holds more figures than any model can have");
            }
        }
        return Collections.unmodifiableMap(entries);
    }

    private Entry entry(String path) throws IOException {
        expectObject(quoted(path));
        String unit = null;
        Boolean summed = null;
        Map<String, Double> figures = new LinkedHashMap<>();
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String field = parser.currentName();
            JsonToken value = parser.nextToken();
            if (field.equals("unit")) {
                unit = text(field);
            } else if (field.equals("summed") && value.isBoolean()) {
                summed = parser.getBooleanValue();
            } else if (FIGURES.contains(field) && value != JsonToken.VALUE_NULL) {
                if (!value.isNumeric() || !Double.isFinite(parser.getDoubleValue())) {
                    throw fault("the " + field + " of " + quoted(path) + " is not a number");
                }
                if (figures.put(field, parser.getDoubleValue()) != null) {
                    throw fault("the " + field + " of " + quoted(path) + " stands twice");
                }
            } else {
                parser.skipChildren();
            }
        }
        if (unit == null || summed == null) {
            throw fault(quoted(path) + " has no " + (unit == null ? "\"unit\"" : "\"summed\""));
        }
        return new Entry(unit, summed, Map.copyOf(figures));
    }

    private String text(String field) throws IOException {
        if (parser.currentToken() != JsonToken.VALUE_STRING) {
            throw fault(quoted(field) + " is not text");
        }
        return parser.getText();
    }

    private void expectObject(String what) throws IOException {
        if (parser.currentToken() != JsonToken.START_OBJECT) {
            throw fault(what + " does not start with {");
        }
    }

    private IOException fault(String what) {
        return new IOException(what + " (line " + parser.currentTokenLocation().getLineNr() + ")");
    }

    private static String quoted(String name) {
        return '"' + (name.length() > 80 ? name.substring(0, 80) + "..." : name) + '"';
    }
}
