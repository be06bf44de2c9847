/** The Maven goals. Their names and parameters are public; their classes are not an API. */
@NullMarked
package org.lcoe.maven;

import org.jspecify.annotations.NullMarked;
