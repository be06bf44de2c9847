package org.lcoe.report.xlsx;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.cash.CashFlow;
import org.lcoe.engine.graph.Node;
import org.lcoe.engine.plan.Plan;
import org.lcoe.engine.plan.Plans;
import org.lcoe.engine.result.Evaluation;
import org.lcoe.engine.result.Outcome;
import org.lcoe.engine.steps.Estimate;

/**
 * The base or a scenario, with as many formulas as a workbook has room for.
 *
 * @param live null where it is all figures
 */
record Translated(OutcomeSheets sheets, @Nullable LivePlan live) {
    /**
     * What a workbook holds as formulas, over all its scenarios.
     *
     * @param operations items, numbers and operations; each could take a row, and a sheet has 1,048,576
     * @param yearlyValues the terms of the cash flows, times their years
     */
    record Room(int operations, int yearlyValues) {
        static final Room USUAL = new Room(1_000_000, 5_000_000);
    }

    /** A sheet has 16,384 columns. */
    private static final int MOST_COLUMNS = 16_000;

    /** The cash flow has rows for twice the lifetime, and for at least so many years. */
    private static final int LEAST_YEARS = 40;

    /** The base comes first, and so has the first claim on the room. */
    static List<Translated> all(Evaluation evaluation, Workbook book, InputCells inputs, Room room) {
        List<Outcome> outcomes = new ArrayList<>(evaluation.scenarios());
        outcomes.add(0, evaluation.base());
        List<Translated> all = new ArrayList<>();
        long operations = 0;
        int values = room.yearlyValues();
        for (Outcome outcome : outcomes) {
            OutcomeSheets sheets = OutcomeSheets.reserve(book, outcome);
            LivePlan live = null;
            if (evaluation.basis() instanceof Plans plans) {
                Plan plan = all.isEmpty() ? plans.base() : plans.scenarios().get(all.size() - 1);
                operations += plan.items().size()
                        + Arrays.stream(plan.graph().nodes())
                                .filter(Translated::takesRoom)
                                .count();
                live = operations > room.operations() ? null : translate(plan, sheets, inputs, values);
                values -= live == null ? 0 : live.terms.columns() * live.terms.rows();
            }
            all.add(new Translated(sheets, live));
        }
        inputs.place();
        return all;
    }

    private static boolean takesRoom(Node node) {
        return switch (node.op()) {
            case CONSTANT -> node.literal() != null;
            case SLOT, LEARN, CAP, DRAW -> false;
            default -> true;
        };
    }

    private static LivePlan translate(Plan plan, OutcomeSheets sheets, InputCells inputs, int values) {
        Estimate estimate = Estimate.of(plan, Map.of());
        CashFlow flow = plan.project() == null ? null : plan.project().cashFlow();
        int rows = 2 + (flow == null ? 0 : Math.max(LEAST_YEARS, 2 * (int) Math.ceil(estimate.value(flow.lifetime()))));
        try {
            return new LivePlan(estimate, sheets, inputs, rows, Math.min(MOST_COLUMNS, values / rows));
        } catch (CellTerms.TooWide wide) {
            return new LivePlan(estimate, sheets, inputs, rows, 0);
        }
    }

    Outcome outcome() {
        return sheets.outcome();
    }

    /** Whether there is a cash flow that is only figures. */
    boolean hasFixedYears() {
        return !outcome().cashFlow().isEmpty() && (live == null || live.lines.isEmpty());
    }

    /** Null for an item that is only a figure. */
    @Nullable
    CellTerm item(String path) {
        return live == null ? null : live.items.get(path);
    }
}
