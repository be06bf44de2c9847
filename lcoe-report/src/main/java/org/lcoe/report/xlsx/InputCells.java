package org.lcoe.report.xlsx;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.diagnostic.Location;
import org.lcoe.engine.diagnostic.SourceText;
import org.lcoe.engine.graph.Literal;
import org.lcoe.engine.plan.Plan;
import org.lcoe.engine.plan.PlanItem;
import org.lcoe.engine.result.Evaluation;
import org.lcoe.engine.result.WrittenFormula;
import org.lcoe.engine.unit.Numbers;
import org.lcoe.engine.unit.Unit;
import org.lcoe.engine.vocabulary.ComputedFigure;
import org.lcoe.report.xlsx.Styles.Font;
import org.lcoe.report.xlsx.Styles.Format;

/** The sheet of inputs: each number of the text that a formula reads, once for the base and all its scenarios. */
final class InputCells {
    static final String NAME = "Inputs";

    private static final int FIRST_ROW = 5;
    private static final int VALUE = 2;
    private static final int ORIGINAL = 7;
    /** The characters of a formula that are shown on each side of a number. */
    private static final int CONTEXT = 60;

    private static final Pattern KEY = Pattern.compile("(\\w+) ?=");

    /** The location is null for a number that stands in no formula. */
    private record Input(
            CellTerm term,
            ShownUnit unit,
            String title,
            String path,
            String scenario,
            @Nullable Location location) {}

    private record Clause(PlanItem item, String scenario, Location text) {}

    private final String currency;
    private final boolean hasTables;
    /** By location, or for what has none by name. */
    private final Map<Object, Input> inputs = new LinkedHashMap<>();

    private final Map<SourceText, TreeMap<Integer, Clause>> clauses = new HashMap<>();
    private final CellTerm edits = CellTerm.given(0);
    private final YieldSheet yields = new YieldSheet();
    private final List<Input> listed = new ArrayList<>();
    /** What a fixed figure was worked out from. */
    private final Set<CellTerm> behindFixed = new HashSet<>();

    private String scenario = "";

    InputCells(Evaluation evaluation) {
        currency = evaluation.currency();
        hasTables = !evaluation.tables().isEmpty();
        edits.home = new CellAddress(NAME, VALUE, 2);
    }

    /** The number of inputs that are not as the model has them. */
    CellTerm edits() {
        return edits;
    }

    YieldSheet yields() {
        return yields;
    }

    /** The inputs that are new from now on are this plan's. */
    void enter(Plan plan) {
        scenario = plan.name();
        for (PlanItem item : plan.items().values()) {
            List<WrittenFormula> written = new ArrayList<>(item.definition().attributes());
            if (item.definition().formula() != null) {
                written.add(item.definition().formula());
            }
            for (WrittenFormula formula : written) {
                Location text = formula.location();
                clauses.computeIfAbsent(text.source(), source -> new TreeMap<>())
                        .putIfAbsent(text.offset(), new Clause(item, scenario, text));
            }
        }
    }

    /** The purpose names a number that stands in no item, such as a target's limit. */
    Measured of(Literal literal, Location location, String purpose) {
        Measured input = find(location, () -> create(literal.value(), literal.unit(), purpose, "", location));
        return new Measured(input.term(), ShownUnit.of(literal.unit()).size());
    }

    CellTerm of(Literal.Exchange exchange) {
        Unit unit = new Unit(currency + "/" + exchange.currency(), 1);
        String title = "Exchange rate of " + exchange.currency();
        return find(List.of(unit, exchange.rate()), () -> create(exchange.rate(), unit, title, "exchange", null))
                .term();
    }

    /** Null where it cannot be an input: a table in hours is read as shares of this year. */
    @Nullable
    Measured hoursPerYear(Literal hours) {
        ComputedFigure figure = ComputedFigure.HOURS_PER_YEAR;
        return hasTables
                ? null
                : find(figure, () -> create(hours.value(), hours.unit(), figure.title(), figure.word(), null));
    }

    /** A key that the model leaves at its default. */
    Measured ofDefault(PlanItem key, String title, double value) {
        return find(
                List.of(key.path(), value),
                () -> create(value, key.scale().display(), title + " (default)", key.path(), null));
    }

    private Measured find(Object identity, Supplier<Input> creation) {
        Input input = inputs.computeIfAbsent(identity, any -> creation.get());
        return new Measured(input.term, input.unit.size());
    }

    private Input create(double value, Unit written, String title, String path, @Nullable Location location) {
        ShownUnit unit = ShownUnit.of(written);
        // The way to the node's value and back leaves noise in the last digits.
        double number = unit.express(value);
        double shorter = new BigDecimal(number, new MathContext(13)).doubleValue();
        boolean same = unit.size() != 1 && Numbers.tidy(shorter * unit.size()) == value;
        return new Input(CellTerm.given(same ? shorter : number), unit, title, path, scenario, location);
    }

