package org.lcoe.importer.compose;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.unit.Numbers;
import org.lcoe.importer.MoneyUnit;
import org.lcoe.importer.book.BookCell;
import org.lcoe.importer.book.CellUnit;
import org.lcoe.importer.book.UnitReader;
import org.lcoe.importer.translate.Expr;
import org.lcoe.importer.translate.Precedents;

/**
 * Chooses each cell's unit: what its format and labels say, and else what the totals need of it. A poor choice makes
 * a formula less plain, never wrong, since {@link UnitFit} converts where units do not meet.
 */
final class UnitChoice {
    private final Precedents precedents;
    private final UnitReader reader;
    private final String currency;
    private final Map<BookCell, CellUnit> chosen = new HashMap<>();
    /** What is known of a cell before any formula asks for a unit. */
    private final Map<BookCell, CellUnit> firm = new HashMap<>();

    private final Deque<BookCell> open = new ArrayDeque<>();
    private final UnitFit fit;

    UnitChoice(Precedents precedents, UnitReader reader, String currency, List<Root> roots) {
        this.precedents = precedents;
        this.reader = reader;
        this.currency = currency;
        fit = new UnitFit(this::known, this::isOpen, cell -> reader.of(cell).percent(), currency);
        precedents.cells().forEach(this::read);
        roots.forEach(root -> choose(root.cell(), root.unit()));
        while (!open.isEmpty()) {
            BookCell cell = open.pop();
            demand(precedents.of(cell).expr(), known(cell));
        }
    }

    UnitFit fit() {
        return fit;
    }

    CellUnit known(BookCell cell) {
        return chosen.getOrDefault(cell, firm.getOrDefault(cell, CellUnit.NONE));
    }

    private void read(BookCell cell) {
        UnitReader.Said said = reader.of(cell);
        CellUnit unit = said.unit();
        Expr expr = precedents.of(cell).expr();
        if (said.money() != null) {
            CellUnit money = money(cell);
            if (money == null || (unit != null && !unit.isNone())) {
                firm.put(cell, money == null || unit == null ? CellUnit.NONE : money.times(unit));
            }
        } else if (unit != null) {
            firm.put(cell, unit);
        } else if (cell.isFormula() && !UnitFit.absorbs(expr) && !isOpen(expr) && isPlain(fit.natural(expr))) {
            firm.put(cell, fit.natural(expr));
        }
    }

    /** Not bare, and with no two names for one thing, as in kW/MW: a typed number in such a unit would mislead. */
    private static boolean isPlain(CellUnit unit) {
        return !unit.isNone()
                && unit.exponents().keySet().stream()
                                .map(name -> CellUnit.of(name).dimension())
                                .distinct()
                                .count()
                        == unit.exponents().size();
    }

    /** Null for another currency, or a scale that the language lacks. */
    private @Nullable CellUnit money(BookCell cell) {
        MoneyUnit money = reader.asMoney(cell);
        boolean own = money.currency().equals(currency)
                || money.currency().isEmpty()
                || !(MoneyUnit.CODES.contains(money.currency()) || currency.matches("EUR|GBP"));
        return own ? Root.money(currency, money.factor()) : null;
    }

    /** Whether its unit waits for that of a cell. */
    private boolean isOpen(Expr expr) {
        if (expr instanceof Expr.Ref ref) {
            return !chosen.containsKey(ref.cell()) && !firm.containsKey(ref.cell());
        }
        if (expr instanceof Expr.Product || expr instanceof Expr.Inverse) {
            return expr.parts().stream().anyMatch(this::isOpen);
        }
        List<Expr> alike = UnitFit.alike(expr);
        List<Expr> closed = alike.stream().filter(part -> !isOpen(part)).toList();
        return closed.size() < alike.size() && closed.stream().allMatch(UnitFit::absorbs);
    }

    /** Sums hand their unit down at once, since they leave no choice. */
    private void choose(BookCell first, CellUnit unit) {
        Deque<BookCell> summed = new ArrayDeque<>(List.of(first));
        while (!summed.isEmpty()) {
            BookCell cell = summed.pop();
            boolean yields = cell.equals(first)
                    || unit.isMoney()
                    || !firm.containsKey(cell)
                    || (unit.equals(CellUnit.PER_YEAR) && isRate(cell));
            if (yields && chosen.putIfAbsent(cell, unit) == null) {
                open.add(cell);
                Expr expr = precedents.of(cell).expr();
                for (Expr part : expr instanceof Expr.Sum ? expr.parts() : List.of(expr)) {
                    if (part instanceof Expr.Ref ref) {
                        summed.add(ref.cell());
                    }
                }
            }
        }
    }

