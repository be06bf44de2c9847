package org.lcoe.data.series;

import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.vocabulary.ColumnRole;
import org.lcoe.engine.vocabulary.DateOrder;

/**
 * What a model says about a series' file.
 *
 * @param hasRatio whether the model converts the periods, so that the energy period is not the obvious one to read
 */
public record SeriesRequest(
        Path file,
        @Nullable String sheet,
        @Nullable String range,
        Map<ColumnRole, Column> columns,
        @Nullable DateOrder dates,
        boolean hasRatio) {
    /** A column by its heading or its letter. */
    public record Column(String heading, @Nullable String unit) {}

    public static SeriesRequest of(Path file) {
        return new SeriesRequest(file, null, null, Map.of(), null, false);
    }
}
