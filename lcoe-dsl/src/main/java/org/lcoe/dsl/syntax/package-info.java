/** Internal. Text to tokens to the metamodel, with syntax errors in plain words. */
@NullMarked
package org.lcoe.dsl.syntax;

import org.jspecify.annotations.NullMarked;
