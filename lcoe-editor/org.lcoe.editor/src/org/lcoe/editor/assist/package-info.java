/** Internal. Completion and quick fixes. */
@NullMarked
package org.lcoe.editor.assist;

import org.jspecify.annotations.NullMarked;
