package org.lcoe.report.xlsx;

import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.lcoe.engine.result.Evaluation;
import org.lcoe.engine.result.Outcome;
import org.lcoe.engine.result.SweepTable;

/** Writes the {@code xlsx} format. */
public final class WorkbookReport {
    private WorkbookReport() {}

    /** The stream is flushed and left open. */
    public static void write(Evaluation evaluation, OutputStream out) throws IOException {
        Workbook book = new Workbook(out);
        String breakdown = book.reserve("Breakdown");
        Map<String, String> sheetOfScenario = new LinkedHashMap<>();
        for (Outcome scenario : evaluation.scenarios()) {
            sheetOfScenario.put(scenario.name(), book.reserve("Scenario " + scenario.name()));
        }
        SummarySheet.write(book, evaluation, breakdown);
        new BreakdownSheet(evaluation.base()).write(book, breakdown, "Breakdown");
        FigureSheets.cashFlow(book, evaluation);
        FigureSheets.forecast(book, evaluation.base().forecast());
        sheetOfScenario.put("", breakdown);
        FigureSheets.scenarios(book, evaluation, sheetOfScenario);
        for (Outcome scenario : evaluation.scenarios()) {
            String title = "Scenario " + scenario.name() + (scenario.label().isEmpty() ? "" : ": " + scenario.label());
            new BreakdownSheet(scenario)
                    .write(book, Objects.requireNonNull(sheetOfScenario.get(scenario.name())), title);
        }
        for (SweepTable sweep : evaluation.sweeps()) {
            FigureSheets.sweep(book, sweep);
        }
        book.finish();
    }
}
