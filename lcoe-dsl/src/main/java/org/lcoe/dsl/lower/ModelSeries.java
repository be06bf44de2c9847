package org.lcoe.dsl.lower;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lcoe.data.series.SeriesCache;
import org.lcoe.data.series.SeriesFile;
import org.lcoe.data.series.SeriesRequest;
import org.lcoe.data.table.TableException;
import org.lcoe.dsl.load.FilePaths;
import org.lcoe.dsl.names.Clause;
import org.lcoe.dsl.names.Formulas;
import org.lcoe.dsl.names.Symbol;
import org.lcoe.dsl.syntax.Suggestions;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.diagnostic.Diagnostics;
import org.lcoe.engine.diagnostic.Location;
import org.lcoe.engine.evaluation.SeriesPlan;
import org.lcoe.engine.result.NamedSeries;
import org.lcoe.engine.table.Records;
import org.lcoe.engine.table.SeriesCoverage;
import org.lcoe.engine.table.SeriesSite;
import org.lcoe.engine.vocabulary.ColumnRole;
import org.lcoe.engine.vocabulary.DateOrder;
import org.lcoe.engine.vocabulary.Vocabulary;
import org.lcoe.engine.vocabulary.Word;
import org.lcoe.model.Chain;
import org.lcoe.model.Expression;
import org.lcoe.model.Operator;
import org.lcoe.model.Quantity;
import org.lcoe.model.Series;
import org.lcoe.model.SeriesColumn;
import org.lcoe.model.Table;

/** A model's series, each read once for the base and all scenarios. */
final class ModelSeries {
    /** A series that could be read. The site has its periods after their ratio. */
    record Loaded(NamedSeries summary, SeriesFile file, SeriesSite site, boolean hasRatio) {}

    private final Map<String, Loaded> all = new LinkedHashMap<>();
    private final Diagnostics diagnostics;
    private final double hoursPerYear;

    ModelSeries(double hoursPerYear, Diagnostics diagnostics) {
        this.hoursPerYear = hoursPerYear;
        this.diagnostics = diagnostics;
    }

    /** Null for one that could not be read. */
    @Nullable
    Loaded get(Symbol symbol) {
        return all.get(symbol.name());
    }

    /** Each with the power tables that some traces pair it with. */
    List<SeriesPlan> plans(List<Trace> traces) {
        return all.values().stream()
                .map(series -> new SeriesPlan(
                        series.summary(),
                        series.file().records(),
                        traces.stream()
                                .filter(Trace.PowerLookup.class::isInstance)
                                .map(Trace.PowerLookup.class::cast)
                                .filter(lookup ->
                                        lookup.sea().equals(series.summary().name()))
                                .map(Trace.PowerLookup::pairing)
                                .toList(),
                        hoursPerYear))
                .toList();
    }

    /** The error for a table whose file, at a place in its line, holds timed records. */
    static Diagnostic declaredAsTable(Clause<Table> line, Location at) {
        String text = line.location().text();
        String mended = "series" + text.substring("table".length(), text.lastIndexOf('"') + 1);
        return Diagnostic.error(
                        Code.BAD_TABLE,
                        at,
                        at.excerpt() + " holds timed records, and a table holds bins",
                        "write " + mended)
                .withFix(line.location(), mended);
    }

    void read(Symbol symbol, Clause<Series> line, Set<Path> inputs) {
        Series series = line.element();
        Location at = line.file().locateToken(series, series.getLabel() == null ? 3 : 4);
        Path path = FilePaths.resolve(series.getPath(), at, Code.BAD_SERIES, diagnostics);
        Map<ColumnRole, SeriesRequest.Column> columns = columns(line);
        DateOrder dates = series.getDateOrder() == null ? null : dateOrder(line);
        double ratio = series.getPeriodRatio() == null ? 1 : ratio(line);
        if (path == null) {
            return;
        }
        inputs.add(path);
        if (!Files.isRegularFile(path)) {
            diagnostics.error(
                    Code.BAD_SERIES,
                    at,
                    at.excerpt() + (Files.exists(path) ? " is not a regular file" : " does not exist"),
                    "write the path of a text file or a workbook, relative to this file");
        } else if (columns != null && (dates != null || series.getDateOrder() == null) && !Double.isNaN(ratio)) {
            boolean hasRatio = series.getPeriodRatio() != null;
            try {
                SeriesFile file = SeriesCache.read(
                        new SeriesRequest(path, series.getSheet(), series.getRange(), columns, dates, hasRatio));
                warn(symbol, file, at);
                if (hasRatio && !file.records().hasPeriods()) {
                    diagnostics.error(
                            Code.NO_EFFECT,
                            line.file().locate(series.getPeriodRatio()),
                            symbol.name() + " has no periods",
                            "remove period_ratio"
                                    + (file.records().isCurrent() ? "" : ", or write column period \"…\""));
                }
                SeriesSite site = file.records().asSite(ratio);
                all.put(symbol.name(), new Loaded(summary(symbol, file, site), file, site, hasRatio));
            } catch (TableException e) {
                diagnostics.error(Code.BAD_SERIES, at, e.getMessage(), e.help());
            }
        }
    }

