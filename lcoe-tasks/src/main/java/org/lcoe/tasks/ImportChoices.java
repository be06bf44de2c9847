package org.lcoe.tasks;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.unit.Numbers;
import org.lcoe.importer.ImportOptions;
import org.lcoe.importer.entry.ImportQuestion;
import org.lcoe.importer.entry.ShownCell;
import org.lcoe.importer.totals.Headline;
import org.lcoe.report.console.Terminal;

/** Puts the importer's question into words, with the whole command for each answer. */
record ImportChoices(Phrasing phrasing, Path from, ImportOptions options, NewModel model, Map<Headline, String> given) {
    String text(ImportQuestion question) {
        StringBuilder text = new StringBuilder(Terminal.printable(String.valueOf(question.getMessage())));
        text.append(" Run one of these commands, or name other cells in it.\n");
        for (Map<Headline, ShownCell> choice : question.choices()) {
            Map<Headline, String> cells = new EnumMap<>(Headline.class);
            cells.putAll(given);
            choice.forEach((headline, cell) -> {
                if (headline.isOption()) {
                    cells.put(headline, cell.address());
                    text.append("\n  ").append(Terminal.printable(describe(headline, cell)));
                }
            });
            StringBuilder command = command(options.sheet());
            cells.forEach((headline, address) -> add(command, headline.word(), address));
            text.append("\n    ").append(Terminal.printable(command.toString())).append('\n');
        }
        if (!question.column().isEmpty()) {
            StringBuilder command = command(options.sheet());
            add(command, "column", question.column());
            text.append(
                    "\n  Or take the rows of column " + question.column() + " as costs, without their formulas:\n    ");
            text.append(Terminal.printable(command.toString())).append('\n');
        }
        return text.append("\nIf bash or zsh answers \"event not found\", run set +o histexpand first.")
                .toString();
    }

    private static String describe(Headline headline, ShownCell cell) {
        return headline.word() + " " + Numbers.format(cell.value(), Numbers.DIGITS) + " in " + cell.address()
                + (cell.label().isEmpty() ? "" : " \"" + cell.label() + '"')
                + (cell.heading().isEmpty() || cell.heading().equals(cell.label()) ? "" : ", under " + cell.heading());
    }

    private StringBuilder command(@Nullable String sheet) {
        StringBuilder command = new StringBuilder(phrasing.command("import"));
        add(command, "from", from.toString());
        add(command, "sheet", sheet);
        add(command, "currency", options.currency());
        add(command, "model", model.name());
        add(command, "overwrite", model.overwrite() ? "" : null);
        return command;
    }

    private void add(StringBuilder command, String option, @Nullable String value) {
        if (value != null) {
            command.append(' ').append(phrasing.argument(option, quoted(value)));
        }
    }

    /** Double quotes serve every shell, unless a sheet's name holds what a POSIX shell would act on within them. */
    private static String quoted(String value) {
        if (value.matches("[\\p{L}\\p{N}_./-]*")) {
            return value;
        }
        return value.matches("(?s).*([\"`]|\\$[^ )']|\\\\$).*")
                ? "'" + value.replace("'", "'\\''") + "'"
                : '"' + value + '"';
    }
}
