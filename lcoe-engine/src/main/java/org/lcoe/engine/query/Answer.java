package org.lcoe.engine.query;

/**
 * The answer to a question, in node values.
 *
 * @param error its standard error; NaN unless it comes from samples
 * @param note why there is no value; empty when there is one
 */
public record Answer(double value, double error, String note) {
    static Answer of(double value, String otherwise) {
        return Double.isFinite(value) ? new Answer(value, Double.NaN, "") : none(otherwise);
    }

    static Answer none(String note) {
        return new Answer(Double.NaN, Double.NaN, note);
    }

    public boolean exists() {
        return note.isEmpty();
    }

    public boolean isSampled() {
        return !Double.isNaN(error);
    }
}
