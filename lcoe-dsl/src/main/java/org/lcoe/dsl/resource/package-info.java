/** Internal. A model as an Xtext resource, over the build's own lexer, parser, resolver and analyser. */
@NullMarked
package org.lcoe.dsl.resource;

import org.jspecify.annotations.NullMarked;
