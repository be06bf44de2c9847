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

/** Turns a workbook or a CSV file into a model, and says how its totals compare and what it left out. */
@Mojo(name = "import", threadSafe = true, requiresProject = false, aggregator = true)
public final class ImportMojo extends NewModelMojo {
    /** The workbook or CSV file to read. */
    @Parameter(property = "lcoe.from")
    @Nullable
    File from;

    /** The workbook's sheet. */
    @Parameter(property = "lcoe.sheet")
    @Nullable
    String sheet;

    /** The heading or letter of the column that holds the amounts, to read a sheet by its layout. */
    @Parameter(property = "lcoe.column")
    @Nullable
    String column;

    /** The project to take, from a long table that holds several. */
    @Parameter(property = "lcoe.project")
    @Nullable
    String project;

    /** The ISO 4217 code of the amounts, where the file does not say. */
    @Parameter(property = "lcoe.currency")
    @Nullable
    String currency;

    /** The cell of the capital cost, such as {@code 'Cost summary'!B12}, or a defined name. */
    @Parameter(property = "lcoe.capex")
    @Nullable
    String capex;

    /** The cell of the yearly operating cost, such as {@code 'Cost summary'!B12}, or a defined name, or {@code none}. */
    @Parameter(property = "lcoe.opex")
    @Nullable
    String opex;

    /** The cell of the cost of decommissioning, such as {@code 'Cost summary'!B12}, or a defined name, or {@code none}. */
    @Parameter(property = "lcoe.decommissioning")
    @Nullable
    String decommissioning;

    /** The cell of the annual energy production, such as {@code 'Cost summary'!B12}, or a defined name, or {@code none}. */
    @Parameter(property = "lcoe.aep")
    @Nullable
    String aep;

    /** The cell of the fixed charge rate, such as {@code 'Cost summary'!B12}, or a defined name, or {@code none}. */
    @Parameter(property = "lcoe.fcr")
    @Nullable
    String fcr;

    @Override
    TaskResult run() throws TaskFailure {
        Phrasing phrasing = isInPom() ? Phrasing.maven() : new MavenPhrasing(PLUGIN + ":" + pluginVersion);
        return new ImportTask(context(phrasing), newModel(), from == null ? null : absolute(from))
                .sheet(sheet)
                .column(column)
                .project(project)
                .currency(currency)
                .capex(capex)
                .opex(opex)
                .decommissioning(decommissioning)
                .aep(aep)
                .fcr(fcr)
                .run();
    }
}
