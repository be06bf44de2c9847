package org.lcoe.importer.compose;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lcoe.data.table.TableException;
import org.lcoe.engine.unit.Dimension;
import org.lcoe.importer.ModelWriter;
import org.lcoe.importer.MoneyUnit;
import org.lcoe.importer.book.BookCell;
import org.lcoe.importer.book.CellUnit;
import org.lcoe.importer.book.UnitReader;
import org.lcoe.importer.totals.Headline;
import org.lcoe.importer.totals.Totals;
import org.lcoe.importer.translate.Expr;
import org.lcoe.importer.translate.Precedents;

/** Reads the currency and the units of the totals, on which every figure of the model hangs. */
final class RootUnits {
    private final UnitReader reader;
    private final Precedents precedents;
    private final Totals totals;
    private final List<String> notes;
    private final List<String> guessed = new ArrayList<>();
    private final String currency;

    RootUnits(UnitReader reader, Precedents precedents, Totals totals, @Nullable String given, List<String> notes)
            throws TableException {
        this.reader = reader;
        this.precedents = precedents;
        this.totals = totals;
        this.notes = notes;
        currency = currency(given == null ? "" : given.strip().toUpperCase(Locale.ROOT));
    }

    String currency() {
        return currency;
    }

    /** What the workbook does not say, and the user must confirm. */
    List<String> guessed() {
        return guessed;
    }

    private String currency(String given) throws TableException {
        if (!given.isEmpty() && !MoneyUnit.CODES.contains(given)) {
            throw new TableException(
                    '"' + given + "\" is not a currency", "write an ISO 4217 code, such as EUR or USD");
        }
        Map<String, Long> counts = precedents.cells().stream()
                .map(cell -> reader.of(cell).money())
                .filter(money -> money != null && !money.currency().isEmpty())
                .collect(Collectors.groupingBy(MoneyUnit::currency, TreeMap::new, Collectors.counting()));
        String said = money(totals.capex()).currency();
        if (said.isEmpty() && !counts.isEmpty()) {
            said = Collections.max(counts.entrySet(), Map.Entry.comparingByValue())
                    .getKey();
        }
        String own = said;
        List<String> codes =
                counts.keySet().stream().filter(MoneyUnit.CODES::contains).toList();
        if (!MoneyUnit.CODES.contains(said)
                && codes.size() == 1
                && !codes.get(0).matches("EUR|GBP")) {
            said = codes.get(0);
        }
        String code = given.isEmpty() ? (said.equals("$") ? "USD" : said) : given;
        if (MoneyUnit.CODES.contains(said) && !said.equals(code)) {
            notes.add(
                    "the workbook's amounts are marked " + said + ", and are taken as " + code + " with no conversion");
        } else if (given.isEmpty() && said.equals("$")) {
            notes.add("$ is taken as USD; for another dollar, import again with -Dlcoe.currency");
        } else if (code.isEmpty()) {
            guessed.add("currency");
            return "EUR";
        } else if (!MoneyUnit.CODES.contains(code)) {
            throw new TableException(
                    totals.capex().address() + " is in " + code + ", which does not say which currency it is",
                    "give its ISO 4217 code with -Dlcoe.currency");
        }
        codes.stream()
                .filter(other -> !other.equals(code) && !other.equals(own))
                .forEach(other -> notes.add("some cells are marked " + other
                        + ": they are converted only where the workbook's formulas convert them"));
        return code;
    }

    /** What is said of a total, or else of all the cells that it adds up. */
    private MoneyUnit money(BookCell total) {
        MoneyUnit money = reader.asMoney(total);
        List<BookCell> level = List.of(total);
        for (int depth = 0; depth < 4 && !level.isEmpty(); depth++) {
            level = level.stream()
                    .map(cell -> precedents.of(cell).expr())
                    .flatMap(expr -> expr instanceof Expr.Sum ? expr.parts().stream() : Stream.of(expr))
                    .flatMap(part -> part instanceof Expr.Ref ref ? Stream.of(ref.cell()) : Stream.empty())
                    .distinct()
                    .toList();
            List<MoneyUnit> said =
                    level.stream().map(reader::asMoney).distinct().toList();
            if (said.size() == 1 && said.get(0).isMoney()) {
                return money.within(said.get(0));
            }
        }
        return money;
    }

