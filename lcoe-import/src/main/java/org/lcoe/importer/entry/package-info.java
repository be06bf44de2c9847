/** Internal. The way into the importer, and its choice between following formulas and reading a layout. */
@NullMarked
package org.lcoe.importer.entry;

import org.jspecify.annotations.NullMarked;
