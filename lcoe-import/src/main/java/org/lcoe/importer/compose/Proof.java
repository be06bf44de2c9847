package org.lcoe.importer.compose;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.result.Evaluation;
import org.lcoe.engine.unit.Numbers;
import org.lcoe.importer.Agreement;
import org.lcoe.importer.book.BookCell;
import org.lcoe.importer.book.CellUnit;
import org.lcoe.importer.book.OpenBook;

/** Compares an evaluated model with the workbook, cell by cell. */
final class Proof {
    /** A workbook stops iterating a circular reference when it changes by less than 0.001. */
    private static final double ITERATED = 0.01;

    private final OpenBook book;
    private final Arrangement arrangement;
    private final UnitChoice units;
    private final Evaluation evaluation;
    private final boolean circular;

    Proof(OpenBook book, Arrangement arrangement, UnitChoice units, Evaluation evaluation, boolean circular) {
        this.book = book;
        this.arrangement = arrangement;
        this.units = units;
        this.evaluation = evaluation;
        this.circular = circular;
    }

    /**
     * @param cells each after those that it needs
     * @param ownLcoe the cell that is labelled so, if any
     * @param complete whether the LCOE is free of placeholders
     */
    Agreement of(List<Root> roots, List<BookCell> cells, @Nullable BookCell ownLcoe, boolean complete) {
        List<Agreement.Pair> totals = new ArrayList<>();
        roots.forEach(root -> totals.add(pair(root.headline().word(), root.cell(), root)));
        List<Agreement.Pair> differing = cells.stream()
                .map(cell -> pair(arrangement.home(cell).path(), cell, null))
                .filter(pair -> !pair.agrees())
                .toList();
        if (complete || ownLcoe != null) {
            totals.add(lcoe(ownLcoe));
        }
        return new Agreement(
                totals, cells.size() - differing.size(), cells.size(), differing.isEmpty() ? null : differing.get(0));
    }

    private Agreement.Pair pair(String path, BookCell cell, @Nullable Root root) {
        CellUnit unit = units.known(cell);
        Double value = requireNonNull(
                        evaluation.base().items().get(arrangement.home(cell).path()))
                .value();
        double model = value == null ? Double.NaN : value / unit.size();
        double apart = Math.abs(model - cell.number());
        boolean agrees = Agreement.holds(cell.number(), model)
                || (circular && apart <= Math.max(1e-7, Math.min(1e-5, ITERATED / Math.abs(model))) * Math.abs(model));
        return new Agreement.Pair(
                path, cell.address(), cell.number(), model, (root == null ? unit : root.unit()).symbol(), agrees);
    }

    /** A cell that has our figure, in cents or per kWh, is the workbook's LCOE whatever it is called. */
    private Agreement.Pair lcoe(@Nullable BookCell labelled) {
        double ours = requireNonNull(requireNonNull(evaluation.base().lcoe()).value());
        String unit = evaluation.currency() + "/MWh";
        BookCell own = Stream.concat(Stream.ofNullable(labelled), book.cells().stream())
                .filter(cell -> cell.isFormula() && Agreement.holds(cell.number() * scale(cell, ours), ours))
                .filter(cell -> cell.equals(labelled) || ours != Math.rint(ours))
                .findFirst()
                .orElse(labelled);
        if (own == null) {
            return new Agreement.Pair("lcoe", "", Double.NaN, ours, unit, true);
        }
        double theirs = own.number() * scale(own, ours);
        return new Agreement.Pair("lcoe", own.address(), theirs, ours, unit, Math.abs(theirs / ours - 1) < 1e-6);
    }

    /** From money per MWh, cents per kWh or money per kWh: the one that is said, or else the nearest. */
    private double scale(BookCell cell, double ours) {
        double nearest = Stream.of(1.0, 10.0, 1000.0)
                .min(Comparator.comparingDouble(scale -> Math.abs(Math.log(Math.abs(cell.number() * scale / ours)))))
                .orElseThrow();
        if (Agreement.holds(cell.number() * nearest, ours)
                || !book.captions().label(cell).contains("Wh")) {
            return nearest;
        }
        String label = book.captions().label(cell);
        return label.contains("MWh") ? 1 : label.matches("(?i).*(cents?|¢|\\b(c|ct|p))(€|\\$)? ?(/|per).*") ? 10 : 1000;
    }

    /** The totals side by side, and the count of cells that agree. */
    static List<String> table(Agreement agreement) {
        List<String[]> rows = new ArrayList<>();
        rows.add(new String[] {"", "workbook", "model", "", ""});
        for (Agreement.Pair pair : agreement.totals()) {
            rows.add(new String[] {
                pair.path(),
                pair.cell().isEmpty() ? "none" : figure(pair.workbook()),
                figure(pair.model()),
                pair.unit(),
                pair.cell() + (pair.agrees() ? "" : "  DIFFERS")
            });
        }
        int[] widths = IntStream.range(0, 4)
                .map(i -> rows.stream().mapToInt(row -> row[i].length()).max().orElse(1) + 1)
                .toArray();
        String format = "%-" + widths[0] + "s %" + widths[1] + "s %" + widths[2] + "s %-" + widths[3] + "s %s";
        List<String> lines = new ArrayList<>();
        rows.forEach(row ->
                lines.add(String.format(Locale.ROOT, format, (Object[]) row).stripTrailing()));
        lines.add(agreement.agreeing() + " of " + agreement.compared() + " cells agree with the workbook.");
        Agreement.Pair first = agreement.first();
        if (first != null) {
            int digits = Numbers.digitsToTellApart(first.workbook(), first.model());
            lines.add("The first that does not is " + first.cell() + ": the workbook has "
                    + Numbers.format(first.workbook(), digits) + ", and " + first.path() + " is "
                    + Numbers.format(first.model(), digits) + ".");
        }
        return lines;
    }

    private static String figure(double value) {
        return Math.abs(value) >= 1e4 ? String.format(Locale.ROOT, "%,.2f", value) : Numbers.format(value, 7);
    }
}
