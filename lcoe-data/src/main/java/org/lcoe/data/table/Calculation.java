package org.lcoe.data.table;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.apache.poi.hssf.usermodel.HSSFEvaluationWorkbook;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.formula.EvaluationSheet;
import org.apache.poi.ss.formula.EvaluationWorkbook;
import org.apache.poi.ss.formula.WorkbookEvaluator;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFEvaluationWorkbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jspecify.annotations.Nullable;
import org.lcoe.data.table.SavedResults.Result;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STCellType;

/** Calculates the formulas of a workbook whose saved results are missing or in doubt, and saves them in its cells. */
final class Calculation {
    /** One formula can name 17,000 million cells, and POI would visit them all. */
    private static final long MAX_CELLS_VISITED = 30_000_000;

    private static final int MAX_OVERFLOWS = 20;

    private final Workbook book;
    private final Set<Cell> failed = Collections.newSetFromMap(new IdentityHashMap<>());
    private final IdentityHashMap<Sheet, Integer> counts = new IdentityHashMap<>();
    private long visited;
    private int overflows;

    Calculation(Workbook book) {
        this.book = book;
        IdentityHashMap<Sheet, SavedResults> results = new IdentityHashMap<>();
        for (Sheet sheet : book) {
            SavedResults saved = new SavedResults();
            sheet.forEach(row -> row.forEach(cell -> {
                if (cell.getCellType() == CellType.FORMULA) {
                    saved.add(resultOf(cell));
                }
            }));
            results.put(sheet, saved);
        }
        boolean asked = book instanceof XSSFWorkbook zipped
                && zipped.getCTWorkbook().isSetCalcPr()
                && zipped.getCTWorkbook().getCalcPr().getFullCalcOnLoad();
        boolean wasCalculated = results.values().stream().anyMatch(SavedResults::showCalculation);
        results.values().removeIf(saved -> !saved.areDoubtful(asked));
        if (results.isEmpty()) {
            return;
        }
        EvaluationWorkbook cells = book instanceof XSSFWorkbook zipped
                ? XSSFEvaluationWorkbook.create(zipped)
                : HSSFEvaluationWorkbook.create((HSSFWorkbook) book);
        WorkbookEvaluator evaluator = new WorkbookEvaluator(metered(cells), null, null);
        for (Sheet sheet : book) {
            SavedResults saved = results.get(sheet);
            if (saved != null) {
                calculate(sheet, evaluator, cells, saved.doubtsZero(asked), wasCalculated);
            }
        }
    }

    int count() {
        return counts.values().stream().mapToInt(Integer::intValue).sum();
    }

    int count(Sheet sheet) {
        return counts.getOrDefault(sheet, 0);
    }

    boolean failed(Cell cell) {
        return failed.contains(cell);
    }

    private void calculate(
            Sheet sheet, WorkbookEvaluator evaluator, EvaluationWorkbook cells, boolean zeros, boolean wasCalculated) {
        EvaluationSheet evaluated = cells.getSheet(book.getSheetIndex(sheet));
        Deque<Cell> waiting = new ArrayDeque<>();
        for (Row row : sheet) {
            for (Cell cell : row) {
                Result saved = cell.getCellType() == CellType.FORMULA ? resultOf(cell) : Result.OTHER;
                if (saved == Result.MISSING || (saved == Result.ZERO && zeros)) {
                    waiting.add(cell);
                }
            }
        }
        while (!waiting.isEmpty()) {
            // POI recurses, so a long chain that runs up the sheet must be calculated from its other end.
            Cell cell = overflows % 2 == 0 ? waiting.getFirst() : waiting.getLast();
            ValueEval value;
            try {
                value = overflows >= MAX_OVERFLOWS
                        ? null
                        : evaluator.evaluate(evaluated.getCell(cell.getRowIndex(), cell.getColumnIndex()));
            } catch (StackOverflowError tooDeep) {
                overflows++;
                continue;
            } catch (RuntimeException unknownFunctionOrOtherFile) {
                value = null;
            }
            Result saved = resultOf(overflows % 2 == 0 ? waiting.removeFirst() : waiting.removeLast());
            if (!save(value, cell)) {
                // Beside results that were calculated, a 0 is most likely one too.
                if (saved == Result.MISSING || !wasCalculated) {
                    failed.add(cell);
                }
            } else if (saved == Result.MISSING || resultOf(cell) != Result.ZERO) {
                counts.merge(sheet, 1, Integer::sum);
            }
        }
    }

    private static boolean save(@Nullable ValueEval value, Cell cell) {
        if (value instanceof NumberEval number) {
            cell.setCellValue(number.getNumberValue());
        } else if (value instanceof StringEval text && text.getStringValue().length() < Short.MAX_VALUE) {
            cell.setCellValue(text.getStringValue());
        } else if (value instanceof BoolEval truth) {
            cell.setCellValue(truth.getBooleanValue());
        } else if (value instanceof ErrorEval error && error.getErrorCode() >= 0) {
            cell.setCellErrorValue((byte) error.getErrorCode());
        } else {
            return false;
        }
        return true;
    }

    private static Result resultOf(Cell formula) {
        if (formula instanceof XSSFCell cell
                && (cell.getRawValue() == null || cell.getRawValue().isBlank())
                && cell.getCTCell().getT() != STCellType.STR) {
            return Result.MISSING;
        }
        return formula.getCachedFormulaResultType() == CellType.NUMERIC && formula.getNumericCellValue() == 0
                ? Result.ZERO
                : Result.OTHER;
    }

    /** The same workbook, which counts the cells that are asked of its sheets. */
    private EvaluationWorkbook metered(EvaluationWorkbook cells) {
        UnaryOperator<@Nullable Object> count = result -> {
            if (++visited > MAX_CELLS_VISITED) {
                throw new IllegalStateException("too much to calculate");
            }
            return result;
        };
        return watched(
                EvaluationWorkbook.class,
                cells,
                result -> result instanceof EvaluationSheet sheet
                        ? watched(EvaluationSheet.class, sheet, count)
                        : result);
    }

    private static <T> T watched(Class<T> type, T target, UnaryOperator<@Nullable Object> onResult) {
        return type.cast(Proxy.newProxyInstance(
                type.getClassLoader(), new Class<?>[] {type}, (Object proxy, Method method, Object[] arguments) -> {
                    try {
                        return onResult.apply(method.invoke(target, arguments));
                    } catch (InvocationTargetException e) {
                        throw e.getTargetException();
                    }
                }));
    }
}
