package org.lcoe.report.xlsx;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.lcoe.engine.result.Evaluation;
import org.lcoe.engine.result.SweepTable;

/** Writes the {@code xlsx} format. */
public final class WorkbookReport {
    private WorkbookReport() {}

    /** The stream is flushed and left open. */
    public static void write(Evaluation evaluation, OutputStream out) throws IOException {
        write(evaluation, out, Translated.Room.USUAL);
    }

    static void write(Evaluation evaluation, OutputStream out, Translated.Room room) throws IOException {
        Workbook book = new Workbook(out);
        InputCells inputs = new InputCells(evaluation);
        List<Translated> plans = Translated.all(evaluation, book, inputs, room);
        new SummarySheet(book, plans, inputs).write(evaluation);
        inputs.write(book);
        for (Translated plan : plans) {
            BreakdownSheet.write(book, plan);
            CashFlowSheet.write(book, plan, evaluation.currency());
            if (plan.outcome().name().isEmpty()) {
                inputs.yields().write(book);
                FigureSheets.forecast(book, evaluation.base().forecast());
                FigureSheets.scenarios(book, plans);
            }
        }
        for (SweepTable sweep : evaluation.sweeps()) {
            FigureSheets.sweep(book, sweep);
        }
        TotalNames.define(book, plans.get(0));
        book.finish();
    }
}
