package org.lcoe.importer.translate;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.unit.Dimension;
import org.lcoe.engine.unit.Numbers;
import org.lcoe.importer.ModelWriter;
import org.lcoe.importer.book.BookCell;
import org.lcoe.importer.book.CellUnit;
import org.lcoe.importer.book.OpenBook;
import org.lcoe.importer.book.Region;
import org.lcoe.importer.book.SavedValues;
import org.lcoe.importer.book.Syntax;
import org.lcoe.importer.book.UnitReader;

/**
 * A power matrix and a scatter diagram that a SUMPRODUCT multiplies: two blocks under the same periods and beside the
 * same heights, whose product is a power.
 */
public record SeaTables(Region power, Region sea, CellUnit unit) {
    private static final int FEWEST_BINS = 3;

    /** For {@code SUMPRODUCT(sea, power) / SUM(sea)}; null for any other quotient. */
    static @Nullable Expr mean(OpenBook book, BookCell at, Syntax above, Syntax below) {
        SeaTables tables = above instanceof Syntax.Call call ? find(book, at, call) : null;
        return tables != null
                        && new SavedValues(at).single(below) instanceof NumberEval divisor
                        && Numbers.same(divisor.getNumberValue(), total(tables.sea))
                ? new Expr.MeanPower(tables)
                : null;
    }

    /** Null for a SUMPRODUCT of anything else. */
    static @Nullable Expr sum(OpenBook book, BookCell at, Syntax.Call call) {
        SeaTables tables = find(book, at, call);
        return tables == null ? null : new Expr.MeanPower(tables).times(Expr.of(Numbers.tidy(total(tables.sea))));
    }

    private static @Nullable SeaTables find(OpenBook book, BookCell at, Syntax.Call call) {
        if (!call.name().equals("SUMPRODUCT")
                || call.arguments().size() != 2
                || !(call.get(0) instanceof Syntax.Cells first && call.get(1) instanceof Syntax.Cells second)) {
            return null;
        }
        Region a = first.region();
        Region b = second.region();
        if (!isAxis(a.row(-1), b.row(-1)) || !isAxis(a.column(-1), b.column(-1)) || isSea(a) == isSea(b)) {
            return null;
        }
        CellUnit unit = new UnitReader(book).of(at).unit();
        boolean heightsDown = last(a.column(-1)) < last(a.row(-1));
        return unit != null && unit.dimension().equals(Dimension.POWER) && heightsDown
                ? new SeaTables(isSea(a) ? b : a, isSea(a) ? a : b, unit)
                : null;
    }

    private static boolean isAxis(Region one, Region other) {
        double[] values = values(one);
        return values.length >= FEWEST_BINS
                && values.length == one.size()
                && Arrays.equals(values, values(other))
                && values[0] > 0
                && IntStream.range(1, values.length).allMatch(i -> values[i] > values[i - 1]);
    }

    /** Counts are whole, and shares or hours add up to a year. */
    private static boolean isSea(Region block) {
        double total = total(block);
        double[] values = values(block);
        boolean year = Stream.of(1, 100, 8766).anyMatch(whole -> Math.abs(total / whole - 1) < 0.02);
        return Arrays.stream(values).allMatch(value -> value >= 0)
                && (year || Arrays.stream(values).allMatch(value -> value == Math.rint(value)));
    }

    private static double[] values(Region region) {
        return region.cells().stream()
                .filter(BookCell::isNumber)
                .mapToDouble(BookCell::number)
                .toArray();
    }

    private static double last(Region axis) {
        return Arrays.stream(values(axis)).max().orElse(0);
    }

    private static double total(Region block) {
        return Arrays.stream(values(block)).sum();
    }

    private static double at(Region block, int down, int across) {
        BookCell cell = block.at(down, across).first();
        return cell != null && cell.isNumber() ? cell.number() : 0;
    }

    double meanPower() {
        double sum = 0;
        for (BookCell cell : sea.cells()) {
            int down = cell.row() - sea.top();
            int across = cell.column() - sea.left();
            sum += at(sea, down, across) * at(power, down, across);
        }
        return sum / total(sea);
    }

    /** A block with its headings, as a table's file. */
    public static String csv(Region block) {
        StringBuilder text = new StringBuilder();
        for (int down = -1; down < block.height(); down++) {
            for (int across = -1; across < block.width(); across++) {
                text.append(across < 0 ? "" : ",");
                text.append(
                        down + across == -2
                                ? "Hs/T"
                                : ModelWriter.number(at(block, down, across)).replace("_", ""));
            }
            text.append('\n');
        }
        return text.toString();
    }
}
