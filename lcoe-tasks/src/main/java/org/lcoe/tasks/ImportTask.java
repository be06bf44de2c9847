package org.lcoe.tasks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lcoe.data.table.TableException;
import org.lcoe.importer.BreakdownImporter;
import org.lcoe.importer.ImportOptions;
import org.lcoe.importer.ImportedModel;
import org.lcoe.report.console.Terminal;

/** Turns the cost breakdown in a workbook or a CSV file into a model, and reports each row that it left out. */
public final class ImportTask extends NewModelTask {
    private final @Nullable Path from;
    private @Nullable String sheet;
    private @Nullable String column;
    private @Nullable String currency;

    public ImportTask(TaskContext context, NewModel model, @Nullable Path from) {
        super(context, model);
        this.from = from;
    }

    public ImportTask sheet(@Nullable String name) {
        sheet = name;
        return this;
    }

    public ImportTask column(@Nullable String heading) {
        column = heading;
        return this;
    }

    public ImportTask currency(@Nullable String code) {
        currency = code;
        return this;
    }

    /** What {@link #run} would write and warn of. It writes and prints nothing, and may be asked again. */
    public ImportedModel preview() throws TaskFailure {
        if (from == null) {
            throw new TaskFailure("Name the file to import: " + phrasing.command("import") + " "
                    + phrasing.argument("from", "costs.xlsx"));
        }
        Path source = context.resolve(from);
        String name = modelName(Objects.toString(source.getFileName(), "").replaceFirst("\\.[^.]*$", ""));
        try {
            return BreakdownImporter.convert(source, new ImportOptions(sheet, name, currency, column));
        } catch (TableException e) {
            throw new TaskFailure(shown(String.valueOf(e.getMessage())) + "\n  = help: " + shown(e.help()));
        }
    }

    @Override
    void perform() throws TaskFailure, IOException {
        ImportedModel imported = preview();
        create(imported.name(), imported.text());
        console.info(shown(imported.summary()));
        for (String warning : imported.warnings()) {
            console.warn(shown(warning));
        }
        console.info("Next: compare these totals with the sheet's, fill in any placeholders, and run "
                + phrasing.command("evaluate"));
    }

    private String shown(String message) {
        return Terminal.printable(phrasing.reword(message));
    }
}
