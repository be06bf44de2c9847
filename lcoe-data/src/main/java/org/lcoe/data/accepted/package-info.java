/** Internal. Accepted figures, read and written. */
@NullMarked
package org.lcoe.data.accepted;

import org.jspecify.annotations.NullMarked;
