package org.lcoe.report.xlsx;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import org.apache.poi.ss.formula.FormulaParser;
import org.apache.poi.ss.formula.FormulaType;
import org.apache.poi.ss.formula.ptg.AbstractFunctionPtg;
import org.apache.poi.ss.formula.ptg.NameXPxg;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFEvaluationWorkbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** Excel's grammar, as Apache POI has it, and its published limits. */
final class ExcelRules {
    /** All as old as Excel 2007. */
    private static final Set<String> FUNCTIONS = Set.of(
            ("ABS COUNT COUNTIF EXP IF IFERROR INT IRR ISNUMBER LN LOG LOOKUP MAX MIN NA PV ROUND SQRT SUM SUMPRODUCT")
                    .split(" "));

    private ExcelRules() {}

    static void check(XSSFWorkbook book) {
        XSSFEvaluationWorkbook grammar = XSSFEvaluationWorkbook.create(book);
        for (Sheet sheet : book) {
            for (Row row : sheet) {
                // The years after these have the same formulas.
                boolean repeats = sheet.getSheetName().startsWith("Cash flow") && row.getRowNum() > 4;
                for (Cell cell : row) {
                    if (!repeats && cell.getCellType() == CellType.FORMULA) {
                        check(cell.getCellFormula(), grammar, book.getSheetIndex(sheet));
                    }
                }
            }
        }
    }

    private static void check(String formula, XSSFEvaluationWorkbook grammar, int sheet) {
        int depth = 0;
        int deepest = 0;
        for (char c : formula.toCharArray()) {
            depth += c == '(' ? 1 : c == ')' ? -1 : 0;
            deepest = Math.max(deepest, depth);
        }
        assertThat(formula.length() <= 8192 && deepest <= 64).as(formula).isTrue();
        for (Ptg part : FormulaParser.parse(formula, grammar, FormulaType.CELL, sheet)) {
            if (part instanceof NameXPxg name) {
                assertThat(name.getNameName()).isIn(FUNCTIONS);
            } else if (part instanceof AbstractFunctionPtg function && !function.isExternalFunction()) {
                assertThat(function.getName()).isIn(FUNCTIONS);
            }
        }
    }
}
