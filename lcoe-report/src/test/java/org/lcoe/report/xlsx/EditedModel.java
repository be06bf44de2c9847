package org.lcoe.report.xlsx;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.lcoe.dsl.Analyser;
import org.lcoe.dsl.Analysis;
import org.lcoe.engine.diagnostic.SourceText;
import org.lcoe.engine.result.CashFlowYear;
import org.lcoe.engine.result.CashLine;
import org.lcoe.engine.result.Evaluation;
import org.lcoe.engine.result.ItemFigures;
import org.lcoe.engine.result.Measure;
import org.lcoe.engine.result.Outcome;
import org.lcoe.engine.result.ResultFigure;
import org.lcoe.engine.result.Verdict;
import org.lcoe.engine.run.Monitor;
import org.lcoe.engine.run.Options;

/** Changes each input of a model twice, in its workbook and in its text, and notes where the two then differ. */
final class EditedModel {
    private static final Pattern NUMBER = Pattern.compile("[\\d_.]+([eE][-+]?\\d+)?");
    private static final int STORED_COLUMNS = 50;
    private static final int WHERE = 8;
    private static final int INPUT_PATH = 4;

    private final Path file;
    private final Office office;
    private final List<String> faults;
    private final Evaluation original;
    private final XSSFWorkbook book;
    private final Map<String, List<ShownItem>> items = new HashMap<>();
    private int edits;
    /** Whether the edit that is being read is of an input that the workbook says it cannot follow. */
    private boolean marked;

    EditedModel(Path file, Office office, List<String> faults) throws IOException {
        this.file = file;
        this.office = office;
        this.faults = faults;
        Analysis analysis = Analyser.analyse(file, new Options(false, 1000, null, 1, Monitor.NONE));
        original = analysis.evaluation();
        assertThat(original).as("%s", analysis.diagnostics()).isNotNull();
        byte[] bytes = Books.write(original);
        book = Books.read(bytes);
        ExcelRules.check(book);
        office.open(bytes);
    }

    /** Returns the number of edits. */
    int changeEachInput() throws IOException {
        compareStoredValues();
        compare(original, "unchanged", true);
        for (Row row : Books.rows(book.getSheet("Inputs"))) {
            if (row.getRowNum() > 3) {
                change(row);
            }
        }
        return edits;
    }

    private void change(Row row) throws IOException {
        Cell cell = row.getCell(Books.VALUE);
        String[] where = Books.text(row, WHERE).split(":");
        Path source = where.length == 3 ? file.resolveSibling(where[0]) : file;
        String text = Files.readString(source);
        String open = where.length == 3 ? text : stated(text, row);
        int at = where.length == 3
                ? new SourceText("", text).lineStart(Integer.parseInt(where[1])) + Integer.parseInt(where[2]) - 1
                : open.indexOf('\0') + 1;
        double scale = cell.getCellStyle().getDataFormatString().endsWith("%") ? 100 : 1;
        double old = cell.getNumericCellValue() * scale;
        Matcher number = NUMBER.matcher(open).region(at, open.length());
        assertThat(number.lookingAt()).as("a number for %s", Books.text(row, 0)).isTrue();
        // Years are tried whole and in part, shorter and longer. For the rest the first edit that is allowed will do.
        int wanted = Books.text(row, Books.UNIT).equals("yr")
                ? 2 + (Books.text(row, INPUT_PATH).matches("finance.lifetime|loan.term") ? 1 : 0)
                : 1;
        boolean noted = !Books.text(row, WHERE + 1).isEmpty();
        office.read("Inputs", "A1", any -> marked = noted);
        int made = 0;
        for (double value : new double[] {old * 1.07, old + 2, old - 3, old * 0.93, old + 5, old + 0.01}) {
            if (made < wanted && value != old && value >= 0) {
                String digits = new BigDecimal(value, new MathContext(12))
                        .stripTrailingZeros()
                        .toPlainString();
                Files.writeString(
                        source, (open.substring(0, at) + digits + open.substring(number.end())).replace("\0", ""));
                Evaluation edited =
                        Analyser.analyse(file, Options.instant(Monitor.NONE)).evaluation();
                if (edited != null) {
                    office.set("Inputs", cell.getAddress().formatAsString(), Double.parseDouble(digits) / scale);
                    compare(edited, Books.text(row, 0) + " " + Books.text(row, WHERE) + " = " + digits, wanted > 1);
                    made++;
                }
            }
        }
        Files.writeString(source, text);
        if (noted && !text.contains("waiting_time(") && !text.contains("access(")) {
            faults.add(file.getFileName() + ": the workbook does not follow " + Books.text(row, 0));
        }
        office.set("Inputs", cell.getAddress().formatAsString(), cell.getNumericCellValue());
        if (made == 0 && !Books.text(row, 3).contains("^[")) {
            faults.add(file.getFileName() + ": no edit is allowed of " + Books.text(row, 0));
        }
        edits += made;
    }

