/** Internal. Writing JSON in a layout that diffs well. */
@NullMarked
package org.lcoe.data.json;

import org.jspecify.annotations.NullMarked;
