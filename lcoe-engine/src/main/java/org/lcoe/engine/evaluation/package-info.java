/** Internal. From lowered plans to their figures. */
@NullMarked
package org.lcoe.engine.evaluation;

import org.jspecify.annotations.NullMarked;
