package org.lcoe.dsl.generated;

import org.jspecify.annotations.NullMarked;
import org.lcoe.dsl.Analyser;
import org.lcoe.dsl.resource.ResourceModule;

/** The module under the name that the generated set-up calls. It replaces the stub that Xtext writes. */
@NullMarked
public class LcoeRuntimeModule extends ResourceModule {
    public LcoeRuntimeModule() {
        super((file, texts, options) -> Analyser.analyse(file, texts, options).diagnostics());
    }
}
