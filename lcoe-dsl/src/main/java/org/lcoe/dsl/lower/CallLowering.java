package org.lcoe.dsl.lower;

import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lcoe.dsl.lower.Term.Trait;
import org.lcoe.dsl.names.Clause;
import org.lcoe.dsl.names.Formulas;
import org.lcoe.dsl.names.Symbol;
import org.lcoe.dsl.syntax.Limits;
import org.lcoe.dsl.syntax.Suggestions;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.diagnostic.Location;
import org.lcoe.engine.graph.Distribution;
import org.lcoe.engine.graph.GraphBuilder;
import org.lcoe.engine.graph.Op;
import org.lcoe.engine.plan.ForecastPlan;
import org.lcoe.engine.unit.Dimension;
import org.lcoe.engine.unit.Unit;
import org.lcoe.engine.vocabulary.BuiltInFunction;
import org.lcoe.engine.vocabulary.Interval;
import org.lcoe.engine.vocabulary.Key;
import org.lcoe.engine.vocabulary.Section;
import org.lcoe.engine.vocabulary.ValidRange;
import org.lcoe.engine.vocabulary.Vocabulary;
import org.lcoe.model.Call;
import org.lcoe.model.Expression;
import org.lcoe.model.Reference;

/** Lowers one call of a function. */
final class CallLowering {
    private static final ValidRange CHANCE =
            ValidRange.ANY.share(Interval.atLeast(0).atMost(1), "from 0% to 100%");

    private final FormulaLowering formulas;
    private final LoweringContext context;
    private final Call call;
    private final List<Expression> arguments;
    private final Location location;

    CallLowering(FormulaLowering formulas, Call call) {
        this.formulas = formulas;
        this.call = call;
        context = formulas.context;
        arguments = call.getArguments();
        location = formulas.file.locate(call);
    }

    /** Null, with an error, for an unknown function or the wrong number of arguments. */
    @Nullable
    BuiltInFunction function() {
        BuiltInFunction function = BuiltInFunction.named(call.getFunctionName());
        if (function == null) {
            context.report(unknown());
            return null;
        }
        boolean fits = function.accepts(arguments.size());
        if (!fits || function.takesAnyNumber()) {
            Diagnostic comma = NumberCommas.inNumber(formulas.file, arguments, !fits);
            if (comma != null) {
                context.report(comma);
                return comma.isError() ? null : function;
            }
        }
        if (!fits) {
            context.report(Diagnostic.error(
                    Code.BAD_ARGUMENT,
                    location,
                    function.word() + " cannot take " + arguments.size()
                            + (arguments.size() == 1 ? " value" : " values"),
                    "write " + function.signature()));
        }
        return fits ? function : null;
    }

    private Diagnostic unknown() {
        String word = call.getFunctionName();
        Location name = formulas.file.locateToken(call, 0);
        String meant = context.resolver.lookUp(word, formulas.place) != null
                ? word + " * "
                : Suggestions.nearest(word, Vocabulary.words(List.of(BuiltInFunction.values())));
        String help =
                switch (word.toLowerCase(Locale.ROOT)) {
                    case "log", "log10" -> "write ln(x), log2(x), or ln(x) / ln(10)";
                    case "sum" -> "write a + b, or name a group: it is the sum of its members";
                    case "p10", "p50", "p90" -> "write percentile(x, " + word.substring(1) + "%)";
                    case "median" -> "write percentile(x, 50%)";
                    case "lognormal" -> "write the value, and behind it: uncertainty 20%";
                    default -> "";
                };
        Diagnostic error = Diagnostic.error(
                Code.UNKNOWN_NAME,
                name,
                "there is no function " + word,
                !help.isEmpty()
                        ? help
                        : meant == null
                                ? "write one of " + arithmetic() + ", a distribution or a view"
                                : "write " + meant.strip());
        return meant == null || !help.isEmpty() ? error : error.withFix(name, meant);
    }

    private static String arithmetic() {
        List<String> words = Vocabulary.words(BuiltInFunction.of(BuiltInFunction.Category.ARITHMETIC));
        return String.join(", ", words.subList(0, words.size() - 1)) + " and " + words.get(words.size() - 1);
    }

