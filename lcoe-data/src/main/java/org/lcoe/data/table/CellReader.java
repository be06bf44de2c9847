package org.lcoe.data.table;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lcoe.data.table.Book.DefinedName;

/** Reads the number in one cell of a workbook or a CSV file. */
public final class CellReader {
    private static final Pattern PLACE =
            Pattern.compile("(?s)=? ?(?:'(?<quoted>.+)'!|(?<plain>[^!'\\[]+)!)?(?<local>[^!]+)");
    private static final Pattern ADDRESS = Pattern.compile("\\$?([A-Za-z]{1,3})\\$?([1-9]\\d{0,6})");
    private static final String FORMS = "write a cell such as \"'Cost summary'!B12\", or a name defined for one cell";
    private static final int MAX_NAMES_SHOWN = 20;

    private record Place(@Nullable String sheet, String local) {
        static @Nullable Place of(String text) {
            Matcher parts = PLACE.matcher(text.strip());
            if (!parts.matches()) {
                return null;
            }
            String quoted = parts.group("quoted");
            return new Place(quoted != null ? quoted.replace("''", "'") : parts.group("plain"), parts.group("local"));
        }

        boolean isCell() {
            return ADDRESS.matcher(local).matches();
        }
    }

    private CellReader() {}

    /**
     * The number as it is stored, so 0.08 for a cell that shows 8%.
     *
     * @param address such as {@code 'Cost summary'!B12}, or a defined name
     */
    public static double read(Path file, String address, Consumer<String> warnings) throws TableException {
        Place place = Place.of(address);
        if (place == null || place.local().contains(":")) {
            throw new TableException('"' + address + "\" is not one cell of " + file.getFileName(), FORMS);
        }
        if (FileKind.of(file) == FileKind.TEXT) {
            if (!place.isCell()) {
                throw new TableException(
                        file.getFileName() + " is not a workbook, so it has no names", "write a cell such as \"B12\"");
            }
            return number(Sheet.read(file, place.sheet()), place.local(), warnings);
        }
        return SavedBook.read(file, book -> read(book, place, warnings));
    }

    private static double read(SavedBook book, Place asked, Consumer<String> warnings) throws TableException {
        Place place = asked;
        if (!asked.isCell()) {
            String formula = defined(book, asked).formula().strip();
            if (formula.matches("-?\\d{1,30}(\\.\\d+)?([eE][-+]?\\d\\d?)?")) {
                return Double.parseDouble(formula);
            }
            place = Place.of(formula.replaceFirst("(\\$?[A-Z]+\\$?\\d+):\\1$", "$1"));
            if (place == null || !place.isCell() || place.sheet() == null || formula.contains("[")) {
                throw new TableException(
                        book.name + " defines " + asked.local() + " as " + formula + ", which is not one of its cells",
                        FORMS);
            }
        }
        if (place.sheet() == null && book.visibleTabs().size() != 1) {
            throw new TableException(
                    book.name + " has several sheets: " + book.tabNames(),
                    "write the sheet before the cell, as in \"'Name'!" + place.local() + '"');
        }
        return number(book.sheet(place.sheet()), place.local(), warnings);
    }

    /** A sheet's own name goes before the workbook's; one that several sheets define needs its sheet. */
    private static DefinedName defined(SavedBook book, Place place) throws TableException {
        List<DefinedName> named = book.names().stream()
                .filter(name -> name.name().equalsIgnoreCase(place.local().strip()))
                .toList();
        DefinedName found = named.stream()
                .filter(name -> name.sheet().isEmpty()
                        || name.sheet().equalsIgnoreCase(place.sheet())
                        || (place.sheet() == null && named.size() == 1))
                .min(Comparator.comparing(name -> name.sheet().isEmpty()))
                .orElse(null);
        if (found != null) {
            return found;
        }
        if (!named.isEmpty()) {
            throw new TableException(
                    book.name + " defines " + place.local() + " for single sheets only",
                    "write its sheet before it, as in \"'" + named.get(0).sheet() + "'!" + place.local() + '"');
        }
        List<String> names = book.names().stream()
                .map(DefinedName::name)
                .filter(name -> !name.startsWith("_"))
                .distinct()
                .limit(MAX_NAMES_SHOWN)
                .toList();
        throw new TableException(
                book.name + " has no cell or name \"" + place.local() + '"',
                names.isEmpty() ? FORMS : FORMS + ", such as " + String.join(", ", names));
    }

    private static double number(Sheet sheet, String address, Consumer<String> warnings) throws TableException {
        List<Row> rows = sheet.within(address).rows();
        if (rows.isEmpty()) {
            // An empty cell is what a model points at after a row was inserted above its figure.
            throw new TableException(
                    sheet.name() + ": " + address.replace("$", "").toUpperCase(Locale.ROOT) + " is empty",
                    "check the address, or type 0 there; a defined name follows its cell when rows move");
        }
        Cell cell = rows.get(0).cells().get(0);
        NumberReader numbers = new NumberReader(sheet, warnings);
        Numeral numeral = numbers.numeral(cell, "check the address; a defined name follows its cell when rows move");
        if (cell.kind() == Cell.Kind.NUMBER) {
            return Double.parseDouble(cell.text());
        }
        for (Row row : sheet.rows()) {
            Cell other = row.at(cell.column());
            Numeral evidence = other == null ? null : Numeral.of(other);
            if (evidence != null) {
                numbers.observe(evidence);
            }
        }
        if (!numeral.unit().matches("%?|\\p{Sc}|[A-Z]{3}")) {
            throw sheet.fault(cell, cell.quoted() + " is text with a unit", "keep only the number in the cell");
        }
        return numbers.value(numeral, cell) / (numeral.unit().equals("%") ? 100 : 1);
    }
}
