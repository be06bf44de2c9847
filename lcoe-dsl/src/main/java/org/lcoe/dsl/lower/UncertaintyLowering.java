package org.lcoe.dsl.lower;

import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
import org.lcoe.engine.unit.Dimension;
import org.lcoe.engine.unit.Unit;
import org.lcoe.engine.vocabulary.BuiltInFunction;
import org.lcoe.engine.vocabulary.EpriEffort;
import org.lcoe.engine.vocabulary.EpriStage;
import org.lcoe.engine.vocabulary.Interval;
import org.lcoe.engine.vocabulary.UncertaintyClass;
import org.lcoe.engine.vocabulary.ValidRange;
import org.lcoe.engine.vocabulary.Vocabulary;
import org.lcoe.model.Attribute;
import org.lcoe.model.Call;
import org.lcoe.model.EstimateClass;
import org.lcoe.model.Expression;
import org.lcoe.model.PlusMinus;

/** Lowers an item's uncertainty attribute to its own factor. */
final class UncertaintyLowering {
    private static final ValidRange SIGMA =
            ValidRange.PERCENTAGE.within(Interval.atLeast(0), "0% or more").plausibleFrom(0.006);
    private static final ValidRange END = ValidRange.PERCENTAGE.plausibleFrom(0.006);

    private final LoweringContext context;
    private final FormulaLowering formulas;
    private final Symbol symbol;
    private final Attribute attribute;
    private final Location location;

    UncertaintyLowering(LoweringContext context, Symbol symbol, Clause<Attribute> clause) {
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

    static Diagnostic notOneOf(Location word, Collection<String> choices, String what, String otherwise) {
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
            UncertaintyClass named = UncertaintyClass.numbered(numbered.getNumber());
            return named == null
                    ? refuse(Diagnostic.error(
                            Code.OUT_OF_RANGE,
                            location,
                            "there is no " + location.excerpt(),
                            "write class 1, the surest, to class 5"))
                    : named(named);
        }
        UncertaintyClass word = UncertaintyClass.named(Formulas.word(value));
        if (word != null) {
            return named(word);
        }
        if (value instanceof Call call
                && (Formulas.isCall(call, BuiltInFunction.RANGE) || Formulas.isCall(call, BuiltInFunction.EPRI))) {
            BuiltInFunction function = new CallLowering(formulas, call).function();
            return function == null
                    ? -1
                    : function == BuiltInFunction.RANGE ? range(call.getArguments()) : epri(call.getArguments());
        }
        Diagnostic unknown = unknownWord(
                formulas, value, Vocabulary.words(List.of(UncertaintyClass.values())), "a class of uncertainty");
        if (unknown != null) {
            return refuse(unknown);
        }
        Term sigma = formulas.lowerAs(value, Dimension.NONE, "an uncertainty is a class or a percentage");
        context.expect(sigma.node(), SIGMA, Unit.PERCENT, "the uncertainty", new Clause<>(formulas.file, value));
        return draw(Distribution.FACTOR, sigma.node());
    }

    private int named(UncertaintyClass size) {
        return draw(Distribution.FACTOR, context.graph().at(location).constant(size.sigma()));
    }

    private int plusMinus(Expression amount) {
        int high = formulas.lowerAs(amount, Dimension.NONE, "± takes a percentage (for amounts there is triangular)")
                .node();

        if (Math.abs(FormulaLowering.constant(amount)) > 1) {
            context.expect(
                    high,
                    ValidRange.PERCENTAGE,
                    Unit.PERCENT,
                    "the figure behind ±",
                    new Clause<>(formulas.file, amount));
            return -1;
        }
        context.expect(
                high,
                ValidRange.ANY.plausibleFrom(0.006),
                Unit.PERCENT,
                "the figure behind ±",
                new Clause<>(formulas.file, amount));
        context.trace(new Trace.PlusMinusAmount(high, location));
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
            context.expect(
                    nodes[i], END, Unit.PERCENT, "this end of the range", new Clause<>(formulas.file, ends.get(i)));
            bare |= Math.abs(FormulaLowering.constant(ends.get(i))) > 1;
        }
        if (bare) {
            return -1;
        }
        context.trace(new Trace.RangeEnds(nodes[0], nodes[1], location));
        return draw(Distribution.RANGE, nodes);
    }

    private int epri(List<Expression> words) {
        EpriEffort effort = EpriEffort.named(Formulas.word(words.get(0)));
        EpriStage stage = EpriStage.named(Formulas.word(words.get(1)));
        if (effort == null) {
            return refuse(notOneOf(
                    formulas.file.locate(words.get(0)),
                    Vocabulary.words(List.of(EpriEffort.values())),
                    "an effort of estimating in the EPRI rating",
                    ""));
        }
        if (stage == null) {
            return refuse(notOneOf(
                    formulas.file.locate(words.get(1)),
                    Vocabulary.words(List.of(EpriStage.values())),
                    "a stage of technology in the EPRI rating",
                    ""));
        }
        double[] ends = effort.rangeAt(stage);
        if (ends.length == 0) {
            String efforts = Stream.of(EpriEffort.values())
                    .filter(other -> other.rangeAt(stage).length > 0)
                    .map(EpriEffort::word)
                    .collect(Collectors.joining(", "));
            return refuse(Diagnostic.error(
                    Code.BAD_ARGUMENT,
                    location,
                    "the EPRI rating has no " + effort.word() + " estimate at the " + stage.word() + " stage",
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
