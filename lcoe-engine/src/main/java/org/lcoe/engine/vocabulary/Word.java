package org.lcoe.engine.vocabulary;

/** A built-in word of the language. */
public interface Word {
    /** As it is written in a model. */
    String word();

    /** What it means, in a sentence or two for users. */
    String help();

    /** What stands beside it in a list: a figure's unit, a function's arguments, a class's size. May be empty. */
    default String detail() {
        return "";
    }
}
