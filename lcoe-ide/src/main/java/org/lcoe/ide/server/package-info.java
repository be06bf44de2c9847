/** Internal. The editor's services over the Language Server Protocol. */
@NullMarked
package org.lcoe.ide.server;

import org.jspecify.annotations.NullMarked;
