/** Internal. The words of the language that have a meaning in a model, each declared once. */
@NullMarked
package org.lcoe.engine.vocabulary;

import org.jspecify.annotations.NullMarked;
