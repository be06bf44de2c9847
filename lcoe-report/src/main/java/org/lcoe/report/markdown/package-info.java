/** Internal. A run as Markdown, for a pull request or a job summary. */
@NullMarked
package org.lcoe.report.markdown;

import org.jspecify.annotations.NullMarked;
