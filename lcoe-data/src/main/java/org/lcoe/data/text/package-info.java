/** Internal. The encodings that users save text in. */
@NullMarked
package org.lcoe.data.text;

import org.jspecify.annotations.NullMarked;
