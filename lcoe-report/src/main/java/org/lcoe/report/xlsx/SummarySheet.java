package org.lcoe.report.xlsx;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.lcoe.engine.diagnostic.Severity;
import org.lcoe.engine.result.Evaluation;
import org.lcoe.engine.result.ItemFigures;
import org.lcoe.engine.result.Measure;
import org.lcoe.engine.result.Outcome;
import org.lcoe.engine.result.ResultFigure;
import org.lcoe.engine.result.Verdict;
import org.lcoe.report.xlsx.Styles.Font;
import org.lcoe.report.xlsx.Styles.Format;

/** The first sheet: the verdict, the LCOE, the targets and the results. */
final class SummarySheet {
    private SummarySheet() {}

    static void write(Workbook book, Evaluation evaluation, String breakdown) throws IOException {
        SheetWriter sheet = book.start(book.reserve("Summary"), 0, 46, 18, 18, 18, 18, 12, 18, 50);
        sheet.row().text(evaluation.label().isEmpty() ? evaluation.model() : evaluation.label(), Font.TITLE, 0);
        String note = "Model " + evaluation.model() + ", in real " + evaluation.currency()
                + ". Verdicts and results are as evaluated and do not follow an edit.";
        sheet.row().text(note, Font.NOTE, 0);
        List<Verdict> targets = evaluation.allTargets();
        sheet.row();
        sheet.row()
                .text("Verdict")
                .text(targets.isEmpty() ? "no targets" : evaluation.passed() ? "passed" : "failed", Font.BOLD, 0);
        ItemFigures lcoe = evaluation.base().lcoe();
        if (lcoe != null) {
            String unit = lcoe.measure().unit();
            String link = "'" + breakdown + "'!" + BreakdownSheet.LCOE_CELL;
            sheet.row().text("LCOE").formula(link, lcoe.value(), Font.BOLD, Format.of(lcoe.measure(), lcoe.value()));
            sheet.text(unit);
            sheet.row().text("Lower bound (80% range)").number(lcoe.lower()).text(unit);
            sheet.row().text("Upper bound (80% range)").number(lcoe.upper()).text(unit);
            if (lcoe.mature() != null) {
                sheet.row().text("Mature LCOE").number(lcoe.mature().value()).text(unit);
            }
        }
        writeTargets(sheet, targets);
        writeResults(sheet, evaluation);
        sheet.end();
    }

    private static void writeTargets(SheetWriter sheet, List<Verdict> targets) throws IOException {
        if (!targets.isEmpty()) {
            sheet.row()
                    .headings(
                            List.of("Target", "Verdict", "Actual", "Limit", "Margin", "Unit", "Scenario", "Condition"));
        }
        for (Verdict target : targets) {
            Measure measure = target.measure();
            String miss = target.severity() == Severity.WARNING ? "missed (warning)" : "missed";
            sheet.row().text(target.label()).text(target.met() ? "met" : miss);
            sheet.number(target.actual(), measure)
                    .number(target.limit(), measure)
                    .number(target.margin(), measure);
            sheet.text(measure.unit())
                    .text(target.scenario())
                    .text(target.condition())
                    .text(target.note());
        }
    }

    private static void writeResults(SheetWriter sheet, Evaluation evaluation) throws IOException {
        List<Outcome> outcomes = new ArrayList<>(evaluation.scenarios());
        outcomes.add(0, evaluation.base());
        boolean headed = false;
        for (Outcome outcome : outcomes) {
            for (ResultFigure result : outcome.results()) {
                if (!headed) {
                    sheet.row().headings(List.of("Result", "Value", "Unit", "Standard error", "Scenario", "Note"));
                    headed = true;
                }
                sheet.row().text(result.label().isEmpty() ? result.name() : result.label());
                sheet.number(result.value(), result.measure())
                        .text(result.measure().unit());
                sheet.number(result.standardError(), result.measure())
                        .text(outcome.name())
                        .text(result.note());
            }
        }
    }
}
