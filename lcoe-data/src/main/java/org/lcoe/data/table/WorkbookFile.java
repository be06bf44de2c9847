package org.lcoe.data.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.OldFileFormatException;
import org.apache.poi.hssf.record.MulBlankRecord;
import org.apache.poi.hssf.record.RecordFactoryInputStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.ss.usermodel.SheetVisibility;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.util.IOUtils;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/**
 * An .xlsx or .xls workbook, held whole and within the limits on size and nesting. Formulas that were saved with no
 * result, or all with 0, have been calculated. No macro runs, no other file is opened, and the file is never written.
 */
public final class WorkbookFile implements Book {
    private static final int MAX_OLD_BYTES = 50_000_000;
    private static final int MAX_OLD_RECORDS = 1_200_000;

    private final String name;
    private final Workbook book;
    private final Calculation calculation;
    private final Map<Integer, CellLook> looks = new HashMap<>();

    private WorkbookFile(String name, Workbook book) {
        this.name = name;
        this.book = book;
        calculation = new Calculation(book);
    }

    /** Whether a file starts as a workbook does, whatever its name ends in. False if it cannot be read. */
    public static boolean isWorkbook(Path file) {
        try {
            return FileKind.of(file) != FileKind.TEXT;
        } catch (TableException e) {
            return false;
        }
    }

    public static WorkbookFile open(Path file) throws TableException {
        String name = String.valueOf(file.getFileName());
        try {
            return new WorkbookFile(
                    name, FileKind.of(file) == FileKind.OLD_OFFICE ? old(file, name) : zipped(file, name));
        } catch (EncryptedDocumentException e) {
            throw locked(name);
        } catch (OldFileFormatException e) {
            throw new TableException(name + " is a workbook of Excel 95 or before", "save it as .xlsx");
        } catch (IOException | RuntimeException e) {
            throw XmlLimits.damaged(name);
        }
    }

    private static Workbook zipped(Path file, String name) throws IOException, TableException {
        WorkbookArchive archive = WorkbookArchive.open(file, new XmlLimits(name, false));
        try (archive) {
            return new XSSFWorkbook(OPCPackage.open(archive));
        } catch (InvalidFormatException e) {
            throw new IOException(e);
        } finally {
            archive.throwRefusal();
        }
    }

    private static Workbook old(Path file, String name) throws IOException, TableException {
        if (Files.size(file) > MAX_OLD_BYTES) {
            throw new TableException(name + " is larger than the limit of 50 MB for an .xls file", "save it as .xlsx");
        }
        try (InputStream in = Files.newInputStream(file);
                POIFSFileSystem parts = new POIFSFileSystem(in)) {
            if (parts.getRoot().hasEntryCaseInsensitive("EncryptedPackage")) {
                throw locked(name);
            }
            try (InputStream cells =
                    parts.createDocumentInputStream(HSSFWorkbook.getWorkbookDirEntryName(parts.getRoot()))) {
                RecordFactoryInputStream records = new RecordFactoryInputStream(cells, false);
                int count = 0;
                for (Object next = records.nextRecord(); next != null; next = records.nextRecord()) {
                    count += next instanceof MulBlankRecord blanks ? blanks.getNumColumns() : 1;
                    if (count > MAX_OLD_RECORDS) {
                        throw RowCollector.tooManyCells(name);
                    }
                }
            }
            return new HSSFWorkbook(parts, false);
        }
    }

    private static TableException locked(String name) {
        return new TableException(name + " has a password", "save it without one");
    }

    public Workbook book() {
        return book;
    }

    /** How many formulas had no result worth trusting, and were calculated. */
    public int calculated() {
        return calculation.count();
    }

    /** Whether this formula has no saved result and could not be calculated, so that its value means nothing. */
    public boolean lacksResult(org.apache.poi.ss.usermodel.Cell cell) {
        return calculation.failed(cell);
    }

