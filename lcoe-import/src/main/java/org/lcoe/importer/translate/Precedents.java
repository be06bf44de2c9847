package org.lcoe.importer.translate;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.poi.ss.formula.eval.NumericValueEval;
import org.lcoe.importer.Agreement;
import org.lcoe.importer.book.BookCell;
import org.lcoe.importer.book.OpenBook;
import org.lcoe.importer.book.SavedValues;

/** The translations of some totals, and of every cell that they need. */
public final class Precedents {

    private final OpenBook book;
    private final Map<BookCell, String> givenUp;
    private final Map<BookCell, Translation> translations = new HashMap<>();
    private final List<BookCell> order = new ArrayList<>();
    private final Set<BookCell> circular = new LinkedHashSet<>();
    private final Set<BookCell> skipped = new LinkedHashSet<>();

    /** The cells that are given up arrive as their values, for the reasons that they map to. */
    public Precedents(OpenBook book, Collection<BookCell> totals, Map<BookCell, String> givenUp) {
        this.book = book;
        this.givenUp = givenUp;
        totals.forEach(this::walk);
    }

    private void walk(BookCell total) {
        Deque<BookCell> path = new ArrayDeque<>();
        Set<BookCell> open = new HashSet<>();
        Deque<Iterator<BookCell>> rest = new ArrayDeque<>(List.of(List.of(total).iterator()));
        while (!path.isEmpty() || rest.getFirst().hasNext()) {
            if (!rest.getFirst().hasNext()) {
                rest.pop();
                open.remove(path.getFirst());
                order.add(path.pop());
                continue;
            }
            BookCell next = rest.getFirst().next();
            if (open.contains(next)) {
                circular.add(path.getFirst());
            } else if (!translations.containsKey(next)) {
                Translation translation = translate(next);
                translations.put(next, translation);
                open.add(next);
                path.push(next);
                rest.push(translation.expr().cells().iterator());
            }
        }
    }

    private Translation translate(BookCell cell) {
        Expr value = Expr.of(cell.number());
        if (!cell.isFormula() || givenUp.containsKey(cell)) {
            return new Translation(value, List.of(), cell.isFormula() ? givenUp.getOrDefault(cell, "") : "");
        }
        try {
            Translator translator = new Translator(book, cell);
            Expr expr = translator.translate();

            if (!isFaithful(cell, expr.value())) {
                throw new Untranslatable("gives another number when it is translated");
            }
            skipped.addAll(translator.skipped());
            return new Translation(expr, translator.remarks(), "");
        } catch (Untranslatable e) {
            return new Translation(value, List.of(), e.reason());
        }
    }

    /** Where POI too gets another number than the saved one, that is out of date, and the proof is to say so. */
    private boolean isFaithful(BookCell cell, double value) {
        return Double.isFinite(value)
                && (Agreement.holds(value, cell.number())
                        || (new SavedValues(cell).single(book.syntax(cell)) instanceof NumericValueEval again
                                && Agreement.holds(value, again.getNumberValue())));
    }

    public Translation of(BookCell cell) {
        return requireNonNull(translations.get(cell));
    }

    /** Each after those that it needs, but for circular references. */
    public List<BookCell> cells() {
        return order;
    }

    /** The cells whose formulas close a circle. */
    public Set<BookCell> circular() {
        return circular;
    }

    /** Numbers that are stored as text, which the workbook's sums pass over. */
    public Set<BookCell> skipped() {
        return skipped;
    }
}
