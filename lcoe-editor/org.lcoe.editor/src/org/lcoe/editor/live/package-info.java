/** Internal. Keeps the analysis and the problem markers of every model current, off the UI thread. */
@NullMarked
package org.lcoe.editor.live;

import org.jspecify.annotations.NullMarked;
