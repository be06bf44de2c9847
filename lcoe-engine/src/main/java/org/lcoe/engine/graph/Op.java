package org.lcoe.engine.graph;

/**
 * What a node computes. NaN is a fault. An infinity is an irr or payback that does not exist, or something computed
 * from one: minus for an irr and plus for a payback, so that it ranks as the worst.
 */
public enum Op {
    CONSTANT,
    /** Any number of arguments, like MIN, MAX and MIXTURE. */
    SUM,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    NEGATE,
    POWER,
    MIN,
    MAX,
    ABS,
    SQRT,
    LN,
    LOG2,
    /** The logarithm of 1 + x. */
    LOG1P,
    EXP,
    CEIL,
    FLOOR,
    ROUND,
    /** 1 where the node's {@code Relation} holds, else 0. */
    COMPARE,
    /** Condition, then, else. A fault in the branch not taken is none. */
    IF,
    /** Its argument where that is above 0, else a fault. */
    POSITIVE,
    /** The first argument where the second agrees with it, else a fault: proves a fixed point. */
    SETTLED,
    /** The sum of exp(x·j) for j = 1…n, in closed form, of x and n. */
    SERIES,
    /** The node's {@code Formula} of its arguments. */
    APPLY,
    /** A draw from the node's {@code Source}, whose parameters are the arguments. */
    DRAW,
    /** One of the arguments, chosen by the node's {@code Source}. */
    MIXTURE,
    /** Its argument, unless the node's slot is pinned or shifted. */
    SLOT,
    /** 0 where the node's slot is pinned, else 1. */
    SLOT_SLOPE,
    /** Its argument, which in step 3 learns as the node's slot does. */
    LEARN,
    /** The slope of LEARN at its argument. */
    LEARN_SLOPE,
    /** Value, floor, ceiling. The estimate is not capped. */
    CAP,
    /** The slope of CAP at its arguments. */
    CAP_SLOPE
}
