package org.lcoe.tasks;

import java.util.Locale;
import java.util.Optional;
import org.lcoe.report.console.Terminal;

/** Reads a parameter that is on or off. A word that is neither is refused, since a guess could open the gate. */
public final class Switches {
    private Switches() {}

    public static Optional<Boolean> parse(String text) {
        return switch (text.strip().toLowerCase(Locale.ROOT)) {
            case "true", "yes", "y", "on", "1" -> Optional.of(true);
            case "false", "no", "n", "off", "0" -> Optional.of(false);
            default -> Optional.empty();
        };
    }

    /** The parameter is named as the user knows it. */
    public static boolean read(String parameter, String text) throws TaskFailure {
        Optional<Boolean> value = parse(text);
        if (value.isEmpty()) {
            throw new TaskFailure(parameter + " is \"" + Terminal.printable(text)
                    + "\". Write true or false; yes and no, on and off, and 1 and 0 will do too.");
        }
        return value.get();
    }
}
