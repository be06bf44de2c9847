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
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.lcoe.engine.result.AcceptedFigures;
import org.lcoe.engine.result.AcceptedFigures.Entry;
import org.lcoe.engine.result.TargetTerms;
import org.lcoe.engine.unit.Relation;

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
        List<TargetTerms> targets = List.of();
        int method = 1;
        Set<String> seen = new HashSet<>();
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String field = parser.currentName();
            parser.nextToken();
            switch (field) {
                case "schema" -> checkSchema();
                case "model" -> model = text(field);
                case "currency" -> currency = text(field);
                case "method" -> method = (int) number("the method");
                case "items" -> items = entries(field);
                case "results" -> results = entries(field);
                case "targets" -> targets = targets();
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
        return new AcceptedFigures(model, currency, items, results, targets, method);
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
                if (figures.put(field, number("the " + field + " of " + quoted(path))) != null) {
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

    private List<TargetTerms> targets() throws IOException {
        if (parser.currentToken() != JsonToken.START_ARRAY) {
            throw fault("\"targets\" does not start with [");
        }
        List<TargetTerms> targets = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            targets.add(target());
            if (targets.size() > MAX_ENTRIES) {
                throw fault("it holds more targets than any model can have");
            }
        }
        return List.copyOf(targets);
    }

    private TargetTerms target() throws IOException {
        expectObject("a target");
        Map<String, String> texts = new HashMap<>();
        Map<String, Double> settings = new TreeMap<>();
        List<Double> numbers = new ArrayList<>();
        Double limit = null;
        boolean direct = false;
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String field = parser.currentName();
            JsonToken value = parser.nextToken();
            if (field.equals("limit") && value != JsonToken.VALUE_NULL) {
                limit = number("the limit of a target");
            } else if (field.equals("settings")) {
                expectObject("\"settings\"");
                while (parser.nextToken() == JsonToken.FIELD_NAME) {
                    String name = parser.currentName();
                    parser.nextToken();
                    settings.put(name, number("the setting " + quoted(name)));
                }
            } else if (field.equals("numbers") && value == JsonToken.START_ARRAY) {
                while (parser.nextToken() != JsonToken.END_ARRAY) {
                    numbers.add(number("one of a target's numbers"));
                }
            } else if (field.equals("direct")) {
                direct = value == JsonToken.VALUE_TRUE;
                parser.skipChildren();
            } else if (value == JsonToken.VALUE_STRING) {
                texts.put(field, parser.getText());
            } else {
                parser.skipChildren();
            }
        }
        return new TargetTerms(
                required(texts, "label"),
                texts.getOrDefault("scenario", ""),
                required(texts, "subject"),
                relation(required(texts, "relation")),
                required(texts, "bound"),
                limit,
                required(texts, "unit"),
                required(texts, "severity").equals("warning"),
                settings,
                new TargetTerms.Form(required(texts, "shape"), numbers, List.of(), direct));
    }

    private String required(Map<String, String> texts, String field) throws IOException {
        String text = texts.get(field);
        if (text == null) {
            throw fault("a target has no " + quoted(field));
        }
        return text;
    }

    private Relation relation(String symbol) throws IOException {
        for (Relation relation : Relation.values()) {
            if (relation.symbol().equals(symbol)) {
                return relation;
            }
        }
        throw fault(quoted(symbol) + " is no comparison");
    }

    private double number(String what) throws IOException {
        if (!parser.currentToken().isNumeric() || !Double.isFinite(parser.getDoubleValue())) {
            throw fault(what + " is not a number");
        }
        return parser.getDoubleValue();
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
