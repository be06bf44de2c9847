package org.lcoe.api;

import java.io.Serializable;
import java.nio.file.Path;
import org.lcoe.engine.diagnostic.Diagnostic;

/** An error, a warning or a note: where it is, what it is, and what to write instead. */
public final class Problem implements Serializable {
    private static final long serialVersionUID = 1;

    /** See {@link #isError()}. */
    private final boolean error;
    /** See {@link #isNote()}. */
    private final boolean note;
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
        note = diagnostic.isNote();
        code = diagnostic.code().id();
        file = diagnostic.location().source().path();
        line = diagnostic.location().line();
        column = diagnostic.location().column();
        message = diagnostic.message();
        help = diagnostic.help();
    }

    /** {@return true for an error, false for a warning or a note} */
    public boolean isError() {
        return error;
    }

    /** {@return whether this is only worth knowing; a note never fails a build} */
    public boolean isNote() {
        return note;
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
        return file + ":" + line + ":" + column + ": " + (error ? "error[" : note ? "note[" : "warning[") + code + "]: "
                + message;
    }
}
