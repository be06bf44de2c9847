/** Internal. What is declared, and what each name means. */
@NullMarked
package org.lcoe.dsl.names;

import org.jspecify.annotations.NullMarked;
