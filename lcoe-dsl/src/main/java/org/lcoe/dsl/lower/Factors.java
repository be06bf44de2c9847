package org.lcoe.dsl.lower;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lcoe.dsl.names.Clause;
import org.lcoe.dsl.names.Formulas;
import org.lcoe.dsl.names.Resolver;
import org.lcoe.dsl.names.Symbol;
import org.lcoe.dsl.syntax.Suggestions;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.diagnostic.Location;
import org.lcoe.engine.graph.Distribution;
import org.lcoe.engine.graph.Op;
import org.lcoe.engine.plan.Check;
import org.lcoe.engine.unit.Dimension;
import org.lcoe.engine.unit.Unit;
import org.lcoe.model.Attribute;
import org.lcoe.model.Call;
import org.lcoe.model.EstimateClass;
import org.lcoe.model.Expression;
import org.lcoe.model.PlusMinus;

/** Lowers an item's uncertainty attribute to its own factor. */
final class Factors {
    private final Context context;
    private final FormulaLowering formulas;
    private final Symbol symbol;
    private final Attribute attribute;
    private final Location location;

    Factors(Context context, Symbol symbol, Clause<Attribute> clause) {
        this.context = context;
        this.symbol = symbol;
        attribute = clause.element();
        formulas = new FormulaLowering(context, clause.file(), Resolver.Place.in(symbol), null);
        location = clause.file().locate(attribute.getValue());
    }

    /** The error for a word that is neither one of some choices nor a name; null for any other value. */
    static @Nullable Diagnostic unknownWord(
            FormulaLowering formulas, Expression value, Collection<String> choices, String what) {
        String word = Formulas.word(value);
        if (word.isEmpty()
                || choices.contains(word)
                || formulas.context.resolver.lookUp(word, formulas.place) != null
                || formulas.context.declarations.isDoubtful(word)) {
            return null;
        }
        return notOneOf(formulas.file.locate(value), choices, what, ", or a percentage");
    }

    private static Diagnostic notOneOf(Location word, Collection<String> choices, String what, String otherwise) {
        String meant = Suggestions.nearest(word.text(), choices);
        Diagnostic error = Diagnostic.error(
                Code.UNKNOWN_NAME,
                word,
                word.excerpt() + " is not " + what,
                "write " + (meant == null ? "one of " + String.join(", ", choices) + otherwise : meant));
        return meant == null ? error : error.withFix(word, meant);
    }

    /** The node that draws the factor; -1 where there is an error. */
    int lower() {
        Expression value = attribute.getValue();
        if (value instanceof PlusMinus range) {
            return plusMinus(range.getAmount());
        }
        if (value instanceof EstimateClass numbered) {
            int index = List.of("1", "2", "3", "4", "5").indexOf(numbered.getNumber());
            return index < 0
                    ? refuse(Diagnostic.error(
                            Code.OUT_OF_RANGE,
                            location,
                            "there is no " + location.excerpt(),
                            "write class 1, the surest, to class 5"))
                    : named(UncertaintyClasses.NUMBERED.get(index));
        }
        if (UncertaintyClasses.isWord(attribute)) {
            return named(Formulas.word(value));
        }
        if (value instanceof Call call && (Formulas.isCall(call, "range") || Formulas.isCall(call, "epri"))) {
            Function function = new Calls(formulas, call).function();
            return function == null
                    ? -1
                    : function == Function.RANGE ? range(call.getArguments()) : epri(call.getArguments());
        }
        Diagnostic unknown = unknownWord(formulas, value, UncertaintyClasses.SIGMAS.keySet(), "a class of uncertainty");
        if (unknown != null) {
            return refuse(unknown);
        }
        Term sigma = formulas.lowerAs(value, Dimension.NONE, "an uncertainty is a class or a percentage");
        Ranges ranges = new Ranges(context, sigma.node(), "the uncertainty", new Clause<>(formulas.file, value));
        ranges.percentUnlessSmall();
        ranges.within(s -> s >= 0, Code.OUT_OF_RANGE, Unit.PERCENT, "0% or more");
        return draw(Distribution.FACTOR, sigma.node());
    }

