package org.lcoe.tasks;

import java.nio.file.Path;
import java.util.List;

/**
 * How a task ended.
 *
 * @param message the last word on a failure, which the front end is to show; empty after a pass
 * @param written the files that it wrote
 */
public record TaskResult(Status status, String message, List<Path> written) {
    /** The three ends that a script must tell apart. */
    public enum Status {
        PASSED,
        /** The work was done, and the gate says no: to a target, or where asked to a warning or an untidy file. */
        MISSED,
        /** The work could not be done. */
        ERROR
    }

    public boolean passed() {
        return status == Status.PASSED;
    }
}
