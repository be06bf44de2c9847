/** Internal. Reads earlier revisions from a Git repository, and changes nothing in it. */
@NullMarked
package org.lcoe.tasks.git;

import org.jspecify.annotations.NullMarked;
