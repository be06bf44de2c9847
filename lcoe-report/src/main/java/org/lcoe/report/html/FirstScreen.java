package org.lcoe.report.html;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.result.Change;
import org.lcoe.engine.result.Evaluation;
import org.lcoe.engine.result.ItemFigures;
import org.lcoe.engine.result.Maturity;
import org.lcoe.engine.result.Outcome;
import org.lcoe.engine.result.Simulation;
import org.lcoe.engine.result.Verdict;
import org.lcoe.engine.unit.Unit;
import org.lcoe.engine.vocabulary.BuiltInName;
import org.lcoe.engine.vocabulary.Key;
import org.lcoe.engine.vocabulary.Section;
import org.lcoe.report.html.Page.Fact;
import org.lcoe.report.html.Page.Status;
import org.lcoe.report.html.Page.Step;

/** The first screen: the verdict and the three steps. */
final class FirstScreen {
    private FirstScreen() {}

    static Page page(Evaluation evaluation, List<Diagnostic> warnings, int notes, List<PageSection> sections) {
        Status status = WeakenedSection.qualify(status(evaluation), warnings);
        List<String> remarks = new ArrayList<>();
        if (!warnings.isEmpty()) {
            remarks.add(Texts.count(warnings.size(), "warning"));
        }
        if (notes > 0) {
            remarks.add(Texts.count(notes, "note"));
        }
        if (!remarks.isEmpty()) {
            String more = " The model has " + String.join(" and ", remarks) + ", listed at the end.";
            status = new Status(status.tone(), status.word(), status.detail() + more);
        }
        return new Page(
                Texts.orElse(evaluation.label(), evaluation.model()),
                "Cost of energy · " + evaluation.location().source().fileName(),
                status,
                steps(evaluation),
                sections,
                footer(evaluation));
    }

    static Status status(Evaluation evaluation) {
        List<Verdict> targets = evaluation.allTargets();
        if (targets.isEmpty()) {
            return new Status(Tone.PLAIN, "No targets", "The model sets nothing to meet.");
        }
        int missed = 0;
        int warning = 0;
        for (Verdict target : targets) {
            missed += target.met() ? 0 : 1;
            warning += TargetSection.tone(target) == Tone.WARN ? 1 : 0;
        }
        String detail = Texts.whole(targets.size() - missed) + " of " + Texts.count(targets.size(), "target") + " met"
                + (warning == 0 ? "." : warning == 1 ? "; 1 miss only warns." : "; " + warning + " misses only warn.");
        if (!evaluation.passed()) {
            return new Status(Tone.BAD, "Failed", detail);
        }
        return missed == 0
                ? new Status(Tone.GOOD, "Passed", detail)
                : new Status(Tone.WARN, missed == 1 ? "Passed, with a miss" : "Passed, with misses", detail);
    }

    private static List<Step> steps(Evaluation evaluation) {
        Outcome base = evaluation.base();
        ItemFigures lcoe = base.lcoe();
        return lcoe == null
                ? List.of()
                : List.of(estimate(evaluation, lcoe), uncertainty(lcoe), maturity(base.maturity(), lcoe));
    }

    private static Step estimate(Evaluation evaluation, ItemFigures lcoe) {
        List<Fact> facts = new ArrayList<>();
        addFact(facts, evaluation, "Capex", Section.CAPEX);
        addFact(facts, evaluation, "Opex", Section.OPEX);
        addFact(facts, evaluation, "Energy", Key.AEP);
        Change change = evaluation.change();
        if (change != null) {
            facts.add(new Fact("Since last accepted", Texts.change(change.accepted(), change.current())));
        }
        Unit unit = lcoe.measure().display();
        return new Step(
                "Estimate", Texts.number(unit, lcoe.value()), unit.symbol(), "Levelised cost of energy (LCOE)", facts);
    }

    private static void addFact(List<Fact> facts, Evaluation evaluation, String name, BuiltInName figure) {
        ItemFigures item = evaluation.base().item(figure);
        if (item != null && item.value() != null) {
            Unit unit = Texts.compact(item.measure(), evaluation.currency(), item.value());
            facts.add(new Fact(name, unit.format(item.value())));
        }
    }

    private static Step uncertainty(ItemFigures lcoe) {
        Unit unit = lcoe.measure().display();
        String span = Texts.span(unit, lcoe.lower(), lcoe.upper());
        String sampledRange = Texts.sampledRange(unit, lcoe.sampled());
        List<Fact> facts = new ArrayList<>();
        if (!span.isEmpty() && lcoe.std() != null) {
            facts.add(new Fact("Standard deviation", Texts.percent(lcoe.std())));
        }
        if (lcoe.sampled() != null && !sampledRange.isEmpty()) {
            facts.add(new Fact(
                    "Sampled median",
                    lcoe.measure().format(Texts.valueOf(lcoe.sampled().p50()))));
            facts.add(new Fact("Sampled P10–P90", sampledRange));
        }
        String meaning = !span.isEmpty()
                ? "80% range of the LCOE"
                : facts.isEmpty() ? "No uncertainty in the model reaches the LCOE." : "Only the samples show a spread.";
        return new Step("Uncertainty", span, unit.symbol(), meaning, facts);
    }

    private static Step maturity(@Nullable Maturity maturity, ItemFigures lcoe) {
        ItemFigures.Mature mature = lcoe.mature();
        if (maturity == null || mature == null) {
            return new Step("Maturity", "", "", "Nothing in the model has a learning rate.", List.of());
        }
        Unit unit = lcoe.measure().display();
        List<Fact> facts = new ArrayList<>();
        facts.add(new Fact("80% range", Texts.range(unit, mature.lower(), mature.upper())));
        if (mature.learningRate() != null) {
            facts.add(new Fact("Learning rate", Texts.percent(mature.learningRate()) + ", " + mature.category()));
        }
        facts.add(new Fact("Trajectory", maturity.trajectory()));
        String meaning = "LCOE once " + Texts.capacity(maturity.finalCapacity()) + " is built";
        return new Step("Maturity", Texts.number(unit, mature.value()), unit.symbol(), meaning, facts);
    }

    private static String footer(Evaluation evaluation) {
        Simulation simulation = evaluation.base().simulation();
        return "Model " + evaluation.model() + ". Money is in real " + evaluation.currency() + ", in one price year."
                + " An 80% range is a first-order estimate of the 10th and 90th percentiles (P10 and P90)."
                + (simulation == null
                        ? ""
                        : " Sampled figures come from " + Texts.count(simulation.samples(), "Monte Carlo sample")
                                + " with seed " + simulation.seed() + ".");
    }
}
