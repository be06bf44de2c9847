package org.lcoe.importer;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lcoe.data.table.Cell;
import org.lcoe.data.table.NumberReader;
import org.lcoe.data.table.Numeral;
import org.lcoe.data.table.Row;
import org.lcoe.data.table.Sheet;
import org.lcoe.data.table.TableException;

/** Tells a workbook's sheet of costs from its sheets of finance and energy inputs. */
final class InputSheets {
    private static final int MAX_SHEETS = 30;
    private static final int MAX_INPUT_ROWS = 200;

    final Sheet costs;

    private final List<Sheet> inputs = new ArrayList<>();
    private final List<String> unread = new ArrayList<>();

    InputSheets(Path file, @Nullable String wanted) throws TableException {
        List<String> names = Sheet.namesIn(file);
        Sheet chosen = wanted != null || names.size() < 2 ? Sheet.read(file, wanted) : null;
        for (int i = 0; i < names.size() && names.size() > 1; i++) {
            String name = names.get(i);
            if (wanted == null || !name.strip().equalsIgnoreCase(wanted.strip())) {
                sort(name, i < MAX_SHEETS ? readIfSound(file, name) : null);
            }
        }
        if (chosen == null && unread.size() != 1) {
            List<String> choices = (unread.isEmpty() ? names : unread)
                    .stream().limit(MAX_SHEETS).toList();
            throw new TableException(
                    file.getFileName() + " has several sheets: "
                            + choices.stream().map(Labels::quoted).collect(Collectors.joining(", ")),
                    "import again, and add one of: "
                            + choices.stream()
                                    .map(name -> "-Dlcoe.sheet=\"" + name + '"')
                                    .collect(Collectors.joining(" or ")));
        }
        costs = chosen != null ? chosen : Sheet.read(file, unread.remove(0));
    }

    private static @Nullable Sheet readIfSound(Path file, String name) {
        try {
            return Sheet.read(file, name);
        } catch (TableException reportedIfItIsChosen) {
            return null;
        }
    }

    private void sort(String name, @Nullable Sheet sheet) {
        List<Row> rows = sheet == null ? List.of() : figures(sheet);
        long facts = rows.stream()
                .limit(MAX_INPUT_ROWS)
                .filter(row -> Fact.named(label(row)) != null)
                .count();
        if (sheet != null
                && facts > 0
                && 2 * facts >= rows.size()
                && rows.stream().noneMatch(InputSheets::isCost)) {
            inputs.add(sheet);
        } else if (sheet == null || !rows.isEmpty()) {
            unread.add(name);
        }
    }

    private static boolean isCost(Row row) {
        return SheetSection.named(label(row)) != null || (Labels.isTotal(label(row)) && Fact.named(label(row)) == null);
    }

    private static List<Row> figures(Sheet sheet) {
        return sheet.rows().stream().filter(row -> !numbers(row).isEmpty()).toList();
    }

    private static String label(Row row) {
        return row.cells().get(0).text();
    }

    private static List<Cell> numbers(Row row) {
        return row.cells().stream()
                .skip(1)
                .filter(cell -> cell.kind() == Cell.Kind.UNCALCULATED || Numeral.of(cell) != null)
                .toList();
    }

    /** Offers the inputs, and says what is not read. */
    void offerTo(Assumptions assumptions, Notes notes) throws TableException {
        for (Sheet sheet : inputs) {
            Notes its = notes.on(sheet.name());
            NumberReader reader = new NumberReader(sheet, its::add);
            for (Row row : figures(sheet)) {
                Line line = new Line(row, label(row), true);
                Fact fact = Fact.named(line.label);
                Cell cell = numbers(row).get(0);
                Numeral numeral = Numeral.of(cell);
                if (fact == null || numeral == null || numbers(row).size() > 1) {
                    its.leftOut(line, "it is not clearly one figure of finance or energy");
                    continue;
                }
                String unit = numeral.unit().isEmpty() ? Labels.bracketed(line.label) : numeral.unit();
                for (Cell beside : row.cells()) {
                    unit = unit.isEmpty() && Labels.isMeasure(beside.text()) ? beside.text() : unit;
                }
                assumptions.offer(its, line, fact, reader.value(numeral, cell), unit);
            }
        }
        if (!unread.isEmpty()) {
            notes.add("these sheets hold numbers, and are not read: "
                    + unread.stream().limit(MAX_SHEETS).map(Labels::quoted).collect(Collectors.joining(", ")));
        }
    }
}
