package org.lcoe.report.xlsx;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.lcoe.report.xlsx.CellTerm.Shape;

/**
 * The terms that get a cell although no figure names them: those that several formulas share, and those that would
 * make a formula too long.
 *
 * @param rows the steady ones, in the order in which they are worked out
 * @param columns those with a value in each year
 */
record WorkingCells(List<CellTerm> rows, List<CellTerm> columns) {
    /** No formula then nests deeper than Excel's 64 functions, or is longer than its 8,192 characters. */
    private static final int HEAVIEST = CellTerms.MOST_ARGUMENTS + 10;

    /** Anything as short as {@code LN(1+D5)} is easier to read in place. */
    private static final int SLIGHT = 4;

    /** Gives each its address, downwards from one cell and to the right of another. Shown terms count as used. */
    static WorkingCells place(List<CellTerm> terms, CellAddress firstRow, CellAddress firstColumn) {
        Set<CellTerm> own = countUses(terms);
        for (CellTerm term : terms) {
            if (term.uses > 0) {
                weigh(term, own);
                // A branch that is not taken may hold an error, which would alarm a reader in a cell of its own.
                boolean shared = term.uses > 1
                        && term.weight > SLIGHT
                        && Arrays.stream(term.values).noneMatch(Double::isNaN);
                if (shared || term.shape.needsCell()) {
                    own.add(term);
                }
            }
        }
        WorkingCells cells = new WorkingCells(new ArrayList<>(), new ArrayList<>());
        List<CellTerm> trialsLast = new ArrayList<>(terms);
        trialsLast.sort(Comparator.comparing(term -> term.trial > 0));
        for (CellTerm term : trialsLast) {
            if (term.home == null && own.contains(term)) {
                term.home = term.isSteady()
                        ? firstRow.down(cells.rows.size())
                        : new CellAddress(
                                firstColumn.sheet(), firstColumn.column() + cells.columns.size(), firstColumn.row());
                (term.isSteady() ? cells.rows : cells.columns).add(term);
            }
        }
        return cells;
    }

    /** Returns the terms that others need to find in a column. */
    private static Set<CellTerm> countUses(List<CellTerm> terms) {
        Set<CellTerm> columns = new HashSet<>();
        for (int i = terms.size() - 1; i >= 0; i--) {
            CellTerm term = terms.get(i);
            term.uses += term.home == null ? 0 : 1;
            for (CellTerm argument : term.uses == 0 ? List.<CellTerm>of() : term.arguments) {
                argument.uses += argument.isSteady() && !term.isSteady() ? 2 : 1;
                if (term.shape.readsColumn()) {
                    columns.add(argument);
                }
            }
        }
        return columns;
    }

    private static void weigh(CellTerm term, Set<CellTerm> own) {
        if (term.shape.isRange() || term.shape.readsColumn()) {
            return;
        }
        Comparator<CellTerm> byWeight = Comparator.comparingInt(argument -> weightOf(argument, own));
        while (true) {
            CellTerm heaviest = term.arguments.isEmpty() ? term : Collections.max(term.arguments, byWeight);
            term.weight = 1
                    + (term.shape == Shape.LISTED
                            ? weightOf(heaviest, own)
                            : term.arguments.stream()
                                    .mapToInt(argument -> weightOf(argument, own))
                                    .sum());
            if (term.weight <= HEAVIEST || !own.add(heaviest)) {
                return;
            }
        }
    }

    private static int weightOf(CellTerm term, Set<CellTerm> own) {
        return term.home != null || own.contains(term) ? 1 : term.weight;
    }

    /** What a reader is told of one. */
    static String titleOf(CellTerm term) {
        if (term.trial > 0) {
            return (term.title.isEmpty() ? "Step" : term.title) + " (" + term.purpose + ", trial " + term.trial + ")";
        }
        if (!term.title.isEmpty()) {
            return term.title;
        }
        // The nodes that the method adds to an item have its name or its number for their text, which tells nothing.
        String text = term.text == null || !term.isSteady() ? "" : term.text.excerpt();
        return text.matches(".*( [-+*/] |[(^]).*") ? text : "Step towards " + term.purpose;
    }
}
