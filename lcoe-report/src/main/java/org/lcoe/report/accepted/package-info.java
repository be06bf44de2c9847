/** Internal. The figures of a review, as a file to commit. */
@NullMarked
package org.lcoe.report.accepted;

import org.jspecify.annotations.NullMarked;
