package org.lcoe.engine.vocabulary;

import java.util.Set;

/**
 * The names that the first release refused to a user's own figures. This list never grows: a later word would break
 * the models that already use it.
 */
final class FirstRelease {
    static final Set<BuiltInName> NAMES = Set.of(
            Section.CAPEX,
            Section.OPEX,
            Section.DECOMMISSIONING,
            Section.FINANCE,
            Section.ENERGY,
            Section.DEPLOYMENT,
            Section.SIMULATION,
            Section.FORECAST,
            Key.DISCOUNT_RATE,
            Key.LIFETIME,
            Key.FCR,
            Key.CONSTRUCTION,
            Key.PRICE,
            Key.TAX_RATE,
            Key.INFLATION,
            Key.DEPRECIATION,
            Key.RATED_POWER,
            Key.CAPACITY_FACTOR,
            Key.AVAILABILITY,
            Key.AEP,
            Key.DEGRADATION,
            Key.INITIAL,
            Key.FINAL,
            Key.SAMPLES,
            Key.SEED,
            Key.COST,
            Key.CAPACITY,
            Key.LEARNING_RATE,
            Key.INSTALLED,
            Key.FIRST_YEAR,
            Key.LAST_YEAR,
            Key.GROWTH,
            ComputedFigure.HOURS_PER_YEAR,
            ComputedFigure.LEVELISED_AEP,
            ComputedFigure.LCOE,
            ComputedFigure.NPV,
            ComputedFigure.IRR,
            ComputedFigure.PAYBACK,
            ComputedFigure.PROFITABILITY_INDEX);

    private FirstRelease() {}
}