    /** The text with a line for an input that stands in no formula, and a NUL before its number. */
    private String stated(String text, Row row) {
        String path = Books.text(row, INPUT_PATH);
        if (path.equals("exchange")) {
            String[] unit = Books.text(row, Books.UNIT).split("/");
            return text.replaceAll("(?m)^exchange .*" + unit[1] + ".*$", "") + "\nexchange 1 " + unit[1] + " = \0"
                    + "1 " + unit[0];
        }
        if (path.equals("hours_per_year")) {
            return text.replaceAll("(?m)^hours_per_year .*$", "") + "\nhours_per_year \0" + "1";
        }
        String[] key = path.split("\\.");
        boolean percent =
                row.getCell(Books.VALUE).getCellStyle().getDataFormatString().endsWith("%");
        String line = key[1] + " = \0" + "1" + (percent ? "%" : " " + Books.text(row, Books.UNIT)) + "\n";
        Matcher section = Pattern.compile("(?m)^" + key[0] + " \\{").matcher(text);
        return section.find() ? section.replaceFirst("$0\n" + line) : text + "\n" + key[0] + " {\n" + line + "}";
    }

    /** What previews show is what a spreadsheet works out. */
    private void compareStoredValues() {
        for (Sheet sheet : book) {
            int width = Math.min(
                    STORED_COLUMNS,
                    Books.rows(sheet).stream()
                            .mapToInt(Row::getLastCellNum)
                            .max()
                            .orElseThrow());
            List<Cell> formulas = new ArrayList<>();
            sheet.forEach(row -> row.forEach(cell -> {
                if (cell.getColumnIndex() < width && cell.getCellType() == CellType.FORMULA) {
                    formulas.add(cell);
                }
            }));
            if (!formulas.isEmpty()) {
                office.read(
                        sheet.getSheetName(),
                        "A1:" + CellAddress.letters(width) + (sheet.getLastRowNum() + 1),
                        cells -> {
                            for (Cell cell : formulas) {
                                String found = cells.get(cell.getRowIndex() * width + cell.getColumnIndex());
                                String what = "stored in " + sheet.getSheetName() + "!" + cell.getAddress();
                                switch (cell.getCachedFormulaResultType()) {
                                    case NUMERIC -> expect(what, found, cell.getNumericCellValue(), 1e-4);
                                    case STRING -> expect(what, found, cell.getStringCellValue());
                                    default -> expect(what, found, "");
                                }
                            }
                        });
            }
        }
    }

    /** The years are read only where their number or timing may change: the npv and the irr tell of the rest. */
    private void compare(Evaluation expected, String edit, boolean years) {
        compareItems(expected.base(), "Breakdown", edit);
        if (years) {
            compareYears(expected.base(), "Cash flow", edit);
        }
        for (Outcome scenario : expected.scenarios()) {
            compareItems(scenario, SheetWriter.cut("Scenario " + scenario.name(), 31), edit);
            if (years) {
                compareYears(scenario, SheetWriter.cut("Cash flow " + scenario.name(), 31), edit);
            }
        }
        Sheet summary = book.getSheet("Summary");
        office.read("Summary", "A1:D" + (summary.getLastRowNum() + 1), cells -> {
            List<Verdict> targets = original.allTargets();
            for (int i = 0; i < targets.size(); i++) {
                compareTarget(targets.get(i), expected, summary.getRow(7 + i), cells, edit);
            }
            for (ResultFigure result : expected.base().results()) {
                Row row = Books.row(summary, 0, result.label().isEmpty() ? result.name() : result.label());
                Cell cell = row.getCell(Books.VALUE);
                if (cell != null && cell.getCellType() == CellType.FORMULA) {
                    Double value = shown(result.value(), result.measure(), cell, Books.text(row, Books.UNIT));
                    expect(edit + ": " + result.name(), cells.get(4 * row.getRowNum() + 1), value, 1e-9);
                }
            }
        });
    }

