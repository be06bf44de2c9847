/** Internal. Accepting a model's figures, and exporting them. */
@NullMarked
package org.lcoe.editor.review;

import org.jspecify.annotations.NullMarked;
