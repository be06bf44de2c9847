package org.lcoe.importer.translate;

import java.util.List;
import java.util.Set;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.EvaluationException;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.OperandResolver;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.lcoe.importer.book.BookCell;
import org.lcoe.importer.book.OpenBook;
import org.lcoe.importer.book.Region;
import org.lcoe.importer.book.SavedValues;
import org.lcoe.importer.book.Syntax;

/** Resolves what picks cells, by text or by position, to the cells that it picks now. */
final class Lookups {
    private static final Set<String> PICKING =
            Set.of("INDEX", "OFFSET", "VLOOKUP", "HLOOKUP", "LOOKUP", "XLOOKUP", "INDIRECT", "CHOOSE", "SWITCH", ":");

    private final OpenBook book;
    private final BookCell at;
    private final SavedValues now;

    Lookups(OpenBook book, BookCell at) {
        this.book = book;
        this.at = at;
        now = new SavedValues(at);
    }

    static boolean picks(Syntax syntax) {
        return syntax instanceof Syntax.Call call && PICKING.contains(call.name());
    }

    /** What a lookup stands for; anything else is itself. */
    Syntax resolve(Syntax syntax) {
        if (!picks(syntax)) {
            return syntax;
        }
        Syntax.Call call = (Syntax.Call) syntax;
        return switch (call.name()) {
            case "VLOOKUP", "HLOOKUP" -> table(call, call.name().equals("VLOOKUP"));
            case "LOOKUP" -> nth(region(call.get(call.has(2) ? 2 : 1)), match(call.get(0), region(call.get(1)), 1));
            case "XLOOKUP" -> crossLookup(call);
            case "INDIRECT" -> indirect(call);
            case "CHOOSE" -> resolve(argument(call, (int) number(call.get(0))));
            case "SWITCH" -> resolve(switched(call));
            case ":" -> span(region(call.get(0)), region(call.get(1)));
            default -> {
                Region picked = now.region(new Syntax.Call(
                        call.name(),
                        call.arguments().stream().map(this::resolve).toList()));
                if (picked == null) {
                    throw findsNothing(call.name());
                }
                yield new Syntax.Cells(picked);
            }
        };
    }

    private static Syntax argument(Syntax.Call call, int index) {
        if (index < 1 || !call.has(index)) {
            throw findsNothing(call.name());
        }
        return call.get(index);
    }

    private Syntax switched(Syntax.Call call) {
        int at = 1;
        for (; at + 1 < call.arguments().size(); at += 2) {
            if (number(Syntax.Call.of("=", call.get(0), call.get(at))) == 1) {
                return call.get(at + 1);
            }
        }
        return argument(call, at);
    }

    private static Syntax span(Region from, Region to) {
        return new Syntax.Cells(new Region(
                from.page(),
                Math.min(from.top(), to.top()),
                Math.min(from.left(), to.left()),
                Math.max(from.bottom(), to.bottom()),
                Math.max(from.right(), to.right())));
    }

    private Syntax table(Syntax.Call call, boolean vertical) {
        Region table = region(call.get(1));
        int line = (int) number(call.get(2)) - 1;
        boolean exact = call.arguments().size() > 3 && (!call.has(3) || number(call.get(3)) == 0);
        int found = match(call.get(0), vertical ? table.column(0) : table.row(0), exact ? 0 : 1);
        return nth(vertical ? table.column(line) : table.row(line), found);
    }

    private Syntax crossLookup(Syntax.Call call) {
        if ((call.has(4) && number(call.get(4)) != 0) || (call.has(5) && number(call.get(5)) != 1)) {
            throw new Untranslatable("uses XLOOKUP with a mode");
        }
        Region keys = region(call.get(1));
        Region values = region(call.get(2));
        int found = match(call.get(0), keys, 0);
        if (found < 0) {
            return resolve(argument(call, 3));
        }
        return new Syntax.Cells(keys.width() == 1 ? values.row(found) : values.column(found));
    }

    private Syntax indirect(Syntax.Call call) {
        if (now.single(call.get(0)) instanceof StringEval text
                && book.parse(text.getStringValue(), at) instanceof Syntax.Cells cells) {
            return cells;
        }
        throw findsNothing(call.name());
    }

    private int match(Syntax key, Region keys, int mode) {
        ValueEval found = now.single(Syntax.Call.of("MATCH", resolve(key), new Syntax.Cells(keys), Syntax.of(mode)));
        if (found == null) {
            throw new Untranslatable("looks up what cannot be worked out");
        }
        return found instanceof NumberEval place ? (int) place.getNumberValue() - 1 : -1;
    }

    private static Syntax nth(Region line, int index) {
        if (index < 0) {
            throw findsNothing("a lookup");
        }
        return new Syntax.Cells(line.width() == 1 ? line.at(index, 0) : line.at(0, index));
    }

    /** The cells that a SUMIF, a SUMIFS or their like takes in. */
    List<BookCell> meeting(Syntax.Call call) {
        boolean several = call.name().endsWith("S");
        Region values = region(call.get(several || !call.has(2) ? 0 : 2));
        Region shape = region(call.get(0));
        List<BookCell> cells = new Region(
                        values.page(),
                        values.top(),
                        values.left(),
                        values.top() + shape.height() - 1,
                        values.left() + shape.width() - 1)
                .cells();
        cells.removeIf(cell -> !cell.isNumber());
        for (int i = several ? 1 : 0; i < (several ? call.arguments().size() : 1); i += 2) {
            Region tested = region(call.get(i));
            Syntax criterion = new Syntax.Literal(value(call.get(i + 1)));
            cells.removeIf(cell -> {
                Region beside = tested.at(cell.row() - values.top(), cell.column() - values.left());
                return number(Syntax.Call.of("COUNTIF", new Syntax.Cells(beside), criterion)) == 0;
            });
        }
        return cells;
    }

    private Region region(Syntax syntax) {
        if (resolve(syntax) instanceof Syntax.Cells cells) {
            return cells.region();
        }
        throw new Untranslatable(
                syntax instanceof Syntax.Unreadable unread ? unread.reason() : "looks up in what is no range");
    }

    /** What a part of the formula comes to now. */
    ValueEval value(Syntax syntax) {
        ValueEval value = now.single(syntax);
        if (value == null && picks(syntax)) {
            value = now.single(resolve(syntax));
        }
        if (value == null) {
            throw new Untranslatable("tests or looks up what cannot be worked out");
        }
        return value;
    }

    double number(Syntax syntax) {
        try {
            return OperandResolver.coerceValueToDouble(
                    OperandResolver.getSingleValue(value(syntax), at.row(), at.column()));
        } catch (EvaluationException | IllegalStateException noNumber) {
            throw new Untranslatable("calculates with text or an error");
        }
    }

    boolean isText(Syntax syntax) {
        return now.single(syntax) instanceof StringEval;
    }

    boolean isError(Syntax syntax) {
        return now.single(syntax) instanceof ErrorEval;
    }

    private static Untranslatable findsNothing(String what) {
        return new Untranslatable("has " + what + " that finds nothing");
    }
}
