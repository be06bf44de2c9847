package org.lcoe.dsl.lower;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.lcoe.dsl.lower.Term.Trait;
import org.lcoe.dsl.names.Clause;
import org.lcoe.dsl.names.Formulas;
import org.lcoe.dsl.names.Resolver;
import org.lcoe.dsl.names.Symbol;
import org.lcoe.dsl.syntax.ParsedFile;
import org.lcoe.dsl.syntax.UnitText;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.diagnostic.Location;
import org.lcoe.engine.graph.GraphBuilder;
import org.lcoe.engine.graph.Literal;
import org.lcoe.engine.graph.Op;
import org.lcoe.engine.plan.ForecastPlan;
import org.lcoe.engine.unit.Dimension;
import org.lcoe.engine.unit.Numbers;
import org.lcoe.engine.unit.Unit;
import org.lcoe.engine.vocabulary.Section;
import org.lcoe.model.Bracketed;
import org.lcoe.model.Call;
import org.lcoe.model.Chain;
import org.lcoe.model.Expression;
import org.lcoe.model.Operator;
import org.lcoe.model.Quantity;
import org.lcoe.model.Reference;
import org.lcoe.model.Signed;
import org.lcoe.model.TextLiteral;

/** Lowers the formulas of one item, result or target: numbers, names and operators. */
final class FormulaLowering {
    /** Counts the distributions of an item in the order of the text, which is what their draws depend on. */
    static final class Draws {
        final String path;
        int count;

        Draws(String path) {
            this.path = path;
        }
    }

    final LoweringContext context;
    final ParsedFile file;
    final Resolver.Place place;
    /** Null where a distribution cannot stand. */
    final @Nullable Draws draws;
    /** The limits on the forecast that these formulas hold. */
    final List<ForecastPlan.Goal> goals = new ArrayList<>();
    /** What base(x) stands for; null outside a scenario's formula. */
    @Nullable
    Supplier<Term> base;

    int baseCalls;

    FormulaLowering(LoweringContext context, ParsedFile file, Resolver.Place place, @Nullable Draws draws) {
        this.context = context;
        this.file = file;
        this.place = place;
        this.draws = draws;
    }

    GraphBuilder graphAt(Expression formula) {
        return context.graph().at(file.locate(formula));
    }

    Term lower(Expression formula) {
        if (formula instanceof Quantity quantity) {
            return quantity(quantity);
        }
        if (formula instanceof Reference reference) {
            return reference(reference);
        }
        if (formula instanceof Bracketed bracketed) {
            return lower(bracketed.getInner());
        }
        if (formula instanceof Signed signed) {
            return signed(signed, lower(signed.getOperand()));
        }
        if (formula instanceof Chain chain) {
            return Formulas.isSum(chain)
                    ? sum(chain)
                    : chain.getOperators().get(0) == Operator.POWER ? power(chain) : product(chain);
        }
        if (formula instanceof Call call) {
            return new CallLowering(this, call).lower();
        }
        if (formula instanceof TextLiteral) {
            return context.fail(
                    Code.BAD_ARGUMENT,
                    file.locate(formula),
                    "a text is not a value",
                    "write a number, or a name without quotes");
        }
        return context.fail(
                Code.MISPLACED,
                file.locate(formula),
                "a comparison is not a value",
                "write if(" + file.locate(formula).excerpt() + ", 1, 0)");
    }

    /** Lowers a formula that must have a dimension; {@code rule} says so in a message. */
    Term lowerAs(Expression formula, @Nullable Dimension wanted, String rule) {
        return conform(
                lower(formula),
                formula,
                wanted,
                actual -> rule + ", but " + file.locate(formula).excerpt() + " is " + actual);
    }

    Term conform(Term term, Expression formula, @Nullable Dimension wanted, UnaryOperator<String> message) {
        Dimension actual = term.dimension();
        if (wanted == null || term.failed() || wanted.equals(actual)) {
            return term;
        }
        if (actual == null) {
            return term.in(wanted, null);
        }
        return context.fail(new UnitMismatch(context.notation, new Clause<>(file, formula), actual, wanted)
                .explain(message.apply(context.notation.describe(actual))));
    }

    private Term quantity(Quantity quantity) {
        double number = Notation.number(quantity);
        Notation.Written written = quantity.getUnit() == null ? null : unitOf(quantity);
        if (quantity.getUnit() != null && written == null) {
            return context.failed();
        }
        double value = written == null || written.unit().size() == 1
                ? number
                : Numbers.tidy(number * written.unit().size());
        if (!Double.isFinite(value)) {
            return context.fail(
                    Code.NOT_FINITE, file.locate(quantity), "this number is too large", "check its exponent");
        }
        int node = graphAt(quantity)
                .literal(
                        written == null
                                ? new Literal(value, Unit.NONE, List.of())
                                : new Literal(value, written.unit(), written.exchanges()));
        node = written == null ? node : context.prices().convert(place.self(), node, written.dimension());
        return written == null
                ? Term.of(node, number == 0 ? null : Dimension.NONE, null)
                : Term.of(node, written.dimension(), written.foreign() ? null : written.unit());
    }

