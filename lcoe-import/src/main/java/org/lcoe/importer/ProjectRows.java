package org.lcoe.importer;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lcoe.data.table.Row;
import org.lcoe.data.table.Sheet;
import org.lcoe.importer.ColumnRoles.Role;

/** The projects or scenarios of a long table, whose costs are alternatives and must not be added up unasked. */
final class ProjectRows {
    /** The answer that adds them up all the same. */
    static final String ALL = "all";

    private final Sheet sheet;
    private final ColumnRoles columns;
    private final Map<String, List<Row>> rows = new LinkedHashMap<>();
    private String heading = "";

    ProjectRows(Sheet sheet, ColumnRoles columns) {
        this.sheet = sheet;
        this.columns = columns;
        List<Integer> keys = columns.all(Role.PROJECT);
        String[] current = new String[keys.size()];
        List<Integer> varying = keys.stream()
                .filter(key -> columns.distinct(key) > 1 || key.equals(keys.get(0)))
                .toList();
        for (Row row : varying.isEmpty() ? List.<Row>of() : columns.body) {
            List<String> parts = new ArrayList<>();
            for (int i = 0; i < varying.size(); i++) {
                // A name that is left empty is that of the row above.
                current[i] = row.at(varying.get(i)) == null ? current[i] : row.text(varying.get(i));
                if (current[i] != null) {
                    parts.add(current[i]);
                }
            }
            // The name is shown between quotation marks, to be pasted into a shell.
            String name = String.join(" ", parts).replaceAll("[\"`$\\\\!%]", "").strip();
            rows.computeIfAbsent(name, any -> new ArrayList<>()).add(row);
            heading = columns.heading(varying.get(0));
        }
    }

    String heading() {
        return heading;
    }

    List<String> names() {
        return rows.keySet().stream()
                .filter(name -> !name.isEmpty() && !Labels.isTotal(name))
                .toList();
    }

    /** The project's name as the sheet writes it; null if it has none such. */
    @Nullable
    String find(String wanted) {
        return names().contains(wanted)
                ? wanted
                : names().stream()
                        .filter(wanted.strip()::equalsIgnoreCase)
                        .findFirst()
                        .orElse(null);
    }

    /** The sheet with its headings, the rows above the first project, and that project's. */
    Sheet only(String name) {
        List<Row> kept = new ArrayList<>(sheet.rows().subList(0, sheet.rows().size() - columns.body.size()));
        kept.addAll(rows.getOrDefault("", List.of()));
        kept.addAll(rows.getOrDefault(name, List.of()));
        return sheet.withRows(kept);
    }
}
