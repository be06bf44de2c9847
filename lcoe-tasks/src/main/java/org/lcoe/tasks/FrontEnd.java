package org.lcoe.tasks;

import org.lcoe.engine.run.Monitor;

/** Maven, the command line or an editor: where a task's words go. Lines are safe to print as they are. */
public interface FrontEnd {
    void info(String line);

    void warn(String line);

    void error(String line);

    Phrasing phrasing();

    /** Follows the work on one file, and may cancel it. Asked for on the thread that runs the task. */
    default Monitor monitor(String file) {
        return new Progress(file, this::info, System::nanoTime);
    }
}
