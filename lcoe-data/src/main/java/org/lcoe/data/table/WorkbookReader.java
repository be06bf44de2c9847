package org.lcoe.data.table;

import java.io.EOFException;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/**
 * Reads the saved values of one sheet of an .xlsx workbook. It streams the XML itself because the small libraries give
 * neither indents nor a bound on memory.
 */
final class WorkbookReader {
    private static final int MAX_ENTRIES = 1_100_000;
    private static final int MAX_DEFINITIONS = 100_000;
    private static final int MAX_SHARED_CHARACTERS = 50_000_000;
    private static final int MAX_SHEETS_SEARCHED = 5;
    private static final int LAST_COLUMN = 16_384;
    private static final int SPACES_IN_AN_INDENT = 2;
    /** Spreadsheets show no more, so 1.1 stored as 1.1000000000000001 is 1.1. */
    private static final MathContext SHOWN_DIGITS = new MathContext(15);

    private record Tab(String name, String path, boolean visible) {}

    private record Style(NumberStyle number, int indent) {}

    private final ZipFile zip;
    private final String name;
    private final List<Tab> tabs = new ArrayList<>();
    private final List<String> sharedTexts = new ArrayList<>();
    private final List<Style> styles = new ArrayList<>();

    private WorkbookReader(ZipFile zip, String name) {
        this.zip = zip;
        this.name = name;
    }

