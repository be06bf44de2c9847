/** Internal. The layout of a model's text, and the text of a new one. */
@NullMarked
package org.lcoe.dsl.format;

import org.jspecify.annotations.NullMarked;
