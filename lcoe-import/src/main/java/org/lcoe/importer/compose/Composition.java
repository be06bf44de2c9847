package org.lcoe.importer.compose;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lcoe.data.table.TableException;
import org.lcoe.dsl.Analysis;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.result.Evaluation;
import org.lcoe.engine.vocabulary.Key;
import org.lcoe.engine.vocabulary.Section;
import org.lcoe.importer.Agreement;
import org.lcoe.importer.ImportOptions;
import org.lcoe.importer.ImportedModel;
import org.lcoe.importer.Labels;
import org.lcoe.importer.Placeholders;
import org.lcoe.importer.book.BookCell;
import org.lcoe.importer.book.OpenBook;
import org.lcoe.importer.book.UnitReader;
import org.lcoe.importer.totals.Headline;
import org.lcoe.importer.totals.Totals;
import org.lcoe.importer.translate.Expr;
import org.lcoe.importer.translate.Precedents;

/** One attempt at a model from some totals. */
final class Composition {
    private static final int MOST_NAMED = 10;

    private static final String CORRELATION = """

            // Costs tend to overrun together. Without this line the range would be too narrow.
            correlate within capex, opex = 0.3
            """;

    private final OpenBook book;
    private final Totals totals;
    private final String name;
    private final List<String> notes;
    private final Placeholders placeholders = new Placeholders();
    private final Precedents precedents;
    private final List<Root> roots;
    private final UnitChoice units;
    private final Arrangement arrangement;
    private final List<BookCell> cells;
    private final String currency;
    private final String header;
    private final ModelText body;
    private final String footer;

    Composition(
            OpenBook book,
            UnitReader reader,
            Totals totals,
            ImportOptions options,
            Map<BookCell, String> givenUp,
            Function<BookCell, List<String>> attributes)
            throws TableException {
        this.book = book;
        this.totals = totals;
        name = requireNonNull(options.model());
        notes = new ArrayList<>(totals.notes());
        Map<Headline, BookCell> wanted = new EnumMap<>(totals.cells());
        wanted.remove(Headline.LCOE);
        precedents = new Precedents(book, wanted.values(), givenUp);
        RootUnits rootUnits = new RootUnits(reader, precedents, totals, options.currency(), notes);
        currency = rootUnits.currency();
        roots = rootUnits.roots();
        rootUnits.guessed().forEach(placeholders::mark);
        units = new UnitChoice(precedents, reader, currency, roots);
        arrangement = new Arrangement(precedents, units, book.captions(), roots);
        cells = arrangement.reach(roots);
        placeCosts();
        Map<Part, List<String>> own = new HashMap<>();
        arrangement.top().members.forEach(section -> readAttributes(section, attributes, own));
        placeKeys(own.values().stream().flatMap(List::stream).anyMatch(each -> each.startsWith("learning")));
        arrangement.placeParams(cells);
        body = new ModelText(
                name, arrangement, precedents, book.captions(), reader, part -> own.getOrDefault(part, List.of()));
        noteLosses();
        header = "model " + name + "\ncurrency " + currency
                + (rootUnits.guessed().contains("currency") ? "  // placeholder\n" : "\n");
        footer = CORRELATION + placeholders.reminder(notes::add);
    }

    private @Nullable Root root(Headline headline) {
        return roots.stream()
                .filter(root -> root.headline() == headline)
                .findFirst()
                .orElse(null);
    }

    private void placeCosts() {
        Part top = arrangement.top();
        key(top, Headline.CAPEX, "");
        key(top, Headline.OPEX, "0 " + currency + "/yr");
        Root decommissioning = root(Headline.DECOMMISSIONING);
        if (decommissioning != null && root(Headline.FCR) == null) {
            key(top, Headline.DECOMMISSIONING, "");
        } else if (decommissioning != null) {
            Part param = new Part(top, "decommissioning_cost");
            param.param = true;
            arrangement.place(decommissioning, param);
            notes.add(
                    "decommissioning arrives as a param and is not in the LCOE, since a fixed charge rate does not say"
                            + " when it is paid");
        }
    }

    /** A group keeps the attributes of its row only where nothing in it has any: its own are their result. */
    private static boolean readAttributes(
            Part part, Function<BookCell, List<String>> attributes, Map<Part, List<String>> own) {
        boolean below = false;
        for (Part member : part.members) {
            below |= readAttributes(member, attributes, own);
        }
        if (!below && part.isCost()) {
            part.cells.stream()
                    .filter(cell -> cell.number() != 0)
                    .map(attributes)
                    .filter(found -> !found.isEmpty())
                    .findFirst()
                    .ifPresent(found -> own.put(part, found));
        }
        return below || own.containsKey(part);
    }

