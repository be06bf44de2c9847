package org.lcoe.importer.totals;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lcoe.importer.Fact;
import org.lcoe.importer.Labels;
import org.lcoe.importer.MoneyUnit;
import org.lcoe.importer.book.BookCell;
import org.lcoe.importer.book.OpenBook;
import org.lcoe.importer.book.Region;
import org.lcoe.importer.book.UnitReader;

/** The amounts beside some totals that those do not hold, and whether that puts the totals in doubt. */
final class Omissions {
    private static final int MOST_NAMED = 10;

    private final OpenBook book;
    private final CellDependencies links;
    private final Candidates candidates;
    private final BookCell capex;
    private final @Nullable BookCell opex;
    private final Set<BookCell> used = new HashSet<>();
    private final List<BookCell> rows = new ArrayList<>();

    Omissions(
            OpenBook book,
            UnitReader units,
            CellDependencies links,
            Candidates candidates,
            Map<Headline, BookCell> totals) {
        this.book = book;
        this.links = links;
        this.candidates = candidates;
        capex = requireNonNull(totals.get(Headline.CAPEX));
        opex = totals.get(Headline.OPEX);
        totals.forEach(
                (headline, cell) -> used.addAll(headline == Headline.LCOE ? List.of(cell) : links.closure(cell)));
        for (BookCell total : opex == null ? List.of(capex) : List.of(capex, opex)) {
            boolean marked = units.of(total).money() != null;
            for (BookCell cell :
                    new Region(total.page(), 0, total.column(), Integer.MAX_VALUE, total.column()).cells()) {
                if (!used.contains(cell) && cell.isNumber() && cell.number() != 0 && isOwnAmount(cell)) {
                    UnitReader.Said said = units.of(cell);
                    if (said.money() != null || (!marked && said.unit() == null)) {
                        rows.add(cell);
                        used.add(cell);
                    }
                }
            }
        }
    }

    /** Not a figure of another kind, nor one that is only made of other rows. */
    private boolean isOwnAmount(BookCell cell) {
        String label = book.captions().label(cell);
        Headline meaning = candidates.meaning(label);
        return !label.isEmpty()
                && book.precedents(cell).stream()
                        .noneMatch(same -> same.number() == cell.number() && used.contains(same))
                && Fact.named(label) == null
                && (meaning == null || meaning.isCost())
                && !(cell.isFormula() && (links.divides(cell) || links.adds(cell)) && usesAny(cell));
    }

    private boolean usesAny(BookCell cell) {
        return book.precedents(cell).stream().anyMatch(part -> used.contains(part) && part.column() == cell.column());
    }

    List<String> notes() {
        List<String> notes = new ArrayList<>();
        rows.stream().limit(MOST_NAMED).forEach(cell -> notes.add(describe(cell) + " is left out: no total holds it"));
        if (rows.size() > MOST_NAMED) {
            notes.add(rows.size() - MOST_NAMED + " more amounts in that column are left out");
        }
        links.summands(capex).stream()
                .filter(cell -> cell.isNumber() && cell.number() != 0)
                .filter(cell -> candidates.meaning(book.captions().label(cell)) == Headline.DECOMMISSIONING)
                .sorted()
                .limit(1)
                .forEach(cell -> notes.add(describe(cell) + " stays in capex, where the workbook's total has it"));
        return notes;
    }

    /** Empty if there is none. */
    String doubt() {
        boolean named = candidates.isNamed(capex);
        boolean saysCapex = candidates.meaning(book.captions().label(capex)) == Headline.CAPEX;
        Optional<BookCell> yearly = links.summands(capex).stream()
                .filter(cell -> !saysCapex && cell.isNumber() && isYearly(cell))
                .min(Comparator.naturalOrder());
        if (yearly.isPresent()) {
            return capex.address() + " holds " + describe(yearly.get()) + ", which may be a yearly cost";
        }
        boolean opexIsTotal = opex != null && (links.summands(opex).size() > 1 || links.adds(opex));
        Optional<BookCell> missing = rows.stream()
                .filter(cell -> !named || (!opexIsTotal && (isYearly(cell) || isNextToOpex(cell))))
                .findFirst();
        if (missing.isPresent()) {
            return "no total holds " + describe(missing.get());
        }
        return book.cells().stream()
                .filter(cell -> !named && cell.isFormula() && !cell.page().equals(capex.page()))
                .filter(cell -> !used.contains(cell) && links.adds(cell))
                .findFirst()
                .map(cell -> "no label says capex, and " + cell.address() + " is a sum too")
                .orElse("");
    }

    private boolean isNextToOpex(BookCell cell) {
        return opex != null
                && cell.page().equals(opex.page())
                && Math.abs(cell.row() - opex.row()) == 1
                && !Labels.isTotal(book.captions().label(opex));
    }

    private boolean isYearly(BookCell cell) {
        String label = book.captions().label(cell);
        BookCell first = new Region(cell.page(), cell.row(), 0, cell.row(), cell.column())
                .cells()
                .get(0);
        return MoneyUnit.in(label).yearly()
                || Stream.of(label, first.text(), book.captions().section(cell))
                        .anyMatch(text -> candidates.meaning(text) == Headline.OPEX);
    }

    private String describe(BookCell cell) {
        return cell.address() + " " + Labels.quoted(book.captions().label(cell));
    }
}
