/** Internal. The start of the stand-alone product. */
@NullMarked
package org.lcoe.studio;

import org.jspecify.annotations.NullMarked;
