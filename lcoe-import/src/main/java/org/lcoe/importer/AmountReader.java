package org.lcoe.importer;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lcoe.data.table.Cell;
import org.lcoe.data.table.NumberReader;
import org.lcoe.data.table.Numeral;
import org.lcoe.data.table.Row;
import org.lcoe.data.table.TableException;
import org.lcoe.importer.ColumnRoles.Role;
import org.lcoe.importer.Line.Amount;

/** Gives each line its amount from one column, and drops and reports the lines that are no costs. */
final class AmountReader {
    /** Labels of inputs. The first kind may also head a cost, so its number must be small too. */
    private static final Pattern RATIO =
            Pattern.compile(".*\\b(factor|rate|ratio|share|efficiency|loss(es)?|percentage|multiplier)");

    private static final Pattern MEASURED = Pattern.compile(
            ".*\\b(length|depth|height|diameter|mass|weight|distance|duration|speed|spacing|voltage|count)|distance to .*|(base|price|start) year");
    private static final Pattern THOUSAND_OF_SOMETHING =
            Pattern.compile("(?<![x×*]|[x×*] |[ie][nm] )\\b1[,.' ]?000(?!s)");
    private static final int ROWS_LOOKED_BACK_ON = 200;

    private final ColumnRoles columns;
    private final int column;
    private final NumberReader numbers;
    private final Notes notes;
    private final Assumptions assumptions;
    private final int quantities;
    private final int units;
    private final int baselines;
    private final boolean isUnitPrice;

    AmountReader(ColumnRoles columns, int column, NumberReader numbers, Notes notes, Assumptions assumptions) {
        this.columns = columns;
        this.column = column;
        this.numbers = numbers;
        this.notes = notes;
        this.assumptions = assumptions;
        quantities = columns.first(Role.QUANTITY);
        units = columns.first(Role.UNIT);
        baselines = columns.amounts.size() == 1 ? columns.first(Role.BASELINE) : 0;
        isUnitPrice = Role.of(columns.heading(column)) == Role.UNIT_PRICE && quantities > 0;
    }

    /** The lines that are costs, subtotals, or groups with a cost in them. */
    List<Line> read(List<Line> lines) throws TableException {
        String heading = columns.heading(column);
        MoneyUnit unit = MoneyUnit.in(heading);
        if (isUnitPrice) {
            unit = unit.perNothing();
        } else if (unit.isPerDevice()) {
            notes.add("the amounts are per " + unit.per() + ", so the model is of one " + unit.per());
            unit = unit.perNothing();
        } else if (quantities > 0
                && columns.first(Role.UNIT_PRICE) == 0
                && !Labels.isTotal(heading)
                && !Labels.english(heading).contains(" per ")) {
            notes.add("the amounts under " + Labels.quoted(heading) + " are not multiplied by "
                    + Labels.quoted(columns.heading(quantities))
                    + "; if they are for one each, head them \"Unit cost\"");
        }
        for (Row title : columns.titles) {
            unit = withTitle(unit, title);
        }
        return read(lines, withOtherCurrency(unit));
    }

    /** Where only another column of amounts names a currency, it is this one's too. */
    private MoneyUnit withOtherCurrency(MoneyUnit unit) {
        List<String> named = columns.used().stream()
                .map(other -> MoneyUnit.in(columns.heading(other)).currency())
                .filter(currency -> !currency.isEmpty())
                .distinct()
                .toList();
        if (!unit.currency().isEmpty() || named.size() != 1 || units > 0) {
            return unit;
        }
        notes.add("the amounts are taken to be in " + named.get(0) + ", as another column is");
        return unit.within(new MoneyUnit(named.get(0), 0, "", false));
    }

    /** Takes "All amounts in k€" from a title, but not a figure such as "Budget: 5 million". */
    private MoneyUnit withTitle(MoneyUnit unit, Row title) {
        String text =
                String.join(" ", title.cells().stream().limit(5).map(Cell::text).toList());
        MoneyUnit said = MoneyUnit.in(text);
        if (!said.isMoney()
                || text.replaceAll("\\b(19|20)\\d\\d\\b|\\b1?[,.']?000s?\\b", "")
                        .matches(
                                ".*(\\d ?(\\p{Sc}|(?i:[km]?(eur|usd|gbp)|[km]\\p{Sc}|million|thousand))|\\p{Sc} ?\\d).*")) {
            notes.add(title, text, "is left out: it is above the headings");
            return unit;
        }
        MoneyUnit taken = unit.within(
                new MoneyUnit(said.currency(), said.scale(), said.per().matches("[kM]W") ? said.per() : "", false));
        notes.add(
                title,
                text,
                taken.equals(unit)
                        ? "is left out: it is above the headings"
                        : "is taken to give the unit of the amounts");
        return taken;
    }

