package org.lcoe.engine.result;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.diagnostic.Location;
import org.lcoe.engine.diagnostic.Severity;

/**
 * Everything computed from one model file.
 *
 * @param label empty when the model has none, like every label
 * @param rates a unit of each currency that the model has a rate for, in its own
 * @param change null without accepted figures or without an LCOE
 * @param against null unless a revision was given to compare with
 * @param basis null in an instant evaluation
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
        List<NamedSeries> series,
        Map<String, Double> rates,
        List<Standing> benchmarks,
        @Nullable Change change,
        @Nullable Against against,
        @Nullable Basis basis) {
    /** The formulas behind the figures. They are declared in a package that depends on this one. */
    public interface Basis {}
    /** One that has no series, exchange rate or benchmark, and is compared with no revision. */
    public Evaluation(
            String model,
            String label,
            String currency,
            Location location,
            Outcome base,
            List<Outcome> scenarios,
            List<SweepTable> sweeps,
            List<NamedTable> tables,
            @Nullable Change change) {
        this(
                model,
                label,
                currency,
                location,
                base,
                scenarios,
                sweeps,
                tables,
                List.of(),
                Map.of(currency, 1.0),
                List.of(),
                change,
                null,
                null);
    }

    public Evaluation with(Against revision) {
        return new Evaluation(
                model,
                label,
                currency,
                location,
                base,
                scenarios,
                sweeps,
                tables,
                series,
                rates,
                benchmarks,
                change,
                revision,
                basis);
    }

    public Evaluation withSeries(List<NamedSeries> read) {
        return new Evaluation(
                model,
                label,
                currency,
                location,
                base,
                scenarios,
                sweeps,
                tables,
                read,
                rates,
                benchmarks,
                change,
                against,
                basis);
    }

    /** In the order of {@link #allTargets}. */
    public List<TargetTerms> targetTerms() {
        return allTargets().stream().map(Verdict::terms).toList();
    }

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
