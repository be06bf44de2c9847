package org.lcoe.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lcoe.tasks.ImportTask;
import org.lcoe.tasks.NewModel;
import org.lcoe.tasks.TaskContext;
import org.lcoe.tasks.TaskResult;

final class ImportCommand extends NewModelCommand {
    private final Supplier<List<String>> file = arguments("0..1", "FILE", "The workbook or CSV file to read.");
    private final Supplier<@Nullable String> from = text("--from", "FILE", "The same as FILE.");
    private final Supplier<@Nullable String> sheet = text("--sheet", "NAME", "The workbook's sheet.");
    private final Supplier<@Nullable String> column =
            text("--column", "HEADING", "The heading or letter of the column that holds the amounts.");
    private final Supplier<@Nullable String> project =
            text("--project", "NAME", "The project to take, from a long table that holds several.");
    private final Supplier<@Nullable String> currency =
            text("--currency", "CODE", "The ISO 4217 code of the amounts, where the file does not say.");

    private final Supplier<@Nullable String> capex =
            text("--capex", "CELL", "The cell of the capital cost, such as \"'Cost summary'!B12\".");
    private final Supplier<@Nullable String> opex =
            text("--opex", "CELL", "The cell of the yearly operating cost, or none.");
    private final Supplier<@Nullable String> decommissioning =
            text("--decommissioning", "CELL", "The cell of the cost of decommissioning, or none.");
    private final Supplier<@Nullable String> aep =
            text("--aep", "CELL", "The cell of the annual energy production, or none.");
    private final Supplier<@Nullable String> fcr = text("--fcr", "CELL", "The cell of the fixed charge rate, or none.");

    ImportCommand() {
        super("import", "Turns a spreadsheet's cost breakdown into a model.");
    }

    @Override
    TaskResult perform(TaskContext context) {
        List<String> named = joined(file.get(), from.get());
        if (named.size() > 1) {
            throw refusal("Name one file to import, and not two");
        }
        Path folder = context.project();
        NewModel target = new NewModel(modelsFolder(folder), model.get(), overwrite.getAsBoolean());
        return new ImportTask(context, target, named.isEmpty() ? null : path(folder, named.get(0)))
                .sheet(sheet.get())
                .column(column.get())
                .project(project.get())
                .currency(currency.get())
                .capex(capex.get())
                .opex(opex.get())
                .decommissioning(decommissioning.get())
                .aep(aep.get())
                .fcr(fcr.get())
                .run();
    }
}
