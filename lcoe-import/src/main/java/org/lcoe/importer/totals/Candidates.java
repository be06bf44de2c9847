package org.lcoe.importer.totals;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.unit.Dimension;
import org.lcoe.importer.Fact;
import org.lcoe.importer.Labels;
import org.lcoe.importer.MoneyUnit;
import org.lcoe.importer.book.BookCell;
import org.lcoe.importer.book.CellCaptions;
import org.lcoe.importer.book.CellUnit;
import org.lcoe.importer.book.OpenBook;
import org.lcoe.importer.book.UnitReader;

/** The cells whose text says that they hold a headline figure. */
final class Candidates {
    /** How plainly a text says so, the plainest first. */
    private enum Claim {
        TOTAL,
        NAMED,
        BY_SECTION,
        /** "Total" and no more, which is the capex of a sheet that has nothing else. */
        ANY_TOTAL
    }

    private static final int MOST = 200;
    private static final Pattern DEVICES = Pattern.compile(
            "(?i)((number|no\\.?|#) ?(of )?)?(wind |tidal )?(devices|turbines|units|wecs|wtgs|machines)( in .*)?");
    private static final Pattern WHOLE = Pattern.compile("(?i)\\b(total|installed|project|plant|farm|array)\\b");

    private final CellCaptions captions;
    private final UnitReader units;
    private final CellDependencies links;
    private final List<BookCell> devices = new ArrayList<>();
    private final Map<Headline, Map<BookCell, Claim>> claims = new EnumMap<>(Headline.class);
    private final Map<String, Optional<Headline>> meanings = new HashMap<>();

    Candidates(OpenBook book, UnitReader units, CellDependencies links) {
        captions = book.captions();
        this.units = units;
        this.links = links;
        book.cells().stream().filter(BookCell::isNumber).forEach(this::read);
    }

    @Nullable
    Headline meaning(String label) {
        return meanings.computeIfAbsent(label, any -> Optional.ofNullable(Headline.named(label)))
                .orElse(null);
    }

    private void read(BookCell cell) {
        String label = captions.label(cell);
        if (cell.number() > 1 && DEVICES.matcher(label).matches()) {
            devices.add(cell);
        }
        Headline named = meaning(label);
        boolean total = Labels.isTotal(label) || label.matches("(?i).*\\btotal\\b.*");
        if (named != null && !(named.isCost() && captions.heading(cell).equals(label) && !cell.isFormula())) {
            // A total opex may be for the whole life, so one that says "annual" is as plain.
            boolean yearly = named == Headline.OPEX && MoneyUnit.in(label).yearly();
            offer(named, cell, (total || yearly) && named.isCost() ? Claim.TOTAL : Claim.NAMED);
        } else if (total
                && cell.isFormula()
                && (Headline.coreOf(label).isEmpty() || Labels.subject(label).isEmpty())) {
            Headline around = Stream.of(
                            captions.heading(cell),
                            captions.section(cell),
                            cell.page().name())
                    .map(this::meaning)
                    .filter(headline -> headline != null && headline.isCost())
                    .findFirst()
                    .orElse(null);
            if (around != null) {
                offer(around, cell, Claim.BY_SECTION);
            } else if (MoneyUnit.in(label + " " + captions.heading(cell)).yearly()) {
                offer(Headline.OPEX, cell, Claim.BY_SECTION);
            } else {
                boolean whole = label.matches("(?i).*\\b(project|plant|farm|array)\\b.*");
                offer(Headline.CAPEX, cell, whole ? Claim.BY_SECTION : Claim.ANY_TOTAL);
            }
        } else if (label.matches("(?i)[kMG]Wh ?(/|per) ?(y|yr|year|a)")) {
            offer(Headline.AEP, cell, Claim.NAMED);
        }
    }

    private void offer(Headline headline, BookCell cell, Claim claim) {
        Map<BookCell, Claim> known = claims.computeIfAbsent(headline, any -> new LinkedHashMap<>());
        if (fits(headline, cell) && known.size() < (claim == Claim.TOTAL ? 2 * MOST : MOST)) {
            known.put(cell, claim);
        }
    }

    private boolean fits(Headline headline, BookCell cell) {
        UnitReader.Said said = units.of(cell);
        CellUnit unit = Objects.requireNonNullElse(said.unit(), CellUnit.NONE);
        Dimension measured = unit.dimension();
        double number = cell.number();
        if (headline.isCost() || headline == Headline.LCOE) {
            return number > 0
                    && !said.percent()
                    && (said.money() != null || said.unit() == null || headline == Headline.LCOE)
                    && (headline == Headline.LCOE || isWhole(headline, cell));
        }
        boolean plain = said.money() == null && number > 0;
        return plain
                && switch (headline) {
                    case AEP ->
                        measured.equals(Dimension.ENERGY)
                                || measured.equals(Dimension.ENERGY_PER_YEAR)
                                || (said.unit() == null && Fact.named(captions.label(cell)) == Fact.AEP);
                    case RATED_POWER -> measured.equals(Dimension.POWER);
                    case LIFETIME -> !said.percent() && (unit.isNone() || unit.equals(CellUnit.YEAR)) && number <= 200;
                    default -> unit.isNone() && number <= 100;
                };
    }

    /** Not one per device or per tonne, nor a part of the LCOE. */
    private boolean isWhole(Headline cost, BookCell cell) {
        String per = units.asMoney(cell).per();
        boolean ofEnergy = (captions.heading(cell) + captions.label(cell)).matches("(?i).*(/|per) ?[km]wh.*");
        return ofEnergy ? cost == Headline.OPEX && !cell.isFormula() : per.matches("|kW|MW|project|farm|array|plant");
    }

    /** Those that claim it most plainly, without any that only restates another per kW or in thousands. */
    List<BookCell> of(Headline headline, Predicate<BookCell> allowed) {
        Map<BookCell, Claim> all = claims.getOrDefault(headline, Map.of());
        List<BookCell> cells = all.keySet().stream()
                .filter(allowed)
                .filter(cell -> !headline.isCost() || !restates(cell, all.keySet()))
                .toList();
        Claim best = cells.stream().map(all::get).min(Comparator.naturalOrder()).orElse(null);
        return cells.stream().filter(cell -> all.get(cell) == best).toList();
    }

    private boolean restates(BookCell cell, Set<BookCell> others) {
        return links.divides(cell)
                && !links.adds(cell)
                && others.stream()
                        .anyMatch(other ->
                                !other.equals(cell) && links.closure(cell).contains(other));
    }

    /** A count of devices that a power or an energy takes no notice of; null if there is none, or it says it is for all. */
    @Nullable
    BookCell devicesBeyond(BookCell figure) {
        boolean counted = WHOLE.matcher(captions.label(figure)).find()
                || devices.stream().anyMatch(links.closure(figure)::contains);
        return counted || devices.isEmpty() ? null : devices.get(0);
    }

    /** Whether its label says "capex" or the like, and not just "Total". */
    boolean isNamed(BookCell capex) {
        Claim claim = claims.getOrDefault(Headline.CAPEX, Map.of()).get(capex);
        return claim != null && claim != Claim.ANY_TOTAL;
    }
}
