package org.lcoe.dsl.check;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.lcoe.dsl.lower.LoweredPlan;
import org.lcoe.dsl.lower.ModelCheck;
import org.lcoe.dsl.names.Symbol;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.diagnostic.Severity;
import org.lcoe.engine.vocabulary.BuiltInName;
import org.lcoe.engine.vocabulary.ComputedFigure;
import org.lcoe.engine.vocabulary.Key;
import org.lcoe.engine.vocabulary.Section;
import org.lcoe.model.AttributeKind;

/** The cost of capital is given in one way, which serves all that the model has. */
final class FinanceCheck implements ModelCheck {
    private static final String INSTEAD = "write discount_rate and lifetime in place of fcr";
    /** What a given fcr stands in for. */
    private static final List<Key> PARTS_OF_FCR = List.of(
            Key.DISCOUNT_RATE,
            Key.LIFETIME,
            Key.TAX_RATE,
            Key.INFLATION,
            Key.DEPRECIATION,
            Key.TAX_LOSSES,
            Key.EQUITY_RETURN);

    private static final List<BuiltInName> NEED_DISCOUNTING = List.of(
            Key.CONSTRUCTION,
            Key.PRICE,
            Key.DEGRADATION,
            Section.DECOMMISSIONING,
            Key.INVESTMENT_CREDIT,
            Key.PRODUCTION_CREDIT,
            Section.LOAN);

    @Override
    public void check(LoweredPlan plan) {
        if (plan.hasBreakdown() && plan.writes(Key.FCR)) {
            withFcr(plan);
        } else if (plan.hasBreakdown()) {
            withDiscountRate(plan);
        }
    }

    private static void withDiscountRate(LoweredPlan plan) {
        if (!plan.isDoubtful(Key.FCR)) {
            KeyFindings.require(
                    plan,
                    Key.DISCOUNT_RATE,
                    !plan.has(Section.LOAN)
                            ? ", or give fcr alone"
                            : plan.has(Key.DSCR)
                                    ? ": a loan with dscr has no share to work it out from"
                                    : ", or " + Key.EQUITY_RETURN.example() + " to use the wacc");
            KeyFindings.require(plan, Key.LIFETIME, ", or give fcr alone");
        }
        if (!plan.has(Key.TAX_RATE) && !plan.isDoubtful(Key.TAX_RATE)) {
            for (Key key : List.of(Key.DEPRECIATION, Key.TAX_LOSSES)) {
                KeyFindings.withoutEffect(
                        plan,
                        key,
                        Severity.ERROR,
                        "without a tax_rate",
                        "write " + Key.TAX_RATE.example() + ", or remove it");
            }
            if (plan.has(Key.INFLATION) && !usesInflation(plan)) {
                KeyFindings.withoutEffect(
                        plan,
                        Key.INFLATION,
                        Severity.WARNING,
                        "without tax, a loan, nominal or prices: all other money is real",
                        "remove it; for a cost that outgrows inflation, write escalation");
            }
        }
        if (!plan.has(Key.PRICE)
                && !plan.has(ComputedFigure.WACC)
                && !plan.isDoubtful(Key.PRICE)
                && !plan.isDoubtful(Section.LOAN)) {
            KeyFindings.withoutEffect(
                    plan,
                    Key.EQUITY_RETURN,
                    Severity.WARNING,
                    "without a price or a loan",
                    "write one of them, or remove it");
        }
    }

    private static boolean usesInflation(LoweredPlan plan) {
        return Stream.of(Section.LOAN, Key.INVESTMENT_CREDIT).anyMatch(plan::has)
                || plan.writes(Key.EQUITY_RETURN)
                || Stream.of(ComputedFigure.NOMINAL_LCOE, ComputedFigure.EQUITY_IRR)
                        .anyMatch(plan.declarations()::mentions)
                || plan.items().stream()
                        .map(Symbol::attributes)
                        .anyMatch(said ->
                                said.containsKey(AttributeKind.NOMINAL) || said.containsKey(AttributeKind.PRICES));
    }

    private static void withFcr(LoweredPlan plan) {
        Set<Symbol> used = plan.behind(Section.CAPEX, Section.OPEX, Key.FCR, Key.AEP, Key.GRANT);
        for (Key key : PARTS_OF_FCR) {
            if (!used.contains(plan.find(key))) {
                KeyFindings.withoutEffect(plan, key, Severity.ERROR, "beside fcr", "remove it, or " + INSTEAD);
            }
        }
        Stream<Symbol> keys = NEED_DISCOUNTING.stream().map(plan::find).filter(Objects::nonNull);
        Stream.concat(keys, plan.items().stream().filter(plan::isTimed))
                .forEach(symbol -> plan.report(Diagnostic.error(
                        Code.MISSING_KEY,
                        symbol.location(),
                        symbol.path() + (plan.isTimed(symbol) ? " varies in time, which" : "")
                                + " needs a discount rate and a lifetime, and fcr does not say them",
                        INSTEAD)));
    }
}
