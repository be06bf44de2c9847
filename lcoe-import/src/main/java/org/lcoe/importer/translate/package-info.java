/** Internal. From a cell's formula to arithmetic that the language has. */
@NullMarked
package org.lcoe.importer.translate;

import org.jspecify.annotations.NullMarked;
