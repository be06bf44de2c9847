package org.lcoe.data.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.table.Grid;

/** Reads a table of calendar years with one value each. The years run down a column or along a row. */
final class YearReader {
    private static final Pattern POWER = Pattern.compile("\\b[kMG]W\\b");

    private final Sheet sheet;
    private final String unit;
    private final NumberReader numbers;

    private YearReader(Sheet sheet, String unit, Consumer<String> warnings) {
        this.sheet = sheet;
        this.unit = unit;
        numbers = new NumberReader(sheet, warnings);
    }

    /** Null for a sheet that is not by year: its first two numbers down, or else across, are not both years. */
    static @Nullable Grid read(Sheet sheet, String unit, Consumer<String> warnings) throws TableException {
        for (int top = 0; top < sheet.rows().size(); top++) {
            List<Cell> first = numeric(sheet.rows().get(top).cells());
            if (first.isEmpty()) {
                continue;
            }
            if (!isYear(first.get(0))) {
                return null;
            }
            List<Cell> body = sheet.rows().subList(top, sheet.rows().size()).stream()
                    .flatMap(row -> row.cells().stream())
                    .filter(cell -> cell.column() >= first.get(0).column())
                    .toList();
            List<Cell> down = numeric(body.stream()
                    .filter(cell -> cell.column() == first.get(0).column())
                    .toList());
            boolean across = !(down.size() > 1 && isYear(down.get(1))) && first.size() > 1 && isYear(first.get(1));
            // A series of records starts with years too, but with the same one.
            return across
                            || down.size() == 1
                            || (isYear(down.get(1))
                                    && !down.get(1).text().equals(down.get(0).text()))
                    ? new YearReader(sheet, unit, warnings).grid(body, across ? Cell::column : Cell::row)
                    : null;
        }
        return null;
    }

    private static List<Cell> numeric(List<Cell> cells) {
        return cells.stream().filter(cell -> Numeral.of(cell) != null).toList();
    }

    private static boolean isYear(Cell cell) {
        return cell.text().matches("\\d{4}(\\.0+)?") && Grid.isYear(Double.parseDouble(cell.text()));
    }

    private Grid grid(List<Cell> body, ToIntFunction<Cell> lineOf) throws TableException {
        Map<Integer, List<Cell>> lines = new TreeMap<>();
        for (Cell cell : body) {
            lines.computeIfAbsent(lineOf.applyAsInt(cell), line -> new ArrayList<>())
                    .add(cell);
            Numeral numeral = Numeral.of(cell);
            if (numeral != null) {
                numbers.observe(numeral);
            }
        }
        checkHeadings(body.get(0));
        Map<Double, Double> values = new TreeMap<>();
        for (List<Cell> line : lines.values()) {
            Cell year = line.get(0);
            if (numeric(line).isEmpty()) {
                continue;
            }
            if (!isYear(year)) {
                throw sheet.fault(year, year.quoted() + " is not a calendar year", "write a year such as 2030");
            }
            if (values.put(Double.parseDouble(year.text()), value(year, line.subList(1, line.size()))) != null) {
                throw sheet.fault(year, "this year stands twice", "keep one");
            }
        }
        return new Grid(
                values.keySet().stream().mapToDouble(year -> year).toArray(),
                new double[0],
                values.values().stream().map(value -> new double[] {value}).toArray(double[][]::new));
    }

    /** The nearest heading that names a unit of power must name the declared one. */
    private void checkHeadings(Cell first) throws TableException {
        Cell heading = null;
        String named = unit;
        for (Row row : sheet.rows()) {
            for (Cell cell : row.number() < first.row() ? row.cells() : row.leftOf(first.column())) {
                Matcher power = POWER.matcher(cell.text().replace('_', ' '));
                if (power.find() && (row.number() < first.row() || Numeral.of(cell) == null)) {
                    heading = cell;
                    named = power.group();
                }
            }
        }
        if (heading != null && !named.equals(unit)) {
            throw inAnotherUnit(heading, named);
        }
    }

    private double value(Cell year, List<Cell> rest) throws TableException {
        List<Cell> figures = numeric(rest);
        if (rest.isEmpty()) {
            throw sheet.fault(year, "this year has no value", "write one, or remove the year");
        }
        if (figures.size() > 1) {
            throw sheet.fault(
                    figures.get(1), "this year has a second value", "keep one value for each year, or give a range");
        }
        Cell cell = figures.isEmpty() ? rest.get(0) : figures.get(0);
        Numeral numeral = numbers.numeral(cell, "write a number, or remove the year");
        if (!numeral.unit().isEmpty() && !numeral.unit().equals(unit)) {
            throw inAnotherUnit(cell, numeral.unit());
        }
        return numbers.value(numeral, cell);
    }

    private TableException inAnotherUnit(Cell cell, String written) {
        return sheet.fault(
                cell,
                "the table is in " + written + ", but the model reads it in " + unit,
                "write the table's unit after \"in\"");
    }
}
