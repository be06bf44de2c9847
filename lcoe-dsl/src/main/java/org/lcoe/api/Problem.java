package org.lcoe.api;

import java.io.Serializable;
import java.nio.file.Path;
import org.lcoe.engine.diagnostic.Diagnostic;

/** An error or a warning: where it is, what it is, and what to write instead. */
public final class Problem implements Serializable {
    private static final long serialVersionUID = 1;

    /** See {@link #isError()}. */
    private final boolean error;
    /** See {@link #code()}. */
    private final String code;
    /** See {@link #file()}. */
    private final String file;
    /** See {@link #line()}. */
    private final int line;
    /** See {@link #column()}. */
    private final int column;
    /** See {@link #message()}. */
    private final String message;
    /** See {@link #help()}. */
    private final String help;

    Problem(Diagnostic diagnostic) {
        error = diagnostic.isError();
        code = diagnostic.code().id();
        file = diagnostic.location().source().path();
        line = diagnostic.location().line();
        column = diagnostic.location().column();
        message = diagnostic.message();
        help = diagnostic.help();
    }

    /** {@return true for an error, false for a warning} */
    public boolean isError() {
        return error;
    }

    /** {@return the kind of problem, such as {@code unit-mismatch}; unlike the message, it stays the same} */
    public String code() {
        return code;
    }

    /** {@return the absolute path of the model, or of the import that holds the problem} */
    public Path file() {
        return Path.of(file);
    }

    /** {@return the line, from 1} */
    public int line() {
        return line;
    }

    /** {@return the column, from 1} */
    public int column() {
        return column;
    }

    /** {@return what is wrong} */
    public String message() {
        return message;
    }

    /** {@return what to do about it} */
    public String help() {
        return help;
    }

    @Override
    public String toString() {
        return file + ":" + line + ":" + column + ": " + (error ? "error[" : "warning[") + code + "]: " + message;
    }
}
