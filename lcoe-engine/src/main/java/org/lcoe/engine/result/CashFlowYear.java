package org.lcoe.engine.result;

import java.util.Map;

/**
 * One year of the estimate's cash flow, in the model's currency and MWh. Year 0 is the start of operation.
 *
 * @param lines those that the model has a use for, and that this year has
 */
public record CashFlowYear(Map<CashLine, Double> lines) {
    /** 0 for a line that is not there. */
    public double get(CashLine line) {
        return lines.getOrDefault(line, 0.0);
    }

    public boolean has(CashLine line) {
        return lines.containsKey(line);
    }

    public double year() {
        return get(CashLine.YEAR);
    }

    public double energy() {
        return get(CashLine.ENERGY);
    }

    public double revenue() {
        return get(CashLine.REVENUE);
    }

    public double investment() {
        return get(CashLine.INVESTMENT);
    }

    public double opex() {
        return get(CashLine.OPEX);
    }

    public double decommissioning() {
        return get(CashLine.DECOMMISSIONING);
    }

    public double tax() {
        return get(CashLine.TAX);
    }

    public double net() {
        return get(CashLine.NET);
    }

    public double discounted() {
        return get(CashLine.DISCOUNTED);
    }

    public double cumulative() {
        return get(CashLine.CUMULATIVE);
    }
}
