/** Internal. The editor's commands, and the wizard. */
@NullMarked
package org.lcoe.editor.command;

import org.jspecify.annotations.NullMarked;
