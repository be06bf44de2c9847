/** Internal. What a run found in each file, for the formats that cover several. */
@NullMarked
package org.lcoe.report.run;

import org.jspecify.annotations.NullMarked;
