package org.lcoe.importer.entry;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lcoe.data.table.TableException;
import org.lcoe.data.table.WorkbookFile;
import org.lcoe.engine.result.Evaluation;
import org.lcoe.engine.result.ItemFigures;
import org.lcoe.importer.Agreement;
import org.lcoe.importer.BreakdownImporter;
import org.lcoe.importer.ImportOptions;
import org.lcoe.importer.ImportedModel;
import org.lcoe.importer.Labels;
import org.lcoe.importer.MoneyUnit;
import org.lcoe.importer.SheetSection;
import org.lcoe.importer.book.BookCell;
import org.lcoe.importer.book.OpenBook;
import org.lcoe.importer.book.UnitReader;
import org.lcoe.importer.book.Worksheet;
import org.lcoe.importer.compose.DryRun;
import org.lcoe.importer.compose.FormulaImporter;
import org.lcoe.importer.totals.Headline;
import org.lcoe.importer.totals.TotalFinder;
import org.lcoe.importer.totals.Totals;

/** Turns a spreadsheet into a model: by its formulas where it has a total that is one, and else by its layout. */
public final class Importer {
    private static final Pattern ATTRIBUTE =
            Pattern.compile("(?i)uncertain|learning|class|unsicher|lern|incert|apprentis|aprendiza");

    private static final double ROUNDING = 1e-6;

    private static final String NAME_PREFIX = "lcoe_";

    private final Path file;
    private final ImportOptions options;
    private final Map<Headline, String> cells;

    /**
     * For one file, which is read afresh for each answer.
     *
     * @param options with the model's name
     * @param cells addresses or defined names that the user has given, or {@link TotalFinder#NONE}
     */
    public Importer(Path file, ImportOptions options, Map<Headline, String> cells) {
        this.file = file;
        this.options = options;
        this.cells = cells;
    }

    /** Something to do with an open workbook. */
    private interface Reading<T, E extends Exception> {
        T of(OpenBook book) throws TableException, IOException, E;
    }

    private <T, E extends Exception> T read(Reading<T, E> reading) throws TableException, IOException, E {
        try (WorkbookFile workbook = WorkbookFile.open(file)) {
            return reading.of(new OpenBook(String.valueOf(file.getFileName()), workbook));
        }
    }

    /** Every number of a workbook, sheet by sheet; none for any other file. */
    public List<ShownCell> numbers() throws TableException, IOException {
        return !WorkbookFile.isWorkbook(file)
                ? List.of()
                : read(book -> book.cells().stream()
                        .filter(BookCell::isNumber)
                        .map(cell -> ShownCell.of(book, cell))
                        .toList());
    }

    /** The sets of totals that fit what the user has given, the likeliest first; none if no formula adds anything up. */
    public List<Map<Headline, ShownCell>> suggestions() throws TableException, IOException {
        return !WorkbookFile.isWorkbook(file)
                ? List.of()
                : read(book -> {
                    TotalFinder finder = new TotalFinder(book, new UnitReader(book), given(book), options.sheet());
                    List<Totals> choices = finder.choices();
                    return shown(book, choices.isEmpty() ? finder.guesses() : choices);
                });
    }

    public ImportedModel convert() throws TableException, ImportQuestion, IOException {
        if (cells.isEmpty()
                && (options.column() != null || options.project() != null || !WorkbookFile.isWorkbook(file))) {
            return BreakdownImporter.convert(file, options);
        }
        if (Files.isRegularFile(file) && !WorkbookFile.isWorkbook(file)) {
            throw new TableException(
                    file.getFileName() + " is no .xlsx or .xls workbook, so it has no formulas to follow",
                    "leave out -Dlcoe." + cells.keySet().iterator().next().word() + ", or save it as .xlsx");
        }
        if (!cells.isEmpty()) {
            return read(this::convert);
        }
        WorkbookFile workbook;
        try {
            workbook = WorkbookFile.open(file);
        } catch (TableException notWhole) {
            return byRowsAlone(notWhole);
        }
        try (workbook) {
            if (OpenBook.hasFormulas(workbook)) {
                return convert(new OpenBook(String.valueOf(file.getFileName()), workbook));
            }
        }
        return BreakdownImporter.convert(file, options);
    }

    /** A workbook that is too large to be held whole may still be read a row at a time. */
    private ImportedModel byRowsAlone(TableException why) throws TableException {
        ImportedModel rows = BreakdownImporter.convert(file, options);
        String warning = Labels.oneLine("any formulas arrive as their values, since " + why.getMessage());
        return new ImportedModel(
                rows.name(),
                "// " + warning + "\n" + rows.text(),
                rows.summary(),
                Stream.concat(Stream.of(warning), rows.warnings().stream()).toList());
    }

