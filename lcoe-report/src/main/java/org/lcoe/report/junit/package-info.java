/** Internal. Targets as JUnit XML, a test for each. */
@NullMarked
package org.lcoe.report.junit;

import org.jspecify.annotations.NullMarked;
