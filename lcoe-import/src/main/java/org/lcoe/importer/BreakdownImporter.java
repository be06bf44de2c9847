package org.lcoe.importer;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.lcoe.data.table.Cell;
import org.lcoe.data.table.NumberReader;
import org.lcoe.data.table.Numeral;
import org.lcoe.data.table.Sheet;
import org.lcoe.data.table.TableException;
import org.lcoe.engine.unit.Numbers;
import org.lcoe.importer.ColumnRoles.Role;
import org.lcoe.importer.Line.Amount;

/** Turns a cost breakdown in a CSV file or a workbook into a model that evaluates. */
public final class BreakdownImporter {
    /** Leaves room, within the language's 100,000 items, for sections and their keys. */
    private static final int MAX_ROWS = 99_000;

    private static final int MAX_MODEL_BYTES = 10_000_000;

    private final Sheet sheet;
    private final ImportOptions options;
    private final Notes notes;
    private final Assumptions assumptions;

    private BreakdownImporter(Sheet sheet, ImportOptions options) {
        this.sheet = sheet;
        this.options = options;
        notes = new Notes(sheet.name());
        assumptions = new Assumptions(notes);
    }

    public static ImportedModel convert(Path file, ImportOptions options) throws TableException {
        String stem = String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
        String wanted = options.model();
        String name = wanted != null && wanted.matches("[A-Za-z_]\\w{0,99}")
                ? wanted
                : Labels.name(wanted == null ? stem : wanted, "costs");
        return new BreakdownImporter(Sheet.read(file, options.sheet()), options).convert(name);
    }

    private ImportedModel convert(String name) throws TableException {
        if (sheet.rows().size() > MAX_ROWS) {
            throw tooLarge();
        }
        List<Line> lines = readLines(new ColumnRoles(sheet, options.column()));
        List<Line> all = new ArrayList<>();
        lines.forEach(line -> line.visit(all::add));
        if (all.isEmpty()) {
            throw new TableException(
                    sheet.name() + " has no row with a name and an amount of money",
                    notes.all().stream().findFirst().orElse("give each cost a row"));
        }
        StringBuilder text = new StringBuilder("// Imported from " + Labels.oneLine(sheet.name()) + ".\n");
        String currency = currency(all);
        text.append("model ").append(name).append("\ncurrency ");
        text.append(currency.isEmpty() ? "EUR" + assumptions.placeholder("currency") : currency)
                .append('\n');
        currency = currency.isEmpty() ? "EUR" : currency;
        List<String> totals = new ArrayList<>();
        boolean decommissions = false;
        for (SheetSection section : SheetSection.values()) {
            List<Line> members = Sections.of(section, lines);
            String unit = currency + (section == SheetSection.OPEX ? "/yr" : "");
            if (!members.isEmpty()) {
                text.append(ModelWriter.section(section, members, currency));
                totals.add(section.keyword() + " " + total(members, unit));
                decommissions = section == SheetSection.DECOMMISSIONING;
            } else if (section != SheetSection.DECOMMISSIONING) {
                text.append('\n').append(section.keyword()).append(" = 0 ").append(unit);
                text.append(assumptions.placeholder(section.keyword())).append('\n');
            }
        }
        text.append(assumptions.sections(
                decommissions,
                all.stream().anyMatch(line -> isPerPower(line.amount) || isPerPower(line.baseline)),
                all.stream().anyMatch(line -> line.attributes.stream().anyMatch(each -> each.startsWith("learning")))));
        if (all.size() > MAX_ROWS || text.toString().getBytes(StandardCharsets.UTF_8).length > MAX_MODEL_BYTES) {
            throw tooLarge();
        }
        long costs = all.stream().filter(line -> !line.isGroup()).count();
        String summary = costs + (costs == 1 ? " cost: " : " costs: ") + String.join(", ", totals);
        return new ImportedModel(name, text.toString(), summary, notes.all());
    }

