/** Evaluates a model file without Maven; start at {@link org.lcoe.api.Evaluator}. This is the only public package: every other one may change in any release. Figures are in the model's currency with MWh, MW, h, yr, t and m, and ratios are fractions. */
@NullMarked
package org.lcoe.api;

import org.jspecify.annotations.NullMarked;
