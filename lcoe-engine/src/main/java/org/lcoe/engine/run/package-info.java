/** Internal. What a caller may ask of an evaluation. */
@NullMarked
package org.lcoe.engine.run;

import org.jspecify.annotations.NullMarked;
