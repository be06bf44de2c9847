package org.lcoe.report.summary;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.result.Forecast;
import org.lcoe.engine.result.Simulation;
import org.lcoe.engine.unit.Unit;

/** A few points of the forecast: by year where it has dates, else by capacity. */
final class ForecastTable {
    private static final int ROWS = 7;

    private ForecastTable() {}

    static TextTable of(Forecast forecast, @Nullable Simulation simulation) {
        Unit unit = forecast.measure().display();
        boolean dated = !forecast.byYear().isEmpty();
        List<Forecast.Point> points = dated ? forecast.byYear() : forecast.byCapacity();
        List<Forecast.Chance> chances = dated ? forecast.chances() : List.of();
        TextTable.Builder table =
                Spread.columns(new TextTable.Builder(Cells.heading("Forecast", unit)).numbers("capacity", "estimate"));
        for (Forecast.Chance chance : chances) {
            table.numbers("chance " + chance.relation().symbol() + " " + Cells.number(chance.limit(), unit));
        }
        int step = Math.max(1, (int) Math.ceil((points.size() - 1.0) / (ROWS - 1)));
        boolean sampled = false;
        for (int index = 0; index < points.size(); index++) {
            Forecast.Point point = points.get(index);
            Integer year = point.year();
            // Round years are the ones that targets are set for.
            boolean chosen = (year != null && step > 2) ? year % (5 * ((step + 4) / 5)) == 0 : index % step == 0;
            if (chosen || index == 0 || index == points.size() - 1) {
                List<String> cells = new ArrayList<>(List.of(
                        year == null ? "" : year.toString(),
                        StepsTable.capacity(point.capacity()),
                        Cells.number(point.value(), unit)));
                cells.addAll(Spread.withErrors(point.sampled(), unit));
                for (Forecast.Chance chance : chances) {
                    cells.add(Cells.percent(chance.byYear().get(index)));
                }
                table.row(0, cells);
                sampled |= Spread.exists(point.sampled());
            }
        }
        if (sampled && simulation != null) {
            table.note("(" + Cells.count(simulation.samples()) + " samples; +/- is one standard error)");
        }
        return table.build();
    }
}