    Term lower() {
        BuiltInFunction function = function();
        if (function == null) {
            return context.failed();
        }
        return switch (function) {
            case MIN, MAX, ABS -> sameDimension(Op.valueOf(function.name()));
            case SQRT -> root();
            case LN, LOG2, EXP, CEIL, FLOOR, ROUND -> bare(function);
            case IF -> choice();
            case NORMAL, UNIFORM, TRIANGULAR, SPLIT_NORMAL, PERT, EVENT, MIXTURE ->
                distribution(Distribution.valueOf(function.name()));
            case MEAN_POWER -> new TableCalls(formulas, call).meanPower();
            case CELL -> context.tables.workbookCells.lower(formulas, call);
            case WAVE_FLUX -> new TableCalls(formulas, call).waveFlux();
            case ACCESS, WAITING_TIME ->
                new TableCalls(formulas, call).window(function == BuiltInFunction.WAITING_TIME);
            case FORECAST_AT, FORECAST_IN -> forecast(function);
            case BASE -> base();
            case LOWER, UPPER, STD, MATURE, LEARNING_RATE, MEAN, PERCENTILE, PROBABILITY, CHANGE, SOLVE ->
                new ViewCalls(formulas, call).lower(function);
            case IEA_OES -> misplaced("write it on a line of its own: benchmark " + function.signature());
            case RANGE, EPRI -> misplaced("write it behind the formula: uncertainty " + function.signature());
            case STRAIGHT_LINE, MACRS, DECLINING_BALANCE, SCHEDULE ->
                misplaced("write depreciation = " + function.signature() + " in finance");
        };
    }

    private Term misplaced(String help) {
        return context.fail(Code.MISPLACED, location, call.getFunctionName() + " cannot stand here", help);
    }

    private static int[] nodes(List<Term> terms) {
        return terms.stream().mapToInt(Term::node).toArray();
    }

    private Term sameDimension(Op op) {
        List<Term> terms = formulas.alike(arguments, "compared with");
        return FormulaLowering.like(formulas.graphAt(call).add(op, nodes(terms)), terms);
    }

    private Term root() {
        Term square = formulas.lower(arguments.get(0));
        Dimension dimension =
                square.dimension() == null ? null : square.dimension().power(0.5);
        if (square.dimension() != null && dimension == null) {
            return needsBare(square, "the root of " + context.notation.describe(square.dimension()) + " has no unit");
        }
        return Term.from(formulas.graphAt(call).add(Op.SQRT, square.node()), dimension, null, List.of(square));
    }

    private Term bare(BuiltInFunction function) {
        Term term = formulas.lower(arguments.get(0));
        if (term.dimension() != null && !term.dimension().equals(Dimension.NONE)) {
            return needsBare(
                    term,
                    function.word() + " takes a bare number, but this is "
                            + context.notation.describe(term.dimension()));
        }
        return Term.from(
                formulas.graphAt(call).add(Op.valueOf(function.name()), term.node()),
                Dimension.NONE,
                null,
                List.of(term));
    }

    private Term needsBare(Term term, String message) {
        Location argument = formulas.file.locate(arguments.get(0));
        String one = context.notation.scale(term).display().attach("1");
        boolean rounds = Stream.of(BuiltInFunction.CEIL, BuiltInFunction.FLOOR, BuiltInFunction.ROUND)
                .anyMatch(function -> Formulas.isCall(call, function));
        return context.fail(
                Code.UNIT_MISMATCH,
                argument,
                message,
                "divide by the unit that you mean: " + call.getFunctionName() + "((" + argument.excerpt() + ") / " + one
                        + ")" + (rounds ? " * " + one : ""));
    }

    private Term choice() {
        ComparisonLowering.Sides condition =
                ComparisonLowering.lower(formulas, arguments.get(0), BuiltInFunction.IF.signature());
        List<Term> branches = formulas.alike(arguments.subList(1, 3), "an alternative to");
        if (condition == null) {
            return context.failed();
        }
        int test = formulas.graphAt(arguments.get(0))
                .compare(
                        condition.left().node(),
                        condition.relation(),
                        condition.right().node());
        Term chosen = FormulaLowering.like(
                formulas.graphAt(call)
                        .add(
                                Op.IF,
                                test,
                                branches.get(0).node(),
                                branches.get(1).node()),
                branches);
        return Term.from(
                chosen.node(),
                chosen.dimension(),
                chosen.display(),
                List.of(chosen, condition.left(), condition.right()));
    }

