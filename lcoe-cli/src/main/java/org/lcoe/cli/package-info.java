/** Internal. The {@code lcoe} program: arguments in, words out. */
@NullMarked
package org.lcoe.cli;

import org.jspecify.annotations.NullMarked;
