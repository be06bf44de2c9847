package org.lcoe.report.xlsx;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.diagnostic.Location;

/** A part of a spreadsheet formula, with what it comes to: one value, or one in each year. It equals only itself. */
final class CellTerm {
    /** How a term is written. */
    enum Shape {
        /** Its symbol and no more: a number, {@code NA()} or {@code ""}. */
        ATOM,
        /** Cells that hold no formula. */
        GIVEN,
        /** Its argument, in a cell of its own. */
        NAMED,
        /** Its arguments with its symbol between them. */
        INFIX,
        NEGATE,
        /** The function that is its symbol. */
        CALL,
        /** The range of its arguments, which stand one below the other. */
        RUN,
        /** The range of its argument's years. */
        YEARS,
        /** Its argument in year 0. */
        FIRST,
        PREVIOUS,
        NEXT,
        /** Its k-th argument in year k. */
        LISTED,
        /** Its own value in the year before times its first argument, plus its second. */
        CARRY,
        /** Its own value in the year before plus its argument, but at least 0. */
        POOL;

        boolean isRange() {
            return this == RUN || this == YEARS;
        }

        /** Whether it points at another row of its argument's column. */
        boolean readsColumn() {
            return this == YEARS || this == FIRST || this == PREVIOUS || this == NEXT;
        }

        boolean needsCell() {
            return this == GIVEN || this == NAMED || this == LISTED || this == CARRY || this == POOL;
        }
    }

    final Shape shape;
    final String symbol;
    final List<CellTerm> arguments;
    /** NaN is an error, and an infinity an empty text. */
    final double[] values;

    /** The figure that it is a step towards. */
    String purpose = "";
    /** What it is, where that has a name. */
    String title = "";
    /** The model's text that it comes from. */
    @Nullable
    Location text;

    @Nullable
    CellAddress home;

    /** The trial of a search that it belongs to, from 1; else 0. */
    int trial;
    /** How often the formulas of the workbook read it. */
    int uses;
    /** The number of terms in its formula. */
    int weight = 1;

    CellTerm(Shape shape, String symbol, List<CellTerm> arguments, double... values) {
        this.shape = shape;
        this.symbol = symbol;
        this.arguments = arguments;
        this.values = values;
    }

    static CellTerm given(double... values) {
        return new CellTerm(Shape.GIVEN, "", List.of(), values);
    }

    /** A figure without a formula. Its symbol is its unit. */
    static CellTerm fixed(double value, String unit) {
        return new CellTerm(Shape.GIVEN, unit, List.of(), Double.isFinite(value) ? value : Double.NaN);
    }

    boolean isSteady() {
        return values.length == 1;
    }

    double value() {
        return values[0];
    }

    double in(int year) {
        return values[isSteady() ? 0 : year];
    }

    boolean isNumber() {
        return shape == Shape.ATOM && Double.isFinite(value());
    }

    boolean is(double number) {
        return shape == Shape.ATOM && value() == number;
    }

    boolean is(String operator) {
        return !arguments.isEmpty() && symbol.equals(operator);
    }

    boolean isComparison() {
        return shape == Shape.INFIX && "<=>".indexOf(symbol.charAt(0)) >= 0;
    }

    CellTerm argument(int index) {
        return arguments.get(index);
    }

    CellAddress address() {
        return requireNonNull(home);
    }

    /** The first title stays, and a cell that is named otherwise takes none. */
    CellTerm titled(String words) {
        if (title.isEmpty() && shape != Shape.GIVEN) {
            title = words;
        }
        return this;
    }
}