    static Sheet read(Path file, String name, @Nullable String sheet) throws TableException, IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            WorkbookReader reader = new WorkbookReader(zip, name);
            reader.readContents();
            return sheet == null ? reader.onlySheet() : reader.sheetNamed(sheet);
        } catch (ZipException | EOFException | IllegalArgumentException e) {
            throw WorkbookPart.damaged(name);
        }
    }

    private void readContents() throws TableException, IOException {
        Map<String, String> paths = new HashMap<>();
        try (WorkbookPart part = new WorkbookPart(zip, "xl/_rels/workbook.xml.rels", name)) {
            while (part.nextWithin(0)) {
                String target = part.attribute("Target");
                String path = target.startsWith("/") ? target.substring(1) : "xl/" + target;
                String type = part.attribute("Type");
                String kind = type.substring(type.lastIndexOf('/') + 1);
                paths.put(kind.equals("worksheet") ? "sheet " + part.attribute("Id") : kind, path);
                limit(paths.size(), MAX_DEFINITIONS);
            }
        }
        try (WorkbookPart part = new WorkbookPart(zip, "xl/workbook.xml", name)) {
            while (part.nextWithin(0)) {
                String path = part.is("sheet") ? paths.remove("sheet " + part.attribute("id")) : null;
                if (path != null) {
                    String state = part.attribute("state");
                    tabs.add(new Tab(part.attribute("name"), path, state.isEmpty() || state.equals("visible")));
                }
            }
        }
        String textsPath = paths.get("sharedStrings");
        if (textsPath != null) {
            readSharedTexts(textsPath);
        }
        String stylesPath = paths.get("styles");
        if (stylesPath != null) {
            readStyles(stylesPath);
        }
    }

    private void readSharedTexts(String path) throws TableException, IOException {
        int characters = 0;
        try (WorkbookPart part = new WorkbookPart(zip, path, name)) {
            while (part.nextWithin(0)) {
                if (part.is("si")) {
                    String text = part.text();
                    sharedTexts.add(text);
                    characters += text.length();
                    limit(sharedTexts.size(), MAX_ENTRIES);
                    limit(characters, MAX_SHARED_CHARACTERS);
                }
            }
        }
    }

    private void readStyles(String path) throws TableException, IOException {
        Map<Integer, NumberStyle> formats = new HashMap<>();
        try (WorkbookPart part = new WorkbookPart(zip, path, name)) {
            while (part.nextWithin(0)) {
                if (part.is("numFmt")) {
                    formats.put(part.number("numFmtId", 0), NumberStyle.of(part.attribute("formatCode")));
                    limit(formats.size(), MAX_DEFINITIONS);
                } else if (part.is("cellXfs")) {
                    int list = part.depth();
                    while (part.nextWithin(list)) {
                        styles.add(readStyle(part, formats));
                        limit(styles.size(), MAX_DEFINITIONS);
                    }
                }
            }
        }
    }

    private static Style readStyle(WorkbookPart part, Map<Integer, NumberStyle> formats) throws TableException {
        int format = part.number("numFmtId", 0);
        int indent = 0;
        int style = part.depth();
        while (part.nextWithin(style)) {
            indent = part.is("alignment") ? part.number("indent", 0) : indent;
        }
        return new Style(formats.getOrDefault(format, NumberStyle.builtIn(format)), indent * SPACES_IN_AN_INDENT);
    }

    private Sheet sheetNamed(String wanted) throws TableException, IOException {
        for (Tab tab : tabs) {
            if (tab.name().strip().equalsIgnoreCase(wanted.strip())) {
                return readSheet(tab);
            }
        }
        throw new TableException(name + " has no sheet \"" + wanted + "\"", "its sheets are " + tabNames());
    }

    /** The one visible sheet, or the one with numbers among sheets of notes. */
    private Sheet onlySheet() throws TableException, IOException {
        List<Tab> visible = tabs.stream().filter(Tab::visible).toList();
        if (visible.size() == 1) {
            return readSheet(visible.get(0));
        }
        List<Tab> withNumbers = new ArrayList<>();
        for (int i = 0; i < visible.size() && visible.size() <= MAX_SHEETS_SEARCHED && withNumbers.size() < 2; i++) {
            if (readSheet(visible.get(i)).rows().stream().anyMatch(WorkbookReader::holdsFigures)) {
                withNumbers.add(visible.get(i));
            }
        }
        if (withNumbers.size() != 1) {
            throw new TableException(
                    name + (visible.isEmpty() ? " has no visible sheet" : " has several sheets: " + tabNames()),
                    "name the sheet to read: with sheet \"Name\" after a table's file, or with -Dlcoe.sheet to import");
        }
        return readSheet(withNumbers.get(0));
    }

    private static boolean holdsFigures(Row row) {
        return row.cells().stream()
                .skip(1)
                .anyMatch(cell -> cell.kind() == Cell.Kind.UNCALCULATED || Numeral.of(cell) != null);
    }

    private String tabNames() {
        return tabs.stream().limit(30).map(tab -> '"' + tab.name() + '"').collect(Collectors.joining(", "));
    }

    private Sheet readSheet(Tab tab) throws TableException, IOException {
        String sheetName = name + ", sheet \"" + tab.name() + "\"";
        RowCollector rows = new RowCollector(sheetName);
        Set<String> merged = new HashSet<>();
        int row = 0;
        int column = 0;
        try (WorkbookPart part = new WorkbookPart(zip, tab.path(), name)) {
            while (part.nextWithin(0)) {
                if (part.is("row")) {
                    row = part.number("r", row + 1);
                    column = 0;
                } else if (part.is("c")) {
                    column = columnOf(part.attribute("r"), column + 1);
                    rows.add(readCell(part, row, column));
                } else if (part.is("mergeCell")) {
                    merged.add(part.attribute("ref").split(":", 2)[0]);
                    limit(merged.size(), MAX_ENTRIES);
                }
            }
        }
        return new Sheet(sheetName, rows.finish(), false, merged);
    }

    private int columnOf(String address, int next) throws TableException {
        int column = 0;
        for (int i = 0; i < address.length() && address.charAt(i) >= 'A' && address.charAt(i) <= 'Z'; i++) {
            column = column * 26 + address.charAt(i) - 'A' + 1;
            if (column > LAST_COLUMN) {
                throw WorkbookPart.damaged(name);
            }
        }
        return column == 0 ? next : column;
    }

    private Cell readCell(WorkbookPart part, int row, int column) throws TableException {
        String type = part.attribute("t");
        int index = part.number("s", 0);
        Style style = index >= 0 && index < styles.size() ? styles.get(index) : new Style(NumberStyle.PLAIN, 0);
        String value = "";
        boolean formula = false;
        int cell = part.depth();
        while (part.nextWithin(cell)) {
            if (part.is("f")) {
                formula = true;
            } else if (part.is("v") || part.is("is")) {
                value = part.text();
            }
        }
        if (value.isBlank()) {
            return formula && !type.equals("str")
                    ? new Cell(row, column, "=…", Cell.Kind.UNCALCULATED, 0, NumberStyle.PLAIN)
                    : Cell.ofText(row, column, "", 0);
        }
        NumberStyle ofText = style.number().percent() ? style.number() : NumberStyle.PLAIN;
        return switch (type) {
            case "", "n" -> new Cell(row, column, shown(value), Cell.Kind.NUMBER, style.indent(), style.number());
            case "s" ->
                Cell.ofText(row, column, sharedText(part.wholeNumber(value)), style.indent())
                        .withStyle(ofText);
            case "b" -> Cell.ofText(row, column, value.equals("0") ? "FALSE" : "TRUE", style.indent());
            default -> Cell.ofText(row, column, value, style.indent()).withStyle(ofText);
        };
    }

    private String shown(String stored) throws TableException {
        double value = Double.parseDouble(stored);
        if (!Double.isFinite(value)) {
            throw WorkbookPart.damaged(name);
        }
        BigDecimal number = BigDecimal.valueOf(value).round(SHOWN_DIGITS).stripTrailingZeros();
        return Math.abs(number.scale()) < 20 ? number.toPlainString() : number.toString();
    }

    private String sharedText(int index) throws TableException {
        if (index < 0 || index >= sharedTexts.size()) {
            throw WorkbookPart.damaged(name);
        }
        return sharedTexts.get(index);
    }

    private void limit(int count, int most) throws TableException {
        if (count > most) {
            throw new TableException(
                    name + " holds more text or formats than fit the limit of 1,000,000 cells",
                    "copy the table into a workbook of its own");
        }
    }
}
