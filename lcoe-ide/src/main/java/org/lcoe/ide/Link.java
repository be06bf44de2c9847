package org.lcoe.ide;

import java.nio.file.Path;

/** From a stretch of the open file to a stretch of the same or another. */
public record Link(Span from, Path file, Span to) {}
