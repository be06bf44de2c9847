/** Internal. Turns a spreadsheet's cost breakdown into the text of a model. */
@NullMarked
package org.lcoe.importer;

import org.jspecify.annotations.NullMarked;
