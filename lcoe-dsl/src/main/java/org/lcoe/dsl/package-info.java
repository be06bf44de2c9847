/** Internal. The language's facade: a file in, diagnostics and an evaluation out. */
@NullMarked
package org.lcoe.dsl;

import org.jspecify.annotations.NullMarked;
