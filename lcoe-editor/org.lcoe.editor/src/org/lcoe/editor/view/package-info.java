/** Internal. The Breakdown, the report and the perspective. */
@NullMarked
package org.lcoe.editor.view;

import org.jspecify.annotations.NullMarked;
