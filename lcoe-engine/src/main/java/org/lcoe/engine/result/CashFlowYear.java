package org.lcoe.engine.result;

/**
 * One year of the estimate's cash flow, in the model's currency and MWh. Costs are positive.
 *
 * @param year 0 is the start of operation and holds the investment, interest during construction included
 * @param revenue at the price; at the LCOE in a model without one
 * @param tax negative where depreciation saves more than is due
 * @param net revenue less investment, opex, decommissioning and tax
 * @param cumulative the running sum of {@code discounted}; the last is the npv
 */
public record CashFlowYear(
        double year,
        double energy,
        double revenue,
        double investment,
        double opex,
        double decommissioning,
        double tax,
        double net,
        double discounted,
        double cumulative) {}
