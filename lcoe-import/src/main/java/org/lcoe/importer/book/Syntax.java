package org.lcoe.importer.book;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.apache.poi.ss.formula.eval.MissingArgEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.ValueEval;

/** A workbook's formula as a tree, with its defined names put in. */
public sealed interface Syntax {
    /** The name of a call that lists several ranges. */
    String UNION = ",";

    String NEGATE = "u-";

    /** A number, text, truth value or error, or an argument left out. */
    record Literal(ValueEval value) implements Syntax {}

    /** A cell or a range. */
    record Cells(Region region) implements Syntax {}

    /** A function in upper case, or an operator. */
    record Call(String name, List<Syntax> arguments) implements Syntax {
        public static Call of(String name, Syntax... arguments) {
            return new Call(name, List.of(arguments));
        }

        public Syntax get(int index) {
            return index < arguments.size() ? arguments.get(index) : new Literal(MissingArgEval.instance);
        }

        public boolean has(int index) {
            return !(get(index) instanceof Literal literal && literal.value() instanceof MissingArgEval);
        }
    }

    /** What is not followed. The reason completes "it …". */
    record Unreadable(String reason) implements Syntax {}

    static Syntax of(double number) {
        return new Literal(new NumberEval(number));
    }

    /** Visits this and all within it. */
    default void visit(Consumer<Syntax> visitor) {
        visitor.accept(this);
        if (this instanceof Call call) {
            call.arguments().forEach(argument -> argument.visit(visitor));
        }
    }

    default List<Region> regions() {
        List<Region> regions = new ArrayList<>();
        visit(part -> {
            if (part instanceof Cells cells) {
                regions.add(cells.region());
            }
        });
        return regions;
    }
}
