/** Internal. What users ask for, on files or a folder, for any front end. */
@NullMarked
package org.lcoe.tasks;

import org.jspecify.annotations.NullMarked;
