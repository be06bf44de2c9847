package org.lcoe.tasks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lcoe.data.table.TableException;
import org.lcoe.importer.Agreement;
import org.lcoe.importer.ImportOptions;
import org.lcoe.importer.ImportedModel;
import org.lcoe.importer.entry.ImportQuestion;
import org.lcoe.importer.entry.Importer;
import org.lcoe.importer.entry.ShownCell;
import org.lcoe.importer.totals.Headline;
import org.lcoe.report.console.Terminal;

/** Turns a workbook or a CSV file into a model, and says how its totals compare and what it left out. */
public final class ImportTask extends NewModelTask {
    private final @Nullable Path from;
    private final Map<Headline, String> cells = new EnumMap<>(Headline.class);
    private @Nullable String sheet;
    private @Nullable String column;
    private @Nullable String project;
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

    public ImportTask project(@Nullable String name) {
        project = name;
        return this;
    }

    public ImportTask currency(@Nullable String code) {
        currency = code;
        return this;
    }

    /** Takes a cell, a defined name or {@code none}; null or blank has it looked for. */
    public ImportTask cell(Headline figure, @Nullable String address) {
        cells.compute(figure, (any, before) -> address == null || address.isBlank() ? null : address);
        return this;
    }

    public ImportTask capex(@Nullable String address) {
        return cell(Headline.CAPEX, address);
    }

    public ImportTask opex(@Nullable String address) {
        return cell(Headline.OPEX, address);
    }

    public ImportTask decommissioning(@Nullable String address) {
        return cell(Headline.DECOMMISSIONING, address);
    }

    public ImportTask aep(@Nullable String address) {
        return cell(Headline.AEP, address);
    }

    public ImportTask fcr(@Nullable String address) {
        return cell(Headline.FCR, address);
    }

    /** Every number of the workbook with its label, sheet by sheet; none for a CSV file. */
    public List<ShownCell> numbers() throws TaskFailure {
        return ask(Importer::numbers);
    }

    /** The sets of totals to choose from; none where the file can only be read by its layout. */
    public List<Map<Headline, ShownCell>> suggestions() throws TaskFailure {
        return ask(Importer::suggestions);
    }

    /** What {@link #run} would write and warn of. It writes and prints nothing, and may be asked again. */
    public ImportedModel preview() throws TaskFailure {
        return ask(Importer::convert);
    }

    /** Something that the importer can answer. */
    private interface Request<T> {
        T of(Importer importer) throws TableException, ImportQuestion, IOException;
    }

    private <T> T ask(Request<T> request) throws TaskFailure {
        if (from == null) {
            throw new TaskFailure("Name the file to import: " + phrasing.command("import") + " "
                    + phrasing.argument("from", "costs.xlsx"));
        }
        Path source = context.resolve(from);
        String name = modelName(Objects.toString(source.getFileName(), "").replaceFirst("\\.[^.]*$", ""));
        ImportOptions options = new ImportOptions(sheet, name, currency, column, project);
        try {
            return request.of(new Importer(source, options, cells));
        } catch (TableException e) {
            throw new TaskFailure(shown(String.valueOf(e.getMessage())) + "\n  = help: " + shown(e.help()));
        } catch (ImportQuestion question) {
            Path typed = source.startsWith(context.start()) ? context.start().relativize(source) : source;
            throw new TaskFailure(new ImportChoices(phrasing, typed, options, model, cells).text(question));
        } catch (IOException e) {
            throw new TaskFailure(FileFaults.describe(e));
        }
    }

    @Override
    void perform() throws TaskFailure, IOException {
        ImportedModel imported = preview();
        Path folder = context.resolve(model.folder());
        for (String table : imported.tables().keySet()) {
            if (Files.exists(folder.resolve(table), LinkOption.NOFOLLOW_LINKS)) {
                refuseToReplace(folder.resolve(imported.name() + ".lcoe"));
                refuseToReplace(folder.resolve(table));
            }
        }
        create(imported.name(), imported.text());
        for (Map.Entry<String, String> table : imported.tables().entrySet()) {
            write(folder.resolve(table.getKey()), table.getValue());
        }
        imported.summary().lines().forEach(line -> console.info(Terminal.printable(line)));
        for (String warning : imported.warnings()) {
            console.warn(shown(warning));
        }
        Agreement agreement = imported.agreement();
        if (agreement != null && !agreement.totalsAgree()) {
            throw new TaskFailure("The model's totals are not the workbook's. If the workbook's saved values are out of"
                    + " date, recalculate it (F9), save it, and import it again with "
                    + phrasing.argument("overwrite", "") + ".");
        }
        console.info("Next: " + (agreement == null ? "compare these totals with the sheet's, " : "read the model, ")
                + "fill in any placeholders, and run " + phrasing.command("evaluate"));
    }

    private String shown(String message) {
        return Terminal.printable(phrasing.reword(message));
    }
}
