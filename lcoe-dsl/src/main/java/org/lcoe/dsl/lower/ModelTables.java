package org.lcoe.dsl.lower;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lcoe.data.series.SeriesReader;
import org.lcoe.data.series.SeriesRequest;
import org.lcoe.data.table.TableException;
import org.lcoe.data.table.TableReader;
import org.lcoe.dsl.load.FilePaths;
import org.lcoe.dsl.names.Clause;
import org.lcoe.dsl.names.Declarations;
import org.lcoe.dsl.names.Symbol;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.diagnostic.Diagnostics;
import org.lcoe.engine.diagnostic.Location;
import org.lcoe.engine.result.Measure;
import org.lcoe.engine.result.NamedTable;
import org.lcoe.engine.table.Grid;
import org.lcoe.engine.table.PowerYield;
import org.lcoe.engine.table.Site;
import org.lcoe.engine.unit.Dimension;
import org.lcoe.engine.unit.Relation;
import org.lcoe.engine.unit.Unit;
import org.lcoe.engine.unit.Units;
import org.lcoe.engine.vocabulary.OccurrenceUnit;
import org.lcoe.model.Series;
import org.lcoe.model.Table;

/** A model's tables, series and cells, each read once for the base and all scenarios. */
final class ModelTables {
    /** That of a price index. */
    static final Measure INDEX = new Measure("index", new Unit("index", 1));

    final ModelSeries series;
    final ModelCells workbookCells;
    private final Map<String, NamedTable> tables = new LinkedHashMap<>();
    private final Map<List<String>, PowerYield> yields = new HashMap<>();
    private final Diagnostics diagnostics;
    private final double hoursPerYear;

    ModelTables(Declarations declarations, double hoursPerYear, Set<Path> inputs, Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
        this.hoursPerYear = hoursPerYear;
        workbookCells = new ModelCells(inputs, diagnostics);
        series = new ModelSeries(hoursPerYear, diagnostics);
        for (Symbol symbol : declarations.top().members().values()) {
            Clause<Table> line = symbol.table();
            if (line != null && !symbol.isBroken()) {
                read(symbol, line, inputs);
            }
            Clause<Series> records = symbol.series();
            if (records != null && !symbol.isBroken()) {
                series.read(symbol, records, inputs);
            }
        }
    }

    /** Null for one that could not be read. */
    @Nullable
    NamedTable get(Symbol symbol) {
        return tables.get(symbol.name());
    }

    /** Whether a table or a series could be read. */
    boolean has(Symbol symbol) {
        return get(symbol) != null || series.get(symbol) != null;
    }

    PowerYield yieldOf(NamedTable power, String sea, Site site) {
        return yields.computeIfAbsent(List.of(power.name(), sea), key -> site.yieldOf(power.grid()));
    }

    List<NamedTable> all() {
        return List.copyOf(tables.values());
    }

    private void read(Symbol symbol, Clause<Table> line, Set<Path> inputs) {
        Table table = line.element();
        Location at = line.file().locateToken(table, table.getLabel() == null ? 3 : 4);
        String unit = table.getUnit();
        Units.Definition power = Units.find(unit);
        OccurrenceUnit cells = OccurrenceUnit.named(unit);
        boolean occurrence = cells != null;
        Path file = FilePaths.resolve(table.getPath(), at, Code.BAD_TABLE, diagnostics);
        boolean isIndex = unit.equals(INDEX.unit());
        if (!occurrence && !isIndex && (power == null || !power.dimension().equals(Dimension.POWER))) {
            Location word = new Location(at.source(), line.location().end() - unit.length(), unit.length());
            diagnostics.error(
                    Code.UNKNOWN_UNIT,
                    word,
                    "a table holds power, occurrence or a price index, and " + unit + " is none of them",
                    "write W, kW or MW for power; %, fraction, h or count for occurrence; or index");
            return;
        }
        if (file == null) {
            return;
        }
        inputs.add(file);
        if (!Files.isRegularFile(file)) {
            diagnostics.error(
                    Code.BAD_TABLE,
                    at,
                    at.excerpt() + (Files.exists(file) ? " is not a regular file" : " does not exist"),
                    "write the path of a CSV file or a workbook, relative to this file");
            return;
        }
        try {
            Grid grid = TableReader.read(
                    file,
                    table.getSheet(),
                    table.getRange(),
                    unit,
                    warning -> diagnostics.warning(
                            Code.BAD_TABLE, at, warning, "check the table, and tidy it if that is not what it means"));
            if (isIndex) {
                addIndex(symbol, grid, at);
                return;
            }
            Grid scaled = cells != null
                    ? asFractions(grid, cells, symbol.name(), at)
                    : grid.times(requireNonNull(power).size());
            Measure measure = occurrence
                    ? Measure.RATIO
                    : new Measure("MW", new Unit(unit, requireNonNull(power).size()));
            if (scaled != null) {
                tables.put(symbol.name(), new NamedTable(symbol.name(), symbol.label(), occurrence, measure, scaled));
            }
        } catch (TableException e) {
            if (SeriesReader.isSeries(
                    new SeriesRequest(file, table.getSheet(), table.getRange(), Map.of(), null, false))) {
                diagnostics.add(ModelSeries.declaredAsTable(line, at));
            } else {
                diagnostics.error(Code.BAD_TABLE, at, e.getMessage(), e.help());
            }
        }
    }

    private void addIndex(Symbol symbol, Grid grid, Location at) {
        if (grid.isByYear() && Arrays.stream(grid.cells()).allMatch(row -> row[0] > 0)) {
            tables.put(symbol.name(), new NamedTable(symbol.name(), symbol.label(), false, INDEX, grid));
        } else {
            diagnostics.error(
                    Code.BAD_TABLE,
                    at,
                    at.excerpt() + " is not a price index",
                    "give it a column of calendar years, and one of index values above 0, not of yearly changes");
        }
    }

    private @Nullable Grid asFractions(Grid grid, OccurrenceUnit unit, String name, Location at) {
        double total = grid.total();
        double whole = unit.whole(total, hoursPerYear);
        if (!(total > 0 && Double.isFinite(total + 1 / whole))) {
            diagnostics.error(
                    Code.BAD_TABLE,
                    at,
                    "the cells of " + name + " do not add up to a time above 0",
                    "check that this is the table of occurrence");
            return null;
        }
        String message = "the cells of " + name + " add up to " + Unit.PERCENT.format(total / whole) + " of the year";
        if (Relation.GREATER.holds(total / whole, 1.01)) {
            diagnostics.error(
                    Code.BAD_TABLE,
                    at,
                    message,
                    "check the unit behind in; write in count to have them divided by their total");
            return null;
        }
        if (Relation.LESS.holds(total / whole, 0.99)) {
            diagnostics.warning(
                    Code.TABLE_COVERAGE,
                    at,
                    message + ", and the rest counts as calm",
                    "check the unit behind in; write in count to have them divided by their total");
        }
        return grid.times(1 / whole);
    }
}
