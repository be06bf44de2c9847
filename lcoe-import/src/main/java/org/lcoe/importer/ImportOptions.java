package org.lcoe.importer;

import org.jspecify.annotations.Nullable;

/**
 * What the user says about a cost sheet. Whatever is null is taken from the file.
 *
 * @param model the model's name
 * @param currency an ISO 4217 code
 * @param column the heading or letter of the amounts
 * @param project which one, of a long table that holds several
 */
public record ImportOptions(
        @Nullable String sheet,
        @Nullable String model,
        @Nullable String currency,
        @Nullable String column,
        @Nullable String project) {
    public static final ImportOptions NONE = new ImportOptions(null, null, null, null);

    public ImportOptions(
            @Nullable String sheet, @Nullable String model, @Nullable String currency, @Nullable String column) {
        this(sheet, model, currency, column, null);
    }
}
