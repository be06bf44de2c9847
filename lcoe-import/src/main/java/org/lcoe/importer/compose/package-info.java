/** Internal. From translated cells to a model: units, groups, names, text, and the proof that it agrees. */
@NullMarked
package org.lcoe.importer.compose;

import org.jspecify.annotations.NullMarked;
