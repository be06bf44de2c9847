/** Internal. A sweep as CSV. */
@NullMarked
package org.lcoe.report.csv;

import org.jspecify.annotations.NullMarked;