    private void demand(Expr expr, CellUnit wanted) {
        if (expr instanceof Expr.Ref ref) {
            offer(ref.cell(), wanted);
        } else if (expr instanceof Expr.Product) {
            share(new ArrayList<>(expr.parts()), wanted);
        } else if (expr instanceof Expr.Inverse inverse) {
            demand(inverse.of(), wanted.power(-1));
        } else {
            List<Expr> alike = UnitFit.alike(expr);
            alike.forEach(part -> demand(part, wanted));
            if (expr instanceof Expr.Choice || alike.isEmpty()) {
                expr.parts().stream().limit(expr.parts().size() - alike.size()).forEach(this::settle);
            } else if (expr instanceof Expr.Rounded rounded) {
                settle(rounded.step());
            }
        }
    }

    private void offer(BookCell cell, CellUnit wanted) {
        if (!chosen.containsKey(cell)) {
            CellUnit own = reader.of(cell).money() == null ? null : money(cell);
            CellUnit unit = own == null ? wanted : wanted.isMoney() ? own.times(wanted.over(wanted.money())) : own;
            choose(cell, firm.getOrDefault(cell, isPlain(unit) ? unit : unit.isMoney() ? unit.money() : CellUnit.NONE));
        }
    }

    /** For a part of which nothing is asked. */
    private void settle(Expr expr) {
        if (expr instanceof Expr.Ref ref) {
            offer(ref.cell(), CellUnit.NONE);
        } else if (!UnitFit.alike(expr).isEmpty() && !isOpen(expr) && !UnitFit.absorbs(expr)) {
            demand(expr, fit.natural(expr));
        } else {
            expr.parts().forEach(this::settle);
        }
    }

    /** One factor takes the unit that the others leave. */
    private void share(List<Expr> factors, CellUnit wanted) {
        boolean priced =
                wanted.over(natural(factors, factor -> !isOpen(factor))).isMoney();
        Expr taker = factors.stream()
                .filter(factor ->
                        priced ? isOpen(factor) || UnitFit.absorbs(factor) : isOpen(factor) && !isMoney(factor))
                .max(Comparator.comparing((Expr factor) -> priced && isMoney(factor))
                        .thenComparing(factor -> !(factor instanceof Expr.Inverse))
                        .thenComparingDouble(factor -> Math.abs(factor.value())))
                .orElse(null);
        if (taker != null) {
            factors.remove(taker);
        }
        CellUnit left = wanted.over(natural(factors, factor -> true));
        for (Expr factor : factors) {
            if (taker == null
                    && left.equals(CellUnit.PER_YEAR)
                    && factor instanceof Expr.Ref rate
                    && isRate(rate.cell())) {
                choose(rate.cell(), left);
                left = CellUnit.NONE;
            }
            settle(factor);
        }
        if (taker != null) {
            CellUnit rest = fit.cancel(factors, wanted.over(natural(factors, factor -> true)));
            demand(taker, unscaled(rest, factors));
        }
    }

    private boolean isRate(BookCell cell) {
        return reader.of(cell).percent() && !chosen.containsKey(cell);
    }

    /** What is divided by 1000 to give thousands is not in thousands itself. */
    private CellUnit unscaled(CellUnit unit, List<Expr> factors) {
        boolean scaled = unit.isMoney()
                && factors.stream()
                        .anyMatch(factor -> factor.cells().isEmpty()
                                && Numbers.same(factor.value() * unit.money().size(), 1));
        return scaled ? CellUnit.of(currency).times(unit.over(unit.money())) : unit;
    }

    private CellUnit natural(List<Expr> factors, Predicate<Expr> counted) {
        return factors.stream().filter(counted).map(fit::natural).reduce(CellUnit.NONE, CellUnit::times);
    }

    private boolean isMoney(Expr factor) {
        return factor instanceof Expr.Ref ref
                ? reader.of(ref.cell()).money() != null
                : UnitFit.alike(factor).stream().anyMatch(this::isMoney);
    }
}
