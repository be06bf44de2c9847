/** Internal. The three steps of the method, each a reading of the graph. */
@NullMarked
package org.lcoe.engine.steps;

import org.jspecify.annotations.NullMarked;
