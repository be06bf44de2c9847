package org.lcoe.engine.diagnostic;

import java.util.Locale;

/** Whether a diagnostic or a missed target stops the build; the worst first. */
public enum Severity {
    ERROR,
    WARNING,
    /** Worth knowing, and never a reason to stop a build. No target has it. */
    NOTE;

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
