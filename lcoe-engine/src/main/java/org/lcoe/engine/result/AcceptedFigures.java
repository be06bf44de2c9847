package org.lcoe.engine.result;

import java.util.Map;

/** The base's figures at the last review, by path; results by name. */
public record AcceptedFigures(String model, String currency, Map<String, Entry> items, Map<String, Entry> results) {
    /**
     * One item or result.
     *
     * @param summed whether its group's sum took it in: false for a param, a computed figure and a result
     * @param figures those that exist of value, std, lower, upper, mature, learningRate, mean, p10, p50 and p90
     */
    public record Entry(String unit, boolean summed, Map<String, Double> figures) {}
}
