package org.lcoe.engine.diagnostic;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Collects diagnostics, each once. */
public final class Diagnostics {
    private final Set<Diagnostic> found = new LinkedHashSet<>();
    private int errors;

    public void add(Diagnostic diagnostic) {
        if (found.add(diagnostic) && diagnostic.isError()) {
            errors++;
        }
    }

    public void error(Code code, Location location, String message, String help) {
        add(Diagnostic.error(code, location, message, help));
    }

    public void warning(Code code, Location location, String message, String help) {
        add(Diagnostic.warning(code, location, message, help));
    }

    public void note(Code code, Location location, String message, String help) {
        add(Diagnostic.note(code, location, message, help));
    }

    /** Takes over what a scenario found, except what the base has said at the same place. */
    public void addFromScenario(String scenario, Diagnostics others) {
        Set<List<Object>> said = new HashSet<>();
        found.stream().filter(d -> !d.message().startsWith("in scenario ")).forEach(d -> said.add(placeOf(d)));
        for (Diagnostic other : others.found) {
            if (!said.contains(placeOf(other))) {
                add(other.withMessage("in scenario " + scenario + ": " + other.message()));
            }
        }
    }

    private static List<Object> placeOf(Diagnostic diagnostic) {
        return List.of(diagnostic.code(), diagnostic.severity(), diagnostic.location());
    }

    public boolean isEmpty() {
        return found.isEmpty();
    }

    public int errorCount() {
        return errors;
    }

    public boolean hasErrors() {
        return errors > 0;
    }

    /** In the order of the text. Beside an error, an implausible size is most likely its effect, and is left out. */
    public List<Diagnostic> sorted() {
        return found.stream()
                .filter(d -> errors == 0 || d.code() != Code.IMPLAUSIBLE)
                .sorted(Comparator.comparing(
                                (Diagnostic d) -> d.location().source().path())
                        .thenComparingInt(d -> d.location().offset()))
                .toList();
    }
}
