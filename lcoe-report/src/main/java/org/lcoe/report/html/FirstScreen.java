package org.lcoe.report.html;

import java.util.ArrayList;
import java.util.List;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.result.Change;
import org.lcoe.engine.result.Evaluation;
import org.lcoe.engine.result.ItemFigures;
import org.lcoe.engine.result.Maturity;
import org.lcoe.engine.result.Outcome;
import org.lcoe.engine.result.Simulation;
import org.lcoe.engine.result.Verdict;
import org.lcoe.engine.unit.Numbers;
import org.lcoe.engine.unit.Unit;
import org.lcoe.engine.vocabulary.BuiltInName;
import org.lcoe.engine.vocabulary.Key;
import org.lcoe.engine.vocabulary.Section;
import org.lcoe.report.html.Page.Fact;
import org.lcoe.report.html.Page.Status;
import org.lcoe.report.html.Page.Step;
import org.lcoe.report.summary.Basis;
import org.lcoe.report.summary.LeadingRange;
import org.lcoe.report.summary.WayToMaturity;

/** The first screen: the verdict, the three steps, and what they rest on. */
final class FirstScreen {
    private static final int MAX_CHANCES = 6;
    private static final int MAX_NAMES = 10;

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
                evaluation.base().lcoe() == null ? List.of() : Basis.of(evaluation),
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
                : List.of(estimate(evaluation, lcoe), uncertainty(base, lcoe), maturity(base, lcoe));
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
                "Estimate",
                Texts.number(unit, lcoe.value()),
                unit.symbol(),
                "Levelised cost of energy (LCOE)",
                facts,
                "");
    }

    private static void addFact(List<Fact> facts, Evaluation evaluation, String name, BuiltInName figure) {
        ItemFigures item = evaluation.base().item(figure);
        if (item != null && item.value() != null) {
            Unit unit = Texts.compact(item.measure(), evaluation.currency(), item.value());
            facts.add(new Fact(name, unit.format(item.value())));
        }
    }

    private static Step uncertainty(Outcome base, ItemFigures lcoe) {
        Unit unit = lcoe.measure().display();
        String span = Texts.span(unit, LeadingRange.of(lcoe));
        List<Fact> facts = new ArrayList<>();
        if (lcoe.sampled() != null && LeadingRange.varies(lcoe)) {
            facts.add(new Fact(
                    "Median", lcoe.measure().format(Texts.valueOf(lcoe.sampled().p50()))));
            for (Verdict target : base.targets()) {
                if (target.chance() != null && facts.size() <= MAX_CHANCES) {
                    facts.add(new Fact(
                            "Chance of " + TargetSection.symbol(target.relation()) + " " + target.limitText(),
                            LeadingRange.chance(target.chance())));
                }
            }
        }
        String meaning = span.isEmpty()
                ? facts.isEmpty()
                        ? "No uncertainty in the model reaches the LCOE."
                        : "The samples differ only beyond P10 and P90."
                : lcoe.sampled() == null ? "P10–P90, to first order" : "P10–P90: 8 samples in 10 lie here";
        Simulation.IfCorrelated correlated = base.ifCorrelated();
        String note = correlated == null
                ? ""
                : "This takes " + Texts.count(correlated.costs(), "cost") + " as independent. Correlated at "
                        + Numbers.format(correlated.correlation(), 2) + ", the range is "
                        + Texts.range(unit, correlated.p10(), correlated.p90()) + ".";
        return new Step("Uncertainty", span, unit.symbol(), meaning, facts, note);
    }

    private static Step maturity(Outcome base, ItemFigures lcoe) {
        Maturity maturity = base.maturity();
        WayToMaturity way = WayToMaturity.of(base);
        if (maturity == null || way == null) {
            return new Step("Maturity", "", "", "Nothing in the model has a learning rate.", List.of(), "");
        }
        List<Fact> facts = List.of(
                new Fact("Estimate", way.estimate()),
                new Fact("Every uncertainty at its pessimistic bound", way.uncertainty()),
                new Fact("Learning", way.learning()));
        ItemTree names = new ItemTree(base);
        String note = maturity.unlearned().isEmpty()
                ? ""
                : "Uncertain, with no learning: "
                        + WayToMaturity.some(maturity.unlearned(), MAX_NAMES, path -> names.title(path, "")) + ".";
        String meaning = "LCOE once " + Texts.capacity(maturity.finalCapacity()) + " is built";
        return new Step("Maturity", way.mature(), lcoe.measure().display().symbol(), meaning, facts, note);
    }

    private static String footer(Evaluation evaluation) {
        Simulation simulation = evaluation.base().simulation();
        return "Model " + evaluation.model() + ". Money is in real " + evaluation.currency()
                + ", in one price year, unless a figure is called nominal."
                + " P10 and P90 are the 10th and 90th percentiles."
                + (simulation == null
                        ? ""
                        : " Sampled figures come from " + Texts.count(simulation.samples(), "Monte Carlo sample")
                                + " with seed " + simulation.seed() + ".");
    }
}
