package org.lcoe.dsl.lower;

import org.lcoe.dsl.names.Declarations;
import org.lcoe.dsl.names.NameIndex;
import org.lcoe.engine.diagnostic.Diagnostics;

/** The rules of one topic. A check reads a lowered plan and reports; it changes no figure, and keeps no state. */
public interface ModelCheck {
    /** Called for the base, and for each scenario. */
    default void check(LoweredPlan plan) {}

    /** Called once, for a model without errors, when every name in the base and the scenarios has been resolved. */
    default void checkUse(Declarations base, NameIndex names, Diagnostics diagnostics) {}
}
