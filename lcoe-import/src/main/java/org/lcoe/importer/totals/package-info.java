/** Internal. Finds the cells that hold a workbook's totals, or the choices between them. */
@NullMarked
package org.lcoe.importer.totals;

import org.jspecify.annotations.NullMarked;
