/** Internal. What is wrong with a model, and where. */
@NullMarked
package org.lcoe.engine.diagnostic;

import org.jspecify.annotations.NullMarked;
