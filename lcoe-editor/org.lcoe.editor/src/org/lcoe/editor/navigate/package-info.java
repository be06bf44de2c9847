/** Internal. Outline, links, references and rename. */
@NullMarked
package org.lcoe.editor.navigate;

import org.jspecify.annotations.NullMarked;
