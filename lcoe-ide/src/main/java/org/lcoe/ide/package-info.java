/** Internal. What an editor needs of the language, free of any user interface. */
@NullMarked
package org.lcoe.ide;

import org.jspecify.annotations.NullMarked;
