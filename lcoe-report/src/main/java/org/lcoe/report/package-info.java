/** Internal. The list of report formats; each has a package of its own below this one. */
@NullMarked
package org.lcoe.report;

import org.jspecify.annotations.NullMarked;
