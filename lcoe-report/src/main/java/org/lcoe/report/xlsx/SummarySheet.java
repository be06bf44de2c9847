package org.lcoe.report.xlsx;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.diagnostic.Severity;
import org.lcoe.engine.result.Evaluation;
import org.lcoe.engine.result.ItemFigures;
import org.lcoe.engine.result.ResultFigure;
import org.lcoe.engine.result.Sampled;
import org.lcoe.engine.result.Verdict;
import org.lcoe.engine.unit.Numbers;
import org.lcoe.engine.vocabulary.BuiltInName;
import org.lcoe.engine.vocabulary.ComputedFigure;
import org.lcoe.engine.vocabulary.Key;
import org.lcoe.engine.vocabulary.Section;
import org.lcoe.report.xlsx.Styles.Font;

/** The first sheet: the verdict, the targets, the main figures and the results. */
final class SummarySheet {
    static final String NAME = "Summary";

    private static final int FIRST_TARGET = 8;
    private static final String MISSED = "missed";
    private static final String STALE = "evaluate again";
    private static final String WARNING = " (warning)";
    private static final String FIXED = "fixed: it does not follow an edit";

    private final FormulaWriter formulas = new FormulaWriter(NAME);
    private final List<Translated> plans;
    private final InputCells inputs;
    private final SheetWriter sheet;

    SummarySheet(Workbook book, List<Translated> plans, InputCells inputs) throws IOException {
        this.plans = plans;
        this.inputs = inputs;
        sheet = book.start(NAME, 0, 0, 46, 23, 16, 16, 16, 12, 16, 50, 34);
    }

    void write(Evaluation evaluation) throws IOException {
        sheet.row().text(evaluation.label().isEmpty() ? evaluation.model() : evaluation.label(), Font.TITLE, 0);
        String note = "Model " + evaluation.model() + ", in real " + evaluation.currency()
                + " unless a figure says otherwise. Change a blue number on the sheet Inputs, and the estimates follow.";
        sheet.row().text(note, Font.NOTE, 0);
        sheet.row();
        writeVerdict(evaluation);
        writeState();
        writeTargets(evaluation.allTargets().size());
        writeFigures(plans.get(0));
        writeResults();
        sheet.row().headings(List.of("How to read it", ""));
        sheet.row()
                .text("An input", Font.INPUT, 0)
                .text("A number of the model's text, in the unit that it was written in.");
        sheet.row()
                .text("A formula")
                .text("It follows the inputs. #N/A is a figure that does not exist, or that no longer holds.");
        sheet.row().text("A fixed figure", Font.FIXED, 0);
        sheet.text("It takes samples, bounds, learning, a search or a data file, and does not follow an edit.");
        sheet.row()
                .text("The model's checks")
                .text("They do not run here: make the same edit in the model before you rely on it.");
        writeOmissions();
        sheet.end();
    }

    private void writeVerdict(Evaluation evaluation) throws IOException {
        int count = evaluation.allTargets().size();
        sheet.row().text("Verdict");
        if (count == 0) {
            sheet.text("no targets", Font.BOLD, 0);
            return;
        }
        String any = "IF(COUNTIF(B" + FIRST_TARGET + ":B" + (FIRST_TARGET + count - 1) + ",\"";
        sheet.words(
                any + MISSED + "\")>0,\"failed\"," + any + STALE + "\")>0,\"" + STALE + "\",\"passed\"))",
                evaluation.passed() ? "passed" : "failed",
                Font.BOLD);
        sheet.highlight("B4", "B4<>\"passed\"", Styles.Highlight.ALERT);
    }

    private void writeState() throws IOException {
        String untouched = "as in the model";
        String edits = formulas.use(inputs.edits());
        String state = "IF(" + edits + "=0,\"" + untouched + "\"," + edits + "&\" changed: fixed figures are stale\")";
        LivePlan live = plans.get(0).live();
        if (live != null && live.lifetime != null) {
            int years = live.terms.rows() - 2;
            state = "IF(" + formulas.use(live.lifetime) + ">" + years + ",\"the cash flow holds only " + years
                    + " years\"," + state + ")";
        }
        sheet.row().text("Inputs");
        sheet.words("IF(" + inputs.lacksNumber(NAME) + ",\"one is not a number\"," + state + ")", untouched, Font.BOLD);
        sheet.highlight("B5:C5", "$B$5<>\"" + untouched + "\"", Styles.Highlight.ALERT);
    }

    private void writeTargets(int count) throws IOException {
        if (count == 0) {
            return;
        }
        sheet.row()
                .headings(List.of(
                        "Target", "Verdict", "Actual", "Limit", "Margin", "Unit", "Scenario", "Condition", "Note"));
        int row = FIRST_TARGET;
        for (Translated plan : plans) {
            for (Verdict target : plan.outcome().targets()) {
                LivePlan.Sides sides =
                        plan.live() == null ? null : plan.live().targets.get(target.location());
                write(target, sides == null ? new LivePlan.Sides(null, null) : sides, row++);
            }
        }
        sheet.highlight(
                "B" + FIRST_TARGET + ":B" + (row - 1), "B" + FIRST_TARGET + "<>\"met\"", Styles.Highlight.ALERT);
    }

