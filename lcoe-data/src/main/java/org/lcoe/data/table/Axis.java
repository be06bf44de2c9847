package org.lcoe.data.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.lcoe.engine.table.Grid;
import org.lcoe.engine.unit.Numbers;

/**
 * The headings along one side of a table, in ascending order.
 *
 * @param places for each heading in the file's order, its place among the centres
 */
record Axis(double[] centres, Grid.Span span, int[] places) {
    private record Bin(int index, Heading heading, double from, double to) {
        double centre() {
            return (from + to) / 2;
        }
    }

    /** The unit is that of the headings which have none of their own. */
    static Axis of(Sheet sheet, List<Heading> headings, AxisUnit unit, NumberReader numbers) throws TableException {
        // "1, 2, 3 ft" is all in feet.
        List<AxisUnit> written = headings.stream()
                .map(Heading::unit)
                .filter(own -> own != null)
                .distinct()
                .toList();
        AxisUnit common = written.size() == 1 && unit.size() == 1 ? written.get(0) : unit;
        List<Bin> bins = new ArrayList<>();
        for (Heading heading : headings) {
            Cell cell = heading.cell();
            AxisUnit own = heading.unit();
            if (own != null && own.quantity() != unit.quantity()) {
                throw sheet.fault(
                        cell,
                        cell.quoted() + " stands where a " + unit.quantity().words + " belongs",
                        TableLayout.SHAPES);
            }
            double size = (own == null ? common : own).size();
            double from = numbers.value(heading.from(), cell) * size;
            double to = numbers.value(heading.to(), cell) * size;
            if (from < 0 || to < 0) {
                throw sheet.fault(
                        cell,
                        cell.quoted() + " is negative, which a " + unit.quantity().words + " cannot be",
                        "write sizes without a sign; add ebb and flood of the same speed together");
            }
            bins.add(new Bin(bins.size(), heading, Math.min(from, to), Math.max(from, to)));
        }
        bins.sort(Comparator.comparingDouble(Bin::centre));
        int[] places = new int[bins.size()];
        for (int i = 0; i < places.length; i++) {
            places[bins.get(i).index()] = i;
            if (i > 0) {
                refuseOverlap(sheet, bins.get(i - 1), bins.get(i));
            }
        }
        double[] centres = bins.stream().mapToDouble(Bin::centre).toArray();
        Grid.Span around = Grid.Span.around(centres);
        Bin first = bins.get(0);
        Bin last = bins.get(bins.size() - 1);
        Grid.Span span = new Grid.Span(
                first.heading().isRange() ? first.from() : around.from(),
                last.heading().isRange() ? last.to() : around.to());
        return new Axis(centres, span, places);
    }

    private static void refuseOverlap(Sheet sheet, Bin low, Bin high) throws TableException {
        Cell cell = high.heading().cell();
        Cell other = low.heading().cell();
        if (Numbers.same(low.centre(), high.centre())) {
            throw sheet.fault(
                    cell,
                    "the heading " + cell.quoted() + " is also in row " + other.row() + ", column " + other.column(),
                    "give each bin one heading, and keep one table in a file or sheet");
        }
        if (high.from() < low.to() && !Numbers.same(high.from(), low.to())) {
            throw sheet.fault(
                    cell,
                    "the bin " + cell.quoted() + " overlaps " + other.quoted(),
                    "let each bin start where the one before it ends");
        }
    }
}
