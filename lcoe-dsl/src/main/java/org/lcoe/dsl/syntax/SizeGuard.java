package org.lcoe.dsl.syntax;

import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.diagnostic.Location;
import org.lcoe.engine.diagnostic.SourceText;

/** Counts what has a limit while the text is being read, so that an oversized file is refused before it is built. */
final class SizeGuard {
    /** Stops the reading. */
    static final class Exceeded extends RuntimeException {
        private static final long serialVersionUID = 1;
        private final transient Diagnostic diagnostic;

        Exceeded(Diagnostic diagnostic) {
            super(diagnostic.message(), null, false, false);
            this.diagnostic = diagnostic;
        }

        Diagnostic diagnostic() {
            return diagnostic;
        }
    }

    private final SourceText source;
    private int items;
    private int others;
    private int terms;
    private int factors;

    SizeGuard(SourceText source) {
        this.source = source;
    }

    /** The items of the breakdown have the limit to themselves; groups, sections and the rest share a second one. */
    void statement(Token first, boolean item) {
        terms = 1;
        factors = 1;
        check(
                item ? ++items : ++others,
                item ? Limits.ITEMS : Limits.ITEMS + 100,
                first,
                item
                        ? "the model has more than 100,000 items"
                        : "the model has more than 100,000 groups, targets and other lines",
                "add up small items before they go into the model");
    }

    int items() {
        return items;
    }

    void operator(Token operator, boolean list) {
        if (operator.is("*") || operator.is("/") || operator.is("^")) {
            factors++;
        } else if (operator.is("+") || operator.is("-") || operator.is(",")) {
            terms++;
            factors = 1;
        }
        check(
                Math.max(terms, factors),
                list ? Limits.SWEEP_POINTS : Limits.TERMS,
                operator,
                list ? "the sweep has more than 100,000 points" : "this formula has more than 10,000 terms",
                list ? "list fewer values" : "make the terms items of a group");
    }

    void depth(int depth, Token opening) {
        check(
                depth,
                Limits.DEPTH,
                opening,
                (opening.is("{") ? "groups" : "brackets") + " are more than 100 deep",
                "give the inner parts names of their own, further out");
    }

    void errors(int count, Token at) {
        check(
                count,
                Limits.SYNTAX_ERRORS,
                at,
                "more than 200 syntax errors: the rest of the file is not read",
                "check that this is a .lcoe file, saved as text");
    }

    private void check(int count, int limit, Token at, String message, String help) {
        if (count > limit) {
            throw new Exceeded(
                    Diagnostic.error(Code.LIMIT, new Location(source, at.offset(), at.length()), message, help));
        }
    }
}
