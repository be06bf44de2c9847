package org.lcoe.engine.table;

import org.lcoe.engine.graph.Formula;

/** The mean power in MW, as a formula of the cut-out. */
public interface MeanPower extends Formula {
    PowerYield output();

    /** Turns the cut-out's node value into m or m/s. */
    double factor();
}
