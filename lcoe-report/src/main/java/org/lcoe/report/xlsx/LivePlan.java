package org.lcoe.report.xlsx;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.cash.CashFlow;
import org.lcoe.engine.diagnostic.Location;
import org.lcoe.engine.graph.Op;
import org.lcoe.engine.plan.Plan;
import org.lcoe.engine.plan.PlanItem;
import org.lcoe.engine.plan.Questions;
import org.lcoe.engine.plan.Scale;
import org.lcoe.engine.query.ViewMap;
import org.lcoe.engine.result.CashLine;
import org.lcoe.engine.result.ItemFigures;
import org.lcoe.engine.steps.Estimate;
import org.lcoe.engine.vocabulary.Section;

/** The base or a scenario as formulas: a term for each figure, and a cell for each term that needs one. */
final class LivePlan {
    /** A target's sides in its display unit; null for one that takes more than the estimate. */
    record Sides(@Nullable CellTerm actual, @Nullable CellTerm limit) {}

    /** By path, in the unit of the item's row. */
    final Map<String, CellTerm> items = new HashMap<>();
    /** What each cost adds to the LCOE, by path. */
    final Map<String, CellTerm> parts = new HashMap<>();
    /** By location, in their display units. One that takes more than the estimate is not here. */
    final Map<Location, CellTerm> results = new HashMap<>();

    final Map<Location, Sides> targets = new HashMap<>();
    /** Empty without a cash flow, and where there is no room for it. */
    final Map<CashLine, CellTerm> lines = new EnumMap<>(CashLine.class);

    final WorkingCells workings;
    final CellTerms terms;
    /** Null where {@link #lines} is empty. */
    @Nullable
    CellTerm lifetime;
    /** The opex and the yearly worth of decommissioning; null without an LCOE. */
    @Nullable
    CellTerm runningCost;

    private final Plan plan;
    private final OutcomeSheets sheets;
    private final InputCells inputs;
    private final double[] values;
    private final CellArithmetic arithmetic;
    private final GraphTranslation graph;
    private final Map<Integer, List<Integer>> rowsOfNode = new HashMap<>();

    /** Throws {@link CellTerms.TooWide} if the years need more columns. With none, they stay figures. */
    LivePlan(Estimate estimate, OutcomeSheets sheets, InputCells inputs, int rows, int mostColumns) {
        this.sheets = sheets;
        this.inputs = inputs;
        plan = estimate.plan();
        values = estimate.values();
        terms = new CellTerms(rows, mostColumns);
        arithmetic = new CellArithmetic(terms);
        graph = new GraphTranslation(plan, values, terms, inputs, mostColumns == 0 ? null : sheets.column(0));
        inputs.enter(plan);
        ViewMap views = new ViewMap(plan);
        graph.run(figures(views), this::name);
        askQuestions(views);
        Plan.Project project = plan.project();
        if (project != null) {
            weigh(project);
            CashFlow flow = project.cashFlow();
            YearlyTranslation years = graph.years();
            if (flow != null && years != null) {
                layOut(flow, years);
            }
        }
        workings = WorkingCells.place(terms.all(), sheets.firstWorking(), sheets.column(1 + lines.size()));
    }

    static String titleOf(PlanItem item) {
        return item.label().isEmpty() ? item.path().substring(item.path().lastIndexOf('.') + 1) : item.label();
    }

    /** The nodes that the workbook shows, with what each is called. */
    private Map<Integer, String> figures(ViewMap views) {
        Map<Integer, String> figures = new LinkedHashMap<>();
        for (int row = 0; row < sheets.rows().size(); row++) {
            PlanItem item = plan.item(sheets.rows().get(row).item().path());
            figures.putIfAbsent(item.node(), titleOf(item));
            rowsOfNode.computeIfAbsent(item.node(), node -> new ArrayList<>(1)).add(row);
        }
        for (Questions.Column result : plan.questions().results()) {
            figures.putIfAbsent(result.node(), result.label().isEmpty() ? result.name() : result.label());
        }
        for (Questions.Target target : plan.questions().targets()) {
            figures.putIfAbsent(target.actual(), "Target: " + target.label());
            figures.putIfAbsent(target.limit(), "Target: " + target.label());
        }
        Plan.Project project = plan.project();
        if (project != null) {
            for (int node :
                    new int[] {project.fcr(), project.construction(), project.sinkingFund(), project.levelisedAep()}) {
                if (node >= 0) {
                    figures.putIfAbsent(node, "");
                }
            }
            CashFlow flow = project.cashFlow();
            for (int node : flow == null
                    ? List.<Integer>of()
                    : YearlyTranslation.nodesOf(flow.lines().values())) {
                figures.putIfAbsent(node, "");
            }
        }
        figures.keySet().removeIf(views::dependsOnView);
        return figures;
    }

