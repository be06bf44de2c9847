package org.lcoe.data.table;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** NREL SAM's libraries of devices, which pack a power table into one cell of each row: {@code [0;0][0.5;10]}. */
final class DeviceLibrary {
    private static final String NUMBERS = "[-+\\d.eE ]{1,30};[-+\\d.eE; ]*+";
    static final Pattern TABLE = Pattern.compile("\\[" + NUMBERS + "] ?\\[[-+\\d.eE; \\[\\]]*+");

    private static final int MAX_CHOICES = 30;

    private DeviceLibrary() {}

    /** The table of the one device among the cells, or the cells themselves if they hold none. */
    static Sheet unpack(Sheet cells, Sheet whole, String unit) throws TableException {
        List<Cell> devices = cells.rows().stream()
                .flatMap(row -> row.cells().stream())
                .filter(cell -> cell.text().startsWith("[")
                        && TABLE.matcher(cell.text()).lookingAt())
                .toList();
        if (devices.isEmpty()) {
            return cells;
        }
        if (devices.size() > 1) {
            throw new TableException(
                    cells.name() + " is a library of " + devices.size() + " devices",
                    "choose one after the file's name: "
                            + devices.stream()
                                    .limit(MAX_CHOICES)
                                    .map(cell -> "range \"" + cell.address() + "\" for " + nameOf(cell, whole))
                                    .collect(Collectors.joining(", ")));
        }
        Cell device = devices.get(0);
        for (Row row : whole.rows()) {
            Cell stated = row.text(1).equalsIgnoreCase("Units") ? row.at(device.column()) : null;
            if (stated != null
                    && stated.text().matches("[kMG]?W")
                    && !stated.text().equals(unit)) {
                throw whole.fault(
                        stated,
                        "the library is in " + stated.text() + ", but the model reads the table in " + unit,
                        "write in " + stated.text());
            }
        }
        if (!device.text().endsWith("]")) {
            throw whole.fault(device, "the device's table is cut off", "copy its row from SAM's library again");
        }
        String name = whole.name() + ", the table in " + device.address();
        RowCollector rows = new RowCollector(name);
        String[] lines = device.text().substring(1, device.text().length() - 1).split("] ?\\[", -1);
        for (int i = 0; i < lines.length; i++) {
            String[] values = lines[i].split(";", -1);
            for (int j = 0; j < values.length; j++) {
                rows.add(Cell.ofText(i + 1, j + 1, values[j], 0), 0);
            }
        }
        return new Sheet(name, rows.finish(), true, Set.of(), 0);
    }

    private static String nameOf(Cell device, Sheet whole) {
        return whole.rows().stream()
                .filter(row -> row.number() == device.row())
                .findFirst()
                .orElseThrow()
                .cells()
                .get(0)
                .quoted();
    }
}