    private List<Line> read(List<Line> lines, MoneyUnit above) throws TableException {
        List<Line> kept = new ArrayList<>();
        MoneyUnit outer = above;
        for (Line line : lines) {
            if (Fact.named(line.label) != null && !holdsMoney(line)) {
                readFacts(line);
                continue;
            }
            MoneyUnit unit = unitInLabel(line.label).within(outer);
            boolean wasGroup = line.isGroup();
            MoneyUnit headed = unitInHeading(line);
            MoneyUnit own = MoneyUnit.in(line.label);
            String per = !unit.per().equals(outer.per())
                    ? unit.per()
                    : own.isPerDevice() && !columns.heading(column).contains(own.per()) ? own.per() : "";
            if (headed != null) {
                notes.add(
                        line,
                        "is taken to give the unit of the amounts below it: " + Labels.quoted(line.row.text(column)));
                unit = headed.within(new MoneyUnit(unit.currency(), 0, "", false));
                outer = wasGroup ? outer : unit;
            } else if (!wasGroup && !per.isEmpty() && isRatioOfTotals(line, kept)) {
                notes.leftOut(line, "it is a total per " + per + ", not a further cost");
                continue;
            }
            line.members = read(line.members, unit);
            String fault = line.ownsRow && headed == null ? readAmount(line, unit) : "";
            if (line.isGroup() || line.amount != null) {
                kept.add(line);
                if (!fault.isEmpty()) {
                    notes.add(line, "has its subtotal left unchecked: " + fault);
                }
            } else if (line.ownsRow && headed == null && !(fault.isEmpty() && isInAnotherColumn(line, wasGroup))) {
                notes.leftOut(line, fault.isEmpty() ? "it has no amount" : fault);
            }
        }
        return kept;
    }

    /** The unit in a further row of headings, as where the opex follows the capex; null in any other row. */
    private @Nullable MoneyUnit unitInHeading(Line line) {
        String text = line.ownsRow ? line.row.text(column) : "";
        MoneyUnit unit = MoneyUnit.in(text);
        Numeral amount = Numeral.of(text);
        return unit.isMoney() && !hasFigure(text) && (amount == null || amount.withPoint() == 0) ? unit : null;
    }

    /** "CAPEX per kW" repeats the costs above it, unless those are of other sections or per kW themselves. */
    private static boolean isRatioOfTotals(Line line, List<Line> above) {
        String words = Labels.english(line.label).replaceAll("^(specific|unit|average) | per .*| [km]w.*", "");
        SheetSection section = SheetSection.named(words);
        return (section != null || Labels.isTotal(words) || words.matches("costs?"))
                && above.stream().limit(ROWS_LOOKED_BACK_ON).anyMatch(earlier -> {
                    SheetSection its = SheetSection.named(earlier.label);
                    return unitInLabel(earlier.label).per().isEmpty()
                            && (section == null || its == section || (its == null && section == SheetSection.CAPEX));
                });
    }

    /** Whether a text has a number that is neither a price year nor the 000 of thousands. */
    private static boolean hasFigure(String text) {
        return text.replaceAll("\\b(19|20)\\d\\d\\b|(?<![\\d,.])(1[,.]?)?000", "")
                .chars()
                .anyMatch(Character::isDigit);
    }

    private boolean isInAnotherColumn(Line line, boolean wasGroup) {
        return columns.amounts.size() > 1
                && (wasGroup || columns.amounts.stream().anyMatch(other -> line.row.at(other) != null));
    }

    /** "Energy" or "Performance" may also be a cost, when its cell or its members' cells say so. */
    private boolean holdsMoney(Line line) {
        return Labels.words(line.label).matches("energy|performance")
                && line.costs().stream().allMatch(cost -> {
                    String unit = writtenUnit(cost);
                    return (cost.equals(line) || Fact.named(cost.label) == null)
                            && !(Labels.isMeasure(unit) || unit.equals("-"));
                });
    }

    private void readFacts(Line line) throws TableException {
        Cell cell = line.ownsRow ? line.row.at(column) : null;
        Numeral numeral = cell == null ? null : Numeral.of(cell);
        Fact fact = Fact.named(line.label);
        if (cell != null && numeral != null && fact != null) {
            assumptions.offer(notes, line, fact, numbers.value(numeral, cell), writtenUnit(line));
        } else if (line.ownsRow && (cell != null || !isInAnotherColumn(line, false))) {
            notes.leftOut(line, "it is not a cost");
        }
        for (Line member : line.members) {
            readFacts(member);
        }
    }

