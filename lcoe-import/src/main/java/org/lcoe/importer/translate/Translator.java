package org.lcoe.importer.translate;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.MissingArgEval;
import org.lcoe.importer.Labels;
import org.lcoe.importer.book.BookCell;
import org.lcoe.importer.book.OpenBook;
import org.lcoe.importer.book.Region;
import org.lcoe.importer.book.Syntax;

/** Translates the formula of one cell. */
final class Translator {
    /** More numbers than this, with no names of their own, would bury the model in params. */
    private static final int LARGEST_BLOCK = 100;

    private static final int MOST_ELEMENTS = 100_000;
    /** Of a formula as it is written out. It leaves room for a sum of as many rows as a model has items. */
    private static final int MOST_PARTS = 200_000;

    private static final Set<String> RELATIONS = Set.of("=", "<>", "<", "<=", ">", ">=");
    /** They say something about the sheet and not about a number in it, so they are what they are now. */
    private static final Set<String> QUESTIONS = Set.of(
            "ISBLANK",
            "ISNUMBER",
            "ISTEXT",
            "ISNONTEXT",
            "ISLOGICAL",
            "ISERROR",
            "ISERR",
            "ISNA",
            "EXACT",
            "LEN",
            "FIND",
            "SEARCH",
            "COUNT",
            "COUNTA",
            "COUNTBLANK",
            "COUNTIF",
            "MATCH",
            "ROW",
            "ROWS",
            "COLUMN",
            "COLUMNS");
    /** They take whole ranges, where any other function is applied to a range cell by cell. */
    private static final Pattern OF_RANGES =
            Pattern.compile("SUM.*|AVERAGE.*|M(IN|AX).*|COUNT.*|PRODUCT|NPV|AND|OR|MATCH|ROWS|COLUMNS|SUBTOTAL");

    private final OpenBook book;
    private final BookCell at;
    private final Lookups lookups;
    private final IdentityHashMap<Syntax, Expr> translated = new IdentityHashMap<>();
    private final Set<String> remarks = new LinkedHashSet<>();
    private final Set<BookCell> skipped = new LinkedHashSet<>();

    Translator(OpenBook book, BookCell at) {
        this.book = book;
        this.at = at;
        lookups = new Lookups(book, at);
    }

    Expr translate() {
        return number(book.syntax(at));
    }

    /** What was fixed as it stands now, and will not follow the model's params. */
    List<String> remarks() {
        return List.copyOf(remarks);
    }

    /** Numbers that are stored as text, which the workbook's sums pass over. */
    List<BookCell> skipped() {
        return List.copyOf(skipped);
    }

    private Syntax resolved(Syntax syntax) {
        Syntax picked = lookups.resolve(syntax);
        if (Lookups.picks(syntax)) {
            fixed((Syntax.Call) syntax);
        }
        return picked;
    }

    private void fixed(Syntax.Call call) {
        remarks.add((call.name().equals(":") ? "a range" : call.name()) + " is fixed to what it picks now");
    }

    /** Some functions repeat an argument, so nesting them doubles the length each time. */
    private Expr number(Syntax written) {
        Expr known = translated.get(written);
        Expr expr = known != null ? known : fresh(written);
        int[] parts = {0};
        expr.visit(part -> {
            if (++parts[0] > MOST_PARTS) {
                throw new Untranslatable("is too long");
            }
        });
        translated.put(written, expr);
        return expr;
    }

    private Expr fresh(Syntax written) {
        Syntax syntax = resolved(written);
        if (syntax instanceof Syntax.Unreadable unreadable) {
            throw new Untranslatable(unreadable.reason());
        }
        if (syntax instanceof Syntax.Call call) {
            return call(call);
        }
        if (syntax instanceof Syntax.Cells cells) {
            BookCell cell = crossing(cells.region()).first();
            if (cell == null || !Double.isNaN(cell.number())) {
                return cell == null ? Expr.of(0) : new Expr.Ref(cell);
            }
        }
        return syntax instanceof Syntax.Literal literal && literal.value() instanceof MissingArgEval
                ? Expr.of(0)
                : Expr.of(lookups.number(syntax));
    }

