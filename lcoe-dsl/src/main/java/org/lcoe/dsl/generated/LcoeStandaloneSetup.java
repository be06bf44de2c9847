package org.lcoe.dsl.generated;

import org.jspecify.annotations.NullMarked;

/** The set-up under the name that it had in 0.1. It replaces the stub that Xtext writes. */
@NullMarked
public class LcoeStandaloneSetup extends org.lcoe.dsl.LcoeStandaloneSetup {}
