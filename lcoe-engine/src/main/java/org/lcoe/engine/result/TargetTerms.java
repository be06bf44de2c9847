package org.lcoe.engine.result;

import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.diagnostic.Severity;
import org.lcoe.engine.unit.Relation;

/**
 * What a target demands, whatever the design achieves: enough to tell later whether it has been weakened.
 *
 * @param scenario empty for the base
 * @param subject the formula that is judged, as written
 * @param bound the formula of the limit, as written
 * @param limit in the standard unit. Null where it has no value, or moves with the design, as a share of capex does
 * @param warns whether a miss only warns
 * @param settings the values of the params and keys that the condition names
 */
public record TargetTerms(
        String label,
        String scenario,
        String subject,
        Relation relation,
        String bound,
        @Nullable Double limit,
        String unit,
        boolean warns,
        Map<String, Double> settings) {

    public static TargetTerms of(Verdict target, Outcome outcome) {
        ConditionText text = ConditionText.parse(target.location().text());
        if (text == null) {
            text = new ConditionText(target.condition(), target.relation(), "");
        } else if (text.relation() != target.relation()) {
            text = text.mirrored();
        }
        Double limit = target.limit();
        ItemFigures left = outcome.items().get(text.left());
        if (left != null && left.kind() == ItemFigures.Kind.PARAM && namesTheDesign(text.right(), outcome)) {
            // In goal >= lcoe, the limit stands first.
            text = text.mirrored();
            limit = target.actual();
        }
        return new TargetTerms(
                target.label(),
                target.scenario(),
                text.left(),
                text.relation(),
                text.right(),
                namesTheDesign(text.right(), outcome) ? null : limit,
                target.measure().unit(),
                target.severity() == Severity.WARNING,
                settings(text.left() + " " + text.right(), outcome));
    }

    public String condition() {
        return subject + " " + relation.symbol() + " " + bound;
    }

    private static boolean namesTheDesign(String formula, Outcome outcome) {
        for (String name : ConditionText.namesIn(formula)) {
            ItemFigures item = outcome.items().get(name);
            if (item != null && isDesign(item)) {
                return true;
            }
        }
        return false;
    }

    private static boolean isDesign(ItemFigures item) {
        return item.kind() == ItemFigures.Kind.GROUP
                || item.kind() == ItemFigures.Kind.COMPUTED
                || item.share() != null;
    }

    private static Map<String, Double> settings(String condition, Outcome outcome) {
        Map<String, Double> settings = new TreeMap<>();
        for (String name : ConditionText.namesIn(condition)) {
            ItemFigures item = outcome.items().get(name);
            if (item != null && !isDesign(item) && item.value() != null) {
                settings.put(name, item.value());
            }
        }
        return settings;
    }
}
