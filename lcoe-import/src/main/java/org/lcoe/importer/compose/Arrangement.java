package org.lcoe.importer.compose;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lcoe.importer.book.BookCell;
import org.lcoe.importer.book.CellCaptions;
import org.lcoe.importer.book.Worksheet;
import org.lcoe.importer.translate.Expr;
import org.lcoe.importer.translate.Precedents;

/** Gives each cell its place: sums become groups under the totals, and the rest become params of their sheets. */
final class Arrangement {
    /** Deeper sums, such as running totals, stay formulas. */
    private static final int DEEPEST = 12;

    private final Part top = new Part(null);
    private final Precedents precedents;
    private final UnitChoice units;
    private final CellCaptions captions;
    private final Map<BookCell, Part> homes = new HashMap<>();
    private final Map<BookCell, Integer> uses = new HashMap<>();
    private final Map<BookCell, Expr> fitted = new HashMap<>();
    private final Map<Worksheet, Part> sheets = new LinkedHashMap<>();
    private final Deque<Part> open = new ArrayDeque<>();

    Arrangement(Precedents precedents, UnitChoice units, CellCaptions captions, List<Root> roots) {
        this.precedents = precedents;
        this.units = units;
        this.captions = captions;
        roots.forEach(root -> uses.merge(root.cell(), 1, Integer::sum));
    }

    Part top() {
        return top;
    }

    Part home(BookCell cell) {
        return requireNonNull(homes.get(cell));
    }

    /** Counts the uses of the cells that the roots reach, which is all but those of a root that was dropped. */
    List<BookCell> reach(List<Root> roots) {
        Deque<BookCell> next = roots.stream().map(Root::cell).collect(Collectors.toCollection(ArrayDeque::new));
        while (!next.isEmpty()) {
            BookCell cell = next.pop();
            if (!fitted.containsKey(cell)) {
                Expr expr = units.fit().fit(precedents.of(cell).expr(), units.known(cell));
                fitted.put(cell, expr);
                for (BookCell needed : expr.cells()) {
                    uses.merge(needed, 1, Integer::sum);
                    next.add(needed);
                }
            }
        }
        return precedents.cells().stream().filter(fitted::containsKey).toList();
    }

    /** Makes a section or key of a cell. */
    void place(Root root, Part part) {
        Expr expr = units.fit().fit(new Expr.Ref(root.cell()), root.unit());
        part.formula = expr;
        part.tail = root.tail();
        part.share = root.unit().isNone() && root.tail().isEmpty();
        part.origin = root.cell();
        // A key has a unit of its own in formulas, so a cell that others use stays a param.
        boolean free = root.headline().isCost() || uses.getOrDefault(root.cell(), 0) == 1;
        if (free && root.tail().isEmpty() && expr instanceof Expr.Ref && !homes.containsKey(root.cell())) {
            claim(part, root.cell());
            drain();
        }
    }

    /** Puts what no total's tree holds into the groups of the sheets. */
    void placeParams(List<BookCell> cells) {
        for (int i = cells.size() - 1; i >= 0; i--) {
            param(cells.get(i));
        }
        top.members.sort(Comparator.comparing(
                part -> sheets.containsValue(part) ? part.members.get(0).cells.get(0) : null,
                Comparator.nullsFirst(Comparator.<BookCell>naturalOrder())));
        top.members.forEach(section -> section.visit(part -> {
            if (part.source() != null || part.param) {
                part.members.sort(Comparator.comparing(
                        member -> member.cells.isEmpty() ? null : member.cells.get(0),
                        Comparator.nullsLast(Comparator.<BookCell>naturalOrder())));
            }
        }));
    }

    private void param(BookCell cell) {
        if (homes.containsKey(cell)) {
            return;
        }
        Part part = new Part(sheets.computeIfAbsent(cell.page(), page -> {
            Part sheet = new Part(top);
            sheet.label = page.title();
            sheet.param = true;
            return sheet;
        }));
        part.param = true;
        claim(part, cell);
        drain();
    }

    private void claim(Part part, BookCell cell) {
        homes.put(cell, part);
        part.cells.add(cell);
        part.formula = fitted.get(cell);
        if (part.cells.size() == 1) {
            open.add(part);
        }
    }

    /** Level by level, so that a cell in two sums is a member of the one nearer the total. */
    private void drain() {
        while (!open.isEmpty()) {
            Part part = open.pop();
            while (part.formula instanceof Expr.Ref next && absorbs(part, next.cell())) {
                claim(part, next.cell());
            }
            if (part.formula instanceof Expr.Sum sum && part.depth() < DEEPEST && isGroup(part, sum)) {
                part.formula = null;
                sum.parts().forEach(term -> member(part, term));
            }
        }
    }

    private boolean absorbs(Part part, BookCell next) {
        if (homes.containsKey(next)) {
            return false;
        }
        boolean alone = uses.getOrDefault(next, 0) == 1;
        return part.isCost()
                ? alone || next.isFormula()
                : alone && (!part.param || next.page().equals(part.cells.get(0).page()));
    }

    private boolean isGroup(Part part, Expr.Sum sum) {
        List<BookCell> free = sum.parts().stream()
                .flatMap(term -> term instanceof Expr.Ref ref ? Stream.of(ref.cell()) : Stream.empty())
                .filter(cell -> !homes.containsKey(cell)
                        && (!captions.label(cell).isEmpty() || fitted.get(cell) instanceof Expr.Sum))
                .distinct()
                .toList();
        BookCell own = requireNonNull(part.source());
        boolean all = free.size() == sum.parts().size();
        if (part.isCost()) {
            return all || free.size() > 1 || (part.depth() == 1 && sum.parts().size() > 1);
        }
        return all
                && free.size() > 1
                && isParam(part)
                && free.stream().allMatch(cell -> cell.page().equals(own.page()) && uses.getOrDefault(cell, 0) == 1);
    }

    private static boolean isParam(Part part) {
        return part.param || (part.parent != null && isParam(part.parent));
    }

    private void member(Part group, Expr term) {
        Part member = new Part(group);
        if (term instanceof Expr.Ref ref && !homes.containsKey(ref.cell())) {
            claim(member, ref.cell());
        } else {
            member.formula = term;
            member.origin = group.source();
        }
    }
}