    /** Unless the user names cells, a workbook that has the name lcoe_capex says by such names which its totals are. */
    private Map<Headline, String> given(OpenBook book) {
        if (!cells.isEmpty() || !book.hasCell(NAME_PREFIX + Headline.CAPEX.word())) {
            return cells;
        }
        Map<Headline, String> named = new EnumMap<>(Headline.class);
        for (Headline headline : Headline.values()) {
            String name = NAME_PREFIX + headline.word();
            named.put(headline, book.hasCell(name) ? name : TotalFinder.NONE);
        }
        return named;
    }

    private ImportedModel convert(OpenBook book) throws TableException, ImportQuestion, IOException {
        UnitReader units = new UnitReader(book);
        TotalFinder finder = new TotalFinder(book, units, given(book), options.sheet());
        List<Totals> choices = finder.choices();
        if (choices.size() == 1 && choices.get(0).doubt().isEmpty()) {
            return FormulaImporter.convert(book, units, choices.get(0), options, attributes());
        }
        List<Totals> offered = choices.isEmpty() ? finder.guesses() : choices;
        String column = "";
        if (cells.isEmpty() && choices.stream().allMatch(Totals::partial)) {
            try {
                ImportedModel rows = BreakdownImporter.convert(file, options);
                if (offered.isEmpty()
                        || (choices.isEmpty()
                                ? isPlausible(rows, offered.get(0).capex(), finder, units)
                                : confirms(rows, choices, units))) {
                    return rows;
                }
                column = offered.get(0).capex().place().replaceAll("\\d", "");
            } catch (TableException unread) {
                if (offered.isEmpty()) {
                    throw unread;
                }
            }
        }
        if (offered.isEmpty()) {
            throw new TableException(
                    book.name() + " has no formula that is plainly its capex", "name its cell with -Dlcoe.capex");
        }
        String why = choices.isEmpty()
                ? "no label says which cell is the capex"
                : choices.size() == 1 ? choices.get(0).doubt() : "several cells fit";
        throw new ImportQuestion(
                "Which are the totals of " + book.name() + "? " + capital(why) + ".", shown(book, offered), column);
    }

    /** What the columns of uncertainty and learning say of a cell's row. Only a sheet that has one is read for it. */
    private Function<BookCell, List<String>> attributes() {
        Map<Worksheet, Map<Integer, List<String>>> sheets = new HashMap<>();
        return cell -> sheets.computeIfAbsent(
                        cell.page(),
                        sheet -> sheet.cells().stream()
                                        .anyMatch(text ->
                                                ATTRIBUTE.matcher(text.text()).find())
                                ? BreakdownImporter.attributesByRow(file, sheet.name())
                                : Map.of())
                .getOrDefault(cell.row() + 1, List.of());
    }

    private static String capital(String text) {
        return text.startsWith("no ") || text.startsWith("several ")
                ? Character.toUpperCase(text.charAt(0)) + text.substring(1)
                : text;
    }

    /** Whether the rows, read by their layout, come to what the formulas do: then both readings are right. */
    private static boolean confirms(ImportedModel rows, List<Totals> choices, UnitReader units) throws IOException {

        Set<BookCell> totals = choices.stream().map(Totals::capex).collect(Collectors.toSet());
        if (totals.stream().map(BookCell::column).distinct().count() > 1) {
            return false;
        }
        double formulas = totals.stream()
                .mapToDouble(cell -> cell.number() * units.asMoney(cell).factor())
                .sum();
        return sums(rows).stream().anyMatch(sum -> Agreement.holds(sum, formulas));
    }

    /** Whether the rows hold the largest sum, and count no subtotal of its column on top of its parts. */
    private static boolean isPlausible(ImportedModel rows, BookCell largest, TotalFinder finder, UnitReader units)
            throws IOException {
        MoneyUnit unit = units.asMoney(largest);
        double all = sums(rows).stream().reduce(0.0, (first, last) -> last) / unit.factor();
        return !unit.per().isEmpty()
                || (all >= largest.number() * (1 - ROUNDING) && all <= finder.partsBeside(largest) * (1 + ROUNDING));
    }

    /** The capex, that with the opex, and those with the decommissioning. */
    private static List<Double> sums(ImportedModel rows) throws IOException {
        Evaluation evaluation = DryRun.of(rows.text(), rows.tables()).evaluation();
        List<Double> sums = new ArrayList<>();
        double sum = 0;
        for (SheetSection section : SheetSection.values()) {
            ItemFigures figures =
                    evaluation == null ? null : evaluation.base().items().get(section.keyword());
            sum += figures == null || figures.value() == null ? 0 : figures.value();
            sums.add(sum);
        }
        return sums;
    }

    private static List<Map<Headline, ShownCell>> shown(OpenBook book, List<Totals> choices) {
        List<Map<Headline, ShownCell>> shown = new ArrayList<>();
        for (Totals totals : choices) {
            Map<Headline, ShownCell> choice = new EnumMap<>(Headline.class);
            totals.cells().forEach((headline, cell) -> choice.put(headline, ShownCell.of(book, cell)));
            shown.add(choice);
        }
        return shown;
    }
}