    private void placeKeys(boolean learns) {
        Part finance = new Part(arrangement.top(), Section.FINANCE.word());
        if (root(Headline.FCR) != null) {
            key(finance, Headline.FCR, "");
        } else {
            key(finance, Headline.DISCOUNT_RATE, "8%");
            key(finance, Headline.LIFETIME, "20 yr");
        }
        Part energy = new Part(arrangement.top(), Section.ENERGY.word());
        if (root(Headline.AEP) == null) {
            key(energy, Headline.RATED_POWER, "1 MW");
            key(energy, Headline.CAPACITY_FACTOR, "30%");
            key(energy, Headline.AVAILABILITY, "");
        } else {
            boolean needsPower =
                    learns || roots.stream().anyMatch(root -> root.tail().contains("rated_power"));
            key(energy, Headline.RATED_POWER, needsPower ? "aep / (30% * hours_per_year)" : "");
            key(energy, Headline.AEP, "");
        }
        Root power = root(Headline.RATED_POWER);
        // Learning needs more capacity to come than there is, and that is 1 GW unless a model says.
        if (learns && power != null && power.cell().number() * power.unit().size() >= 1000) {
            Part last = new Part(new Part(arrangement.top(), Section.DEPLOYMENT.word()), Key.FINAL.word());
            last.tail = "10 * rated_power";
            last.mark = placeholders.mark(Key.FINAL.path());
        }
    }

    /** @param placeholder empty for a key that may be left out */
    private void key(Part section, Headline headline, String placeholder) {
        Root root = root(headline);
        if (root != null) {
            arrangement.place(root, new Part(section, headline.word()));
        } else if (!placeholder.isEmpty()) {
            Part part = new Part(section, headline.word());
            part.tail = placeholder;
            part.mark = placeholders.mark(headline.word());
        }
    }

    private void noteLosses() {
        List<BookCell> lost = cells.stream()
                .filter(cell -> !precedents.of(cell).lost().isEmpty())
                .toList();
        lost.stream()
                .limit(MOST_NAMED)
                .forEach(cell -> notes.add(cell.address() + " arrives as its value, since it "
                        + precedents.of(cell).lost()));
        if (lost.size() > MOST_NAMED) {
            notes.add(lost.size() - MOST_NAMED + " more cells arrive as their values; each is marked in the model");
        }
        if (book.calculated() > 0) {
            notes.add(book.name() + " was saved without the results of " + book.calculated()
                    + " formulas, so its values here are calculated");
        }
        long fixed = cells.stream()
                .filter(cell -> !precedents.of(cell).remarks().isEmpty())
                .count();
        if (fixed > 0) {
            notes.add((fixed == 1 ? "1 formula has" : fixed + " formulas have")
                    + " a lookup or a test that is fixed to what it picks now; each is marked in the model");
        }
        if (!body.files().isEmpty()) {
            notes.add("the tables " + String.join(" and ", body.files().keySet())
                    + " hold the values of their cells, and no longer follow any formula");
        }
        precedents.skipped().stream()
                .limit(MOST_NAMED)
                .forEach(cell -> notes.add(cell.address() + " is the text " + Labels.quoted(cell.text())
                        + ", which the workbook's sum passes over, and so does the model"));
    }

    Analysis evaluate() throws IOException {
        return DryRun.of(header + body.text() + footer, body.files());
    }

    /** The cells that are to arrive as their values, so that an error goes away. None where that would not help. */
    List<BookCell> causes(Diagnostic error) {
        Part owner =
                body.owner(error.location().line() - 1 - (int) header.lines().count());
        BookCell source = owner == null ? null : owner.source();
        if (owner != null && source != null && owner.formula != null && !(owner.formula instanceof Expr.Constant)) {
            return List.of(source);
        }
        return error.code() == Code.CYCLE || error.code() == Code.LIMIT
                ? List.copyOf(precedents.circular())
                : List.of();
    }

    ImportedModel proved(Evaluation evaluation) {
        Agreement agreement = new Proof(
                        book,
                        arrangement,
                        units,
                        evaluation,
                        !precedents.circular().isEmpty())
                .of(roots, cells, totals.cells().get(Headline.LCOE), placeholders.isEmpty());
        if (placeholders.isEmpty()
                && agreement.totalsAgree()
                && !agreement.totals().stream().allMatch(Agreement.Pair::agrees)) {
            notes.add(
                    "the workbook's LCOE is not the model's, although their totals agree: compare the workbook's formula"
                            + " with lcoe's method, which takes real rates, payments at each year's end and 8766 hours a year");
        }
        List<String> table = Proof.table(agreement);
        StringBuilder text = new StringBuilder();
        comment(text, "Imported from " + book.name() + ", by following its formulas. At that time:");
        table.forEach(line -> comment(text, "  " + line));
        if (!notes.isEmpty()) {
            comment(text, "Dropped or assumed:");
            notes.forEach(note -> comment(text, "  - " + note));
        }
        text.append(header).append(body.text()).append(footer);
        return new ImportedModel(
                name, text.toString(), String.join("\n", table), List.copyOf(notes), agreement, body.files());
    }

    private static void comment(StringBuilder text, String line) {
        text.append("// ").append(Labels.oneLine(line)).append('\n');
    }
}
