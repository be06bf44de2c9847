/** Internal. Commands on the text, and what dialogs share. */
@NullMarked
package org.lcoe.editor.command;

import org.jspecify.annotations.NullMarked;