    /** The unit in the row's amount, else in its column of units, else in its label. */
    private String writtenUnit(Line line) {
        Cell cell = line.row.at(column);
        Numeral numeral = cell == null ? null : Numeral.of(cell);
        if (numeral != null && !numeral.unit().isEmpty()) {
            return numeral.unit();
        }
        return line.row.at(units) != null && quantities == 0 ? line.row.text(units) : Labels.bracketed(line.label);
    }

    private static MoneyUnit unitInLabel(String label) {
        // In "Cable (200 €/m)" the brackets explain the amount and do not give its unit.
        String bracketed = Labels.bracketed(label);
        MoneyUnit unit = MoneyUnit.in(bracketed);
        boolean counts = THOUSAND_OF_SOMETHING.matcher(bracketed).find() && SheetSection.named(label) == null;
        if (!counts && !hasFigure(bracketed) && (unit.isMoney() || bracketed.matches("(?i)(per |/).*"))) {
            return unit;
        }
        String per = MoneyUnit.in(label).per();
        return per.matches("[kM]Wh?") && !hasFigure(label) ? new MoneyUnit("", 0, per, false) : MoneyUnit.UNSAID;
    }

    /** Sets the line's amount, or returns why its cell is none. */
    private String readAmount(Line line, MoneyUnit outer) throws TableException {
        Cell cell = line.row.at(column);
        if (cell == null) {
            return "";
        }
        if (cell.kind() == Cell.Kind.UNCALCULATED) {
            numbers.numeral(cell, "");
        }
        Numeral numeral = cell.isDash() ? Numeral.of("0") : Numeral.of(cell);
        if (numeral == null) {
            return cell.style().date() ? "its amount is a date" : cell.quoted() + " is not an amount";
        }
        String written = writtenUnit(line);
        MoneyUnit inCell = MoneyUnit.in(numeral.unit());
        if (Labels.isMeasure(written) || (!numeral.unit().isEmpty() && !inCell.isMoney() && !inCell.yearly())) {
            return "it is in " + written + ", not money";
        }
        if (!line.isGroup() && !MoneyUnit.in(written).isMoney() && isInput(line, numbers.value(numeral, cell))) {
            return "it looks like an input, not a cost; if it is one, put \"cost\" at the end of its name";
        }
        MoneyUnit inColumn = MoneyUnit.in(line.row.text(units));
        if (quantities > 0) {
            inColumn = inColumn.perNothing();
        }
        MoneyUnit beside = inColumn.isMoney() && inColumn.scale() == 0 ? inFull(inColumn) : inColumn;
        MoneyUnit unit = inCell.within(beside).within(outer);
        if (!unit.per().matches("|[kM]W")) {
            return "it is per " + unit.per() + ", and the sheet does not say how many there are";
        }
        double quantity = 1;
        Cell count = isUnitPrice ? line.row.at(quantities) : null;
        if (count != null) {
            quantity = numbers.value(numbers.numeral(count, "write the quantity as a number"), count);
        } else if (isUnitPrice && !line.isGroup() && !Labels.isTotal(line.label)) {
            notes.add(line, "has no quantity, and is counted once");
        }
        line.amount =
                new Amount(numbers.value(numeral, cell), quantity, cell.style().shortened() ? inFull(unit) : unit);
        line.baseline = baseline(line, unit);
        return "";
    }

    private boolean isInput(Line line, double number) {
        String words = Labels.english(line.label);
        String heading = columns.heading(column);
        boolean saysMoney = Labels.english(heading).contains("cost")
                || MoneyUnit.in(heading).isMoney();
        return !isUnitPrice
                && !words.matches(".*\\b(costs?|per)\\b.*")
                && ((RATIO.matcher(words).matches() && Math.abs(number) <= (saysMoney ? 2 : 100))
                        || (MEASURED.matcher(words).matches() && !saysMoney));
    }

    private @Nullable Amount baseline(Line line, MoneyUnit unit) throws TableException {
        Cell cell = line.row.at(baselines);
        if (cell == null || cell.isDash()) {
            return null;
        }
        Numeral numeral = Numeral.of(cell);
        if (numeral == null || numeral.unit().contains("%") || isUnitPrice) {
            notes.add(
                    line,
                    "has its baseline left out: " + cell.quoted() + " is not clearly an amount for the whole row");
            return null;
        }
        MoneyUnit own = MoneyUnit.in(numeral.unit())
                .within(MoneyUnit.in(columns.heading(baselines)))
                .within(unit);
        return new Amount(numbers.value(numeral, cell), 1, cell.style().shortened() ? inFull(own) : own);
    }

    private static MoneyUnit inFull(MoneyUnit unit) {
        return new MoneyUnit(unit.currency(), 1, unit.per(), unit.yearly());
    }
}
