package org.lcoe.engine.result;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.vocabulary.BuiltInName;
import org.lcoe.engine.vocabulary.ComputedFigure;
import org.lcoe.engine.vocabulary.Section;

/**
 * The figures of the base or of one scenario.
 *
 * @param name the scenario's; empty for the base
 * @param items by path, each group before its members. A section of keys has no figure, only its keys have
 * @param maturity null when nothing learns
 * @param simulation null when sampling was not asked for
 * @param variance the sources of the LCOE's first-order variance, largest first. They sum to 1; correlation can make
 *     one negative
 * @param sensitivity up to 30 inputs, the widest swing first
 * @param levers the items whose uncertainty or learning matters most, in no order
 * @param cashFlow empty without a discount rate and a lifetime
 */
public record Outcome(
        String name,
        String label,
        Premises premises,
        Map<String, ItemFigures> items,
        List<ResultFigure> results,
        List<Verdict> targets,
        @Nullable Weights weights,
        @Nullable Maturity maturity,
        @Nullable Simulation simulation,
        List<VarianceShare> variance,
        List<Swing> sensitivity,
        List<Lever> levers,
        List<CashFlowYear> cashFlow,
        @Nullable Forecast forecast) {

    /** Null where the model does not have it; never a user's own figure of the same name. */
    public @Nullable ItemFigures item(BuiltInName name) {
        return BuiltInItems.find(name, items, ItemFigures::kind);
    }

    /** Null in a file that holds only a forecast. */
    public @Nullable ItemFigures lcoe() {
        return item(ComputedFigure.LCOE);
    }

    /** The leading sources of the LCOE's variance by the samples, largest first; empty without samples. */
    public List<VarianceShare> sobol() {
        return simulation == null ? List.of() : simulation.sobol();
    }

    /** Null unless the range rests on five or more costs that are taken as independent. */
    public Simulation.@Nullable IfCorrelated ifCorrelated() {
        return simulation == null ? null : simulation.ifCorrelated();
    }

    /** The factors in lcoe = (fcr × construction × capex + opex + sinkingFund × decommissioning) / levelised_aep. */
    public record Weights(double fcr, double construction, double sinkingFund, double levelisedAep) {
        /** What turns a tree of costs into money per year. */
        public double of(Section costs) {
            return switch (costs) {
                case CAPEX -> fcr * construction;
                case OPEX -> 1;
                case DECOMMISSIONING -> sinkingFund;
                default -> throw new IllegalArgumentException(costs.word() + " has no weight in the LCOE");
            };
        }
    }

    /** One source's part of the LCOE's variance. */
    public record VarianceShare(String path, String label, double share) {}

    /** The LCOE with one input at its bounds, or at ±10% where {@code bounded} is false. */
    public record Swing(
            String path,
            String label,
            Measure measure,
            boolean bounded,
            double low,
            double high,
            @Nullable Double lcoeAtLow,
            @Nullable Double lcoeAtHigh) {}

    /**
     * Where work would pay, in the LCOE's unit.
     *
     * @param uncertaintyAdds the rise of the LCOE with this item's own uncertainty at its pessimistic bound
     * @param learningTakesOff how much higher the mature LCOE would be without this item's learning
     */
    public record Lever(String path, String label, double uncertaintyAdds, double learningTakesOff) {}
}
