/** Internal. Discounting, tax and the cash flow. A rate is handled as its logarithm, ln(1 + rate). */
@NullMarked
package org.lcoe.engine.cash;

import org.jspecify.annotations.NullMarked;
