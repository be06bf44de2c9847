package org.lcoe.importer.totals;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lcoe.importer.book.BookCell;
import org.lcoe.importer.book.OpenBook;
import org.lcoe.importer.book.Region;
import org.lcoe.importer.book.Syntax;

/** Which cells of a workbook need which. */
final class CellDependencies {
    private static final Set<String> ADDING = Set.of("+", "-", "SUM", "SUBTOTAL", "SUMIF", "SUMIFS", "SUMPRODUCT");
    private static final Set<String> PASSING = Set.of("ROUND", "IFERROR", Syntax.UNION);

    private final OpenBook book;
    private final Map<BookCell, Set<BookCell>> needs = new HashMap<>();
    private @Nullable Map<BookCell, List<BookCell>> users;

    CellDependencies(OpenBook book) {
        this.book = book;
    }

    /** The cell and all that it needs. */
    Set<BookCell> closure(BookCell cell) {
        return needs.computeIfAbsent(cell, start -> {
            Set<Region> seen = new HashSet<>();
            return reach(
                    start,
                    next -> book.syntax(next).regions().stream()
                            .filter(seen::add)
                            .flatMap(region -> region.cells().stream())
                            .toList());
        });
    }

    /** The cell and those that it is a plain sum of. */
    Set<BookCell> summands(BookCell cell) {
        return reach(cell, next -> {
            List<BookCell> parts = new ArrayList<>();
            addSummands(book.syntax(next), parts);
            return parts;
        });
    }

    private static void addSummands(Syntax syntax, List<BookCell> parts) {
        if (syntax instanceof Syntax.Cells cells) {
            parts.addAll(cells.region().cells());
        } else if (syntax instanceof Syntax.Call call
                && (call.name().matches("\\+|SUM|SUBTOTAL") || PASSING.contains(call.name()))) {
            call.arguments().forEach(argument -> addSummands(argument, parts));
        }
    }

    /** The cells that stand in one formula with it, or with what is made from it. */
    Set<BookCell> partners(BookCell cell) {
        Map<BookCell, List<BookCell>> known = users();
        Set<BookCell> partners = new HashSet<>();
        for (BookCell user : reach(cell, next -> known.getOrDefault(next, List.of()))) {
            partners.add(user);
            if (!user.equals(cell)) {
                partners.addAll(named(user));
            }
        }
        return partners;
    }

    /** The formulas that name a cell. */
    List<BookCell> users(BookCell cell) {
        return users().getOrDefault(cell, List.of());
    }

    private Map<BookCell, List<BookCell>> users() {
        if (users == null) {
            Map<BookCell, List<BookCell>> found = new HashMap<>();
            for (BookCell user : book.cells()) {
                named(user)
                        .forEach(cell -> found.computeIfAbsent(cell, any -> new ArrayList<>())
                                .add(user));
            }
            users = found;
        }
        return users;
    }

    /** Without long ranges, which would make the links as many as the square of the cells. */
    private List<BookCell> named(BookCell user) {
        return !user.isFormula()
                ? List.of()
                : book.syntax(user).regions().stream()
                        .filter(region -> region.size() <= 30)
                        .flatMap(region -> region.cells().stream())
                        .toList();
    }

    /** Whether its own formula adds up cells. */
    boolean adds(BookCell cell) {
        return has(cell, ADDING) && book.precedents(cell).size() > (has(cell, Set.of("SUM")) ? 0 : 1);
    }

    boolean divides(BookCell cell) {
        return has(cell, Set.of("/"));
    }

    private boolean has(BookCell cell, Set<String> calls) {
        boolean[] found = {false};
        book.syntax(cell).visit(part -> found[0] |= part instanceof Syntax.Call call && calls.contains(call.name()));
        return found[0];
    }

    private static Set<BookCell> reach(BookCell start, Function<BookCell, List<BookCell>> step) {
        Set<BookCell> reached = new HashSet<>(List.of(start));
        Deque<BookCell> open = new ArrayDeque<>(reached);
        while (!open.isEmpty()) {
            step.apply(open.pop()).stream().filter(reached::add).forEach(open::add);
        }
        return reached;
    }
}
