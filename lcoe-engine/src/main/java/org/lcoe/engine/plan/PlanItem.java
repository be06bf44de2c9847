package org.lcoe.engine.plan;

import org.lcoe.engine.diagnostic.Location;
import org.lcoe.engine.result.Definition;
import org.lcoe.engine.result.ItemFigures;

/**
 * An item, a group or a computed figure.
 *
 * @param formulaSlot the slot node of its formula, which a sweep or solve pins
 * @param valueSlot the slot node of its value: another only where the value is levelised
 * @param summed whether its group's sum takes it in
 * @param input whether it brings a figure of its own into the model
 * @param formulaScale another than its value's where a payment is levelised
 * @param repricing the node that brings its formula slot to the price year of the results; -1 where it is in that year
 */
public record PlanItem(
        String path,
        String parent,
        String label,
        ItemFigures.Kind kind,
        Location location,
        String source,
        Scale scale,
        Subject subject,
        int formulaSlot,
        int valueSlot,
        boolean summed,
        boolean input,
        Definition definition,
        Scale formulaScale,
        int repricing) {
    public int node() {
        return subject.node();
    }
}
