/** Internal. A workbook's cells, their formulas as trees, and what the text round a cell says of it. */
@NullMarked
package org.lcoe.importer.book;

import org.jspecify.annotations.NullMarked;
