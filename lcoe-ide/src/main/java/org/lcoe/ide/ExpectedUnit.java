package org.lcoe.ide;

import static org.lcoe.engine.vocabulary.BuiltInFunction.ABS;
import static org.lcoe.engine.vocabulary.BuiltInFunction.BASE;
import static org.lcoe.engine.vocabulary.BuiltInFunction.CHANGE;
import static org.lcoe.engine.vocabulary.BuiltInFunction.LEARNING_RATE;
import static org.lcoe.engine.vocabulary.BuiltInFunction.LOWER;
import static org.lcoe.engine.vocabulary.BuiltInFunction.MATURE;
import static org.lcoe.engine.vocabulary.BuiltInFunction.MAX;
import static org.lcoe.engine.vocabulary.BuiltInFunction.MEAN;
import static org.lcoe.engine.vocabulary.BuiltInFunction.MIN;
import static org.lcoe.engine.vocabulary.BuiltInFunction.PERCENTILE;
import static org.lcoe.engine.vocabulary.BuiltInFunction.PROBABILITY;
import static org.lcoe.engine.vocabulary.BuiltInFunction.STD;
import static org.lcoe.engine.vocabulary.BuiltInFunction.UPPER;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lcoe.dsl.names.Symbol;
import org.lcoe.dsl.syntax.Token;
import org.lcoe.dsl.syntax.Token.Kind;
import org.lcoe.dsl.syntax.UnitText;
import org.lcoe.engine.unit.Dimension;
import org.lcoe.engine.vocabulary.BuiltInFunction;
import org.lcoe.engine.vocabulary.Key;
import org.lcoe.engine.vocabulary.Section;

/** Works out which unit behind a number would give its formula the dimension that the place asks for. */
final class ExpectedUnit {
    /** With any function that is not known here, every unit is offered. */
    private static final Set<BuiltInFunction> SAME_AS_ARGUMENT =
            EnumSet.of(MIN, MAX, ABS, LOWER, UPPER, MATURE, MEAN, PERCENTILE, BASE);

    private static final Set<BuiltInFunction> RATIOS = EnumSet.of(STD, LEARNING_RATE, PROBABILITY, CHANGE);
    private static final Pattern AMOUNT = Pattern.compile("[+-]?\\d+ ?(\\D.*)");
    private static final Set<String> COMPARATORS = Set.of("<", "<=", ">", ">=", "=");

    private final Statement statement;
    private final List<Token> tokens;
    private final Surroundings around;

    ExpectedUnit(Statement statement, Surroundings around) {
        this.statement = statement;
        this.around = around;
        tokens = statement.tokens();
    }

    /** For the unit with this index among the statement's tokens; null where any could do. */
    @Nullable
    Dimension at(int unit) {
        int start = termStart(unit);
        Dimension wanted = wanted(start);
        Dimension others = product(start, unit - 1);
        if (wanted == null || others == null) {
            return null;
        }
        boolean divides = unit >= 2 && tokens.get(unit - 2).is("/");
        return divides ? others.over(wanted) : wanted.over(others);
    }

    /** The dimension asked of the term that starts at an index. */
    private @Nullable Dimension wanted(int term) {
        int argument = 0;
        for (int at = term - 1; at >= 0; at--) {
            Token token = tokens.get(at);
            if (token.is(")")) {
                at = opening(at);
            } else if (token.is(",")) {
                argument++;
            } else if (token.is("(")) {
                return inCall(at, term);
            } else if (token.is("=") && statement.isItem() && !insideBrackets(at)) {
                boolean yearlyAmount = Section.ofPath(around.ownPath()) == Section.OPEX
                        && (statement.has("every") || (statement.has("after") && !statement.has("for")));
                return yearlyAmount ? Dimension.MONEY : statement.is("param") ? null : ownDimension();
            } else if (argument == 0 && token.kind() == Kind.SYMBOL && COMPARATORS.contains(token.text())) {
                return statement.is("result") && !insideBrackets(at) ? null : product(termStart(at - 1), -1);
            } else if (token.kind() == Kind.KEYWORD) {
                return afterKeyword(token.text());
            }
        }
        return null;
    }

    private @Nullable Dimension inCall(int bracket, int term) {
        Spot spot = new Spot(statement, term);
        Matcher example = AMOUNT.matcher(spot.exampleArgument());
        if (example.matches()) {
            return UnitText.dimensionOf(example.group(1));
        }
        return isSameAsArgument(spot.function()) && termStart(bracket - 1) == bracket - 1 ? wanted(bracket - 1) : null;
    }

