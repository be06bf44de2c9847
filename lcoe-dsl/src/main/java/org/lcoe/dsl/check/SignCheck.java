package org.lcoe.dsl.check;

import java.util.List;
import java.util.regex.Pattern;
import org.lcoe.dsl.lower.LoweredPlan;
import org.lcoe.dsl.lower.ModelCheck;
import org.lcoe.dsl.names.Symbol;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.vocabulary.BuiltInName;
import org.lcoe.engine.vocabulary.ComputedFigure;
import org.lcoe.engine.vocabulary.Key;
import org.lcoe.engine.vocabulary.Section;

/** Costs are positive and credits negative, where a spreadsheet's cash flow has it the other way round. */
final class SignCheck implements ModelCheck {
    private static final Pattern CREDIT = Pattern.compile(
            "(?i)(capital_)?grants?|subsidy|rebate|revenue|income|(salvage|scrap|resale|residual)(_value)?");
    private static final Pattern GRANT = Pattern.compile("(?i)(capital_)?grants?");

    @Override
    public void check(LoweredPlan plan) {
        if (!plan.hasBreakdown()) {
            return;
        }
        for (BuiltInName total : List.of(Section.CAPEX, Section.OPEX, ComputedFigure.LCOE)) {
            Diagnostic negative = Diagnostic.warning(
                    Code.OUT_OF_RANGE,
                    plan.locationOf(total),
                    total.word() + " is below 0",
                    "check the signs: costs are positive, grants and salvage negative");
            plan.rule(plan.node(total), value -> value >= 0, value -> negative);
        }
        for (Symbol item : plan.items()) {
            if (item.isSummed() && CREDIT.matcher(item.name()).matches() && item.costs() != null) {
                Diagnostic positive = Diagnostic.warning(
                        Code.OUT_OF_RANGE,
                        item.location(),
                        item.name() + " is positive, and so is counted as a cost",
                        "write a minus sign before its formula; if it is a cost, call it " + item.name() + "_cost");
                plan.rule(plan.node(item), value -> value <= 0, value -> positive);
            }
            if (item.isSummed()
                    && item.costs() == Section.CAPEX
                    && GRANT.matcher(item.name()).matches()
                    && plan.writes(Key.GRANT)) {
                Diagnostic twice = Diagnostic.warning(
                        Code.DOUBLE_COUNTING,
                        item.location(),
                        item.name() + " lowers the capex, and " + Key.GRANT.path() + " is paid as well",
                        "keep " + Key.GRANT.path() + " alone; if these are two grants, add them up there");
                plan.rule(plan.node(item), value -> value >= 0, value -> twice);
            }
        }
    }
}
