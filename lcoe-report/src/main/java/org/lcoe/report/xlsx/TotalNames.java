package org.lcoe.report.xlsx;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.result.ItemFigures;
import org.lcoe.engine.result.Outcome;
import org.lcoe.engine.vocabulary.BuiltInName;
import org.lcoe.engine.vocabulary.ComputedFigure;
import org.lcoe.engine.vocabulary.Key;
import org.lcoe.engine.vocabulary.Section;

/**
 * Names the cells from which an import makes a model with the same LCOE, as {@code lcoe_capex}. An import knows
 * neither construction, degradation nor tax, so the names go to the figures that have those in them.
 */
final class TotalNames {
    private TotalNames() {}

    static void define(Workbook book, Translated base) {
        Outcome outcome = base.outcome();
        if (base.live() == null || outcome.lcoe() == null) {
            return;
        }
        Map<BuiltInName, @Nullable CellTerm> totals = new LinkedHashMap<>();
        totals.put(ComputedFigure.LCOE, cell(base, ComputedFigure.LCOE));
        boolean builds = outcome.item(Key.CONSTRUCTION) != null;
        totals.put(Section.CAPEX, cell(base, builds ? ComputedFigure.INVESTMENT : Section.CAPEX));
        boolean degrades = outcome.item(Key.DEGRADATION) != null;
        totals.put(Key.AEP, cell(base, degrades ? ComputedFigure.LEVELISED_AEP : Key.AEP));
        ItemFigures fcr = outcome.item(Key.FCR);
        if (fcr != null && fcr.kind() == ItemFigures.Kind.COMPUTED && outcome.item(Key.TAX_RATE) == null) {
            for (BuiltInName name :
                    new BuiltInName[] {Section.OPEX, Section.DECOMMISSIONING, Key.DISCOUNT_RATE, Key.LIFETIME}) {
                totals.put(name, cell(base, name));
            }
        } else {
            totals.put(Section.OPEX, base.live().runningCost);
            totals.put(Key.FCR, cell(base, Key.FCR));
        }
        totals.forEach((name, cell) -> {
            if (cell != null) {
                book.define("lcoe_" + name.word(), cell.address());
            }
        });
    }

    private static @Nullable CellTerm cell(Translated base, BuiltInName name) {
        ItemFigures item = base.outcome().item(name);
        return item == null ? null : base.item(item.path());
    }
}
