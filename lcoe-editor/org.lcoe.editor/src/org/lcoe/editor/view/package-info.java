/** Internal. The Breakdown view and the perspective. */
@NullMarked
package org.lcoe.editor.view;

import org.jspecify.annotations.NullMarked;
