package org.lcoe.maven;

import java.io.File;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;
import org.lcoe.tasks.ImportTask;
import org.lcoe.tasks.MavenPhrasing;
import org.lcoe.tasks.Phrasing;
import org.lcoe.tasks.TaskFailure;
import org.lcoe.tasks.TaskResult;

/** Turns the cost breakdown in a workbook or a CSV file into a model, and reports each row that it left out. */
@Mojo(name = "import", threadSafe = true, requiresProject = false, aggregator = true)
public final class ImportMojo extends NewModelMojo {
    /** The .xlsx or CSV file to read. */
    @Parameter(property = "lcoe.from")
    @Nullable
    File from;

    /** The workbook's sheet. */
    @Parameter(property = "lcoe.sheet")
    @Nullable
    String sheet;

    /** The heading of the column that holds the amounts. */
    @Parameter(property = "lcoe.column")
    @Nullable
    String column;

    /** The ISO 4217 code of the amounts, where the file does not say. */
    @Parameter(property = "lcoe.currency")
    @Nullable
    String currency;

    @Override
    TaskResult run() throws TaskFailure {
        Phrasing phrasing = isInPom() ? Phrasing.maven() : new MavenPhrasing(PLUGIN + ":" + pluginVersion);
        return new ImportTask(context(phrasing), newModel(), from == null ? null : absolute(from))
                .sheet(sheet)
                .column(column)
                .currency(currency)
                .run();
    }
}
