package org.lcoe.importer.book;

import java.util.Objects;
import java.util.regex.Pattern;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.NumericValueEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.jspecify.annotations.Nullable;
import org.lcoe.importer.Labels;

/** A cell that holds something. Rows and columns count from 0. There is one object for each cell. */
public final class BookCell implements Comparable<BookCell> {
    private static final Pattern SPACE = Pattern.compile("[\\s\\h]+");

    private final Worksheet page;
    private final org.apache.poi.ss.usermodel.Cell cell;
    private final ValueEval value;
    private final String text;
    private @Nullable Boolean unit;

    BookCell(Worksheet page, org.apache.poi.ss.usermodel.Cell cell, boolean lacksResult) {
        this.page = page;
        this.cell = cell;
        CellType saved = isFormula() ? cell.getCachedFormulaResultType() : cell.getCellType();
        value = switch (lacksResult ? CellType.ERROR : saved) {
            case NUMERIC -> new NumberEval(cell.getNumericCellValue());
            case STRING -> new StringEval(cell.getStringCellValue());
            case BOOLEAN -> BoolEval.valueOf(cell.getBooleanCellValue());
            case ERROR -> ErrorEval.VALUE_INVALID;
            default -> BlankEval.instance;
        };
        text = value instanceof StringEval words
                ? SPACE.matcher(Labels.oneLine(words.getStringValue()))
                        .replaceAll(" ")
                        .strip()
                : "";
    }

    public Worksheet page() {
        return page;
    }

    public int row() {
        return cell.getRowIndex();
    }

    public int column() {
        return cell.getColumnIndex();
    }

    /** As it was saved. */
    public ValueEval value() {
        return value;
    }

    public boolean isNumber() {
        return value instanceof NumberEval;
    }

    /** True is 1. NaN for text and errors. */
    public double number() {
        return value instanceof NumericValueEval number ? number.getNumberValue() : Double.NaN;
    }

    /** On one line; empty unless the cell holds text. */
    public String text() {
        return text;
    }

    /** Whether its text is a unit and no more. */
    boolean isUnit() {
        if (unit == null) {
            unit = !text.isEmpty() && UnitReader.isUnit(text);
        }
        return unit;
    }

    public boolean isFormula() {
        return cell.getCellType() == CellType.FORMULA;
    }

    /** With its {@code =}. */
    public String formula() {
        try {
            return "=" + cell.getCellFormula();
        } catch (RuntimeException | StackOverflowError unreadable) {
            return "=?";
        }
    }

    /** The cells that an array formula fills; null for any other cell. */
    @Nullable
    CellRangeAddress array() {
        return cell.isPartOfArrayFormulaGroup() ? cell.getArrayFormulaRange() : null;
    }

    String format() {
        return Objects.toString(cell.getCellStyle().getDataFormatString(), "");
    }

    /** Such as {@code P54}. */
    public String place() {
        return CellReference.convertNumToColString(column()) + (row() + 1);
    }

    /** Such as {@code 'CBS (Total)'!P54}. */
    public String address() {
        return page.quotedName() + "!" + place();
    }

    @Override
    public int compareTo(BookCell other) {
        if (page.index() != other.page.index()) {
            return Integer.compare(page.index(), other.page.index());
        }
        return row() != other.row() ? Integer.compare(row(), other.row()) : Integer.compare(column(), other.column());
    }
}
