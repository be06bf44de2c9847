package org.lcoe.engine.evaluation;

import java.time.Month;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.lcoe.engine.result.NamedSeries;
import org.lcoe.engine.result.NamedTable;
import org.lcoe.engine.steps.Estimate;
import org.lcoe.engine.table.Records;

/** A series, and the power tables that the base pairs it with. */
public record SeriesPlan(NamedSeries summary, Records records, List<Pairing> pairings, double hoursPerYear) {
    private static final int MONTHS = 12;

    /** The cut-out is a node, whose value times the factor is in m or m/s. */
    public record Pairing(NamedTable power, int cutOut, double factor) {}

    /** The summary, with the energy by month and by year at the estimate's cut-outs. */
    NamedSeries at(Estimate estimate) {
        record Use(NamedTable power, double cutOut) {}
        return summary.with(pairings.stream()
                .map(pairing -> new Use(pairing.power(), estimate.value(pairing.cutOut()) * pairing.factor()))
                .distinct()
                .map(use -> energy(use.power(), use.cutOut()))
                .toList());
    }

    private static final class Sum {
        double hours;
        double energy;
        int months;

        void add(Records.Month month, double yield) {
            hours += month.hours();
            energy += yield;
            months++;
        }

        NamedSeries.Part part(int number, double wholeHours, boolean whole) {
            return new NamedSeries.Part(number, hours, energy / hours, whole ? energy / hours * wholeHours : null);
        }
    }

    private NamedSeries.Energy energy(NamedTable power, double cutOut) {
        Map<Month, Sum> byMonth = new TreeMap<>();
        Map<Integer, Sum> byYear = new TreeMap<>();
        for (Records.Month month : records.months()) {
            double energy = records.energy(month, power.grid(), summary.periodRatio(), cutOut);
            byMonth.computeIfAbsent(month.month().getMonth(), key -> new Sum()).add(month, energy);
            byYear.computeIfAbsent(month.month().getYear(), key -> new Sum()).add(month, energy);
        }
        List<NamedSeries.Part> months = new ArrayList<>();
        byMonth.forEach((month, sum) -> {
            double days = month == Month.FEBRUARY ? 28.25 : month.maxLength();
            months.add(sum.part(month.getValue(), days / 365.25 * hoursPerYear, true));
        });
        List<NamedSeries.Part> years = new ArrayList<>();
        byYear.forEach((year, sum) -> years.add(sum.part(year, hoursPerYear, sum.months == MONTHS)));
        return new NamedSeries.Energy(power.name(), power.measure(), months, years);
    }
}
