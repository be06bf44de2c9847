package org.lcoe.dsl.syntax;

import java.util.List;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.diagnostic.Location;

/** Says how to write a number that holds commas, spaces or several points. */
public final class NumberHelp {
    private NumberHelp() {}

    public static Diagnostic of(Location number) {
        String text = number.excerpt();
        String message = text + " is not a number: decimals take a point, and thousands an underscore or nothing";
        List<String> readings = readings(text);
        if (readings.size() == 1) {
            return Diagnostic.error(Code.NUMBER_FORMAT, number, message, "write " + readings.get(0))
                    .withFix(number, readings.get(0));
        }
        return Diagnostic.error(
                Code.NUMBER_FORMAT,
                number,
                message,
                readings.isEmpty()
                        ? "write one number, such as 1200, 1_200.5 or 1.2e3, or put an operator between two"
                        : "write " + readings.get(0) + ", or " + readings.get(1) + " if the comma is a decimal point");
    }

    /** What some digits may mean, as the language writes it: with thousands first, where a comma could be either. */
    static List<String> readings(String text) {
        if (text.matches("[\\d_]*\\.?[\\d_]+([eE][+-]?\\d+)?")) {
            return List.of(text);
        }
        if (text.matches("[1-9]\\d{0,2},\\d{3}")) {
            return List.of(text.replace(',', '_'), text.replace(',', '.'));
        }
        String plain = text.replaceAll("[\\h'’]", "_");
        boolean decimalComma = plain.matches("[\\d_]+,\\d+") || plain.matches("\\d{1,3}(\\.\\d{3})+(,\\d+)?");
        String written = decimalComma ? plain.replace('.', '_').replace(',', '.') : plain.replace(',', '_');
        return written.matches("(\\d+|[1-9]\\d{0,2}(_\\d{2,3})*_\\d{3})(\\.\\d+)?") ? List.of(written) : List.of();
    }
}
