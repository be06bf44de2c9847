package org.lcoe.importer.compose;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.lcoe.data.table.TableException;
import org.lcoe.dsl.Analysis;
import org.lcoe.dsl.syntax.Limits;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.result.Evaluation;
import org.lcoe.importer.ImportOptions;
import org.lcoe.importer.ImportedModel;
import org.lcoe.importer.book.BookCell;
import org.lcoe.importer.book.OpenBook;
import org.lcoe.importer.book.UnitReader;
import org.lcoe.importer.totals.Totals;

/** Makes a model by following the formulas of some totals, and proves it against the workbook. */
public final class FormulaImporter {
    private static final int MOST_ATTEMPTS = 8;

    private FormulaImporter() {}

    /**
     * A formula that would be an error in the model arrives as its value.
     *
     * @param options with the model's name
     * @param attributes such as {@code uncertainty high}, for the row of a cost
     */
    public static ImportedModel convert(
            OpenBook book,
            UnitReader units,
            Totals totals,
            ImportOptions options,
            Function<BookCell, List<String>> attributes)
            throws TableException, IOException {
        Map<BookCell, String> givenUp = new HashMap<>();
        for (int attempt = 1; ; attempt++) {
            Composition composition = new Composition(book, units, totals, options, givenUp, attributes);
            Analysis analysis = composition.evaluate();
            Evaluation evaluation = analysis.evaluation();
            if (evaluation != null) {
                return withinLimits(composition.proved(evaluation), book);
            }
            List<Diagnostic> errors =
                    analysis.diagnostics().stream().filter(Diagnostic::isError).toList();
            int before = givenUp.size();
            for (Diagnostic error : errors) {
                composition.causes(error).forEach(cell -> givenUp.putIfAbsent(cell, reason(error)));
            }
            if (givenUp.size() == before || attempt == MOST_ATTEMPTS) {
                throw new TableException(
                        book.name() + " gives no model from " + totals.capex().address() + ": "
                                + errors.get(0).message(),
                        "check the cells that were taken, " + taken(totals)
                                + ", and name others as in -Dlcoe.aep=none");
            }
        }
    }

    private static String reason(Diagnostic error) {
        return error.code() == Code.CYCLE
                ? "is in a circular reference that is not linear"
                : "would be an error in a model (" + error.message() + ")";
    }

    private static String taken(Totals totals) {
        return totals.cells().entrySet().stream()
                .map(total -> total.getKey().word() + " " + total.getValue().address())
                .collect(Collectors.joining(", "));
    }

    private static ImportedModel withinLimits(ImportedModel model, OpenBook book) throws TableException {
        if (model.text().getBytes(StandardCharsets.UTF_8).length > Limits.FILE_BYTES) {
            throw new TableException(
                    book.name() + " would not fit the limits of a model: 100,000 items and 10 MB",
                    "add up its smallest costs in the workbook, and paste them as values");
        }
        return model;
    }
}
