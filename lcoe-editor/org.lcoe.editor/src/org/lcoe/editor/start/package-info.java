/** Internal. The ways to a first model: the wizards, the welcome page and the manual. */
@NullMarked
package org.lcoe.editor.start;

import org.jspecify.annotations.NullMarked;
