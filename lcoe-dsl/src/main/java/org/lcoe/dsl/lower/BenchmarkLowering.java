package org.lcoe.dsl.lower;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcoe.dsl.names.Clause;
import org.lcoe.dsl.names.ComputedNames;
import org.lcoe.dsl.names.Declarations;
import org.lcoe.dsl.names.Formulas;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.diagnostic.Diagnostics;
import org.lcoe.engine.plan.BenchmarkPlan;
import org.lcoe.engine.result.Standing;
import org.lcoe.engine.vocabulary.BuiltInFunction;
import org.lcoe.engine.vocabulary.DeploymentStage;
import org.lcoe.engine.vocabulary.Key;
import org.lcoe.engine.vocabulary.OceanTechnology;
import org.lcoe.engine.vocabulary.Vocabulary;
import org.lcoe.engine.vocabulary.Word;
import org.lcoe.model.Benchmark;
import org.lcoe.model.Call;
import org.lcoe.model.Expression;

/** Lowers a model's benchmark lines. */
final class BenchmarkLowering {
    private final Declarations declarations;
    private final Notation notation;
    private final Diagnostics diagnostics;

    BenchmarkLowering(Declarations declarations, Notation notation, Diagnostics diagnostics) {
        this.declarations = declarations;
        this.notation = notation;
        this.diagnostics = diagnostics;
    }

    List<BenchmarkPlan> lower() {
        List<BenchmarkPlan> lines = new ArrayList<>();
        for (Clause<Benchmark> clause : declarations.statements(Benchmark.class)) {
            BenchmarkPlan line = line(clause);
            if (line == null) {
                continue;
            }
            if (lines.stream()
                    .anyMatch(other -> other.technology() == line.technology() && other.stage() == line.stage())) {
                diagnostics.error(Code.DUPLICATE, line.location(), "this benchmark stands twice", "remove one");
            }
            lines.add(line);
        }
        return lines;
    }

    private @Nullable BenchmarkPlan line(Clause<Benchmark> clause) {
        BuiltInFunction source = BuiltInFunction.IEA_OES;
        Call call = clause.element().getRanges();
        if (!Formulas.isCall(call, source)
                || !source.accepts(call.getArguments().size())) {
            diagnostics.error(
                    Code.BAD_ARGUMENT,
                    clause.location(),
                    "a benchmark is " + source.word() + ", of a technology and a stage",
                    "write benchmark " + source.signature());
            return null;
        }
        OceanTechnology technology = word(clause, call.getArguments().get(0), OceanTechnology.values(), "a technology");
        DeploymentStage stage = word(clause, call.getArguments().get(1), DeploymentStage.values(), "a stage");
        Double dollar = notation.rates().get(Standing.CURRENCY);
        if (dollar == null && !declarations.isDoubtful("exchange")) {
            diagnostics.error(
                    Code.MISSING_EXCHANGE,
                    clause.location(),
                    "the IEA-OES ranges are in " + Standing.CURRENCY + ", and there is no rate for it",
                    "write exchange 1 " + notation.currency() + " = ... " + Standing.CURRENCY
                            + ", with the rate of your price year");
        }
        if (!ComputedNames.hasBreakdown(declarations)) {
            diagnostics.error(
                    Code.NO_EFFECT,
                    clause.location(),
                    "a benchmark compares costs and energy, and this model has only a forecast",
                    "remove this line");
        } else if (!declarations.has(Key.RATED_POWER) && declarations.has(Key.AEP)) {
            diagnostics.warning(
                    Code.MISSING_KEY,
                    clause.location(),
                    "without rated_power the benchmark has no costs per kW and no capacity factor",
                    "write " + Key.RATED_POWER.example() + " in energy");
        }
        return technology == null || stage == null || dollar == null
                ? null
                : new BenchmarkPlan(technology, stage, dollar, clause.location());
    }

    private <W extends Word> @Nullable W word(Clause<Benchmark> clause, Expression written, W[] choices, String what) {
        for (W choice : choices) {
            if (choice.word().equals(Formulas.word(written))) {
                return choice;
            }
        }
        diagnostics.add(UncertaintyLowering.notOneOf(
                clause.file().locate(written),
                Vocabulary.words(List.of(choices)),
                what + " in the IEA-OES report",
                ""));
        return null;
    }
}
