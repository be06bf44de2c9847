package org.lcoe.engine.result;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.diagnostic.Location;
import org.lcoe.engine.diagnostic.Severity;

/**
 * Everything computed from one model file.
 *
 * @param label empty when the model has none, like every label
 * @param change null without accepted figures or without an LCOE
 */
public record Evaluation(
        String model,
        String label,
        String currency,
        Location location,
        Outcome base,
        List<Outcome> scenarios,
        List<SweepTable> sweeps,
        List<NamedTable> tables,
        @Nullable Change change) {
    /** The targets of the base, then those of each scenario. */
    public List<Verdict> allTargets() {
        return Stream.concat(Stream.of(base), scenarios.stream())
                .flatMap(outcome -> outcome.targets().stream())
                .toList();
    }

    /** Whether every target is met, except those that only warn. */
    public boolean passed() {
        return allTargets().stream().allMatch(target -> target.met() || target.severity() == Severity.WARNING);
    }
}
