package org.lcoe.importer.book;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.jspecify.annotations.Nullable;
import org.lcoe.data.table.TableException;
import org.lcoe.data.table.WorkbookFile;
import org.lcoe.importer.Labels;

/** An open workbook: its cells, and their formulas as trees. */
public final class OpenBook {
    private static final Pattern ADDRESS = Pattern.compile("(?:(.+)[!.])?\\$?([A-Za-z]{1,3})\\$?([1-9]\\d{0,6})");

    private final String name;
    private final List<Worksheet> pages = new ArrayList<>();
    private final Map<String, Worksheet> byName = new HashMap<>();
    private final Map<BookCell, Syntax> formulas = new HashMap<>();
    private final SyntaxReader reader;
    private final CellCaptions captions = new CellCaptions(pages);
    private final int calculated;
    private int height;
    private int width;

    /** The name is the file's, for messages. */
    public OpenBook(String name, WorkbookFile file) {
        Workbook workbook = file.book();
        this.name = name;
        for (int index = 0; index < workbook.getNumberOfSheets(); index++) {
            Worksheet page = new Worksheet(workbook.getSheetAt(index), index, file);
            pages.add(page);
            byName.put(page.name().toLowerCase(Locale.ROOT), page);
            height = Math.max(height, page.height());
            width = Math.max(width, page.width());
        }
        calculated = file.calculated();
        reader = new SyntaxReader(this, workbook.createEvaluationWorkbook());
    }

    public static boolean hasFormulas(WorkbookFile file) {
        for (var sheet : file.book()) {
            for (var row : sheet) {
                for (var cell : row) {
                    if (cell.getCellType() == CellType.FORMULA) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    public String name() {
        return name;
    }

    /** How many formulas were saved without a result, and have been calculated. */
    public int calculated() {
        return calculated;
    }

    public List<Worksheet> pages() {
        return pages;
    }

    public @Nullable Worksheet page(String sheet) {
        return byName.get(sheet.toLowerCase(Locale.ROOT));
    }

    public CellCaptions captions() {
        return captions;
    }

    int height() {
        return height;
    }

    int width() {
        return width;
    }

    public List<BookCell> cells() {
        return pages.stream().flatMap(page -> page.cells().stream()).toList();
    }

    /** A cell without a formula is its value. */
    public Syntax syntax(BookCell cell) {
        return cell.isFormula() ? formulas.computeIfAbsent(cell, this::read) : new Syntax.Literal(cell.value());
    }

    private Syntax read(BookCell cell) {
        CellRangeAddress array = cell.array();
        if (array != null && array.getNumberOfCells() > 1) {
            return new Syntax.Unreadable("is an array formula of several cells");
        }
        return parse(cell.formula().substring(1), cell);
    }

    /** As if it stood in that cell. */
    public Syntax parse(String formula, BookCell at) {
        return reader.read(formula, at.page(), at.row());
    }

    /** The cells that a formula names, whether or not it needs them now. */
    public List<BookCell> precedents(BookCell cell) {
        return syntax(cell).regions().stream()
                .flatMap(region -> region.cells().stream())
                .toList();
    }

    /** Whether a defined name stands for cells. */
    public boolean hasCell(String definedName) {
        return !pages.isEmpty() && reader.read(definedName, pages.get(0), 0) instanceof Syntax.Cells;
    }

    /** The cell of a number, by what a user typed: an address or a defined name. */
    public BookCell find(String typed, @Nullable String sheet) throws TableException {
        String text = typed.strip().replaceFirst("^=", "");
        Matcher address = ADDRESS.matcher(text);
        Region region = null;
        if (address.matches()) {
            Worksheet page = pageOf(address.group(1) != null ? address.group(1) : sheet, text);
            region = new Region(page, 0, 0, 0, 0)
                    .at(
                            Integer.parseInt(address.group(3)) - 1,
                            CellReference.convertColStringToIndex(address.group(2)));
        } else if (!pages.isEmpty() && reader.read(text, pages.get(0), 0) instanceof Syntax.Cells named) {
            region = named.region();
        }
        if (region == null || region.size() != 1) {
            throw new TableException(
                    '"' + text + "\" is not one cell of " + name,
                    "write the sheet and the cell, as in \"'Cost summary'!B12\", or a defined name");
        }
        BookCell cell = region.first();
        if (cell == null || !cell.isNumber()) {
            throw new TableException(
                    name + ", " + region.address() + (cell == null ? " is empty" : " holds no number")
                            + (cell == null || cell.text().isEmpty() ? "" : ", but " + Labels.quoted(cell.text())),
                    "name the cell that holds the figure itself");
        }
        return cell;
    }

    private Worksheet pageOf(@Nullable String sheet, String address) throws TableException {
        List<Worksheet> filled =
                pages.stream().filter(page -> page.height() > 0).toList();
        if (sheet == null && filled.size() == 1) {
            return filled.get(0);
        }
        Worksheet page =
                sheet == null ? null : page(sheet.replaceFirst("^'(.*)'$", "$1").replace("''", "'"));
        if (page == null) {
            throw new TableException(
                    sheet == null ? address + " does not say on which sheet it is" : name + " has no sheet " + sheet,
                    "write one of its sheets and a ! before the cell: "
                            + filled.stream()
                                    .limit(40)
                                    .map(Worksheet::quotedName)
                                    .collect(Collectors.joining(", ")));
        }
        return page;
    }
}
