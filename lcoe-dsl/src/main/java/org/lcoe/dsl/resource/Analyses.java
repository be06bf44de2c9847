package org.lcoe.dsl.resource;

import java.nio.file.Path;
import java.util.List;
import org.lcoe.dsl.load.TextSource;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.run.Options;

/** The build's analyser, which the set-up hands in because its package stands above this one. */
public interface Analyses {
    List<Diagnostic> diagnose(Path file, TextSource texts, Options options);
}