    private List<Line> readLines(ColumnRoles columns) throws TableException {
        NumberReader numbers = new NumberReader(sheet, notes::add);
        List<Integer> numeric = new ArrayList<>(columns.amounts);
        for (Role role : List.of(Role.BASELINE, Role.UNIT_PRICE, Role.QUANTITY, Role.UNCERTAINTY, Role.LEARNING)) {
            numeric.add(columns.best(role, ColumnRoles::isNumber));
        }
        for (int column : numeric) {
            for (Cell cell : columns.cellsOf(column)) {
                Numeral numeral = Numeral.of(cell);
                if (numeral != null && (columns.amounts.contains(column) || !numbers.hasEvidence())) {
                    numbers.observe(numeral);
                }
            }
        }
        List<Line> all = new ArrayList<>();
        for (int column : columns.amounts) {
            RowTree outline = new RowTree(sheet, columns, notes);
            List<Line> lines = new AmountReader(columns, column, numbers, notes, assumptions).read(outline.lines());
            lines = Subtotals.resolve(lines, outline.isFlat(), notes);
            new AttributeReader(columns, notes).read(lines);
            Sections.assign(lines, columns.sectionOf(column), columns, notes);
            all.addAll(lines);
        }
        return all;
    }

    /** The one currency of the sheet; empty if neither it nor the user names one. */
    private String currency(List<Line> lines) throws TableException {
        String given =
                options.currency() == null ? "" : options.currency().strip().toUpperCase(Locale.ROOT);
        if (!given.isEmpty() && !MoneyUnit.CODES.contains(given)) {
            throw new TableException(
                    '"' + given + "\" is not a currency", "write an ISO 4217 code, such as EUR or USD");
        }
        String code = given;
        String sign = "";
        for (Line line : lines) {
            String own = line.amount == null || line.isGroup()
                    ? ""
                    : line.amount.unit().currency();
            boolean isCode = MoneyUnit.CODES.contains(own);
            String seen = isCode ? code : sign;
            code = isCode && code.isEmpty() ? own : code;
            sign = !isCode && sign.isEmpty() ? own : sign;
            if (!own.isEmpty() && !seen.isEmpty() && !seen.equals(own)) {
                throw mixed(line, own, seen);
            }
            if (!sign.isEmpty() && code.matches("EUR|GBP")) {
                throw mixed(line, own, own.equals(sign) ? code : sign);
            }
        }
        if (code.isEmpty() && sign.equals("$")) {
            notes.add("$ is taken as USD; for another dollar, import again with -Dlcoe.currency");
            return "USD";
        }
        if (code.isEmpty() && !sign.isEmpty()) {
            throw new TableException(
                    sheet.name() + " has amounts in " + sign + ", which does not say which currency it is",
                    "give its ISO 4217 code with -Dlcoe.currency");
        }
        return code;
    }

    private TableException mixed(Line line, String own, String other) {
        return new TableException(
                sheet.name() + ", row " + line.row.number() + ": the amount is in " + own + ", but the breakdown is in "
                        + other,
                "convert the sheet's amounts to one currency; the model can take others later, with an exchange line");
    }

    private static boolean isPerPower(@Nullable Amount amount) {
        return amount != null && !amount.unit().per().isEmpty();
    }

    private static String total(List<Line> lines, String unit) {
        List<String> parts = new ArrayList<>();
        for (String per : List.of("", "kW", "MW")) {
            List<Line> costs = lines.stream()
                    .flatMap(line -> line.costs().stream())
                    .filter(cost ->
                            cost.amount != null && cost.amount.unit().per().equals(per))
                    .toList();
            if (!costs.isEmpty()) {
                parts.add(Numbers.format(Line.sum(costs), Numbers.DIGITS) + " " + unit
                        + (per.isEmpty() ? "" : " per " + per));
            }
        }
        return String.join(" + ", parts);
    }

    private TableException tooLarge() {
        return new TableException(
                sheet.name() + " would not fit the limits of a model: 100,000 items and 10 MB",
                "add up its smallest costs in the sheet");
    }
}
