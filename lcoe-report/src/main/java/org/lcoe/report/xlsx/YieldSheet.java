package org.lcoe.report.xlsx;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.diagnostic.Location;
import org.lcoe.engine.table.MeanPower;
import org.lcoe.engine.unit.Numbers;
import org.lcoe.report.xlsx.CellTerm.Shape;
import org.lcoe.report.xlsx.Styles.Font;
import org.lcoe.report.xlsx.Styles.Format;

/** The mean power at each cut-out, for each power table and site, so that a cut-out is an input like any other. */
final class YieldSheet {
    static final String NAME = "Mean power";

    private static final int FIRST_ROW = 4;
    private static final int MOST_LEVELS = 20_000;
    private static final int MOST_TABLES = 100;

    private record Curve(String call, double[] levels, List<CellTerm> ranges) {}

    private final Map<MeanPower, Curve> curves = new LinkedHashMap<>();

    /** In MW, of a cut-out in m or m/s. Null where the sheet has no room. */
    @Nullable
    CellTerm lookUp(CellTerms terms, MeanPower power, CellTerm cutOut, double value, Location call) {
        Curve curve = curves.get(power);
        if (curve == null) {
            double[] levels = DoubleStream.concat(
                            DoubleStream.of(0), Arrays.stream(power.output().levels()))
                    .distinct()
                    .toArray();
            if (levels.length < 2 || levels.length > MOST_LEVELS || curves.size() == MOST_TABLES) {
                return null;
            }
            curve = new Curve(call.excerpt(), levels, List.of(range(1, levels.length), range(2, levels.length)));
            curves.put(power, curve);
        }
        return terms.steady(Shape.CALL, "LOOKUP", value, List.of(cutOut, curve.ranges.get(0), curve.ranges.get(1)));
    }

    private CellTerm range(int column, int rows) {
        CellTerm range = CellTerm.given(0);
        range.home = new CellAddress(NAME, 2 * curves.size() + column, FIRST_ROW, FIRST_ROW + rows - 1);
        return range;
    }

    void write(Workbook book) throws IOException {
        if (curves.isEmpty()) {
            return;
        }
        int[] widths = new int[2 * curves.size()];
        Arrays.fill(widths, 24);
        SheetWriter sheet = book.start(NAME, FIRST_ROW - 1, 0, widths);
        sheet.row().text("Fixed figures, worked out from the power table and the site.", Font.NOTE, 0);
        sheet.row();
        List<String> headings = new ArrayList<>();
        int rows = 0;
        for (Map.Entry<MeanPower, Curve> curve : curves.entrySet()) {
            sheet.text(curve.getValue().call, Font.BOLD, 0).skip();
            headings.addAll(List.of(curve.getKey().factor() == 1 ? "Cut-out (m)" : "Cut-out (m/s)", "Mean power (MW)"));
            rows = Math.max(rows, curve.getValue().levels.length);
        }
        sheet.headings(headings);
        for (int row = 0; row < rows; row++) {
            sheet.row();
            for (Map.Entry<MeanPower, Curve> curve : curves.entrySet()) {
                double[] levels = curve.getValue().levels;
                if (row < levels.length) {
                    sheet.number(Numbers.tidy(levels[row]), Font.FIXED, Format.GENERAL);
                    sheet.number(curve.getKey().output().meanPower(levels[row]), Font.FIXED, Format.FINE);
                } else {
                    sheet.skip().skip();
                }
            }
        }
        sheet.end();
    }
}
