package org.lcoe.importer;

import org.jspecify.annotations.Nullable;

/**
 * What the user says about a cost sheet. Whatever is null is taken from the file.
 *
 * @param model the model's name
 * @param currency an ISO 4217 code
 * @param column the heading of the amounts
 */
public record ImportOptions(
        @Nullable String sheet,
        @Nullable String model,
        @Nullable String currency,
        @Nullable String column) {
    public static final ImportOptions NONE = new ImportOptions(null, null, null, null);
}