    private Term distribution(Distribution distribution) {
        FormulaLowering.Draws draws = formulas.draws;
        if (draws == null) {
            return misplaced("write a single value: this figure is not sampled");
        }
        int place = ++draws.count;
        Term drawn;
        if (distribution == Distribution.EVENT) {
            Term chance = formulas.lowerAs(
                    arguments.get(0), Dimension.NONE, "an event's chance comes first, as a percentage");
            context.expect(
                    chance.node(), CHANCE, Unit.PERCENT, "the chance", new Clause<>(formulas.file, arguments.get(0)));
            Term amount = formulas.lower(arguments.get(1));
            GraphBuilder graph = formulas.graphAt(call);
            int node = graph.times(graph.draw(draws.path, place, distribution, chance.node()), amount.node());
            drawn = Term.from(node, amount.dimension(), amount.display(), List.of(chance, amount));
        } else {
            List<Term> terms = formulas.alike(arguments, "in one distribution with");
            drawn = FormulaLowering.like(
                    formulas.graphAt(call).draw(draws.path, place, distribution, nodes(terms)), terms);
        }
        return drawn.is(Trait.VIEWED) ? misplaced("a distribution takes no view: write its values out") : drawn;
    }

    private Term forecast(BuiltInFunction function) {
        boolean dated = function == BuiltInFunction.FORECAST_IN;
        Term argument = formulas.lowerAs(
                arguments.get(0),
                dated ? Dimension.NONE : Dimension.POWER,
                function.word() + (dated ? " takes a year, as a bare number" : " takes a capacity"));
        if (context.find(Section.FORECAST) == null) {
            return context.fail(
                    Code.MISSING_KEY,
                    location,
                    function.word() + " needs a forecast section",
                    "write forecast { " + Key.LEARNING_RATE.example() + " }");
        }
        ForecastPlan keys = ForecastLowering.keys(context);
        if (dated && !keys.hasDates()) {
            return context.fail(
                    Code.MISSING_KEY,
                    location,
                    "forecast_in needs the forecast's dates",
                    "write installed, first_year, last_year and growth in forecast, or give installed a table by year");
        }
        GraphBuilder graph = formulas.graphAt(call);
        Term cost = context.termOf(context.find(Key.COST));
        int node = keys.costAt(graph, dated ? keys.capacityIn(graph, argument.node()) : argument.node());
        if (dated && !argument.is(Trait.VIEWED)) {
            context.trace(new Trace.ForecastYear(argument.node(), location));
        }
        return Term.from(node, cost.dimension(), cost.display(), List.of(cost, argument))
                .with(Trait.FORECAST);
    }

    private Term base() {
        Symbol self = formulas.place.self();
        Supplier<Term> original = formulas.base;
        if (self == null || original == null) {
            return misplaced("base(x) stands in a scenario, in the formula that replaces x");
        }
        Symbol named = arguments.get(0) instanceof Reference reference
                ? context.resolver.resolve(reference, formulas.file, formulas.place.withSelf())
                : self.parent();
        if (named == null) {
            return context.failed();
        }
        if (!named.equals(self)) {
            return context.fail(
                    Code.BAD_ARGUMENT,
                    location,
                    "base takes the item that is being replaced",
                    "write base(" + self.path() + "), or the other item's name alone for its value in this scenario");
        }
        if (self.formula() == null && !self.isGroup()) {
            return context.fail(
                    Code.BAD_ARGUMENT,
                    location,
                    "the base does not write " + self.path(),
                    "write its value out, or change the figures that it is worked out from");
        }
        if (++formulas.baseCalls > Limits.BASE_CALLS) {
            return context.fail(
                    Code.LIMIT,
                    location,
                    "this formula has base more than 100 times",
                    "multiply one base(x) by the sum of the factors");
        }
        return original.get();
    }
}
