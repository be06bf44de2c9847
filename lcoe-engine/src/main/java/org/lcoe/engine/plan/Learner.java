package org.lcoe.engine.plan;

import org.lcoe.engine.diagnostic.Location;

/**
 * An item with a learning rate or a baseline. Both are read from the estimate.
 *
 * @param helpful whether the rate takes the sign that lowers the LCOE
 */
public record Learner(
        String path,
        int slotNode,
        int rate,
        boolean helpful,
        Location rateLocation,
        int baseline,
        Location baselineLocation) {}
