/** Internal. The few tables that sum up an evaluation, which the console and Markdown both show. */
@NullMarked
package org.lcoe.report.summary;

import org.jspecify.annotations.NullMarked;
