/** Internal. How the text looks and behaves in the Generic Editor. */
@NullMarked
package org.lcoe.editor.text;

import org.jspecify.annotations.NullMarked;