    Notation.@Nullable Written unitOf(Quantity quantity) {
        String unit = quantity.getUnit();
        Location text =
                new Location(file.source(), quantity.getOffset() + quantity.getLength() - unit.length(), unit.length());
        Predicate<String> isName = name -> context.resolver.lookUp(name, place) != null;
        boolean doubtful = unit.startsWith("/") || unit.contains("*") || unit.contains("×");
        for (UnitText.Part part : doubtful ? UnitText.parts(unit) : List.<UnitText.Part>of()) {
            if ((part.operator() == '*' || part.offset() == 1) && part.operator() != ' ' && isName.test(part.name())) {
                context.report(Diagnostic.error(
                        Code.AMBIGUOUS,
                        text,
                        part.name() + " is both a unit and a name here",
                        "put spaces round the " + part.operator() + " to mean the name, or write (1 " + part.name()
                                + ") to mean the unit"));
                return null;
            }
        }
        return context.notation.read(text, isName, context.parts.diagnostics);
    }

    private Term reference(Reference reference) {
        Symbol symbol = context.resolver.resolve(reference, file, place);
        if (symbol != null) {
            context.parts.meanings.put(reference, symbol);
            context.parts.named.add(symbol);
        }
        return valueOf(symbol, reference);
    }

    Term valueOf(@Nullable Symbol symbol, Reference reference) {
        if (symbol != null && ForecastLowering.isInstalled(context, symbol, reference, place)) {
            return ForecastLowering.installed(context, symbol, file.locate(reference));
        }
        if (symbol != null
                && !symbol.isBroken()
                && (symbol.kind() == Symbol.Kind.SCOPE
                        || symbol.kind() == Symbol.Kind.TABLE
                        || (symbol.key() != null && !symbol.key().hasValue()))) {
            String help = symbol.kind() == Symbol.Kind.TABLE
                    ? "use it in mean_power(power, sea) or wave_flux(sea), or alone as the forecast's installed"
                    : symbol.name().equals(Section.ENERGY.word())
                            ? "write aep for the energy in a year"
                            : "name a key that has one";
            return context.fail(Code.MISPLACED, file.locate(reference), symbol.path() + " has no value", help);
        }
        goals.addAll(context.goals.getOrDefault(symbol, List.of()));
        return context.termOf(symbol);
    }

    private Term signed(Signed signed, Term operand) {
        boolean negative = signed.getSigns().stream()
                                .filter(sign -> sign == Operator.MINUS)
                                .count()
                        % 2
                == 1;
        return negative ? operand.at(graphAt(signed).add(Op.NEGATE, operand.node())) : operand;
    }

    /** Lowers formulas that must share a dimension, which the first one that has any decides. */
    List<Term> alike(List<Expression> formulas, String verb) {
        List<Term> terms = new ArrayList<>();
        Dimension shared = null;
        for (Expression formula : formulas) {
            terms.add(lower(formula));
            Dimension dimension = terms.get(terms.size() - 1).dimension();
            shared = shared == null || (shared.equals(Dimension.NONE) && dimension != null) ? dimension : shared;
        }
        for (int i = 0; i < terms.size() && shared != null; i++) {
            Expression formula = formulas.get(i);
            String other = context.notation.describe(shared);
            terms.set(
                    i,
                    conform(
                            terms.get(i),
                            formula,
                            shared,
                            actual -> file.locate(formula).excerpt() + " is " + actual + ", and cannot be " + verb + " "
                                    + other));
        }
        return terms;
    }

    /** A term of the same dimension as some that are alike. */
    static Term like(int node, List<Term> terms) {
        Unit display = terms.stream()
                .map(Term::display)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        return Term.from(node, terms.get(0).dimension(), display, terms);
    }

    private Term sum(Chain chain) {
        List<Term> terms = alike(chain.getOperands(), "added to or taken from");
        GraphBuilder graph = graphAt(chain);
        int[] nodes = new int[terms.size()];
        boolean subtracts = false;
        for (int i = 0; i < nodes.length; i++) {
            subtracts = i > 0 && chain.getOperators().get(i - 1) == Operator.MINUS;
            nodes[i] = subtracts
                    ? graph.add(Op.NEGATE, terms.get(i).node())
                    : terms.get(i).node();
        }
        return like(graph.add(Op.SUM, nodes), terms).withIf(subtracts, Trait.ADDITIVE);
    }

