/** Internal. Monte Carlo: the graph read in blocks of samples. */
@NullMarked
package org.lcoe.engine.sampling;

import org.jspecify.annotations.NullMarked;
