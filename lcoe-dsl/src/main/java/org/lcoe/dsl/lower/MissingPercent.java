package org.lcoe.dsl.lower;

import static java.util.Objects.requireNonNull;

import java.util.Objects;
import org.lcoe.dsl.names.Clause;
import org.lcoe.dsl.names.Formulas;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.diagnostic.Location;
import org.lcoe.model.Expression;
import org.lcoe.model.Quantity;

/** A bare number that was most likely meant as a percentage, and the text that it would then have. */
public record MissingPercent(Location location, String written) {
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
        return Diagnostic.error(Code.MISSING_PERCENT, location, message, "write " + written)
                .withFix(location, written);
    }
}
