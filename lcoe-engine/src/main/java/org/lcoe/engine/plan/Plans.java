package org.lcoe.engine.plan;

import java.util.List;
import org.lcoe.engine.result.Evaluation;

/** The plans behind an evaluation's base and scenarios, for a report that shows formulas and not only figures. */
public record Plans(Plan base, List<Plan> scenarios) implements Evaluation.Basis {
    /** The checks are dropped, since they hold on to the syntax tree. */
    public static Plans of(Plan base, List<Plan> scenarios) {
        return new Plans(
                base.unchecked(), scenarios.stream().map(Plan::unchecked).toList());
    }
}
