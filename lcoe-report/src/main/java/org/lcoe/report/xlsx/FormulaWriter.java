package org.lcoe.report.xlsx;

import java.util.stream.Collectors;
import org.lcoe.report.xlsx.CellTerm.Shape;

/**
 * Writes the formula of a cell on a sheet.
 *
 * @param year that of the cell's row; below 0 for a cell that is in no year
 */
record FormulaWriter(String sheet, int year) {
    private static final int COMPARISON = 0;
    private static final int SUM = 1;
    private static final int PRODUCT = 2;
    private static final int POWER = 3;
    private static final int TIGHTEST = 4;

    FormulaWriter(String sheet) {
        this(sheet, -1);
    }

    /** For the term's own cell; empty where that holds a plain number. */
    String define(CellTerm term) {
        String text = expand(term);
        return term.isComparison() ? "IF(" + text + ",1,0)" : text.matches("[\\d.]+") ? "" : text;
    }

    /** For any other cell. */
    String use(CellTerm term) {
        return term.home == null ? expand(term) : cell(term, year);
    }

    private String cell(CellTerm term, int row) {
        return term.isSteady()
                ? term.address().from(sheet, year >= 0)
                : term.address().down(row).from(sheet, false);
    }

    private String expand(CellTerm term) {
        return switch (term.shape) {
            case ATOM -> term.symbol;
            case GIVEN -> "";
            case NAMED -> use(term.argument(0));
            case INFIX -> infix(term);
            case NEGATE -> "-" + operand(term.argument(0), TIGHTEST);
            case CALL ->
                term.arguments.stream().map(this::use).collect(Collectors.joining(",", term.symbol + "(", ")"));
            case RUN -> range(term.argument(0), term.arguments.size());
            case YEARS -> range(term.argument(0), term.argument(0).values.length);
            case FIRST -> term.argument(0).address().from(sheet, true);
            case PREVIOUS -> year == 0 ? "0" : cell(term.argument(0), year - 1);
            case NEXT -> year == term.values.length - 1 ? "0" : cell(term.argument(0), year + 1);
            case LISTED -> year == 0 || year > term.arguments.size() ? "0" : use(term.argument(year - 1));
            case CARRY -> year == 0 ? use(term.argument(1)) : carried(term) + addend(term.argument(1));
            case POOL -> "MAX(0," + (year == 0 ? "0" : cell(term, year - 1)) + addend(term.argument(0)) + ")";
        };
    }

    private String carried(CellTerm term) {
        return cell(term, year - 1) + (term.argument(0).is(1) ? "" : "*" + operand(term.argument(0), POWER));
    }

    private String range(CellTerm first, int length) {
        return first.address().to(first.address().row() + length - 1).from(sheet, year >= 0);
    }

    private String infix(CellTerm term) {
        int binding = binding(term);
        StringBuilder text =
                new StringBuilder(operand(term.argument(0), binding == POWER ? TIGHTEST : Math.max(SUM, binding)));
        for (CellTerm next : term.arguments.subList(1, term.arguments.size())) {
            text.append(binding == SUM ? addend(next) : term.symbol + operand(next, binding + 1));
        }
        return text.toString();
    }

    private String addend(CellTerm term) {
        if (term.isNumber() && term.value() < 0) {
            return term.symbol;
        }
        return term.shape == Shape.NEGATE && term.home == null
                ? "-" + operand(term.argument(0), PRODUCT)
                : "+" + operand(term, PRODUCT);
    }

    private String operand(CellTerm term, int least) {
        return term.home == null && binding(term) < least ? "(" + use(term) + ")" : use(term);
    }

    /** A sign counts as a sum, so that nothing rests on a spreadsheet's odd rule that -2^2 is 4. */
    private static int binding(CellTerm term) {
        if (term.shape != Shape.INFIX) {
            return term.symbol.startsWith("-") ? SUM : TIGHTEST;
        }
        return switch (term.symbol) {
            case "+" -> SUM;
            case "*", "/" -> PRODUCT;
            case "^" -> POWER;
            default -> COMPARISON;
        };
    }
}
