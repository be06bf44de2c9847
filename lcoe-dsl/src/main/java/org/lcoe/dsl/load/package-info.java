/** Internal. Reading files: encodings, paths and imports. */
@NullMarked
package org.lcoe.dsl.load;

import org.jspecify.annotations.NullMarked;
