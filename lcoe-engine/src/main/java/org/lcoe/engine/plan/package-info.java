/** Internal. A lowered model: its graph, and what to report of it. A node given as -1 does not exist. */
@NullMarked
package org.lcoe.engine.plan;

import org.jspecify.annotations.NullMarked;
