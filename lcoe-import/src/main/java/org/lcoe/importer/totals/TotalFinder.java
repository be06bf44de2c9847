package org.lcoe.importer.totals;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lcoe.data.table.TableException;
import org.lcoe.importer.Agreement;
import org.lcoe.importer.Labels;
import org.lcoe.importer.MoneyUnit;
import org.lcoe.importer.book.BookCell;
import org.lcoe.importer.book.OpenBook;
import org.lcoe.importer.book.Region;
import org.lcoe.importer.book.Syntax;
import org.lcoe.importer.book.UnitReader;
import org.lcoe.importer.book.Worksheet;

/** Finds the sets of cells that could be a workbook's totals. */
public final class TotalFinder {
    /** What the user types for a figure that is not to be taken. */
    public static final String NONE = "none";

    private static final int MOST_CHOICES = 24;
    private static final int MOST_SUMS = 8;
    private static final Pattern WIDER =
            Pattern.compile("(?i)total|capex|capital|investment|(project|farm|array|plant) cost");

    private final OpenBook book;
    private final UnitReader units;
    private final CellDependencies links;
    private final Candidates candidates;
    private final Map<Headline, List<BookCell>> given = new EnumMap<>(Headline.class);
    private final @Nullable Worksheet page;

    /** The sheet is where the costs are, if the user has said. */
    public TotalFinder(OpenBook book, UnitReader units, Map<Headline, String> typed, @Nullable String sheet)
            throws TableException {
        this.book = book;
        this.units = units;
        links = new CellDependencies(book);
        candidates = new Candidates(book, units, links);
        for (Map.Entry<Headline, String> option : typed.entrySet()) {
            boolean none = option.getValue().equalsIgnoreCase(NONE) && option.getKey() != Headline.CAPEX;
            given.put(option.getKey(), none ? List.of() : List.of(book.find(option.getValue(), sheet)));
        }
        page = sheet == null ? null : book.page(sheet);
        if (sheet != null && page == null) {
            given.putIfAbsent(Headline.CAPEX, List.of());
        }
    }

    /** None where no label says which formula is the capex. */
    public List<Totals> choices() {
        List<BookCell> capexes = given.get(Headline.CAPEX);
        if (capexes == null) {
            capexes = candidates.of(
                    Headline.CAPEX,
                    cell -> isOnPage(cell) && links.closure(cell).stream().anyMatch(this::calculates));
            List<BookCell> all = capexes;
            capexes = distinct(all.stream()
                    .filter(cell -> all.stream().noneMatch(other -> totalsRow(other, cell, all)))
                    .filter(cell -> (candidates.isNamed(cell) && !isSubtotal(cell))
                            || all.stream().noneMatch(other -> holds(other, cell)))
                    .flatMap(cell -> Stream.concat(Stream.of(cell), wider(cell)))
                    .distinct()
                    .toList());
        }
        return capexes.stream()
                .limit(MOST_CHOICES)
                .flatMap(capex -> around(capex).stream())
                .limit(MOST_CHOICES)
                .toList();
    }

    /** Larger costs that are made from a capex, such as that of many devices or with a contingency. */
    private Stream<BookCell> wider(BookCell capex) {
        List<BookCell> opexes = candidates.of(Headline.OPEX, any -> true);
        return links.users(capex).stream().filter(user -> {
            String label = book.captions().label(user);
            Headline meaning = candidates.meaning(label);
            return user.number() > capex.number()
                    && !links.divides(user)
                    && !MoneyUnit.in(label).yearly()
                    && (meaning == Headline.CAPEX
                            || (meaning == null && WIDER.matcher(label).find()))
                    && opexes.stream().noneMatch(links.closure(user)::contains);
        });
    }

    /** Whether a cell under "Total" adds up the others of its row, as of the years in which capex is spent. */
    private boolean totalsRow(BookCell total, BookCell cell, List<BookCell> all) {
        Predicate<BookCell> beside =
                other -> !other.equals(total) && other.page().equals(total.page()) && other.row() == total.row();
        return beside.test(cell)
                && Labels.isTotal(book.captions().heading(total))
                && Agreement.holds(
                        total.number(),
                        all.stream()
                                .filter(beside)
                                .mapToDouble(BookCell::number)
                                .sum());
    }

    private boolean isSubtotal(BookCell cell) {
        return Headline.coreOf(book.captions().label(cell)).isEmpty();
    }

    private boolean calculates(BookCell cell) {
        return book.syntax(cell) instanceof Syntax.Call call && !call.regions().isEmpty();
    }

    private boolean isOnPage(BookCell cell) {
        return page == null || cell.page().equals(page);
    }