    private static boolean isSameAsArgument(@Nullable BuiltInFunction function) {
        return function != null
                && (SAME_AS_ARGUMENT.contains(function)
                        || function.category() == BuiltInFunction.Category.DISTRIBUTION);
    }

    private @Nullable Dimension afterKeyword(String keyword) {
        return switch (keyword) {
            case "uncertainty", "learning", "escalation" -> Dimension.NONE;
            case "every", "after", "for" -> Dimension.YEARS;
            case "baseline", "at most", "at least", "from", "to", "step", "in" -> ownDimension();
            case "exchange" -> Dimension.MONEY;
            default -> null;
        };
    }

    private @Nullable Dimension ownDimension() {
        String path = around.ownPath();
        boolean defines = statement.is(Statement.ITEM) && statement.top().is(Statement.ITEM);
        Dimension required = defines ? Surroundings.required(path) : null;
        return required == null ? around.dimensionOf(path) : required;
    }

    private boolean insideBrackets(int index) {
        return tokens.subList(0, index).stream()
                        .mapToInt(token -> token.is("(") ? 1 : token.is(")") ? -1 : 0)
                        .sum()
                > 0;
    }

    private int termStart(int inside) {
        int at = inside;
        while (at >= 0 && (isInTerm(tokens.get(at)) || tokens.get(at).is(")"))) {
            at = (tokens.get(at).is(")") ? opening(at) : at) - 1;
        }
        return at + 1;
    }

    private int opening(int closing) {
        int depth = 0;
        int at = closing;
        for (; at > 0; at--) {
            depth += tokens.get(at).is(")") ? 1 : tokens.get(at).is("(") ? -1 : 0;
            if (depth == 0) {
                break;
            }
        }
        return at;
    }

    private static boolean isInTerm(Token token) {
        return switch (token.kind()) {
            case NAME, FUNCTION, NUMBER, UNIT -> true;
            default -> token.is("*") || token.is("/") || token.is(".") || token.is("^");
        };
    }

    /** The product of a term's factors, but for the number at {@code without} and its unit. */
    private @Nullable Dimension product(int start, int without) {
        Dimension product = Dimension.NONE;
        for (int at = start;
                at < tokens.size()
                        && (isInTerm(tokens.get(at)) || tokens.get(at).is("(")); ) {
            boolean divides = tokens.get(at).is("/");
            at += divides || tokens.get(at).is("*") ? 1 : 0;
            int end = at < tokens.size() ? factorEnd(at) : at;
            Dimension factor = at == without ? Dimension.NONE : end == at ? null : factor(at, end);
            if (factor == null) {
                return null;
            }
            product = divides ? product.over(factor) : product.times(factor);
            at = end;
        }
        return product;
    }

    private int factorEnd(int start) {
        int depth = 0;
        int at = start;
        for (; at < tokens.size(); at++) {
            Token token = tokens.get(at);
            if (depth == 0 && !token.is("(") && (!isInTerm(token) || token.is("*") || token.is("/"))) {
                break;
            }
            depth += token.is("(") ? 1 : token.is(")") ? -1 : 0;
        }
        return at;
    }

    private @Nullable Dimension factor(int start, int end) {
        Token first = tokens.get(start);
        List<Token> factor = tokens.subList(start, end);
        if (factor.stream().anyMatch(token -> token.is("^"))) {
            return null;
        }
        return switch (first.kind()) {
            case NUMBER ->
                factor.size() == 1
                        ? Dimension.NONE
                        : UnitText.dimensionOf(factor.get(1).text());
            case NAME -> named(factor.stream().map(Token::text).collect(Collectors.joining()));
            case FUNCTION -> call(BuiltInFunction.named(first.text()), start);
            default -> first.is("(") ? product(start + 1, -1) : null;
        };
    }

    private @Nullable Dimension named(String written) {
        Symbol symbol = around.ofFormula().withSelf().find(written);
        return symbol == null ? null : around.dimensionOf(symbol.path());
    }

    private @Nullable Dimension call(@Nullable BuiltInFunction function, int at) {
        if (function != null && function.category() == BuiltInFunction.Category.FORECAST) {
            return around.dimensionOf(Key.COST.path());
        }
        return RATIOS.contains(function) ? Dimension.NONE : isSameAsArgument(function) ? product(at + 2, -1) : null;
    }
}
