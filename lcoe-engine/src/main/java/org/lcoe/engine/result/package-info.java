/** Internal. The figures of an evaluated model. Each number is finite and in the standard unit of its measure; what does not exist is null. */
@NullMarked
package org.lcoe.engine.result;

import org.jspecify.annotations.NullMarked;
