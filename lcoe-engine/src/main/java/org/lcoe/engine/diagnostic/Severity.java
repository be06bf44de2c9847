package org.lcoe.engine.diagnostic;

import java.util.Locale;

/** Whether a diagnostic or a missed target stops the build. */
public enum Severity {
    ERROR,
    WARNING;

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
