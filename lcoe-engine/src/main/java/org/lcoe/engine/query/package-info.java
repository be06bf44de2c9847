/** Internal. Views, solve and sweeps: the figures that take more than the estimate. */
@NullMarked
package org.lcoe.engine.query;

import org.jspecify.annotations.NullMarked;
