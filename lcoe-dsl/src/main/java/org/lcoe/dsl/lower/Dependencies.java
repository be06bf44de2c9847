package org.lcoe.dsl.lower;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lcoe.dsl.names.Clause;
import org.lcoe.dsl.names.ComputedNames;
import org.lcoe.dsl.names.Formulas;
import org.lcoe.dsl.names.Resolver;
import org.lcoe.dsl.names.Symbol;
import org.lcoe.dsl.syntax.ParsedFile;
import org.lcoe.engine.vocabulary.BuiltInFunction;
import org.lcoe.engine.vocabulary.ComputedFigure;
import org.lcoe.engine.vocabulary.Key;
import org.lcoe.engine.vocabulary.Section;
import org.lcoe.engine.vocabulary.UncertaintyClass;
import org.lcoe.model.AttributeKind;
import org.lcoe.model.Call;
import org.lcoe.model.Expression;
import org.lcoe.model.Reference;

/** Which symbols must be lowered before which. */
final class Dependencies {

    private final LoweringContext context;
    private final Map<Symbol, List<Symbol>> needs = new LinkedHashMap<>();

    Dependencies(LoweringContext context, FigureLowering computed) {
        this.context = context;
        for (Symbol symbol : context.declarations.all()) {
            if (hasValue(symbol)) {
                needs.put(symbol, symbol.kind() == Symbol.Kind.COMPUTED ? computed.needs(symbol) : find(symbol));
            }
        }
        Symbol energy = context.find(Key.AEP);
        Symbol power = context.find(Key.RATED_POWER);
        // A rated power that follows from the energy is no limit on it.
        if (energy != null
                && power != null
                && context.writes(Key.AEP)
                && !behind(List.of(power)).contains(energy)) {
            needs.put(
                    energy, Stream.concat(of(energy).stream(), Stream.of(power)).toList());
            context.powerLimitsEnergy = true;
        }
        context.varying = Variation.find(context, needs);
    }

    private static boolean hasValue(@Nullable Symbol symbol) {
        return symbol != null && symbol.kind() != Symbol.Kind.SCOPE && symbol.kind() != Symbol.Kind.TABLE;
    }

    Set<Symbol> symbols() {
        return needs.keySet();
    }

    List<Symbol> of(Symbol symbol) {
        return needs.getOrDefault(symbol, List.of());
    }

    /** All that some symbols need, directly or not. */
    Set<Symbol> behind(Collection<Symbol> roots) {
        Set<Symbol> reached = new HashSet<>();
        Deque<Symbol> open = new ArrayDeque<>(roots);
        while (!open.isEmpty()) {
            of(open.pop()).stream().filter(reached::add).forEach(open::push);
        }
        return reached;
    }

    private List<Symbol> find(Symbol symbol) {
        if (ItemLowering.holdsWord(symbol)) {
            return List.of();
        }
        List<@Nullable Symbol> found = new ArrayList<>();
        symbol.members().values().stream().filter(Symbol::isSummed).forEach(found::add);
        Resolver.Place place = Resolver.Place.in(symbol);
        for (Clause<Expression> formula : Arrays.asList(symbol.formula(), symbol.replacement())) {
            if (formula != null) {
                collect(formula.element(), formula.file(), place, found);
            }
        }
        symbol.attributes().forEach((kind, clause) -> {
            Expression value = clause.element().getValue();
            if (value == null || kind == AttributeKind.LEARNING || kind == AttributeKind.BASELINE) {
                return;
            }
            if (kind == AttributeKind.UNCERTAINTY && !Formulas.word(value).isEmpty()) {
                found.add(
                        UncertaintyClass.named(Formulas.word(value)) != null
                                ? null
                                : context.resolver.lookUp(Formulas.word(value), place));
            } else {
                collect(value, clause.file(), place, found);
            }
        });
        if (TimingLowering.hasTiming(symbol)) {
            TimingLowering.needs(symbol).forEach(key -> found.add(context.find(key)));
        }
        if (symbol.currentFormula() != null && PriceYears.of(symbol) != null) {
            found.add(context.find(context.has(Key.PRICE_INDEX) ? Key.PRICE_INDEX : Key.INFLATION));
        }
        if (symbol.key() == Key.INSTALLED && ComputedNames.installedTable(context.declarations) != null) {
            found.add(context.find(Key.FIRST_YEAR));
        }
        if (symbol.total().key() == Key.AEP) {
            found.add(context.find(ComputedFigure.HOURS_PER_YEAR));
        }
        return found.stream()
                .filter(Dependencies::hasValue)
                .map(Objects::requireNonNull)
                .toList();
    }

    private void collect(Expression formula, ParsedFile file, Resolver.Place place, List<@Nullable Symbol> found) {
        if (formula instanceof Reference reference) {
            found.add(context.resolver.resolve(reference, file, place));
            return;
        }
        List<Expression> parts = Formulas.parts(formula);
        if (formula instanceof Call call) {
            BuiltInFunction function = BuiltInFunction.named(call.getFunctionName());
            if (function == null || function == BuiltInFunction.BASE || function == BuiltInFunction.EPRI) {
                return;
            }
            if (function.category() == BuiltInFunction.Category.FORECAST) {
                Section.FORECAST.keys().forEach(key -> found.add(context.find(key)));
            }
            if (function == BuiltInFunction.SOLVE && !parts.isEmpty()) {
                collect(parts.get(0), file, new Resolver.Place(place.scope(), null, false), found);
            }
        }
        parts.forEach(part -> collect(part, file, place, found));
    }
}
