package org.lcoe.api;

import java.util.List;
import java.util.stream.Collectors;

/** A model gives no figures. The message has a line for each error. */
public final class ModelException extends Exception {
    private static final long serialVersionUID = 1;

    /** The errors and warnings. */
    private final Problem[] problems;

    ModelException(List<Problem> problems) {
        super(problems.stream().filter(Problem::isError).map(Problem::toString).collect(Collectors.joining("\n")));
        this.problems = problems.toArray(Problem[]::new);
    }

    /** {@return every error and warning, in the order of the text; at least one is an error} */
    public List<Problem> problems() {
        return List.of(problems);
    }
}
