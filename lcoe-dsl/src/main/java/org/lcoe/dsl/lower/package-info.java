/** Internal. From declarations to the engine's graph, checking dimensions on the way. */
@NullMarked
package org.lcoe.dsl.lower;

import org.jspecify.annotations.NullMarked;