    /** Marks the inputs of a term as ones that a fixed figure cannot follow. */
    void markBehindFixed(CellTerm argument) {
        for (Deque<CellTerm> open = new ArrayDeque<>(List.of(argument)); !open.isEmpty(); ) {
            CellTerm term = open.pop();
            if (behindFixed.add(term)) {
                open.addAll(term.arguments);
            }
        }
    }

    /** Gives a row to each that is used, in the order of the text. */
    void place() {
        Map<SourceText, Integer> files = new HashMap<>();
        for (Input input : inputs.values()) {
            if (input.term.uses > 0) {
                listed.add(input);
            }
            if (input.location != null) {
                files.putIfAbsent(input.location.source(), files.size());
            }
        }
        Comparator<Location> inText = Comparator.<Location>comparingInt(at -> files.getOrDefault(at.source(), 0))
                .thenComparingInt(Location::offset);
        listed.sort(Comparator.comparing(Input::location, Comparator.nullsLast(inText)));
        for (int i = 0; i < listed.size(); i++) {
            listed.get(i).term.home = new CellAddress(NAME, VALUE, FIRST_ROW + i);
        }
    }

    private CellAddress column(int number) {
        return new CellAddress(NAME, number, FIRST_ROW, FIRST_ROW + Math.max(0, listed.size() - 1));
    }

    /** A condition: some input is a text or empty, which a sum would pass over. */
    String lacksNumber(String from) {
        return "COUNT(" + column(VALUE).from(from, false) + ")<" + listed.size();
    }

    void write(Workbook book) throws IOException {
        SheetWriter sheet = book.start(NAME, FIRST_ROW - 1, 1, 40, 16, 13, 50, 34, 36, 16, 14, 28, 60);
        sheet.row().text("Inputs", Font.TITLE, 0);
        String differences =
                column(VALUE).from(NAME, false) + "<>" + column(ORIGINAL).from(NAME, false);
        sheet.row().text("Changed from the model");
        sheet.formula("SUMPRODUCT(--(" + differences + "))", 0, Font.BOLD, Format.GENERAL);
        sheet.row();
        sheet.headings(List.of(
                "Input", "Value", "Unit", "Written in", "Path", "Source", "In the model", "Scenario", "Where", "Note"));
        for (Input input : listed) {
            write(sheet, input);
        }
        String first = column(VALUE).down(0).from(NAME, false);
        sheet.highlight(
                column(VALUE).from(NAME, false),
                first + "<>" + column(ORIGINAL).down(0).from(NAME, false),
                Styles.Highlight.ALERT);
        sheet.numbersOnly(column(VALUE).from(NAME, false));
        sheet.end();
    }

    private void write(SheetWriter sheet, Input input) throws IOException {
        Location location = input.location;
        Clause clause = location == null ? null : clauseOf(location);
        Format format = Format.exact(input.term.value(), input.unit.isPercent());
        sheet.row().text(clause == null ? titleOf(input) : LivePlan.titleOf(clause.item));
        boolean fixed = behindFixed.contains(input.term);
        sheet.number(input.term.value(), fixed ? Font.FIXED : Font.INPUT, format)
                .text(input.unit.symbol());
        sheet.text(location == null ? "" : context(location, clause));
        sheet.text(clause == null ? input.path : clause.item.path());
        sheet.text(clause == null ? "" : clause.item.source());
        sheet.number(input.term.value(), Font.FIXED, format);
        sheet.text(clause == null ? input.scenario : clause.scenario);
        sheet.text(location == null ? "" : location.toString());
        sheet.text(fixed ? "A figure from a data file rests on it, and is #N/A once it changes" : "", Font.NOTE, 0);
    }

    /** A key that is no item, as the depreciation, is known by its line. */
    private static String titleOf(Input input) {
        Matcher key = KEY.matcher(input.location == null ? "" : context(input.location, null));
        return key.lookingAt() ? key.group(1) : input.title;
    }

    private @Nullable Clause clauseOf(Location number) {
        TreeMap<Integer, Clause> inFile = clauses.get(number.source());
        Map.Entry<Integer, Clause> before = inFile == null ? null : inFile.floorEntry(number.offset());
        return before != null && before.getValue().text.end() >= number.end() ? before.getValue() : null;
    }

    /** The formula, or else the line, with the number in brackets; empty where the number is all there is. */
    private static String context(Location number, @Nullable Clause clause) {
        SourceText file = number.source();
        int start = clause == null ? file.lineStart(number.line()) : clause.text.offset();
        int end = clause == null ? file.text().length() : clause.text.end();
        int from = Math.max(start, number.offset() - CONTEXT);
        int to = Math.min(end, number.end() + CONTEXT);
        String after = file.text().substring(number.end(), to);
        if (from == number.offset() && after.isEmpty()) {
            return "";
        }
        String rest = clause == null ? after.lines().findFirst().orElse("") : after + (to < end ? "…" : "");
        String text = (from > start ? "…" : "") + file.text().substring(from, number.offset()) + "[" + number.text()
                + "]" + rest;
        return text.replaceAll("\\s+", " ").strip();
    }
}