    List<Root> roots() throws TableException {
        List<Root> roots = new ArrayList<>();
        for (Map.Entry<Headline, BookCell> total : totals.cells().entrySet()) {
            Headline headline = total.getKey();
            BookCell cell = total.getValue();
            CellUnit said = Objects.requireNonNullElse(reader.of(cell).unit(), CellUnit.NONE);
            switch (headline) {
                case CAPEX, OPEX, DECOMMISSIONING -> roots.add(cost(headline, cell));
                case AEP -> roots.add(new Root(headline, cell, energy(cell, said), ""));
                case RATED_POWER -> roots.add(new Root(headline, cell, said, ""));
                case LIFETIME -> roots.add(new Root(headline, cell, CellUnit.YEAR, ""));
                case LCOE -> {}
                default -> {
                    // A label says % beside fractions too, so the size decides.
                    boolean whole = cell.number() > 1 && !reader.of(cell).percent();
                    roots.add(new Root(headline, cell, CellUnit.NONE, whole ? " * 1%" : ""));
                }
            }
        }
        dropPowerOfOneDevice(roots);
        return roots;
    }

    private Root cost(Headline headline, BookCell cell) throws TableException {
        MoneyUnit money = money(cell);
        if (reader.of(cell).percent()) {
            throw new TableException(
                    cell.address() + " is a percentage, and " + headline.word() + " is money",
                    "name the cell of the amount with -Dlcoe." + headline.word());
        }
        String per = Stream.of("kW", "MW", "kWh", "MWh")
                .filter(money.per()::equalsIgnoreCase)
                .findFirst()
                .orElse("");
        boolean ofEnergy = per.endsWith("h");
        if (ofEnergy && headline != Headline.OPEX) {
            throw new TableException(
                    cell.address() + " is per " + per + ", so it is a part of the LCOE and not the " + headline.word(),
                    "name the cell of the amount with -Dlcoe." + headline.word());
        }
        CellUnit unit = CellUnit.of(per).power(-1);
        unit = headline == Headline.OPEX && !ofEnergy ? unit.times(CellUnit.PER_YEAR) : unit;
        String tail = per.isEmpty() ? "" : ofEnergy ? " * energy.aep" : " * energy.rated_power";
        CellUnit scaled = Root.money(currency, money.factor());
        if (money.factor() != 1) {
            notes.add(cell.address() + " is taken to be in units of " + ModelWriter.number(money.factor()) + " "
                    + currency + ", as the text round it says");
        }
        if (per.isEmpty() && !money.per().matches("|project|farm|array|plant")) {
            notes.add(cell.address() + " is said to be per " + money.per() + ", and is taken as the whole "
                    + headline.word());
        }
        return scaled == null
                ? new Root(headline, cell, unit, " * " + ModelWriter.number(money.factor()) + " " + currency + tail)
                : new Root(headline, cell, scaled.times(unit), tail);
    }

    private CellUnit energy(BookCell cell, CellUnit said) {
        if (said.dimension().equals(Dimension.ENERGY) || said.dimension().equals(Dimension.ENERGY_PER_YEAR)) {
            return said.dimension().equals(Dimension.ENERGY) ? said.times(CellUnit.PER_YEAR) : said;
        }
        BookCell power = totals.cells().get(Headline.RATED_POWER);
        CellUnit rated = power == null ? null : reader.of(power).unit();
        for (String symbol : List.of("kWh/yr", "MWh/yr", "GWh/yr")) {
            CellUnit unit = CellUnit.of(symbol);
            if (power != null
                    && rated != null
                    && couldGive(power.number() * rated.size(), cell.number() * unit.size())) {
                notes.add(cell.address() + " names no unit, and is taken as " + symbol + ", which fits "
                        + power.address());
                return unit;
            }
        }
        guessed.add("the unit of aep");
        return CellUnit.of("MWh/yr");
    }

    private static boolean couldGive(double megawatts, double megawattHours) {
        double capacityFactor = megawattHours / (megawatts * 8766);
        return capacityFactor > 0.03 && capacityFactor <= 1;
    }

    private void dropPowerOfOneDevice(List<Root> roots) {
        Map<Headline, Double> sizes = new EnumMap<>(Headline.class);
        roots.forEach(root ->
                sizes.put(root.headline(), root.cell().number() * root.unit().size()));
        Double power = sizes.get(Headline.RATED_POWER);
        Double energy = sizes.get(Headline.AEP);
        if (power != null && energy != null && !couldGive(power, energy)) {
            roots.removeIf(root -> root.headline() == Headline.RATED_POWER);
            notes.add(requireNonNull(totals.cells().get(Headline.RATED_POWER)).address()
                    + " is not taken as the rated power, since it does not fit the energy: check that the energy and the"
                    + " costs are for the same number of devices");
        }
    }
}
