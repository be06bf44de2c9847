package org.lcoe.report.summary;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.result.Definition;
import org.lcoe.engine.result.Evaluation;
import org.lcoe.engine.result.ItemFigures;
import org.lcoe.engine.result.Outcome;
import org.lcoe.engine.result.WrittenFormula;

/** What a scenario changes, found by comparing what the text says of each item in it and in the base. */
public final class ScenarioChanges {
    /**
     * One change.
     *
     * @param path empty for a line that is about no single item, such as an exchange rate
     * @param text as the scenario has it: {@code capex.hull = 2 MEUR uncertainty low}
     * @param before the item in the base; null where it has none
     */
    public record Edit(
            String path,
            String text,
            @Nullable ItemFigures before,
            @Nullable ItemFigures after) {}

    private ScenarioChanges() {}

    public static List<Edit> of(Outcome base, Outcome scenario) {
        List<Edit> edits = new ArrayList<>();
        for (ItemFigures item : scenario.items().values()) {
            ItemFigures before = base.items().get(item.path());
            Definition was =
                    before == null ? Definition.NONE : before.derivation().definition();
            Definition now = item.derivation().definition();
            StringBuilder text = new StringBuilder();
            WrittenFormula formula = now.formula();
            if (formula != null && !isAt(was.formula(), formula)) {
                text.append(" = ").append(formula.text());
            }
            for (WrittenFormula attribute : now.attributes()) {
                if (was.attributes().stream().noneMatch(old -> isAt(old, attribute))) {
                    text.append(' ').append(attribute.text());
                }
            }
            if (!text.isEmpty()) {
                edits.add(new Edit(item.path(), item.path() + text, before, item));
            }
        }
        scenario.premises().settings().forEach((path, setting) -> {
            if (!isAt(base.premises().settings().get(path), setting)) {
                edits.add(new Edit("", path + " = " + setting.text(), null, null));
            }
        });
        for (WrittenFormula line : scenario.premises().statements()) {
            edits.add(new Edit("", line.text().strip(), null, null));
        }
        return edits;
    }

    private static boolean isAt(@Nullable WrittenFormula old, WrittenFormula formula) {
        return old != null && old.location().equals(formula.location());
    }

    /** Whether nothing depends on an item, in the base or in any scenario. */
    public static boolean hasNoEffect(ItemFigures item, Evaluation evaluation) {
        return item.derivation().definition().idle()
                && evaluation.scenarios().stream()
                        .map(scenario -> scenario.items().get(item.path()))
                        .allMatch(same ->
                                same == null || same.derivation().definition().idle());
    }
}
