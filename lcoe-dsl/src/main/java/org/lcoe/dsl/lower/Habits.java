package org.lcoe.dsl.lower;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.lcoe.dsl.names.Clause;
import org.lcoe.dsl.names.Declarations;
import org.lcoe.dsl.names.Formulas;
import org.lcoe.dsl.names.Key;
import org.lcoe.dsl.names.NameIndex;
import org.lcoe.dsl.names.Resolver;
import org.lcoe.dsl.names.Symbol;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.diagnostic.Diagnostics;
import org.lcoe.model.Chain;
import org.lcoe.model.Expression;
import org.lcoe.model.Operator;
import org.lcoe.model.Quantity;
import org.lcoe.model.Reference;

/** Warns of habits from spreadsheets that make a valid model with a wrong number. */
final class Habits {
    private Habits() {}

    static void check(Context context, Symbol item) {
        Clause<Expression> formula = item.currentFormula();
        if (formula == null || item.isParam() || !(Formulas.unbracketed(formula.element()) instanceof Chain chain)) {
            return;
        }
        Resolver.Place place = Resolver.Place.in(item);
        List<Symbol> named = chain.getOperands().stream()
                .filter(Reference.class::isInstance)
                .map(name -> context.resolver.resolve((Reference) name, formula.file(), place))
                .filter(Objects::nonNull)
                .toList();
        boolean adds = chain.getOperators().stream().allMatch(operator -> operator == Operator.PLUS);
        if (adds
                && item.isSummed()
                && named.size() == chain.getOperands().size()
                && named.stream()
                        .allMatch(other -> other.isSummed() && other.total().equals(item.total()))) {
            context.report(Diagnostic.warning(
                            Code.DOUBLE_COUNTING,
                            item.location(),
                            item.name() + " adds up items that " + item.total().name()
                                    + " already holds, so they are counted twice",
                            "write param " + item.name() + ", or remove it: a group is the sum of its members")
                    .withFix(item.location(), "param " + item.name()));
        }
        if (!FormulaLowering.isSum(chain)
                && Expectation.isOpex(item)
                && named.stream().anyMatch(other -> other.path().equals("capex"))) {
            boolean scaled = chain.getOperands().size() > 2;
            Expression rate = chain.getOperands().stream()
                    .filter(part -> part instanceof Quantity quantity
                            && Objects.toString(quantity.getUnit(), "").startsWith("/y")
                            && Notation.number(quantity) >= 1)
                    .findFirst()
                    .orElse(null);
            if (rate != null && !scaled) {
                context.report(Ranges.missingPercent(
                                new Clause<>(formula.file(), rate),
                                item.name() + " costs the whole capex or more every year")
                        .asWarning());
            }
        }
    }

    /** A param that looks as if it set a key, and that nothing in the base or a scenario names. */
    static void checkParams(Declarations declarations, NameIndex names, Diagnostics diagnostics) {
        List<String> sections = List.of("finance", "energy");
        Stream<Symbol> inSections = sections.stream()
                .map(declarations.top().members()::get)
                .filter(Objects::nonNull)
                .flatMap(section -> section.members().values().stream());
        Stream<Symbol> namedAsKeys = sections.stream()
                .flatMap(section -> Key.wordsOf(section).stream())
                .map(declarations.top().members()::get)
                .filter(Objects::nonNull);
        for (Symbol param : Stream.concat(inSections, namedAsKeys)
                .filter(symbol -> symbol.isParam() && !symbol.isBroken())
                .toList()) {
            if (!names.isMentioned(param.path()) && !declarations.isDoubtful(param.name())) {
                Key key = Key.named(param.name());
                diagnostics.warning(
                        Code.NO_EFFECT,
                        param.location(),
                        "no formula uses " + param.name() + ", and a param does nothing by itself",
                        key == null
                                ? "use it in the formula of a key, or remove it"
                                : "move it into " + key.section()
                                        + " { ... } without the word param, or give it another name");
            }
        }
    }
}
