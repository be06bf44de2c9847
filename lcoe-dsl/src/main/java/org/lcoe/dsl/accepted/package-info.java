/** Internal. Reads the figures that were accepted at the last review. */
@NullMarked
package org.lcoe.dsl.accepted;

import org.jspecify.annotations.NullMarked;
