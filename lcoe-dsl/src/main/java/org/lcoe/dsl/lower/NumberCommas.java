package org.lcoe.dsl.lower;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lcoe.dsl.syntax.NumberHelp;
import org.lcoe.dsl.syntax.ParsedFile;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.diagnostic.Location;
import org.lcoe.model.Expression;

/** Catches a comma inside a number where commas also part values, as in {@code max(1,200, x)}. */
final class NumberCommas {
    private NumberCommas() {}

    /** An error where the values are too many or one starts with 0; a warning where both readings are possible. */
    static @Nullable Diagnostic inNumber(ParsedFile file, List<Expression> values, boolean wrongCount) {
        boolean spaced = IntStream.range(1, values.size()).anyMatch(i -> gap(values, i) > 1);
        for (int i = 1; i < values.size(); i++) {
            String text = file.source().text();
            int comma = values.get(i).getOffset() - 1;
            int from = comma;
            int to = comma + 1;
            while (from > 0 && Character.isDigit(text.charAt(from - 1))) {
                from--;
            }
            while (to < text.length() && Character.isDigit(text.charAt(to))) {
                to++;
            }
            if (gap(values, i) != 1
                    || from == comma
                    || to == comma + 1
                    || Character.isJavaIdentifierPart(text.charAt(from - 1))
                    || text.charAt(from - 1) == '.') {
                continue;
            }
            Location number = new Location(file.source(), from, to - from);
            if (wrongCount || (text.charAt(comma + 1) == '0' && to > comma + 2)) {
                return NumberHelp.of(number);
            }
            if (spaced || (to - comma == 4 && comma - from <= 3)) {
                return Diagnostic.warning(
                        Code.NUMBER_FORMAT,
                        number,
                        number.text() + " is read as two values",
                        "put a space behind the comma; for one number, "
                                + NumberHelp.of(number).help());
            }
        }
        return null;
    }

    private static int gap(List<Expression> values, int i) {
        return values.get(i).getOffset()
                - values.get(i - 1).getOffset()
                - values.get(i - 1).getLength();
    }
}
