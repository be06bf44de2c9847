/** Internal. The flat graph of formula nodes that every step reads. */
@NullMarked
package org.lcoe.engine.graph;

import org.jspecify.annotations.NullMarked;
