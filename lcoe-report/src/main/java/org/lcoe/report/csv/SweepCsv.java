package org.lcoe.report.csv;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.result.SweepTable;
import org.lcoe.engine.unit.Unit;

/** Writes a sweep as RFC 4180 has it, in the units that the model's author wrote. */
public final class SweepCsv {
    /** What a spreadsheet holds; more digits would show the noise of a change of unit. */
    private static final MathContext DIGITS = new MathContext(15);

    private SweepCsv() {}

    public static void write(SweepTable sweep, Writer out) throws IOException {
        StringBuilder headings = new StringBuilder();
        for (int column = 0; column < sweep.columns().size(); column++) {
            String symbol = sweep.measures().get(column).display().symbol();
            headings.append(column == 0 ? "" : ",")
                    .append(text(sweep.columns().get(column) + (symbol.isEmpty() ? "" : " [" + symbol + "]")));
        }
        if (headings.chars().anyMatch(c -> c > 127)) {
            // Without a byte-order mark, Excel does not take the file for UTF-8.
            out.write('\uFEFF');
        }
        out.append(headings).write("\r\n");
        for (List<@Nullable Double> row : sweep.rows()) {
            for (int column = 0; column < row.size(); column++) {
                out.write(column == 0 ? "" : ",");
                out.write(number(row.get(column), sweep.measures().get(column).display()));
            }
            out.write("\r\n");
        }
    }

    static String number(@Nullable Double value, Unit unit) {
        if (value == null || !Double.isFinite(unit.express(value))) {
            return "";
        }
        BigDecimal number = new BigDecimal(unit.express(value), DIGITS).stripTrailingZeros();
        return Math.abs(number.scale()) > 25 ? number.toString() : number.toPlainString();
    }

    /** A spreadsheet would run a heading such as {@code -npv} as a formula, unless an apostrophe leads it. */
    static String text(String heading) {
        String text = !heading.isEmpty() && "=+-@\t\r".indexOf(heading.charAt(0)) >= 0 ? "'" + heading : heading;
        boolean plain = text.chars().noneMatch(c -> ",;\"\t\r\n".indexOf(c) >= 0);
        return plain ? text : '"' + text.replace("\"", "\"\"") + '"';
    }
}
