/** Internal. Power and occurrence over sea states or current speeds. */
@NullMarked
package org.lcoe.engine.table;

import org.jspecify.annotations.NullMarked;
