package org.lcoe.engine.diagnostic;

import org.jspecify.annotations.Nullable;

/** Where, what, and what to write instead; with the edit that does so where there is a single one. */
public record Diagnostic(
        Severity severity,
        Code code,
        Location location,
        String message,
        String help,
        @Nullable Fix fix) {
    /** Text to put in place of a stretch of the file. */
    public record Fix(Location location, String replacement) {}

    public static Diagnostic error(Code code, Location location, String message, String help) {
        return new Diagnostic(Severity.ERROR, code, location, message, help, null);
    }

    public static Diagnostic warning(Code code, Location location, String message, String help) {
        return new Diagnostic(Severity.WARNING, code, location, message, help, null);
    }

    public static Diagnostic note(Code code, Location location, String message, String help) {
        return new Diagnostic(Severity.NOTE, code, location, message, help, null);
    }

    public Diagnostic withFix(Location replaced, String replacement) {
        return new Diagnostic(severity, code, location, message, help, new Fix(replaced, replacement));
    }

    public Diagnostic withMessage(String text) {
        return new Diagnostic(severity, code, location, text, help, fix);
    }

    public Diagnostic asWarning() {
        return new Diagnostic(Severity.WARNING, code, location, message, help, fix);
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }

    public boolean isWarning() {
        return severity == Severity.WARNING;
    }

    public boolean isNote() {
        return severity == Severity.NOTE;
    }
}
