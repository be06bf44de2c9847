package org.lcoe.engine.result;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.diagnostic.Location;

/** A sweep's grid, the first axis changing slowest. The first {@code axes} columns are the items it varies. */
public record SweepTable(
        String name,
        String label,
        Location location,
        int axes,
        List<String> columns,
        List<Measure> measures,
        List<List<@Nullable Double>> rows) {}
