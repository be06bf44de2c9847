/**
 * Internal. An evaluation as a workbook.
 *
 * <p>The package writes SpreadsheetML itself. Each formula must carry its value, or previews and Excel's protected
 * view show empty cells; fastexcel cannot store one, and POI would slow every build's start.
 */
@NullMarked
package org.lcoe.report.xlsx;

import org.jspecify.annotations.NullMarked;