    private void warn(Symbol symbol, SeriesFile file, Location at) {
        file.doubts().forEach(doubt -> diagnostics.warning(Code.BAD_SERIES, at, doubt.message(), doubt.help()));
        SeriesCoverage.shortfall(file.records())
                .ifPresent(shortfall -> diagnostics.warning(
                        Code.TABLE_COVERAGE,
                        at,
                        symbol.name() + " " + shortfall + ", yet stands for the whole year",
                        file.records().isCurrent()
                                ? "use at least 29 days, from spring tides to neaps and back twice"
                                : "use whole years, since the sea changes with the seasons; a hindcast has no gaps"));
    }

    private static NamedSeries summary(Symbol symbol, SeriesFile file, SeriesSite site) {
        Records records = file.records();
        double[] levels = site.levels();
        return new NamedSeries(
                symbol.name(),
                symbol.label(),
                records.isCurrent(),
                file.columns(),
                file.period(),
                site.periodRatio(),
                file.counts(),
                new NamedSeries.Span(
                        Instant.ofEpochSecond(records.time(0)),
                        Instant.ofEpochSecond(records.time(records.size() - 1)),
                        records.stepHours(),
                        records.hours()),
                new NamedSeries.Values(
                        site.meanLevel(), levels[levels.length - 1], records.hasPeriods() ? site.meanPeriod() : null),
                site.scatter(),
                List.of());
    }

    /** Null after an error. */
    private @Nullable Map<ColumnRole, SeriesRequest.Column> columns(Clause<Series> line) {
        Map<ColumnRole, SeriesRequest.Column> columns = new EnumMap<>(ColumnRole.class);
        boolean sound = true;
        for (SeriesColumn column : line.element().getColumns()) {
            Location word = line.file().locateToken(column, 1);
            ColumnRole role = ColumnRole.named(column.getRole());
            if (role == null) {
                unknown(word, "is not what a column can hold", List.of(ColumnRole.values()));
                sound = false;
                continue;
            }
            ColumnRole clash =
                    columns.keySet().stream().filter(role::excludes).findFirst().orElse(null);
            if (clash != null) {
                diagnostics.error(
                        Code.DUPLICATE,
                        word,
                        "this series already has a column for the " + clash.word(),
                        "keep one: a series has a height and a period, or a speed, or east and north");
            } else if (role == ColumnRole.TIME && column.getUnit() != null) {
                diagnostics.error(Code.MISPLACED, word, "a column of dates has no unit", "remove the unit");
            }
            sound &= clash == null;
            columns.put(role, new SeriesRequest.Column(column.getHeading(), column.getUnit()));
        }
        return sound ? columns : null;
    }

    private @Nullable DateOrder dateOrder(Clause<Series> line) {
        String word = line.element().getDateOrder();
        DateOrder order = DateOrder.named(word);
        if (order == null) {
            Location whole = line.location();
            int offset = whole.text().indexOf(word, whole.text().lastIndexOf("dates") + "dates".length());
            unknown(
                    offset < 0 ? whole : new Location(whole.source(), whole.offset() + offset, word.length()),
                    "is no order of dates",
                    List.of(DateOrder.values()));
        }
        return order;
    }

    private void unknown(Location word, String problem, List<? extends Word> choices) {
        List<String> words = Vocabulary.words(choices);
        Diagnostic error = Diagnostic.error(
                Code.UNKNOWN_NAME, word, word.excerpt() + " " + problem, "write one of " + String.join(", ", words));
        String meant = Suggestions.nearest(word.text(), words);
        diagnostics.add(meant == null ? error : error.withFix(word, meant));
    }

    /** NaN after an error. */
    private double ratio(Clause<Series> line) {
        Expression written = line.element().getPeriodRatio();
        double ratio = written instanceof Chain chain && chain.getOperators().equals(List.of(Operator.DIVIDE))
                ? number(chain.getOperands().get(0))
                        / number(chain.getOperands().get(1))
                : number(written);
        if (ratio >= 0.5 && ratio <= 2) {
            return ratio;
        }
        diagnostics.error(
                Double.isNaN(ratio) ? Code.BAD_ARGUMENT : Code.OUT_OF_RANGE,
                line.file().locate(written),
                "period_ratio is a number from 0.5 to 2, written out",
                "write period_ratio 0.9 for Te = 0.9 Tp");
        return Double.NaN;
    }

    private static double number(Expression formula) {
        return Formulas.unbracketed(formula) instanceof Quantity quantity && "%".equals(quantity.getUnit())
                ? Notation.number(quantity) / 100
                : FormulaLowering.constant(formula);
    }
}
