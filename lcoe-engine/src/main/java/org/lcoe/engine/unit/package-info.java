/** Internal. Dimensions, units and the printing of figures. */
@NullMarked
package org.lcoe.engine.unit;

import org.jspecify.annotations.NullMarked;
