package org.lcoe.dsl.lower;

import static java.util.Objects.requireNonNull;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lcoe.dsl.names.Clause;
import org.lcoe.dsl.names.Formulas;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.diagnostic.Location;
import org.lcoe.model.Expression;
import org.lcoe.model.Quantity;

/** A bare number that was most likely meant as a percentage, and the text that it would then have. */
public record MissingPercent(Location location, String written) {
    /** A spreadsheet's 1.08 for a rate of 8%. */
    private static final Pattern FACTOR = Pattern.compile("1\\.(0[1-9]|1\\d)%");

    /** For a formula that is one number. */
    public static MissingPercent of(Clause<Expression> literal) {
        Location location = literal.location();
        Quantity quantity = requireNonNull(Formulas.literal(literal.element()));
        String text = location.source().text();
        return new MissingPercent(
                location,
                text.substring(
                                location.offset(),
                                literal.file().locateToken(quantity, 0).end())
                        + "%" + Objects.toString(quantity.getUnit(), "")
                        + text.substring(quantity.getOffset() + quantity.getLength(), location.end()));
    }

    public Diagnostic error(String message) {
        Matcher factor = FACTOR.matcher(written);
        String otherwise = factor.matches() ? ", or " + Integer.parseInt(factor.group(1)) + "% if it is a factor" : "";
        return Diagnostic.error(Code.MISSING_PERCENT, location, message, "write " + written + otherwise)
                .withFix(location, written);
    }
}
