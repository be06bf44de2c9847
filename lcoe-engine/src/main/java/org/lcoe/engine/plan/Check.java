package org.lcoe.engine.plan;

import org.jspecify.annotations.Nullable;
import org.lcoe.engine.diagnostic.Diagnostic;

/** A rule that the values of the estimate must keep. It passes over NaN, which is reported where it arises. */
public interface Check {
    @Nullable
    Diagnostic test(double[] values);
}
