package org.lcoe.api;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lcoe.engine.result.Evaluation;

/** An evaluated model. */
public final class Result {
    private final Evaluation evaluation;
    private final List<Problem> warnings;
    private final List<Problem> notes;
    private final Scenario base;
    private final Map<String, Scenario> scenarios = new LinkedHashMap<>();

    Result(Evaluation evaluation, List<Problem> remarks) {
        this.evaluation = evaluation;
        warnings = remarks.stream().filter(remark -> !remark.isNote()).toList();
        notes = remarks.stream().filter(Problem::isNote).toList();
        base = new Scenario(evaluation.base());
        evaluation.scenarios().forEach(outcome -> scenarios.put(outcome.name(), new Scenario(outcome)));
    }

    /** {@return the name on the {@code model} line} */
    public String model() {
        return evaluation.model();
    }

    /** {@return the ISO 4217 code of the currency that the figures are in} */
    public String currency() {
        return evaluation.currency();
    }

    /** {@return whether every target of the base and the scenarios is met, except those that only warn} */
    public boolean passed() {
        return evaluation.passed();
    }

    /** {@return the figures of the model as it is written} */
    public Scenario base() {
        return base;
    }

    /** {@return the figures of each {@code scenario}, by name, in the order of the file} */
    public Map<String, Scenario> scenarios() {
        return Collections.unmodifiableMap(scenarios);
    }

    /** {@return the warnings; a missed target is not among them, but in {@link Scenario#targets()}} */
    public List<Problem> warnings() {
        return warnings;
    }

    /** {@return the notes: what is worth knowing about the figures, and is no fault of the model} */
    public List<Problem> notes() {
        return notes;
    }
}