    /** Puts an item's term into its row, with the figure of the evaluation as its value. */
    private Measured name(int node, Measured formula) {
        Measured named = formula;
        for (int index : rowsOfNode.getOrDefault(node, List.of())) {
            ItemRow row = sheets.rows().get(index);
            PlanItem item = plan.item(row.item().path());
            if (named.term().isNumber() && item.kind() == ItemFigures.Kind.COMPUTED && !isSetting(node)) {
                named = inputs.ofDefault(item, titleOf(item), values[node]);
            }
            double size = item.scale().standard().size() * row.unit().size();
            double figure = row.unit().express(row.item().value());
            CellTerm cell = terms.named(proven(arithmetic.in(named, size), figure), figure);
            cell.home = sheets.valueIn(index);
            items.put(item.path(), cell.titled(titleOf(item)));
            named = new Measured(cell, size);
        }
        return named;
    }

    /** It bears on samples or on learning, and so on no formula here. */
    private boolean isSetting(int node) {
        Plan.Settings settings = plan.settings();
        return node == settings.finalCapacity() || node == settings.samples() || node == settings.seed();
    }

    /** A formula that does not give the evaluation's figure, such as the least of a payback that never comes, goes. */
    private CellTerm proven(CellTerm term, double figure) {
        boolean agrees = Double.isNaN(figure)
                ? Double.isNaN(term.value())
                : Math.abs(term.value() - figure) <= 1e-7 * Math.abs(figure) + 1e-4;
        return agrees ? term : graph.whileUnedited(figure);
    }

    private void askQuestions(ViewMap views) {
        for (Questions.Column result : plan.questions().results()) {
            if (!views.dependsOnView(result.node())) {
                results.put(result.location(), shown(result.node(), result.scale()));
            }
        }
        for (Questions.Target target : plan.questions().targets()) {
            CellTerm actual = views.dependsOnView(target.actual()) ? null : shown(target.actual(), target.scale());
            CellTerm limit = views.dependsOnView(target.limit()) ? null : shown(target.limit(), target.scale());
            targets.put(target.location(), new Sides(actual, limit));
        }
    }

    private CellTerm shown(int node, Scale scale) {
        ShownUnit unit = ShownUnit.of(scale.measure());
        CellTerm term = arithmetic.in(graph.of(node), scale.standard().size() * unit.size());
        return shown(proven(term, unit.express(scale.figure(values[node]))));
    }

    private static CellTerm shown(CellTerm term) {
        term.uses++;
        return term;
    }

    private void weigh(Plan.Project project) {
        terms.at("the shares of the LCOE", null);
        double unit = requireNonNull(sheets.rows().get(0)).unit().size();
        Map<Section, CellTerm> weights = new EnumMap<>(Section.class);
        List<Measured> running = new ArrayList<>(List.of(arithmetic.plain(0)));
        for (Section section : Section.COSTS) {
            PlanItem cost = plan.find(section);
            if (cost != null) {
                Measured yearly =
                        switch (section) {
                            case CAPEX -> times(factor(project.fcr()), factor(project.construction()));
                            case DECOMMISSIONING -> factor(project.sinkingFund());
                            default -> arithmetic.plain(1);
                        };
                if (section != Section.CAPEX) {
                    running.add(times(yearly, graph.of(cost.node())));
                }
                CellTerm weight = arithmetic.in(
                        arithmetic.apply(Op.DIVIDE, List.of(yearly, factor(project.levelisedAep()))), unit);
                weights.put(
                        section, terms.named(weight, weight.value()).titled("LCOE for each unit of " + section.word()));
            }
        }
        for (ItemRow row : sheets.rows()) {
            if (row.cost() != null && row.item().share() != null) {
                CellTerm amount = requireNonNull(items.get(row.item().path()));
                parts.put(row.item().path(), shown(terms.times(amount, requireNonNull(weights.get(row.cost())))));
            }
        }
        CellTerm sum = arithmetic.in(arithmetic.apply(Op.SUM, running), 1);
        runningCost =
                shown(sum.home != null ? sum : terms.named(sum, sum.value()).titled("Yearly cost besides capital"));
    }

    private Measured factor(int node) {
        return node < 0 ? arithmetic.plain(1) : graph.of(node);
    }

    private Measured times(Measured left, Measured right) {
        return arithmetic.apply(Op.MULTIPLY, List.of(left, right));
    }

    private void layOut(CashFlow flow, YearlyTranslation years) {
        lifetime = shown(arithmetic.in(graph.of(flow.lifetime()), 1));
        flow.lines().forEach((name, line) -> {
            if (name != CashLine.YEAR) {
                terms.at(name.title(), null);
                CellTerm term = years.of(line);
                CellTerm column = term.isSteady() || term.home != null ? terms.copied(term) : term;
                column.home = sheets.column(1 + lines.size());
                lines.put(name, column);
            }
        });
    }
}