    private boolean holds(BookCell total, BookCell part) {
        return total.number() != part.number() && links.closure(total).contains(part);
    }

    /** The largest sums that no other holds, for a workbook whose labels say nothing. */
    public List<Totals> guesses() {
        List<BookCell> sums = book.cells().stream()
                .filter(cell -> cell.isFormula() && cell.number() > 0 && isOnPage(cell) && links.adds(cell))
                .sorted(Comparator.comparingDouble(BookCell::number).reversed())
                .limit(MOST_CHOICES)
                .toList();
        return distinct(sums).stream()
                .limit(MOST_SUMS)
                .flatMap(capex -> around(capex).stream().limit(1))
                .toList();
    }

    /** The numbers of a sum's column added up, without those that are sums of others there. */
    public double partsBeside(BookCell sum) {
        return new Region(sum.page(), 0, sum.column(), Integer.MAX_VALUE, sum.column())
                .cells().stream()
                        .filter(cell -> cell.isNumber()
                                && !(links.adds(cell)
                                        && links.summands(cell).stream()
                                                .anyMatch(part -> !part.equals(cell)
                                                        && part.column() == cell.column()
                                                        && part.page().equals(cell.page()))))
                        .mapToDouble(cell -> Math.abs(cell.number()))
                        .sum();
    }

    /** Of cells that only repeat one another, perhaps in thousands, the one called a total, or else the original. */
    private List<BookCell> distinct(List<BookCell> cells) {
        return cells.stream()
                .filter(cell -> cells.stream().noneMatch(other -> !other.equals(cell) && repeats(cell, other)))
                .toList();
    }

    private boolean repeats(BookCell cell, BookCell other) {
        double thousands = Math.log10(cell.number() / other.number()) / 3;
        if (Math.abs(thousands - Math.rint(thousands)) > 1e-9
                || links.closure(cell).contains(other) == links.closure(other).contains(cell)) {
            return false;
        }
        boolean total = Labels.isTotal(book.captions().label(cell));
        return (thousands == 0 && total != Labels.isTotal(book.captions().label(other)))
                ? !total
                : links.closure(cell).contains(other);
    }

    private List<Totals> around(BookCell capex) {
        List<Map<Headline, BookCell>> sets = List.of(Map.of(Headline.CAPEX, capex));
        List<String> notes = new ArrayList<>();
        Set<BookCell> partners = links.partners(capex);
        Set<BookCell> parts = links.summands(capex);
        for (Headline headline : EnumSet.range(Headline.OPEX, Headline.LCOE)) {
            List<BookCell> cells = given.containsKey(headline)
                    ? requireNonNull(given.get(headline))
                    : beside(headline, capex, partners, parts);
            if (cells.size() > 1 && !headline.isOption()) {
                notes.add(headline.word() + " could be any of " + addresses(cells) + ", so none is taken");
            } else if (!cells.isEmpty()) {
                sets = sets.stream()
                        .flatMap(set -> cells.stream().map(cell -> with(set, headline, cell)))
                        .limit(MOST_CHOICES)
                        .toList();
            }
        }
        return sets.stream().map(set -> settle(set, notes, partners)).toList();
    }

    private static Map<Headline, BookCell> with(Map<Headline, BookCell> set, Headline headline, BookCell cell) {
        Map<Headline, BookCell> wider = new EnumMap<>(set);
        wider.put(headline, cell);
        return wider;
    }

    /** The candidates that go with a capex: by their column, or by standing in one formula with it. */
    private List<BookCell> beside(Headline headline, BookCell capex, Set<BookCell> partners, Set<BookCell> parts) {
        Predicate<BookCell> onPage = cell -> cell.page().equals(capex.page());
        Predicate<BookCell> inColumn = onPage.and(cell -> cell.column() == capex.column());
        Predicate<BookCell> free = cell -> !headline.isCost() || !parts.contains(cell);
        List<BookCell> cells = headline.isCost() ? candidates.of(headline, free.and(inColumn)) : List.of();
        if (cells.isEmpty()) {
            cells = candidates.of(headline, headline == Headline.LCOE ? partners::contains : free);
        }
        String column = book.captions().column(capex);
        for (Predicate<BookCell> test : List.<Predicate<BookCell>>of(
                cell -> partners.contains(cell)
                        || (headline.isCost()
                                && book.precedents(cell).stream()
                                        .anyMatch(same -> same.number() == cell.number() && partners.contains(same))),
                inColumn,
                cell -> !column.isEmpty() && book.captions().column(cell).equals(column),
                onPage.and(cell -> headline.isCost()),
                cell -> units.asMoney(cell).per().isEmpty())) {
            if (cells.stream().anyMatch(test)) {
                cells = cells.stream().filter(test).toList();
            }
        }
        List<BookCell> left = cells;
        cells = distinct(left.stream()
                .filter(cell -> left.stream()
                        .noneMatch(other ->
                                holds(other, cell) && links.summands(other).contains(cell)))
                .toList());
        return !headline.isCost()
                        && cells.stream().map(BookCell::number).distinct().count() == 1
                ? cells.subList(0, 1)
                : cells;
    }