    /** A range where one number is wanted means its cell in the formula's row or column. */
    private Region crossing(Region region) {
        int down = region.height() == 1 ? 0 : at.row() - region.top();
        int across = region.width() == 1 ? 0 : at.column() - region.left();
        if (down < 0 || down >= region.height() || across < 0 || across >= region.width()) {
            throw new Untranslatable("gives a range where one number is wanted");
        }
        return region.at(down, across);
    }

    private Expr call(Syntax.Call call) {
        String name = call.name();
        if (RELATIONS.contains(name)) {
            return compare(call);
        }
        if (QUESTIONS.contains(name)) {
            remarks.add(name + " is fixed to what it gives now");
            return Expr.of(lookups.number(call));
        }
        Expr special =
                switch (name) {
                    case "/" -> SeaTables.mean(book, at, call.get(0), call.get(1));
                    case "IF" ->
                        choose(truth(number(call.get(0))), () -> number(call.get(1)), () -> number(call.get(2)));
                    case "IFS" -> firstThatHolds(call, 0);
                    case "IFERROR", "IFNA" -> unlessError(call);
                    case "NOT" -> choose(truth(number(call.get(0))), () -> Expr.of(0), () -> Expr.of(1));
                    case "AND", "OR" -> all(name.equals("AND"), list(call, 0));
                    case "SUM", "AVERAGE", "MIN", "MAX", "PRODUCT" -> aggregate(name, list(call, 0));
                    case "SUMSQ" ->
                        Expr.sum(list(call, 0).stream()
                                .<Expr>map(x -> new Expr.Power(x, Expr.of(2)))
                                .toList());
                    case "SUMIF", "SUMIFS", "AVERAGEIF", "AVERAGEIFS", "MINIFS", "MAXIFS" -> {
                        fixed(call);
                        yield aggregate(name.replaceFirst("IFS?$", ""), numbers(lookups.meeting(call)));
                    }
                    case "SUBTOTAL" -> subtotal(call);
                    case "SUMPRODUCT" -> sumOfProducts(call);
                    case "NPV" -> Functions.presentValue(number(call.get(0)), list(call, 1));
                    default -> null;
                };
        Expr result = special != null ? special : Functions.of(call, this::number);
        if (result == null) {
            throw new Untranslatable(
                    name.equals("&") ? "joins text" : "uses " + (name.isBlank() ? "an intersection" : name));
        }
        return result;
    }

    private Expr compare(Syntax.Call call) {
        if (lookups.isText(call.get(0)) || lookups.isText(call.get(1))) {
            List<BookCell> tested = call.regions().stream()
                    .filter(region -> region.size() == 1)
                    .flatMap(region -> region.cells().stream())
                    .toList();
            remarks.add(
                    tested.size() == 1 && !tested.get(0).text().isEmpty() && remarks.size() < 3
                            ? "it holds while " + tested.get(0).address() + " is "
                                    + Labels.quoted(tested.get(0).text())
                            : "a test on text is fixed to what it gives now");
            return Expr.of(lookups.number(call));
        }
        Expr left = number(call.get(0));
        Expr right = number(call.get(1));
        Expr test = call.name().equals("<>")
                ? new Expr.Choice("=", left, right, Expr.of(0), Expr.of(1))
                : new Expr.Choice(call.name(), left, right, Expr.of(1), Expr.of(0));
        return left instanceof Expr.Constant && right instanceof Expr.Constant ? Expr.of(test.value()) : test;
    }

    /** As 1 or 0. */
    private static Expr truth(Expr number) {
        if (number instanceof Expr.Constant) {
            return number.is(0) ? Expr.of(0) : Expr.of(1);
        }
        return isTruth(number) ? number : new Expr.Choice("=", number, Expr.of(0), Expr.of(0), Expr.of(1));
    }