    private void write(Verdict target, LivePlan.Sides sides, int row) throws IOException {
        ShownUnit unit = ShownUnit.of(target.measure());
        String suffix = target.severity() == Severity.WARNING ? WARNING : "";
        String miss = MISSED + suffix;
        String verdict = target.met() ? "met" : miss;
        boolean live = sides.actual() != null && sides.limit() != null;
        sheet.row().text(target.label());
        if (live) {
            boolean strict = !target.relation().holds(0, 0);
            String holds = "E" + row + (strict ? ">0" : ">=0");
            sheet.words(
                    "IF(IF(ISNUMBER(E" + row + ")," + holds + ",FALSE),\"met\",\"" + miss + "\")", verdict, Font.BOLD);
        } else {
            String unedited = formulas.use(inputs.edits()) + "=0";
            sheet.words("IF(" + unedited + ",\"" + verdict + "\",\"" + STALE + suffix + "\")", verdict, Font.BOLD);
        }
        figure(sides.actual(), target.actual(), unit);
        figure(sides.limit(), target.limit(), unit);
        if (live) {
            String room = target.relation().wantsLess() ? "D%1$s-C%1$s" : "C%1$s-D%1$s";
            String margin = "IF(COUNT(C%1$s:D%1$s)<2,\"\",IF(ABS(" + room + ")<="
                    + SheetWriter.digits(Numbers.TOLERANCE) + "*MAX(ABS(C%1$s),ABS(D%1$s)),0," + room + "))";
            double value = target.margin() == null ? Double.POSITIVE_INFINITY : unit.express(target.margin());
            sheet.formula(margin.replace("%1$s", String.valueOf(row)), value, Font.PLAIN, unit.format(value));
        } else {
            sheet.fixed(target.margin(), unit);
        }
        sheet.text(unit.symbol()).text(target.scenario()).text(target.condition());
        sheet.text(live ? "" : target.note().isEmpty() ? FIXED : target.note(), Font.NOTE, 0);
    }

    private void figure(@Nullable CellTerm term, @Nullable Double value, ShownUnit unit) throws IOException {
        if (term == null) {
            sheet.fixed(value, unit);
        } else {
            sheet.formula(formulas.use(term), term.value(), Font.PLAIN, unit.format(term.value()));
        }
    }

    private void writeFigures(Translated base) throws IOException {
        ItemFigures lcoe = base.outcome().lcoe();
        if (lcoe == null) {
            return;
        }
        List<BuiltInName> names = new ArrayList<>(List.of(ComputedFigure.LCOE));
        names.addAll(ComputedFigure.APPRAISAL);
        names.addAll(Section.COSTS);
        names.addAll(List.of(Key.AEP, Key.FCR, Key.DISCOUNT_RATE, Key.LIFETIME));
        sheet.row().headings(List.of("Figure", "Value", "Unit", "Note"));
        for (BuiltInName name : names) {
            ItemFigures item = base.outcome().item(name);
            if (item != null) {
                ShownUnit unit = base.sheets().rows().stream()
                        .filter(row -> row.item().path().equals(item.path()))
                        .findFirst()
                        .orElseThrow()
                        .unit();
                sheet.row()
                        .text(
                                name instanceof ComputedFigure figure ? figure.title() : item.title(),
                                name == ComputedFigure.LCOE ? Font.BOLD : Font.PLAIN,
                                0);
                figure(base.item(item.path()), item.value(), unit);
                sheet.text(unit.symbol())
                        .text(item.value() == null ? "none, with the model's inputs" : "", Font.NOTE, 0);
                if (name == ComputedFigure.LCOE) {
                    writeRange(lcoe, unit);
                }
            }
        }
    }

    private void writeRange(ItemFigures lcoe, ShownUnit unit) throws IOException {
        Sampled sampled = lcoe.sampled();
        if (sampled != null) {
            writeFixed("A tenth of the samples lie below", FigureSheets.valueOf(sampled.p10()), unit);
            writeFixed("A tenth of the samples lie above", FigureSheets.valueOf(sampled.p90()), unit);
        }
        writeFixed(
                "Mature, after learning",
                lcoe.mature() == null ? null : lcoe.mature().value(),
                unit);
    }

    private void writeFixed(String title, @Nullable Double value, ShownUnit unit) throws IOException {
        if (value != null) {
            sheet.row()
                    .text(title, Font.PLAIN, 1)
                    .fixed(value, unit)
                    .text(unit.symbol())
                    .text(FIXED, Font.NOTE, 0);
        }
    }

    private void writeResults() throws IOException {
        boolean headed = false;
        for (Translated plan : plans) {
            for (ResultFigure result : plan.outcome().results()) {
                if (!headed) {
                    sheet.row().headings(List.of("Result", "Value", "Unit", "Standard error", "Scenario", "Note"));
                    headed = true;
                }
                ShownUnit unit = ShownUnit.of(result.measure());
                CellTerm term = plan.live() == null ? null : plan.live().results.get(result.location());
                sheet.row().text(result.label().isEmpty() ? result.name() : result.label());
                figure(term, result.value(), unit);
                sheet.text(unit.symbol())
                        .fixed(result.standardError(), unit)
                        .text(plan.outcome().name());
                sheet.text(term == null && result.note().isEmpty() ? FIXED : result.note(), Font.NOTE, 0);
            }
        }
    }

    private void writeOmissions() throws IOException {
        for (Translated plan : plans) {
            if (plan.live() == null) {
                sheet.row().text("Left out", Font.BOLD, 0);
                sheet.text("The formulas of the sheet " + plan.sheets().breakdown()
                        + ": the model is too large for them.");
            } else if (plan.hasFixedYears()) {
                sheet.row().text("Left out", Font.BOLD, 0);
                sheet.text("The formulas of the sheet " + plan.sheets().cashFlow()
                        + ": too many amounts vary in time. What rests on it is #N/A after any edit.");
            }
        }
    }
}