    private void compareTarget(Verdict target, Evaluation expected, Row row, List<String> cells, String edit) {
        String what = edit + ": target " + target.label();
        String verdict = cells.get(4 * row.getRowNum() + 1).replace(" (warning)", "");
        if (!Books.text(row, 8).isEmpty()) {
            expect(what, verdict, edit.equals("unchanged") ? (target.met() ? "met" : "missed") : "evaluate again");
            return;
        }
        Verdict now = expected.allTargets().stream()
                .filter(other -> other.scenario().equals(target.scenario())
                        && other.label()
                                .replaceAll("[\\d._]", "")
                                .equals(target.label().replaceAll("[\\d._]", "")))
                .findFirst()
                .orElseThrow();
        String unit = Books.text(row, 5);
        expect(what, verdict, now.met() ? "met" : "missed");
        expect(
                what,
                cells.get(4 * row.getRowNum() + 2),
                shown(now.actual(), now.measure(), row.getCell(2), unit),
                1e-4);
        expect(what, cells.get(4 * row.getRowNum() + 3), shown(now.limit(), now.measure(), row.getCell(3), unit), 1e-9);
    }

    private record ShownItem(String path, Cell cell, String unit) {}

    private void compareItems(Outcome expected, String name, String edit) {
        List<ShownItem> rows = items.computeIfAbsent(
                name,
                sheet -> Books.rows(book.getSheet(sheet)).stream()
                        .skip(3)
                        .takeWhile(row -> !Books.text(row, Books.PATH).isEmpty())
                        .map(row -> new ShownItem(
                                Books.text(row, Books.PATH), row.getCell(Books.VALUE), Books.text(row, Books.UNIT)))
                        .toList());
        assertThat(rows.size()).isEqualTo(expected.items().size());
        office.read(name, "B4:E" + (3 + rows.size()), cells -> {
            for (int i = 0; i < rows.size(); i++) {
                ShownItem row = rows.get(i);
                ItemFigures item = expected.items().get(row.path);
                Double value = shown(item.value(), item.measure(), row.cell, row.unit);
                String what = edit + ": " + name + " " + item.path();
                expect(what, cells.get(4 * i), value, item.measure().unit().equals(original.currency()) ? 1e-4 : 1e-9);
                if (item.share() != null) {
                    expect(what + "'s share", cells.get(4 * i + 3), item.share(), 1e-9);
                }
            }
        });
    }

    private void compareYears(Outcome expected, String name, String edit) {
        List<CashFlowYear> years = expected.cashFlow();
        if (years.isEmpty()) {
            return;
        }
        List<CashLine> lines = List.of(CashLine.values()).stream()
                .filter(line -> line != CashLine.YEAR && years.stream().anyMatch(year -> year.has(line)))
                .toList();
        office.read(name, "B4:" + CellAddress.letters(1 + lines.size()) + (3 + years.size()), cells -> {
            for (int year = 0; year < years.size(); year++) {
                Map<CashLine, Double> values = years.get(year).lines();
                for (int i = 0; i < lines.size(); i++) {
                    String found = cells.get(year * lines.size() + i);
                    expect(
                            edit + ": " + name + " " + lines.get(i) + " in " + year,
                            found,
                            values.get(lines.get(i)),
                            1e-4);
                }
            }
        });
    }

    private static Double shown(Double value, Measure measure, Cell cell, String unit) {
        boolean standard = unit.equals(measure.unit())
                || cell.getCellStyle().getDataFormatString().endsWith("%");
        return value == null || standard
                ? value
                : Double.valueOf(measure.display().express(value));
    }

    /** To a relative 1e-9, but for what is left of a sum that cancels. */
    private void expect(String what, String found, Double expected, double noise) {
        if (expected == null || found.isEmpty()) {
            expect(what, found, expected == null ? "" : expected.toString());
        } else if (!(Math.abs(Double.parseDouble(found) - expected) <= Math.max(noise, 1e-9 * Math.abs(expected)))) {
            expect(what, found, expected.toString());
        }
    }

    private void expect(String what, String found, String expected) {
        if (!found.equals(expected) && !(marked && (found.isEmpty() || found.equals("missed")))) {
            faults.add(file.getFileName() + ", " + what + " is [" + found + "], not [" + expected + "]");
        }
    }
}
