package org.lcoe.data.table;

import java.math.BigDecimal;
import java.util.function.Consumer;

/** Settles whether {@code 1,200} is 1200 or 1.2 from the numbers round it that can be read one way only. */
public final class NumberReader {
    /** Far beyond any cost or power, and small enough that no sum or product of them overflows. */
    private static final double LARGEST = 1e30;

    private final Sheet sheet;
    private final Consumer<String> warnings;
    private boolean pointSeen;
    private boolean commaSeen;
    private boolean warned;

    public NumberReader(Sheet sheet, Consumer<String> warnings) {
        this.sheet = sheet;
        this.warnings = warnings;
    }

    /** Takes a number as evidence of the decimal mark. Show all of them before reading any. */
    public void observe(Numeral numeral) {
        pointSeen |= numeral.needsPoint();
        commaSeen |= numeral.needsComma();
    }

    public boolean hasEvidence() {
        return pointSeen || commaSeen;
    }

    /** The number in a cell, or a fault that says why there is none. */
    public Numeral numeral(Cell cell, String help) throws TableException {
        Numeral numeral = Numeral.of(cell);
        if (numeral != null) {
            return numeral;
        }
        if (cell.kind() == Cell.Kind.UNCALCULATED) {
            throw sheet.fault(
                    cell,
                    "the formula was saved without its result, and cannot be calculated here",
                    "open the workbook in a spreadsheet program and save it again");
        }
        if (cell.style().date()) {
            throw sheet.fault(cell, "this is a date, not a number", "format the cell as a number and type it again");
        }
        throw sheet.fault(cell, cell.quoted() + " is not a number", help);
    }

    public double value(Numeral numeral, Cell cell) throws TableException {
        double value = choose(numeral, cell);
        if (Math.abs(value) > LARGEST) {
            throw sheet.fault(cell, cell.quoted() + " is too large", "write a number below 1e30");
        }
        return value;
    }

    private double choose(Numeral numeral, Cell cell) throws TableException {
        if (numeral.needsComma()) {
            return numeral.withComma();
        }
        if (numeral.needsPoint() || numeral.withPoint() == numeral.withComma()) {
            return numeral.withPoint();
        }
        if (pointSeen != commaSeen) {
            return pointSeen ? numeral.withPoint() : numeral.withComma();
        }
        double large = Math.max(Math.abs(numeral.withPoint()), Math.abs(numeral.withComma()));
        if (!hasEvidence() && sheet.commaSeparated()) {
            // Programs that separate with commas write decimal points, but a few can be told otherwise.
            if (!warned && Math.abs(numeral.withPoint()) == large) {
                warned = true;
                warnings.accept(sheet.where(cell) + ": " + cell.quoted() + " is read as " + plain(large)
                        + ", and so are the numbers like it; save them without thousands separators to settle it");
            }
            return numeral.withPoint();
        }
        throw sheet.fault(
                cell,
                cell.quoted() + " may be " + plain(large) + " or " + plain(large / 1000)
                        + (hasEvidence()
                                ? ", since the file has both decimal points and decimal commas"
                                : ", and no other number shows which"),
                "write it without a thousands separator, or with a fourth decimal; or use the .xlsx workbook");
    }

    private static String plain(double value) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
                : "too large";
    }
}