    private int named(String name) {
        return draw(
                Distribution.FACTOR,
                context.graph().at(location).constant(requireNonNull(UncertaintyClasses.SIGMAS.get(name))));
    }

    private int plusMinus(Expression amount) {
        int high = formulas.lowerAs(amount, Dimension.NONE, "± takes a percentage (for amounts there is triangular)")
                .node();
        Ranges ranges = new Ranges(context, high, "the figure behind ±", new Clause<>(formulas.file, amount));
        if (Math.abs(FormulaLowering.constant(amount)) > 1) {
            ranges.percentUnlessSmall();
            return -1;
        }
        Diagnostic outside = Diagnostic.error(
                Code.OUT_OF_RANGE,
                location,
                "± takes a percentage from 0% to below 100%: its factor is never 0",
                "write a smaller one, or a range that reaches further up than down: range(-50%, +100%)");
        context.work.checks.add(high, value -> value >= 0 && value < 1, value -> outside);
        return draw(Distribution.RANGE, context.graph().at(location).add(Op.NEGATE, high), high);
    }

    private int range(List<Expression> ends) {
        int[] nodes = new int[2];
        boolean bare = false;
        for (int i = 0; i < nodes.length; i++) {
            nodes[i] = formulas.lowerAs(
                            ends.get(i),
                            Dimension.NONE,
                            "the ends of a range are percentages (for amounts there is triangular)")
                    .node();
            new Ranges(context, nodes[i], "this end of the range", new Clause<>(formulas.file, ends.get(i)))
                    .percentUnlessSmall();
            bare |= Math.abs(FormulaLowering.constant(ends.get(i))) > 1;
        }
        if (bare) {
            return -1;
        }
        context.work.checks.add(ofRange(nodes, location));
        return draw(Distribution.RANGE, nodes);
    }

    private static Check ofRange(int[] nodes, Location location) {
        return values -> {
            double low = values[nodes[0]];
            double high = values[nodes[1]];
            if (low <= -1 || low > high) {
                return Diagnostic.error(
                        Code.OUT_OF_RANGE,
                        location,
                        low > high
                                ? "the low end of this range is above its high end"
                                : "a range cannot reach down to -100%: its factor is never 0",
                        "write the low end first, and above -100%: " + Function.RANGE.form());
            }
            return low > 0 || high < 0
                    ? Diagnostic.warning(
                            Code.OUT_OF_RANGE,
                            location,
                            "this range does not hold the estimate itself",
                            "write the low end with its minus sign: " + Function.RANGE.form())
                    : null;
        };
    }

    private int epri(List<Expression> words) {
        String effort = Formulas.word(words.get(0));
        String stage = Formulas.word(words.get(1));
        if (!UncertaintyClasses.EPRI_EFFORTS.contains(effort)) {
            return refuse(notOneOf(
                    formulas.file.locate(words.get(0)),
                    UncertaintyClasses.EPRI_EFFORTS,
                    "an effort of estimating in the EPRI rating",
                    ""));
        }
        if (!UncertaintyClasses.EPRI_STAGES.contains(stage)) {
            return refuse(notOneOf(
                    formulas.file.locate(words.get(1)),
                    UncertaintyClasses.EPRI_STAGES,
                    "a stage of technology in the EPRI rating",
                    ""));
        }
        double[] ends = UncertaintyClasses.epri(effort, stage);
        if (ends.length == 0) {
            String efforts = UncertaintyClasses.EPRI_EFFORTS.stream()
                    .filter(other -> UncertaintyClasses.epri(other, stage).length > 0)
                    .collect(Collectors.joining(", "));
            return refuse(Diagnostic.error(
                    Code.BAD_ARGUMENT,
                    location,
                    "the EPRI rating has no " + effort + " estimate at the " + stage + " stage",
                    "write one of " + efforts));
        }
        return draw(
                Distribution.RANGE,
                context.graph().constant(ends[0]),
                context.graph().constant(ends[1]));
    }

    private int draw(Distribution distribution, int... parameters) {
        return context.graph().at(location).draw(symbol.path(), 0, distribution, parameters);
    }

    private int refuse(Diagnostic error) {
        context.report(error);
        return -1;
    }
}
