package org.lcoe.engine.cash;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.lcoe.engine.result.CashFlowYear;
import org.lcoe.engine.result.CashLine;
import org.lcoe.engine.yearly.Ledger;
import org.lcoe.engine.yearly.Yearly;

/**
 * A model's money by year, in named lines. The figures are made of these lines, and the reports show them.
 *
 * @param lines in their order; without those that the model has no use for
 * @param lifetime its node
 */
public record CashFlow(Map<CashLine, Yearly> lines, int lifetime) {
    /** 0 for one that the model has no use for. */
    public Yearly line(CashLine name) {
        return lines.getOrDefault(name, Yearly.ZERO);
    }

    /** The lines of a view summed by their signs: its net flow. */
    static Yearly net(Map<CashLine, Yearly> lines, CashLine.Party party) {
        List<Yearly> in = new ArrayList<>();
        List<Yearly> out = new ArrayList<>();
        lines.forEach((name, line) -> {
            if (name.party() == party && name.sign() != 0) {
                (name.sign() > 0 ? in : out).add(line);
            }
        });
        return Yearly.sum(in).minus(Yearly.sum(out));
    }

    static CashFlow of(Map<CashLine, Yearly> lines, Years years) {
        Map<CashLine, Yearly> used = new EnumMap<>(lines);
        used.values().removeIf(line -> line.is(0));
        return new CashFlow(used, years.lifetime);
    }

    /** From the values of the graph's nodes; empty where a sum has no value. */
    public List<CashFlowYear> years(double[] values) {
        List<CashLine> names = List.copyOf(lines.keySet());
        double[][] columns = Ledger.read(List.copyOf(lines.values()), lifetime, values);
        List<Map<CashLine, Double>> years = new ArrayList<>();
        Arrays.stream(columns[0]).forEach(time -> years.add(new EnumMap<>(CashLine.class)));
        for (int i = 0; i < columns.length; i++) {
            // What a repaid loan leaves behind is rounding, not a figure.
            double noise = names.get(i) == CashLine.BALANCE ? 1e-10 * Math.abs(columns[i][0]) : 0;
            for (int k = 0; k < years.size(); k++) {
                if (Double.isFinite(columns[i][k])) {
                    years.get(k).put(names.get(i), Math.abs(columns[i][k]) <= noise ? 0 : columns[i][k]);
                } else if (names.get(i) != CashLine.DSCR) {
                    return List.of();
                }
            }
        }
        return years.stream().map(CashFlowYear::new).toList();
    }
}
