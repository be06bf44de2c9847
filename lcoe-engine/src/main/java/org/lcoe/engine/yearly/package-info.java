/** Values by year: a few operations that a spreadsheet has too, and the figures over all years that the graph holds. */
@NullMarked
package org.lcoe.engine.yearly;

import org.jspecify.annotations.NullMarked;
