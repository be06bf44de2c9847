package org.lcoe.report.summary;

import java.util.ArrayList;
import java.util.List;
import org.lcoe.engine.result.Against;
import org.lcoe.engine.result.Change;
import org.lcoe.engine.result.Evaluation;
import org.lcoe.engine.result.Forecast;
import org.lcoe.engine.result.ItemFigures;
import org.lcoe.engine.result.Outcome;
import org.lcoe.engine.result.SweepTable;

/** Chooses the tables that an evaluation has something for. */
public final class Summary {
    private Summary() {}

    public static String title(Evaluation evaluation) {
        return evaluation.model() + (evaluation.label().isEmpty() ? "" : ": " + evaluation.label());
    }

    /** The LCOE first and the targets last, where a build's log ends. */
    public static List<TextTable> tables(Evaluation evaluation) {
        Outcome base = evaluation.base();
        ItemFigures lcoe = base.lcoe();
        List<TextTable> tables = new ArrayList<>();
        if (lcoe != null) {
            tables.add(StepsTable.of(base, lcoe));
            tables.add(BasisTable.of(evaluation));
            tables.add(BreakdownTable.of(base, lcoe, evaluation.currency()));
            tables.add(VarianceTable.of(base));
        }
        tables.add(PrecisionTable.of(evaluation));
        evaluation.benchmarks().forEach(standing -> tables.add(BenchmarkTable.of(standing)));
        Forecast forecast = base.forecast();
        if (forecast != null) {
            tables.add(ForecastTable.of(forecast, base.simulation()));
        }
        tables.add(ResultsTable.of(base));
        if (!evaluation.scenarios().isEmpty()) {
            tables.add(ScenarioTable.of(evaluation));
        }
        for (SweepTable sweep : evaluation.sweeps()) {
            tables.add(SweepExcerpt.of(sweep));
        }
        Change change = evaluation.change();
        if (change != null && lcoe != null) {
            tables.add(ChangeTable.of(change, lcoe.measure().display()));
        }
        Against against = evaluation.against();
        if (against != null) {
            tables.add(ChangeTable.of(against, lcoe));
        }
        tables.add(TargetTable.of(evaluation.allTargets()));
        tables.removeIf(table -> table.rows().isEmpty() && table.notes().isEmpty());
        return tables;
    }
}
