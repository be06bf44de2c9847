package org.lcoe.dsl.syntax;

import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.diagnostic.Location;

/** Says how to write a number that holds commas, spaces or several points. */
public final class NumberHelp {
    private NumberHelp() {}

    public static Diagnostic of(Location number) {
        String text = number.excerpt();
        String message = text + " is not a number: decimals take a point, and thousands an underscore or nothing";
        if (text.matches("[1-9]\\d{0,2},\\d{3}")) {
            return Diagnostic.error(
                    Code.NUMBER_FORMAT,
                    number,
                    message,
                    "write " + text.replace(',', '_') + ", or " + text.replace(',', '.')
                            + " if the comma is a decimal point");
        }
        String plain = text.replaceAll("[\\h'’]", "_");
        String written;
        if (plain.matches("[\\d_]+,\\d+") || plain.matches("\\d{1,3}(\\.\\d{3})+(,\\d+)?")) {
            written = plain.replace('.', '_').replace(',', '.');
        } else {
            written = plain.replace(',', '_');
        }
        if (!written.matches("\\d+(_\\d{2,3})*(\\.\\d+)?")) {
            return Diagnostic.error(
                    Code.NUMBER_FORMAT,
                    number,
                    message,
                    "write one number, such as 1200, 1_200.5 or 1.2e3, or put an operator between two");
        }
        return Diagnostic.error(Code.NUMBER_FORMAT, number, message, "write " + written)
                .withFix(number, written);
    }
}
