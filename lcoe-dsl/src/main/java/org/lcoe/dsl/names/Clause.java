package org.lcoe.dsl.names;

import org.lcoe.dsl.syntax.ParsedFile;
import org.lcoe.engine.diagnostic.Location;
import org.lcoe.model.Located;

/** A part of the tree, with the file that it is in. */
public record Clause<T extends Located>(ParsedFile file, T element) {
    public Location location() {
        return file.locate(element);
    }
}
