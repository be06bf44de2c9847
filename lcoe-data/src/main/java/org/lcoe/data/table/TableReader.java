package org.lcoe.data.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lcoe.data.table.AxisUnit.Quantity;
import org.lcoe.engine.table.Grid;
import org.lcoe.engine.vocabulary.OccurrenceUnit;

/** Reads a power or occurrence table from a CSV file or a workbook's sheet. */
public final class TableReader {
    private static final int MAX_CELLS = 1_000_000;
    private static final String NUMBER_HELP = "write a number, or leave the cell empty for 0";

    private static final Set<String> HOURS = Set.of("h", "hr", "hrs", "hours", "h/yr");

    private final Sheet sheet;
    private final String unit;
    private final Consumer<String> warnings;
    private final TableLayout layout;
    private final NumberReader values;
    private final NumberReader headings;
    private final List<Heading> down = new ArrayList<>();
    private boolean warnedOfNegative;

    private TableReader(Sheet sheet, String unit, Consumer<String> warnings) throws TableException {
        this.sheet = sheet;
        this.unit = unit;
        this.warnings = warnings;
        layout = new TableLayout(sheet);
        values = new NumberReader(sheet, warnings);
        headings = new NumberReader(sheet, warnings);
    }

    /**
     * Reads the numbers as the cells give them.
     *
     * @param sheet null for a CSV file, or a workbook with one sheet
     * @param unit the unit that the model declares: one of power, or {@code %}, {@code fraction}, {@code h} or
     *     {@code count}
     */
    public static Grid read(Path file, @Nullable String sheet, String unit, Consumer<String> warnings)
            throws TableException {
        return read(file, sheet, null, unit, warnings);
    }

    /** The same, of the cells in a range such as {@code B2:F20}; of all if it is null. */
    public static Grid read(
            Path file, @Nullable String sheet, @Nullable String range, String unit, Consumer<String> warnings)
            throws TableException {
        Sheet whole = Sheet.read(file, sheet);
        Sheet cells = DeviceLibrary.unpack(range == null ? whole : whole.within(range), whole, unit);
        Grid byYear = OccurrenceUnit.named(unit) == null ? YearReader.read(cells, unit, warnings) : null;
        return byYear != null ? byYear : new TableReader(cells, unit, warnings).grid();
    }

    private Grid grid() throws TableException {
        if ((long) layout.body.size() * layout.columns.size() > MAX_CELLS) {
            throw RowCollector.tooManyCells(sheet.name());
        }
        for (Row row : layout.body) {
            down.add(Objects.requireNonNull(Heading.of(row.at(layout.key))));
        }
        observeDecimalMarks();
        Captions captions = new Captions(sheet, layout);
        if (OccurrenceUnit.named(unit) == null) {
            captions.checkPowerUnit(unit);
        }
        if (layout.header == null) {
            Axis speeds = Axis.of(sheet, down, captions.unitOf(Quantity.SPEED), headings);
            Axis none = new Axis(new double[0], new Grid.Span(0, 0), new int[1]);
            return new Grid(
                    speeds.centres(), none.centres(), cells(speeds, none, false), speeds.span(), none.span(), "");
        }
        boolean transposed = captions.isTransposed(down);
        Axis heights = Axis.of(sheet, transposed ? layout.across : down, captions.unitOf(Quantity.HEIGHT), headings);
        Axis periods = Axis.of(sheet, transposed ? down : layout.across, captions.unitOf(Quantity.PERIOD), headings);
        warnIfTurned(heights.centres(), periods.centres(), transposed);
        double[][] cells = cells(heights, periods, transposed);
        return new Grid(heights.centres(), periods.centres(), cells, heights.span(), periods.span(), captions.period());
    }

    /** Headings are often typed and values exported, so each goes by its own marks first. */
    private void observeDecimalMarks() {
        observeValues(values);
        observeHeadings(headings);
        if (!values.hasEvidence()) {
            observeHeadings(values);
        } else if (!headings.hasEvidence()) {
            observeValues(headings);
        }
    }

    private void observeValues(NumberReader reader) {
        for (Row row : layout.body) {
            for (Cell cell : row.rightOf(layout.key)) {
                Numeral numeral = Numeral.of(cell);
                if (numeral != null) {
                    reader.observe(numeral);
                }
            }
        }
    }

    private void observeHeadings(NumberReader reader) {
        for (List<Heading> axis : List.of(down, layout.across)) {
            for (Heading heading : axis) {
                reader.observe(heading.from());
                reader.observe(heading.to());
            }
        }
    }

    /** No sea has waves that are higher in metres than they are long in seconds. */
    private void warnIfTurned(double[] heights, double[] periods, boolean transposed) {
        if (heights[0] > periods[0] && heights[heights.length - 1] > periods[periods.length - 1]) {
            warnings.accept(sheet.name() + " is read with " + (transposed ? "periods" : "wave heights")
                    + " down its first column, but then its heights are larger than its periods; if it runs the other"
                    + " way, write " + (transposed ? "Hs/Te" : "Te/Hs") + " in its corner");
        }
    }

    private double[][] cells(Axis rows, Axis columns, boolean transposed) throws TableException {
        double[][] cells = new double[rows.places().length][columns.places().length];
        for (int i = 0; i < layout.body.size(); i++) {
            for (Cell cell : layout.body.get(i).rightOf(layout.key)) {
                int j = Collections.binarySearch(layout.columns, cell.column());
                if (j >= 0 && !cell.isDash()) {
                    cells[rows.places()[transposed ? j : i]][columns.places()[transposed ? i : j]] = value(cell);
                }
            }
        }
        return cells;
    }

    private double value(Cell cell) throws TableException {
        Numeral numeral = values.numeral(cell, NUMBER_HELP);
        double value = values.value(numeral, cell);
        if (sheet.isMerged(cell) && value != 0) {
            throw sheet.fault(cell, "the cell is merged with others", "unmerge it, and give each bin its value");
        }
        if (value < 0 && OccurrenceUnit.named(unit) != null) {
            throw sheet.fault(cell, cell.quoted() + " is negative", "write how often it occurs, or 0 for never");
        }
        if (value < 0 && !warnedOfNegative) {
            warnedOfNegative = true;
            warnings.accept(sheet.where(cell) + ": " + cell.quoted()
                    + " is negative, and is taken as power drawn; if it marks a gap, leave the cell empty");
        }
        String written = numeral.unit();
        if (written.isEmpty() && cell.style().percent() && value != 0) {
            throw sheet.fault(
                    cell,
                    cell.quoted() + " is text in a cell that is formatted as a percentage, so it may be either",
                    "type it again as a number, with its % sign");
        }
        if (written.isEmpty() || written.equalsIgnoreCase(unit) || (unit.equals("h") && HOURS.contains(written))) {
            return value;
        }
        if (written.equals("%") && OccurrenceUnit.named(unit) == OccurrenceUnit.FRACTION) {
            return value / 100;
        }
        if (!written.matches("(?i)[kMG]?Wh?|%|h|.*\\p{Sc}.*")) {
            throw sheet.fault(cell, cell.quoted() + " is not a number", NUMBER_HELP);
        }
        throw sheet.fault(
                cell,
                "the cell is in " + written + ", but the model reads the table in " + unit,
                "write the table's unit after \"in\", or mend the cell");
    }
}
