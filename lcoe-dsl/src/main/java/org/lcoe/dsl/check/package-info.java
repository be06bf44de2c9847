/** Internal. What is probably or surely wrong with a model that can be lowered, a class for each topic. */
@NullMarked
package org.lcoe.dsl.check;

import org.jspecify.annotations.NullMarked;