    /** Keeps one way of financing and one of giving the energy, and looks for what the totals leave out. */
    private Totals settle(Map<Headline, BookCell> found, List<String> unsettled, Set<BookCell> partners) {
        Map<Headline, BookCell> cells = new EnumMap<>(found);
        List<String> notes = new ArrayList<>(unsettled);
        BookCell fcr = cells.get(Headline.FCR);
        boolean discounts = cells.containsKey(Headline.DISCOUNT_RATE) && cells.containsKey(Headline.LIFETIME);
        if (fcr != null
                && (!discounts || given.containsKey(Headline.FCR) || fcr.isFormula() || partners.contains(fcr))) {
            drop(cells, notes, Headline.DISCOUNT_RATE, Headline.LIFETIME);
        } else if (fcr != null) {
            cells.remove(Headline.FCR);
            notes.add(fcr.address()
                    + " is left out: the discount rate and the lifetime take the place of a fixed charge rate");
        }
        if (cells.containsKey(Headline.AEP)) {
            drop(cells, notes, Headline.CAPACITY_FACTOR, Headline.AVAILABILITY);
            notes.removeIf(note -> note.startsWith(Headline.RATED_POWER.word()));
        }
        notes.removeIf(note -> note.startsWith(Headline.LCOE.word()));
        BookCell power = cells.get(Headline.RATED_POWER);
        BookCell devices = power == null || cells.containsKey(Headline.AEP) ? null : candidates.devicesBeyond(power);
        if (power != null && devices != null) {
            cells.remove(Headline.RATED_POWER);
            notes.add(power.address() + " is not taken as the rated power: it may be that of one of the devices that "
                    + devices.address() + " counts");
        }
        BookCell opex = cells.get(Headline.OPEX);
        BookCell decommissioning = cells.get(Headline.DECOMMISSIONING);
        if (opex != null && decommissioning != null && links.summands(opex).contains(decommissioning)) {
            cells.remove(Headline.DECOMMISSIONING);
        }
        Omissions omissions = new Omissions(book, units, links, candidates, cells);
        notes.addAll(omissions.notes());
        String doubt = given.containsKey(Headline.CAPEX) ? "" : omissions.doubt();
        return new Totals(
                cells,
                notes,
                doubt.isEmpty() ? mismatch(cells, partners) : doubt,
                !doubt.isEmpty() || !candidates.isNamed(requireNonNull(cells.get(Headline.CAPEX))));
    }

    /** Why an opex or an energy that was found may not go with the capex; empty if nothing says so. */
    private String mismatch(Map<Headline, BookCell> cells, Set<BookCell> partners) {
        BookCell energy = given.containsKey(Headline.AEP) ? null : cells.get(Headline.AEP);
        BookCell devices = energy == null || partners.contains(energy) ? null : candidates.devicesBeyond(energy);
        if (energy != null && devices != null) {
            return energy.address() + " may be the energy of one of the devices that " + devices.address() + " counts";
        }
        BookCell opex = given.containsKey(Headline.OPEX) ? null : cells.get(Headline.OPEX);
        if (opex == null
                || MoneyUnit.in(book.captions().label(opex) + " "
                                + book.captions().heading(opex))
                        .yearly()) {
            return "";
        }
        boolean ofLife = book.syntax(opex).regions().stream()
                        .anyMatch(region -> region.height() == 1 && region.width() > 4)
                || (!links.divides(opex)
                        && book.precedents(opex).stream()
                                .anyMatch(cell ->
                                        candidates.meaning(book.captions().label(cell)) == Headline.LIFETIME));
        return ofLife ? opex.address() + " may be the opex of several years, and not of one" : "";
    }

    private static void drop(Map<Headline, BookCell> cells, List<String> notes, Headline... unused) {
        for (Headline headline : unused) {
            cells.remove(headline);
            notes.removeIf(note -> note.startsWith(headline.word()));
        }
    }

    private static String addresses(List<BookCell> cells) {
        return cells.stream().limit(MOST_SUMS).map(BookCell::address).collect(Collectors.joining(", "));
    }
}
