/** Internal. The benchmarks that {@code ./bench} runs. */
@NullMarked
package org.lcoe.benchmarks;

import org.jspecify.annotations.NullMarked;
