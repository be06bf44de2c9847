package org.lcoe.importer;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lcoe.data.table.Sheet;
import org.lcoe.data.table.TableException;
import org.lcoe.importer.ColumnRoles.Role;

/** Finds the column of amounts, or one each for capex and opex, and asks where several fit. */
final class AmountColumns {
    private static final int MAX_CHOICES = 30;

    private final Sheet sheet;
    private final ColumnRoles columns;
    private final List<Integer> numeric;

    AmountColumns(Sheet sheet, ColumnRoles columns) {
        this.sheet = sheet;
        this.columns = columns;
        numeric = columns.used().stream()
                .filter(column -> columns.count(column, ColumnRoles::isNumber) > 0)
                .toList();
    }

    /** The user may name a heading or, where no heading matches, a letter. */
    List<Integer> find(@Nullable String wanted) throws TableException {
        List<Integer> found = wanted == null ? likely() : named(wanted.strip());
        List<Integer> ofSections = found.stream()
                .filter(column -> columns.sectionOf(column) != null)
                .toList();
        if (ofSections.size() > 1
                && ofSections.stream().map(columns::sectionOf).distinct().count() == ofSections.size()) {
            return ofSections;
        }
        found = narrow(found, column -> Labels.isTotal(columns.heading(column)));
        if (found.isEmpty()) {
            throw new TableException(
                    sheet.name() + (sheet.rows().isEmpty() ? " is empty" : " has no column of amounts"),
                    numeric.isEmpty() ? "give it a row of headings such as Item and Cost" : choices(numeric));
        }
        if (found.size() > 1) {
            throw new TableException(
                    sheet.name() + " has several columns that may be the amounts: "
                            + found.stream().limit(MAX_CHOICES).map(this::title).collect(Collectors.joining(", ")),
                    choices(found));
        }
        return found;
    }

    private List<Integer> named(String wanted) throws TableException {
        List<Integer> headed = numeric.stream()
                .filter(column -> columns.heading(column).equalsIgnoreCase(wanted))
                .toList();
        List<Integer> found = !headed.isEmpty()
                ? headed
                : numeric.stream()
                        .filter(column -> Sheet.lettersOf(column).equalsIgnoreCase(wanted)
                                || columns.caption(column).equalsIgnoreCase(wanted))
                        .toList();
        if (found.isEmpty()) {
            throw new TableException(
                    sheet.name() + " has no column of numbers with the heading or letter " + Labels.quoted(wanted),
                    numeric.isEmpty() ? "it has no numbers at all" : choices(numeric));
        }
        return found;
    }

    private List<Integer> likely() {
        List<Integer> found =
                columns.all(Role.AMOUNT).stream().filter(numeric::contains).toList();
        if (found.isEmpty()) {
            found = columns.all(columns.all(Role.UNIT_PRICE).isEmpty() ? Role.OTHER : Role.UNIT_PRICE).stream()
                    .filter(column -> columns.mostly(column, ColumnRoles::isNumber))
                    .toList();
        }
        return narrow(
                found, column -> MoneyUnit.in(columns.heading(column)).per().isEmpty());
    }

    private String choices(List<Integer> found) {
        return "import again, and add one of: "
                + found.stream()
                        .limit(MAX_CHOICES)
                        .map(column -> "-Dlcoe.column=" + Sheet.lettersOf(column) + " for " + title(column)
                                + ", which starts with "
                                + columns.cellsOf(column).stream()
                                        .filter(ColumnRoles::isNumber)
                                        .findFirst()
                                        .orElseThrow()
                                        .text())
                        .collect(Collectors.joining("; "));
    }

    private String title(int column) {
        String caption = columns.caption(column);
        return caption.isEmpty() ? "column " + Sheet.lettersOf(column) : Labels.quoted(caption);
    }

    private static List<Integer> narrow(List<Integer> columns, Predicate<Integer> preferred) {
        List<Integer> fewer = columns.stream().filter(preferred).toList();
        return fewer.isEmpty() ? columns : fewer;
    }
}
