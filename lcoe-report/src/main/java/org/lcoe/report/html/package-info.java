/** Internal. An evaluation as one self-contained web page, and an index of several. */
@NullMarked
package org.lcoe.report.html;

import org.jspecify.annotations.NullMarked;
