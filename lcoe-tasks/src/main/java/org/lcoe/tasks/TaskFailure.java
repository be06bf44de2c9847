package org.lcoe.tasks;

/** Ends a task, in words for its user. */
public final class TaskFailure extends Exception {
    private static final long serialVersionUID = 1;

    private final TaskResult.Status status;

    public TaskFailure(String message) {
        this(TaskResult.Status.ERROR, message);
    }

    private TaskFailure(TaskResult.Status status, String message) {
        super(message);
        this.status = status;
    }

    static TaskFailure missed(String message) {
        return new TaskFailure(TaskResult.Status.MISSED, message);
    }

    TaskResult.Status status() {
        return status;
    }
}
