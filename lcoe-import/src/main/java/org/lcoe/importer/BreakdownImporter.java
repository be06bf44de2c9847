package org.lcoe.importer;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lcoe.data.table.Cell;
import org.lcoe.data.table.NumberReader;
import org.lcoe.data.table.Numeral;
import org.lcoe.data.table.Row;
import org.lcoe.data.table.Sheet;
import org.lcoe.data.table.TableException;
import org.lcoe.engine.unit.Numbers;
import org.lcoe.importer.ColumnRoles.Role;
import org.lcoe.importer.Line.Amount;

/** Turns a cost breakdown in a CSV file or a workbook into a model that evaluates. */
public final class BreakdownImporter {
    /** Leaves room, within the language's 100,000 items, for sections and their keys. */
    private static final int MAX_ROWS = 99_000;

    private static final int MAX_PROJECTS_SHOWN = 40;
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
        InputSheets sheets = new InputSheets(file, options.sheet());
        Sheet sheet = sheets.costs;
        if (sheet.rows().size() > MAX_ROWS) {
            throw tooLarge(sheet);
        }
        ProjectRows projects = new ProjectRows(sheet, new ColumnRoles(sheet, options.column()));
        String asked = options.project();
        String project = asked == null ? null : projects.find(asked);
        if (project == null
                && (asked == null ? projects.names().size() > 1 : !asked.equalsIgnoreCase(ProjectRows.ALL))) {
            throw whichProject(sheets, projects, options);
        }
        BreakdownImporter importer = new BreakdownImporter(project == null ? sheet : projects.only(project), options);
        if (projects.names().size() > 1) {
            importer.notes.add(
                    project == null
                            ? "the costs of all " + projects.names().size() + " projects are added up"
                            : "only the rows of " + Labels.quoted(project) + " are read");
        }
        return importer.convert(name, sheets);
    }

    private static TableException whichProject(InputSheets sheets, ProjectRows projects, ImportOptions options)
            throws TableException {
        List<String> names = projects.names();
        if (names.isEmpty()) {
            return new TableException(
                    sheets.costs.name() + " has no column of projects or scenarios", "leave out -Dlcoe.project");
        }
        List<String> choices = new ArrayList<>();
        for (String name : names.subList(0, Math.min(names.size(), MAX_PROJECTS_SHOWN))) {
            String totals;
            try {
                totals = new BreakdownImporter(projects.only(name), options)
                        .convert("costs", sheets)
                        .summary();
            } catch (TableException reportedIfItIsChosen) {
                totals = "its rows";
            }
            choices.add("-Dlcoe.project=" + (name.matches("[\\w.-]+") ? name : '"' + name + '"') + " for " + totals);
        }
        return new TableException(
                sheets.costs.name() + " has " + names.size() + " projects under " + Labels.quoted(projects.heading())
                        + ". Which project is the model of?",
                "import again, and add one of: " + String.join("; ", choices) + "; or -Dlcoe.project=" + ProjectRows.ALL
                        + " if they are parts of one");
    }

    /** The uncertainty and learning that a sheet's columns give each row, by its number; none if it cannot be read. */
    public static Map<Integer, List<String>> attributesByRow(Path file, String tab) {
        try {
            Sheet sheet = Sheet.read(file, tab);
            ColumnRoles columns = new ColumnRoles(sheet, null);
            List<Line> lines = new ArrayList<>();
            for (Row row : columns.body) {
                Line line = new Line(row, "", true);
                line.amount = new Amount(1, 1, MoneyUnit.UNSAID);
                lines.add(line);
            }
            new AttributeReader(columns, new Notes(sheet.name())).read(lines);
            return lines.stream()
                    .filter(line -> !line.attributes.isEmpty())
                    .collect(Collectors.toMap(
                            line -> line.row.number(), line -> line.attributes, (first, any) -> first));
        } catch (TableException noSuchColumns) {
            return Map.of();
        }
    }

    private ImportedModel convert(String name, InputSheets sheets) throws TableException {
        ColumnRoles columns = new ColumnRoles(sheet, options.column());
        columns.choose(options.column());
        List<Line> lines = readLines(columns);
        sheets.offerTo(assumptions, notes);
        if (sheet.calculated() > 0) {
            notes.add("formulas that were saved without their results have been calculated: " + sheet.calculated());
        }
        List<Line> all = new ArrayList<>();
        lines.forEach(line -> line.visit(all::add));
        if (all.isEmpty()) {
            throw new TableException(
                    sheet.name() + " has no row with a name and an amount of money",
                    notes.all().stream().findFirst().orElse("give each cost a row"));
        }
        StringBuilder text = new StringBuilder();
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
                totals.add(section.keyword() + " " + total(members, currency, unit));
                decommissions = section == SheetSection.DECOMMISSIONING;
            } else if (section != SheetSection.DECOMMISSIONING) {
                text.append('\n').append(section.keyword()).append(" = 0 ").append(unit);
                text.append(assumptions.placeholder(section.keyword())).append('\n');
            }
        }
        text.append("\n// Costs tend to overrun together. Without this line the range would be too narrow.\n");
        text.append("correlate within capex, opex = 0.3\n");
        text.append(assumptions.sections(
                decommissions || all.stream().anyMatch(line -> !line.timing.isEmpty()),
                all.stream().anyMatch(line -> isPerPower(line.amount) || isPerPower(line.baseline)),
                all.stream().anyMatch(line -> line.attributes.stream().anyMatch(each -> each.startsWith("learning")))));
        text.insert(0, "// Imported from " + Labels.oneLine(sheet.name()) + ".\n" + notes.comment());
        if (all.size() > MAX_ROWS || text.toString().getBytes(StandardCharsets.UTF_8).length > MAX_MODEL_BYTES) {
            throw tooLarge(sheet);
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
            Subtotals subtotals = new Subtotals(outline, notes);
            lines = subtotals.resolve(lines);
            new AttributeReader(columns, notes).read(lines);
            Sections.assign(lines, columns.sectionOf(column), columns, notes);
            all.addAll(Sections.upTo(subtotals.closing(), lines, notes));
        }
        readConstants(columns, numbers);
        return all;
    }

    /** A long table repeats its project's figures on each row. */
    private void readConstants(ColumnRoles columns, NumberReader numbers) throws TableException {
        for (int column : columns.first(Role.PROJECT) == 0 ? Set.<Integer>of() : columns.used()) {
            String heading = columns.heading(column);
            Fact fact = Fact.named(heading);
            Cell cell = columns.cellsOf(column).get(0);
            Numeral numeral = Numeral.of(cell);
            if (fact != null && numeral != null && columns.distinct(column) == 1) {
                Line line = new Line(new Row(cell.row(), List.of(cell), 0), heading, true);
                String unit = numeral.unit().isEmpty() ? Labels.bracketed(heading) : numeral.unit();
                assumptions.offer(notes, line, fact, numbers.value(numeral, cell), unit);
            }
        }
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

    private static String total(List<Line> lines, String currency, String unit) {
        List<String> parts = new ArrayList<>();
        for (String per : List.of("", "kW", "MW")) {
            List<Line> costs = lines.stream()
                    .flatMap(line -> line.costs().stream())
                    .filter(cost -> cost.amount != null
                            && cost.timing.isEmpty()
                            && cost.amount.unit().per().equals(per))
                    .toList();
            if (!costs.isEmpty()) {
                parts.add(Numbers.format(Line.sum(costs), Numbers.DIGITS) + " " + unit
                        + (per.isEmpty() ? "" : " per " + per));
            }
        }
        for (Line cost : lines.stream().flatMap(line -> line.costs().stream()).toList()) {
            if (!cost.timing.isEmpty() && cost.amount != null) {
                String per = cost.amount.unit().per();
                parts.add(Numbers.format(cost.sum(), Numbers.DIGITS) + " " + currency
                        + (per.isEmpty() ? "" : " per " + per) + " " + cost.timing);
            }
        }
        return String.join(" + ", parts);
    }

    private static TableException tooLarge(Sheet sheet) {
        return new TableException(
                sheet.name() + " would not fit the limits of a model: 100,000 items and 10 MB",
                "add up its smallest costs in the sheet");
    }
}
