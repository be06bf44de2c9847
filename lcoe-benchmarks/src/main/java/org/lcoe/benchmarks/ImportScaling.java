package org.lcoe.benchmarks;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Scanner;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.lcoe.data.table.TableException;
import org.lcoe.importer.Agreement;
import org.lcoe.importer.ImportOptions;
import org.lcoe.importer.entry.ImportQuestion;
import org.lcoe.importer.entry.Importer;

/** The time of an import against the number of formulas: from the workbook to the proved model, with no cell named. */
public final class ImportScaling {
    private static final int[] FORMULAS = {1_000, 10_000};
    private static final int ROUNDS = 5;
    private static final int ROWS_OF_A_GROUP = 9;

    private ImportScaling() {}

    static void compare(Scoreboard board) throws InterruptedException {
        board.heading("Import, warm, -Xmx512m");
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> words =
                List.of(java, "-Xmx512m", "-cp", System.getProperty("java.class.path"), ImportScaling.class.getName());
        try (Scanner figures = new Scanner(Command.run(Path.of("."), words).output()).useLocale(Locale.ROOT)) {
            double small = figures.nextDouble();
            double large = figures.nextDouble();
            board.figure("1,000 formulas", small, "s");
            board.figure("10,000 formulas", large, "s");
            board.atMost("time for ten times the formulas", large / small, "x", 12);
        } catch (IOException e) {
            board.failure("the run", String.valueOf(e.getMessage()));
        }
    }

    /** Prints the seconds at each size. The sizes take turns, after an uncounted round. */
    public static void main(String[] arguments) throws IOException, TableException, ImportQuestion {
        List<Path> files = List.of(workbook(FORMULAS[0]), workbook(FORMULAS[1]));
        try {
            double[][] seconds = new double[files.size()][ROUNDS];
            for (int round = -1; round < ROUNDS; round++) {
                for (int size = 0; size < files.size(); size++) {
                    seconds[size][Math.max(0, round)] = time(files.get(size), FORMULAS[size]);
                }
            }
            System.out.println(Scoreboard.median(seconds[0]) + " " + Scoreboard.median(seconds[1]));
        } finally {
            for (Path file : files) {
                Files.delete(file);
            }
        }
    }

    private static double time(Path file, int formulas) throws IOException, TableException, ImportQuestion {
        long start = System.nanoTime();
        Agreement agreement = new Importer(file, new ImportOptions(null, "large", null, null), Map.of())
                .convert()
                .agreement();
        if (agreement == null || agreement.first() != null || agreement.compared() < formulas) {
            throw new IllegalStateException("the formulas were not all followed: " + agreement);
        }
        return (System.nanoTime() - start) / 1e9;
    }

    /** Groups of quantities times prices, each with its sum, and a second sheet that takes those sums up. */
    private static Path workbook(int formulas) throws IOException {
        Path file = Files.createTempFile("large", ".xlsx");
        try (SXSSFWorkbook book = new SXSSFWorkbook();
                OutputStream out = Files.newOutputStream(file)) {
            Sheet parts = book.createSheet("Parts");
            Sheet summary = book.createSheet("Summary");
            Row headings = parts.createRow(0);
            for (String heading : List.of("Item", "Qty", "Price (EUR)", "Cost (EUR)")) {
                headings.createCell(Math.max(0, headings.getLastCellNum())).setCellValue(heading);
            }
            int groups = formulas / (ROWS_OF_A_GROUP + 2);
            int next = 1;
            double total = 0;
            for (int group = 0; group < groups; group++) {
                double sum = 0;
                for (int i = 0; i < ROWS_OF_A_GROUP; i++) {
                    Row row = parts.createRow(next++);
                    row.createCell(1).setCellValue(i + 2);
                    row.createCell(2).setCellValue(100 + next);
                    sum += line(row, "Part " + next, "B" + next + "*C" + next, (i + 2.0) * (100 + next));
                }
                Row row = parts.createRow(next++);
                line(row, "Subtotal", "SUM(D" + (next - ROWS_OF_A_GROUP) + ":D" + (next - 1) + ")", sum);
                total += line(summary.createRow(group), "Assembly " + group, "Parts!D" + next, sum);
            }
            line(summary.createRow(groups), "Total capex", "SUM(D1:D" + groups + ")", total);
            book.write(out);
        }
        return file;
    }

    private static double line(Row row, String label, String formula, double value) {
        row.createCell(0).setCellValue(label);
        Cell cell = row.createCell(3);
        cell.setCellFormula(formula);
        cell.setCellValue(value);
        return value;
    }
}
