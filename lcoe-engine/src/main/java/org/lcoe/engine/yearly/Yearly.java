package org.lcoe.engine.yearly;

import java.util.List;
import org.lcoe.engine.graph.Arithmetic;
import org.lcoe.engine.graph.Op;
import org.lcoe.engine.unit.Relation;

/** A value in each year from 0 to the last of the lifetime: one column of a spreadsheet. It equals only itself. */
public final class Yearly {
    public static final Yearly ZERO = number(0);
    public static final Yearly ONE = number(1);
    public static final Yearly YEAR = new Yearly(Kind.YEAR, List.of());

    /** How a value is made. Before year 0 and after the last, every value is 0. */
    public enum Kind {
        NUMBER,
        /** The value of a node of the graph. */
        NODE,
        /** 0, 1, 2 and so on. */
        YEAR,
        /** An operation of the graph on that year's arguments. Only a SUM has more than it needs. */
        OP,
        /** Its argument in the year before. */
        PREVIOUS,
        /** Its argument in the year after. */
        NEXT,
        /** Its k-th argument in year k, and 0 where there is none. */
        LISTED,
        /** The first argument times its own value in the year before, plus the second. */
        CARRY,
        /** Its own value in the year before plus its argument, but at least 0. */
        POOL
    }

    private final Kind kind;
    private final List<Yearly> arguments;
    private final double detail;
    private final Op op;
    private final Relation relation;
    private final boolean steady;
    private final String title;

    private Yearly(Kind kind, List<Yearly> arguments) {
        this(kind, arguments, 0, Op.CONSTANT, Relation.EQUAL);
    }

    private Yearly(Kind kind, List<Yearly> arguments, double detail, Op op, Relation relation) {
        this(kind, arguments, detail, op, relation, "");
    }

    private Yearly(Kind kind, List<Yearly> arguments, double detail, Op op, Relation relation, String title) {
        this.title = title;
        this.kind = kind;
        this.arguments = arguments;
        this.detail = detail;
        this.op = op;
        this.relation = relation;
        boolean same = kind == Kind.NUMBER || kind == Kind.NODE || kind == Kind.OP;
        for (Yearly argument : arguments) {
            same &= argument.steady;
        }
        steady = same;
    }

    public static Yearly number(double value) {
        return new Yearly(Kind.NUMBER, List.of(), value, Op.CONSTANT, Relation.EQUAL);
    }

    /** A node below 0 is a key that the model does not have, and stands for 0. */
    public static Yearly node(int node) {
        return node < 0 ? ZERO : new Yearly(Kind.NODE, List.of(), node, Op.CONSTANT, Relation.EQUAL);
    }

    /** For an operation that has no detail and is the same in every step. */
    public static Yearly of(Op op, Yearly... arguments) {
        return new Yearly(Kind.OP, List.of(arguments), 0, op, Relation.EQUAL);
    }

    public static Yearly sum(List<Yearly> parts) {
        List<Yearly> some = parts.stream().filter(part -> !part.is(0)).toList();
        return some.isEmpty() ? ZERO : some.size() == 1 ? some.get(0) : of(Op.SUM, some.toArray(Yearly[]::new));
    }

    public static Yearly listed(List<Yearly> values) {
        return new Yearly(Kind.LISTED, List.copyOf(values));
    }

    /** Whether it is written as this number. */
    public boolean is(double number) {
        return kind == Kind.NUMBER && detail == number;
    }

    public Yearly plus(Yearly other) {
        return sum(List.of(this, other));
    }

    public Yearly minus(Yearly other) {
        return other.is(0) ? this : is(0) ? of(Op.NEGATE, other) : of(Op.SUBTRACT, this, other);
    }

    public Yearly times(Yearly other) {
        return is(0) || other.is(1) ? this : is(1) || other.is(0) ? other : of(Op.MULTIPLY, this, other);
    }

    public Yearly over(Yearly other) {
        return is(0) || other.is(1) ? this : of(Op.DIVIDE, this, other);
    }

    public Yearly power(Yearly exponent) {
        return is(1) ? this : of(Op.POWER, this, exponent);
    }

    public Yearly min(Yearly other) {
        return of(Op.MIN, this, other);
    }

    public Yearly max(Yearly other) {
        return of(Op.MAX, this, other);
    }

    /** 1 where the relation holds, else 0. */
    public Yearly compare(Relation how, Yearly other) {
        return new Yearly(Kind.OP, List.of(this, other), 0, Op.COMPARE, how);
    }

    /** With this as the condition. A fault in the branch not taken is none. */
    public Yearly choose(Yearly then, Yearly otherwise) {
        return then.kind == Kind.NUMBER && otherwise.is(then.detail) ? then : of(Op.IF, this, then, otherwise);
    }

    public Yearly previous() {
        return is(0) ? this : new Yearly(Kind.PREVIOUS, List.of(this));
    }

    public Yearly next() {
        return is(0) ? this : new Yearly(Kind.NEXT, List.of(this));
    }

    /** The running sum, in which what has been summed so far grows by a factor each year. */
    public Yearly carried(Yearly factor) {
        return is(0) ? this : new Yearly(Kind.CARRY, List.of(factor, this));
    }

    /** The running sum, which never falls below 0. */
    public Yearly pooled() {
        return new Yearly(Kind.POOL, List.of(this));
    }

    /** The same, under the heading that its column has in a workbook. A number or a node needs none. */
    public Yearly titled(String heading) {
        return arguments.isEmpty() ? this : new Yearly(kind, arguments, detail, op, relation, heading);
    }

    /** Empty for most. */
    public String title() {
        return title;
    }

    public Kind kind() {
        return kind;
    }

    public List<Yearly> arguments() {
        return arguments;
    }

    /** A NUMBER's. */
    public double number() {
        return detail;
    }

    /** A NODE's. */
    public int node() {
        return (int) detail;
    }

    /** An OP's. */
    public Op op() {
        return op;
    }

    /** That of an OP which compares. */
    public Relation relation() {
        return relation;
    }

    /** Whether it is the same in every year. */
    public boolean steady() {
        return steady;
    }

    /** An OP's value, of its first two arguments; not for IF. */
    double apply(double a, double b) {
        return switch (op) {
            case SUM -> a + b;
            case SUBTRACT -> a - b;
            case MULTIPLY -> a * b;
            case DIVIDE -> b == 0 ? Double.NaN : a / b;
            case NEGATE -> -a;
            case MIN -> Math.min(a, b);
            case MAX -> Math.max(a, b);
            case COMPARE -> Double.isNaN(a) || Double.isNaN(b) ? Double.NaN : relation.holds(a, b) ? 1 : 0;
            default -> {
                double value = Double.isNaN(a + b) ? Double.NaN : Arithmetic.plain(op, new double[] {a, b});
                yield Double.isFinite(value) ? value : Double.NaN;
            }
        };
    }

    static double choose(double condition, double then, double otherwise) {
        return condition == 0 ? otherwise : Double.isNaN(condition) ? Double.NaN : then;
    }
}
