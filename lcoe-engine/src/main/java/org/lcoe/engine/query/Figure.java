package org.lcoe.engine.query;

/**
 * The answer to a question, in node values.
 *
 * @param error its standard error; NaN unless it comes from samples
 * @param note why there is no value; empty when there is one
 */
public record Figure(double value, double error, String note) {
    static Figure of(double value, String otherwise) {
        return Double.isFinite(value) ? new Figure(value, Double.NaN, "") : none(otherwise);
    }

    static Figure none(String note) {
        return new Figure(Double.NaN, Double.NaN, note);
    }

    public boolean exists() {
        return note.isEmpty();
    }

    public boolean isSampled() {
        return !Double.isNaN(error);
    }
}
