/** Internal. An evaluation as JSON. */
@NullMarked
package org.lcoe.report.json;

import org.jspecify.annotations.NullMarked;
