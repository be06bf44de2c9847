/** Internal. Figures and diagnostics as lines for a terminal. */
@NullMarked
package org.lcoe.report.console;

import org.jspecify.annotations.NullMarked;