    @Override
    public List<Tab> tabs() {
        List<Tab> tabs = new ArrayList<>();
        for (int i = 0; i < book.getNumberOfSheets(); i++) {
            tabs.add(new Tab(book.getSheetName(i), book.getSheetVisibility(i) == SheetVisibility.VISIBLE));
        }
        return tabs;
    }

    @Override
    public List<DefinedName> names() {
        List<DefinedName> names = new ArrayList<>();
        for (Name defined : book.getAllNames()) {
            try {
                int sheet = defined.getSheetIndex();
                names.add(new DefinedName(
                        defined.getNameName(),
                        sheet < 0 ? "" : book.getSheetName(sheet),
                        String.valueOf(defined.getRefersToFormula())));
            } catch (RuntimeException e) {
                // Old workbooks gather names of macros and deleted sheets, which matter only if they are asked for.
                names.add(new DefinedName(String.valueOf(defined.getNameName()), "", "#REF!"));
            }
        }
        return names;
    }

    /** The values of the sheet of exactly this name. */
    @Override
    public Sheet sheet(String tab) throws TableException {
        String sheetName = Sheet.nameOf(name, tab);
        RowCollector rows = new RowCollector(sheetName);
        Set<String> merged = new HashSet<>();
        try {
            org.apache.poi.ss.usermodel.Sheet sheet = book.getSheet(tab);
            for (org.apache.poi.ss.usermodel.Row row : sheet) {
                for (org.apache.poi.ss.usermodel.Cell cell : row) {
                    rows.add(cell(cell), row.getOutlineLevel());
                }
            }
            for (CellRangeAddress range : sheet.getMergedRegions()) {
                merged.add(Sheet.lettersOf(range.getFirstColumn() + 1) + (range.getFirstRow() + 1));
            }
            return new Sheet(sheetName, rows.finish(), false, merged, calculation.count(sheet));
        } catch (RuntimeException e) {
            throw XmlLimits.damaged(name);
        }
    }

    private Cell cell(org.apache.poi.ss.usermodel.Cell cell) {
        int row = cell.getRowIndex() + 1;
        int column = cell.getColumnIndex() + 1;
        if (lacksResult(cell)) {
            return new Cell(row, column, "=…", Cell.Kind.UNCALCULATED, 0, NumberStyle.PLAIN, false);
        }
        CellStyle style = cell.getCellStyle();
        CellLook look = style == null
                ? CellLook.PLAIN
                : looks.computeIfAbsent(
                        (int) style.getIndex(), index -> CellLook.of(style, isBold(style), countsFrom1904()));
        CellType type = cell.getCellType() == CellType.FORMULA ? cell.getCachedFormulaResultType() : cell.getCellType();
        return switch (type) {
            case NUMERIC -> look.number(row, column, cell.getNumericCellValue());
            case STRING -> look.text(row, column, cell.getStringCellValue());
            case BOOLEAN -> look.text(row, column, cell.getBooleanCellValue() ? "TRUE" : "FALSE");
            case ERROR -> look.text(row, column, error(cell));
            default -> look.text(row, column, "");
        };
    }

    private boolean countsFrom1904() {
        return book instanceof HSSFWorkbook old
                ? old.getInternalWorkbook().isUsing1904DateWindowing()
                : book instanceof XSSFWorkbook zipped && zipped.isDate1904();
    }

    private boolean isBold(CellStyle style) {
        // The fonts of an .xls file are numbered without a 4.
        int fonts = book.getNumberOfFonts() + (book instanceof HSSFWorkbook ? 1 : 0);
        int font = CellLook.fontOf(style);
        return font < fonts && book.getFontAt(font).getBold();
    }

    private static String error(org.apache.poi.ss.usermodel.Cell cell) {
        try {
            return FormulaError.forInt(cell.getErrorCellValue()).getString();
        } catch (IllegalStateException | IllegalArgumentException newerThanPoi) {
            return "#ERROR!";
        }
    }

    /** The file itself was closed when it had been read. */
    @Override
    public void close() {
        if (book instanceof XSSFWorkbook zipped) {
            zipped.getPackage().revert();
        } else {
            IOUtils.closeQuietly(book);
        }
    }
}
