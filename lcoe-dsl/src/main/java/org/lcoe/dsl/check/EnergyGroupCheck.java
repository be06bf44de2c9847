package org.lcoe.dsl.check;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.lcoe.dsl.lower.LoweredPlan;
import org.lcoe.dsl.lower.ModelCheck;
import org.lcoe.dsl.names.Clause;
import org.lcoe.dsl.names.Formulas;
import org.lcoe.dsl.names.Symbol;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.unit.Dimension;
import org.lcoe.engine.vocabulary.Key;
import org.lcoe.engine.vocabulary.Section;
import org.lcoe.model.Chain;
import org.lcoe.model.Expression;

/** A group adds its members up, where a spreadsheet's column of energy figures leads from gross to net. */
final class EnergyGroupCheck implements ModelCheck {
    private static final Pattern LOSS = Pattern.compile("(?i)(^|_)(loss(es)?|downtime|curtailment)($|_)");
    private static final Pattern GROSS = Pattern.compile("(?i)(^|_)gross($|_)");
    private static final Pattern NET = Pattern.compile("(?i)(^|_)net($|_)");

    @Override
    public void check(LoweredPlan plan) {
        for (Symbol group : plan.items()) {
            if (group.isGroup() && group.costs() == null) {
                List<Symbol> members = group.members().values().stream()
                        .filter(Symbol::isSummed)
                        .toList();
                if (isEnergy(plan, group)) {
                    steps(plan, members);
                } else if (group.total().isParam() && members.size() > 1) {
                    efficiencies(plan, group, members);
                }
            }
        }
        for (Key key : List.of(Key.AVAILABILITY, Key.LOSSES)) {
            appliedTwice(plan, key);
        }
    }

    private static boolean isEnergy(LoweredPlan plan, Symbol group) {
        Key key = group.total().key();
        return (key != null && key.section() == Section.ENERGY && key != Key.LOSSES && key != Key.DEGRADATION)
                || Dimension.ENERGY_PER_YEAR.equals(plan.dimension(group));
    }

    private static void steps(LoweredPlan plan, List<Symbol> members) {
        Symbol gross = members.stream()
                .filter(member -> GROSS.matcher(member.name()).find())
                .findFirst()
                .orElse(null);
        for (Symbol member : members) {
            boolean isLoss = LOSS.matcher(member.name()).find();
            Symbol source = Operands.named(plan, member).stream()
                    .filter(other -> other.isSummed() && other.total().equals(member.total()))
                    .findFirst()
                    .orElse(isLoss || NET.matcher(member.name()).find() ? gross : null);
            if (source != null && !source.equals(member)) {
                Diagnostic warning = Diagnostic.warning(
                        Code.DOUBLE_COUNTING,
                        member.location(),
                        member.name() + " is added to " + source.name() + ", as a group is the sum of its members",
                        isLoss
                                ? "write a minus sign before its formula"
                                : "write param " + source.name()
                                        + " to keep that out of the sum; a loss needs a minus sign");
                plan.rule(plan.node(member), value -> value <= 0, value -> warning);
            }
        }
    }

    private static void efficiencies(LoweredPlan plan, Symbol group, List<Symbol> members) {
        if (members.stream().allMatch(plan::isPercentage)) {
            int[] nodes = members.stream().mapToInt(plan::node).toArray();
            Diagnostic warning = Diagnostic.warning(
                    Code.OUT_OF_RANGE,
                    group.location(),
                    group.name() + " is the sum of its members, and so above 100%",
                    "efficiencies multiply: make each a param, and write param " + group.name() + " = "
                            + members.get(0).name() + " * " + members.get(1).name());
            // A group that only keeps its members together has a sum that nobody reads.
            if (plan.isNamed(group)) {
                plan.rule(values -> Arrays.stream(nodes).allMatch(node -> values[node] > 0.6 && values[node] <= 1)
                        ? warning
                        : null);
            }
        }
    }

    private static void appliedTwice(LoweredPlan plan, Key key) {
        Symbol factor = plan.find(Key.CAPACITY_FACTOR);
        Symbol applied = plan.find(key);
        Clause<Expression> formula = factor == null ? null : factor.currentFormula();
        if (formula == null || applied == null || !plan.writes(key) || plan.writes(Key.AEP)) {
            return;
        }
        for (Expression part : Operands.multiplied(formula.element())) {
            Expression name = key == Key.LOSSES && part instanceof Chain rest && Formulas.isSum(rest)
                    ? rest.getOperands().get(1)
                    : part;
            if (applied.equals(plan.meaningOf(name))) {
                plan.report(Diagnostic.warning(
                        Code.DOUBLE_COUNTING,
                        formula.file().locate(name),
                        key.word() + " is applied to what capacity_factor gives, so here it counts twice",
                        "remove it from this formula"));
            }
        }
    }
}