    private Term product(Chain chain) {
        Term left = lower(chain.getOperands().get(0));
        List<Term> factors = new ArrayList<>(List.of(left));
        List<Term> divisors = new ArrayList<>();
        for (int i = 1; i < chain.getOperands().size(); i++) {
            Expression operand = chain.getOperands().get(i);
            Term right = lower(operand);
            boolean divides = chain.getOperators().get(i - 1) == Operator.DIVIDE;
            Location location = new Location(
                    file.source(), chain.getOffset(), operand.getOffset() + operand.getLength() - chain.getOffset());
            Dimension a = left.dimension();
            Dimension b = right.dimension();
            Dimension dimension = a == null || b == null ? null : divides ? a.over(b) : a.times(b);
            if (dimension != null && dimension.power(1) == null) {
                return context.fail(
                        Code.UNIT_MISMATCH,
                        location,
                        "the unit of this product has too high a power",
                        "divide by a unit to make a factor bare, as in (power / 1 kW)");
            }
            int node = context.graph().at(location).add(divides ? Op.DIVIDE : Op.MULTIPLY, left.node(), right.node());
            left = Term.from(node, dimension, display(dimension, left, right, divides), List.of(left, right));
            (divides ? divisors : factors).add(right);
        }
        if (Dimension.POWER.equals(left.dimension())) {
            context.trace(new Trace.PowerProduct(bare(factors), bare(divisors), file.locate(chain)));
        }
        return left;
    }

    private static int[] bare(List<Term> terms) {
        return terms.stream()
                .filter(term -> Dimension.NONE.equals(term.dimension()))
                .mapToInt(Term::node)
                .toArray();
    }

    private static @Nullable Unit display(@Nullable Dimension dimension, Term left, Term right, boolean divides) {
        if (dimension == null || dimension.equals(Dimension.NONE)) {
            return dimension != null && !divides && left.isPercent() && right.isPercent() ? Unit.PERCENT : null;
        }
        return dimension.equals(left.dimension())
                ? left.display()
                : dimension.equals(right.dimension()) ? right.display() : null;
    }

    /** Groups to the right; a sign in an exponent takes in the powers after it. */
    private Term power(Chain chain) {
        List<Expression> operands = chain.getOperands();
        List<Term> terms = operands.stream()
                .map(operand -> lower(operand instanceof Signed signed ? signed.getOperand() : operand))
                .toList();
        Term result = null;
        for (int i = operands.size() - 1; i >= 0; i--) {
            result = result == null
                    ? terms.get(i)
                    : raise(
                            terms.get(i),
                            result,
                            operands.get(i),
                            i + 2 == operands.size() ? operands.get(i + 1) : chain,
                            chain);
            result = operands.get(i) instanceof Signed signed ? signed(signed, result) : result;
        }
        return requireNonNull(result);
    }

    private Term raise(Term base, Term given, Expression baseText, Expression exponentText, Chain whole) {
        Term exponent = conform(
                given,
                exponentText,
                Dimension.NONE,
                actual -> "an exponent is a bare number, but this one is " + actual);
        Dimension dimension = base.dimension();
        if (dimension == null) {
            dimension = Dimension.NONE;
        } else if (!dimension.equals(Dimension.NONE) && !exponent.failed()) {
            double written = constant(exponentText);
            dimension = written == Math.rint(written) ? dimension.power(written) : null;
            if (dimension == null) {
                String unit = Objects.requireNonNullElse(
                                base.display(), context.notation.standard(requireNonNull(base.dimension())))
                        .symbol();
                return context.fail(
                        Code.UNIT_MISMATCH,
                        file.locate(whole),
                        "a figure with a unit can only be raised to a small whole number, written out",
                        "make the base bare first: ("
                                + file.locate(Formulas.unbracketed(baseText)).excerpt() + " / 1 " + unit + ")^"
                                + file.locate(exponentText).excerpt());
            }
        }
        return Term.from(
                graphAt(whole).add(Op.POWER, base.node(), exponent.node()), dimension, null, List.of(base, exponent));
    }

    /** The bare number that a formula is; NaN for anything more. */
    static double constant(Expression formula) {
        Expression plain = Formulas.unbracketed(formula);
        if (plain instanceof Signed signed) {
            return constant(signed.getOperand())
                    * Math.pow(-1, (double) signed.getSigns().stream()
                            .filter(sign -> sign == Operator.MINUS)
                            .count());
        }
        return plain instanceof Quantity quantity && quantity.getUnit() == null
                ? Notation.number(quantity)
                : Double.NaN;
    }
}
