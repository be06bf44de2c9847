/** Internal. Errors, warnings and missed targets as SARIF 2.1.0. */
@NullMarked
package org.lcoe.report.sarif;

import org.jspecify.annotations.NullMarked;