    private static boolean isTruth(Expr expr) {
        return expr.is(0)
                || expr.is(1)
                || (expr instanceof Expr.Choice test && isTruth(test.yes()) && isTruth(test.no()));
    }

    private static Expr all(boolean and, List<Expr> tests) {
        Expr result = and ? Expr.of(1) : Expr.of(0);
        for (int i = tests.size() - 1; i >= 0; i--) {
            result = branch(truth(tests.get(i)), and ? result : Expr.of(1), and ? Expr.of(0) : result);
        }
        return result;
    }

    /** A branch that is not taken now, and cannot be translated, is left out. */
    private Expr choose(Expr test, Supplier<Expr> yes, Supplier<Expr> no) {
        boolean holds = test.value() != 0;
        Expr taken = (holds ? yes : no).get();
        if (test instanceof Expr.Constant) {
            return taken;
        }
        try {
            Expr other = (holds ? no : yes).get();
            return branch(test, holds ? taken : other, holds ? other : taken);
        } catch (Untranslatable e) {
            remarks.add("IF is fixed to the branch that it takes now, as the other " + e.reason());
            return taken;
        }
    }

    private static Expr branch(Expr test, Expr yes, Expr no) {
        if (!(test instanceof Expr.Choice choice)) {
            return test.is(0) ? no : yes;
        }
        boolean simple = choice.yes() instanceof Expr.Constant && choice.no() instanceof Expr.Constant;
        // Nested tests repeat a branch, which is only worth it for a short one.
        Expr repeated = choice.yes().is(0) || choice.no().is(0) ? no : yes;
        if (!simple && !repeated.parts().isEmpty()) {
            return new Expr.Choice(">", test, Expr.of(0), yes, no);
        }
        return new Expr.Choice(
                choice.relation(),
                choice.left(),
                choice.right(),
                branch(choice.yes(), yes, no),
                branch(choice.no(), yes, no));
    }

    private Expr firstThatHolds(Syntax.Call call, int from) {
        if (!call.has(from)) {
            throw new Untranslatable("has no answer where no test holds");
        }
        return choose(
                truth(number(call.get(from))), () -> number(call.get(from + 1)), () -> firstThatHolds(call, from + 2));
    }

    /** Where the error would come later, the model says so and gives no figure. */
    private Expr unlessError(Syntax.Call call) {
        if (!lookups.isError(call.get(0))) {
            Expr tried = number(call.get(0));
            if (Double.isFinite(tried.value())) {
                return tried;
            }
        }
        remarks.add(call.name() + " is fixed to its second value, as its first is an error now");
        return number(call.get(1));
    }

    private static Expr aggregate(String name, List<Expr> values) {
        if (values.isEmpty()) {
            return Expr.of(0);
        }
        return switch (name) {
            // A sum of one is kept, since it is a group that may grow.
            case "SUM" ->
                values.size() == 1 && values.get(0) instanceof Expr.Ref ? new Expr.Sum(values) : Expr.sum(values);
            case "AVERAGE" -> Expr.sum(values).over(Expr.of(values.size()));
            case "PRODUCT" -> Expr.product(values);
            default -> values.size() == 1 ? values.get(0) : new Expr.Apply(name.toLowerCase(Locale.ROOT), values);
        };
    }

    private Expr subtotal(Syntax.Call call) {
        String name =
                switch ((int) lookups.number(call.get(0)) % 100) {
                    case 1 -> "AVERAGE";
                    case 4 -> "MAX";
                    case 5 -> "MIN";
                    case 6 -> "PRODUCT";
                    case 9 -> "SUM";
                    default -> throw new Untranslatable("uses a SUBTOTAL that is no sum");
                };
        List<Expr> values = list(call, 1);
        values.removeIf(value -> value instanceof Expr.Ref ref
                && ref.cell().isFormula()
                && ref.cell().formula().contains("SUBTOTAL("));
        return aggregate(name, values);
    }

