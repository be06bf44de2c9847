package org.lcoe.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lcoe.dsl.Models.small;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.lcoe.dsl.check.ModelChecks;
import org.lcoe.dsl.load.Sources;
import org.lcoe.dsl.lower.ModelLowering;
import org.lcoe.dsl.names.NameIndex;
import org.lcoe.engine.diagnostic.Diagnostics;
import org.lcoe.engine.evaluation.ModelEvaluator;
import org.lcoe.engine.result.AcceptedFigures;
import org.lcoe.engine.result.Change;
import org.lcoe.engine.result.Evaluation;
import org.lcoe.engine.result.ItemFigures;
import org.lcoe.engine.result.Outcome;
import org.lcoe.engine.result.Verdict;
import org.lcoe.engine.run.Monitor;
import org.lcoe.engine.run.Options;

class ChangeTest {
    private static final double CHARGE = 0.08 / (1 - Math.pow(1.08, -20));

    private static Evaluation since(String before, String now) {
        Map<String, AcceptedFigures.Entry> items = new HashMap<>();
        for (ItemFigures item : Models.estimate(before).items().values()) {
            boolean summed = item.kind() == ItemFigures.Kind.ITEM || item.kind() == ItemFigures.Kind.GROUP;
            items.put(
                    item.path(),
                    new AcceptedFigures.Entry(
                            item.measure().unit(), summed, Map.of("value", item.value(), "upper", item.upper())));
        }
        Diagnostics diagnostics = new Diagnostics();
        Sources sources = new Sources(Path.of("b.lcoe").toAbsolutePath(), file -> now, diagnostics);
        ModelEvaluator.Model model =
                new ModelLowering(sources, new NameIndex(), ModelChecks.ALL, Monitor.NONE, diagnostics).lower();
        Evaluation evaluation = ModelEvaluator.evaluate(
                model, new AcceptedFigures("b", "EUR", items, Map.of()), Options.instant(Monitor.NONE), diagnostics);
        Change change = evaluation.change();
        assertThat(change.parts().stream().mapToDouble(Change.Part::effect).sum())
                .isCloseTo(change.current() - change.accepted(), within(1e-9));
        return evaluation;
    }

    private static Map<String, Double> effects(String before, String now) {
        return since(before, now).change().parts().stream()
                .collect(Collectors.toMap(part -> part.kind() + " " + part.path(), Change.Part::effect));
    }

    @Test
    void anUnchangedModelHasNoParts() {
        assertThat(effects(Models.resource("rm5.lcoe"), Models.resource("rm5.lcoe")))
                .isEmpty();
    }

    @Test
    void theChangeGoesToTheInputAndNotToWhatFollowsFromIt() {
        String model = small("param steel = 900 kEUR", "capex { hull = steel; fee = 10% * capex }");
        assertThat(effects(model, model.replace("900", "990")))
                .hasSize(1)
                .hasEntrySatisfying(
                        "CHANGED steel", effect -> assertThat(effect).isCloseTo(100 * CHARGE, within(1e-9)));
    }

    @Test
    void addedAndRemovedItemsHaveTheirOwnParts() {
        Map<String, Double> effects = effects(
                small("opex { a = 50 kEUR/yr; old { b = 7 kEUR/yr } }"),
                small("opex { a = 50 kEUR/yr; fresh { c = 4 kEUR/yr } }"));
        assertThat(effects).containsOnlyKeys("REMOVED opex.old", "ADDED opex.fresh.c");
        assertThat(effects.get("REMOVED opex.old")).isCloseTo(-7, within(1e-9));
        assertThat(effects.get("ADDED opex.fresh.c")).isCloseTo(4, within(1e-9));
    }

    @Test
    void twoFactorsShareTheirJointEffectEvenly() {
        // From 2 × 3 to 4 × 5: each gets its step times the mean of the other.
        String model = small("param a = 2", "param b = 3", "opex = a * b * 1 kEUR/yr");
        Map<String, Double> effects =
                effects(model, model.replace("a = 2", "a = 4").replace("b = 3", "b = 5"));
        assertThat(effects.get("CHANGED a")).isCloseTo(8, within(1e-9));
        assertThat(effects.get("CHANGED b")).isCloseTo(6, within(1e-9));
    }

    @Test
    void aJumpIsStillPutDownToItsCause() {
        String model = small("param boats = 1.5", "opex = ceil(boats) * 10 kEUR/yr");
        assertThat(effects(model, model.replace("1.5", "2.5")).get("CHANGED boats"))
                .isCloseTo(10, within(1e-9));
    }

    @Test
    void anOptionalKeyIsNamedWhenItComesOrGoes() {
        String built = small("finance { discount_rate = 8%; lifetime = 20 yr; construction = 2 yr }");
        assertThat(effects(small(), built)).containsOnlyKeys("ADDED finance.construction");
        assertThat(effects(built, small()).get("REMOVED finance.construction"))
                .isCloseTo(151.852209 - 160.081837, within(2e-6));
    }

    @Test
    void changeIsRelativeToTheAcceptedFigures() {
        String questions =
                "result a = change(capex / rated_power) ## result b = change(upper(opex)) ## target change(lcoe) <= 2%";
        Outcome now = since(small(), small("capex = 1.1 MEUR", "opex = 40 kEUR/yr", questions))
                .base();
        assertThat(Models.result(now, "a").value()).isCloseTo(0.1, within(1e-12));
        assertThat(Models.result(now, "b").value()).isCloseTo(-0.2, within(1e-12));
        assertThat(now.targets().get(0).actual()).isCloseTo((100 * CHARGE - 10) / (1000 * CHARGE + 50), within(1e-12));
    }

    @Test
    void withoutAcceptedFiguresTheTargetIsMissedAndNamesTheGoal() {
        Verdict verdict =
                Models.estimate(small("target change(lcoe) <= 2%")).targets().get(0);
        assertThat(verdict.met()).isFalse();
        assertThat(verdict.asDiagnostic().message()).contains("mvn lcoe:accept");
    }
}
