package org.lcoe.engine.result;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.unit.Relation;

/**
 * What a target demands, whatever the design achieves: enough to tell later whether it has been weakened.
 *
 * @param scenario empty for the base
 * @param subject the formula that is judged, as written
 * @param bound the formula of the limit, as written
 * @param limit in the standard unit. Null where it has no value, or moves with the design, as a share of capex does
 * @param warns whether a miss only warns
 * @param settings the values of the names in the condition, or behind it, that are no part of the design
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
        Map<String, Double> settings,
        Form form) {

    /**
     * The condition apart from its spelling: results and params written out, and numbers taken out.
     *
     * @param shape with a # for each number
     * @param strictness for each number, 1 where more of it demands more, -1 where less does, and 0 where that is not
     *     known. It is 2 or -2 for the choice between {@code <} and {@code <=}, which counts only where nothing else is
     *     stricter. Accepted figures do not hold it
     * @param direct whether the text says it all, with no param or result that could change behind it
     */
    public record Form(String shape, List<Double> numbers, List<Integer> strictness, boolean direct) {}

    public String condition() {
        return subject + " " + relation.symbol() + " " + bound;
    }
}