    /** The numbers in a function's arguments, from one of them on. */
    private List<Expr> list(Syntax.Call call, int from) {
        List<Expr> values = new ArrayList<>();
        for (int i = from; i < call.arguments().size(); i++) {
            Syntax argument = resolved(call.get(i));
            if (argument instanceof Syntax.Cells cells) {
                values.addAll(numbers(cells.region().cells()));
            } else if (argument instanceof Syntax.Call union && union.name().equals(Syntax.UNION)) {
                values.addAll(list(union, 0));
            } else {
                elements(List.of(argument)).forEach(element -> values.add(number(element.get(0))));
            }
        }
        return values;
    }

    private List<Expr> numbers(List<BookCell> cells) {
        List<BookCell> numbers = cells.stream().filter(BookCell::isNumber).toList();
        refuseBlock(numbers);
        for (BookCell cell : cells) {
            if (cell.value() instanceof ErrorEval) {
                throw new Untranslatable("adds up an error");
            }
            if (cell.text().matches("\\p{Sc}? ?-?\\d[\\d,. ]*\\p{Sc}?")) {
                skipped.add(cell);
            }
        }
        return numbers.stream().<Expr>map(Expr.Ref::new).collect(Collectors.toCollection(ArrayList::new));
    }

    private void refuseBlock(List<BookCell> numbers) {
        if (numbers.size() > LARGEST_BLOCK) {
            long named = numbers.stream()
                    .filter(cell -> !book.captions().label(cell).isEmpty())
                    .map(BookCell::row)
                    .distinct()
                    .count();
            if (named * 4 < numbers.size()) {
                throw new Untranslatable("reads a block of " + numbers.size() + " numbers");
            }
        }
    }

    private Expr sumOfProducts(Syntax.Call call) {
        Expr tables = SeaTables.sum(book, at, call);
        if (tables != null) {
            return tables;
        }
        List<Expr> terms = new ArrayList<>();
        for (List<Syntax> factors :
                elements(call.arguments().stream().map(this::resolved).toList())) {
            boolean counts = factors.stream()
                    .noneMatch(factor -> factor instanceof Syntax.Cells cells
                            && cells.region().cells().stream().noneMatch(BookCell::isNumber));
            if (counts) {
                terms.add(Expr.product(factors.stream().map(this::number).toList()));
            }
        }
        Expr sum = Expr.sum(terms);
        refuseBlock(sum.cells().stream().distinct().toList());
        return sum;
    }

    /** Formulas over ranges, once for each cell of those. */
    private List<List<Syntax>> elements(List<Syntax> formulas) {
        int[] shape = {1, 1};
        formulas.forEach(formula -> element(formula, region -> {
            shape[0] = Math.max(shape[0], region.height());
            shape[1] = Math.max(shape[1], region.width());
            return region;
        }));
        if ((long) shape[0] * shape[1] > MOST_ELEMENTS) {
            throw new Untranslatable("reads too large a block");
        }
        List<List<Syntax>> elements = new ArrayList<>();
        for (int i = 0; i < shape[0] * shape[1]; i++) {
            int down = i / shape[1];
            int across = i % shape[1];
            elements.add(formulas.stream()
                    .map(formula -> element(
                            formula,
                            region -> region.at(region.height() == 1 ? 0 : down, region.width() == 1 ? 0 : across)))
                    .toList());
        }
        return elements;
    }

    private static Syntax element(Syntax syntax, UnaryOperator<Region> pick) {
        if (syntax instanceof Syntax.Cells cells) {
            return new Syntax.Cells(pick.apply(cells.region()));
        }
        if (syntax instanceof Syntax.Call call
                && !Lookups.picks(call)
                && !OF_RANGES.matcher(call.name()).matches()) {
            return new Syntax.Call(
                    call.name(),
                    call.arguments().stream().map(each -> element(each, pick)).toList());
        }
        return syntax;
    }
}
