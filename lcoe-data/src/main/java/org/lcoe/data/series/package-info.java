/** Reads timed records of waves and currents, from text files and workbooks. */
@NullMarked
package org.lcoe.data.series;

import org.jspecify.annotations.NullMarked;
