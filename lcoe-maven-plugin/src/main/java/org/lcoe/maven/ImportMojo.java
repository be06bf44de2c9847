package org.lcoe.maven;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;
import org.lcoe.data.table.TableException;
import org.lcoe.importer.BreakdownImporter;
import org.lcoe.importer.ImportOptions;
import org.lcoe.importer.ImportedModel;
import org.lcoe.report.console.Terminal;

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
    void run() throws MojoFailureException, IOException {
        if (from == null) {
            throw new MojoFailureException("Name the file to import: mvn lcoe:import -Dlcoe.from=costs.xlsx");
        }
        Path source = absolute(from);
        String name = modelName(Objects.toString(source.getFileName(), "").replaceFirst("\\.[^.]*$", ""));
        ImportedModel imported;
        try {
            imported = BreakdownImporter.convert(source, new ImportOptions(sheet, name, currency, column));
        } catch (TableException e) {
            throw new MojoFailureException(
                    Terminal.printable(String.valueOf(e.getMessage())) + "\n  = help: " + Terminal.printable(e.help()),
                    e);
        }
        create(inSourceDirectory(imported.name()), imported.text());
        getLog().info(imported.summary());
        for (String warning : imported.warnings()) {
            getLog().warn(Terminal.printable(warning));
        }
        getLog().info("Next: compare these totals with the sheet's, fill in any placeholders, and run mvn "
                + (isInPom() ? "lcoe" : "org.lcoe:lcoe-maven-plugin:" + pluginVersion) + ":evaluate");
    }
}
