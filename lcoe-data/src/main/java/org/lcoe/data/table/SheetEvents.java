package org.lcoe.data.table;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.poi.xssf.model.SharedStrings;
import org.jspecify.annotations.Nullable;
import org.lcoe.data.table.SavedResults.Result;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** Collects a streamed sheet. POI's own handler gives only formatted text, without styles, outline or merges. */
final class SheetEvents extends DefaultHandler {
    private static final int MAX_MERGED = 1_100_000;
    private static final int LAST_COLUMN = 16_384;
    /** What Excel allows in a cell. */
    private static final int MAX_TEXT = 32_767;

    final SavedResults results = new SavedResults();

    private final String name;
    private final SharedStrings texts;
    private final List<CellLook> looks;
    private final RowCollector rows;
    private final Set<String> merged = new HashSet<>();
    private final StringBuilder value = new StringBuilder();
    private int row;
    private int level;
    private int column;
    private String type = "";
    private CellLook look = CellLook.PLAIN;
    private boolean formula;
    private boolean inValue;
    private boolean inReadingAid;

    SheetEvents(String name, SharedStrings texts, List<CellLook> looks) {
        this.name = name;
        this.texts = texts;
        this.looks = looks;
        rows = new RowCollector(name);
    }

    Sheet sheet() {
        return new Sheet(name, rows.finish(), false, merged, 0);
    }

    @Override
    public void startElement(String uri, String element, String qualified, Attributes attributes) throws SAXException {
        switch (element) {
            case "row" -> {
                row = number(attributes.getValue("r"), row + 1);
                level = number(attributes.getValue("outlineLevel"), 0);
                column = 0;
            }
            case "c" -> {
                String address = attributes.getValue("r");
                column = address == null ? column + 1 : Sheet.columnOf(address);
                int style = number(attributes.getValue("s"), 0);
                look = style >= 0 && style < looks.size() ? looks.get(style) : CellLook.PLAIN;
                type = attributes.getValue("t") == null ? "n" : attributes.getValue("t");
                formula = false;
                value.setLength(0);
            }
            case "f" -> formula = true;
            case "v", "t" -> inValue = !inReadingAid;
            case "rPh" -> inReadingAid = true;
            case "mergeCell" -> merged.add(attributes.getValue("ref").split(":", 2)[0]);
            default -> {}
        }
        if (merged.size() > MAX_MERGED) {
            throw new SAXException(RowCollector.tooManyCells(name));
        }
    }

    @Override
    public void characters(char[] text, int start, int length) {
        if (inValue && value.length() < MAX_TEXT) {
            value.append(text, start, length);
        }
    }

    @Override
    public void endElement(String uri, String element, String qualified) throws SAXException {
        inValue = false;
        inReadingAid &= !element.equals("rPh");
        if (!element.equals("c")) {
            return;
        }
        if (column < 1 || column > LAST_COLUMN) {
            throw new SAXException("no such column");
        }
        Cell cell = cell(value.toString());
        if (formula) {
            boolean zero = cell.kind() == Cell.Kind.NUMBER && cell.text().equals("0");
            boolean missing = cell.text().isEmpty() && !type.equals("str");
            results.add(missing ? Result.MISSING : zero ? Result.ZERO : Result.OTHER);
        }
        try {
            rows.add(cell, level);
        } catch (TableException e) {
            throw new SAXException(e);
        }
    }

    private Cell cell(String saved) {
        if (saved.isBlank()) {
            return Cell.ofText(row, column, "", 0);
        }
        return switch (type) {
            case "n" -> look.number(row, column, Double.parseDouble(saved));
            case "s" -> look.text(row, column, texts.getItemAt(number(saved, 0)).getString());
            case "b" -> look.text(row, column, saved.equals("0") ? "FALSE" : "TRUE");
            default -> look.text(row, column, saved);
        };
    }

    private static int number(@Nullable String text, int absent) {
        return text == null ? absent : Integer.parseInt(text.strip());
    }
}
