package org.lcoe.dsl.lower;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lcoe.dsl.names.Clause;
import org.lcoe.dsl.names.Formulas;
import org.lcoe.dsl.names.Symbol;
import org.lcoe.engine.diagnostic.Location;
import org.lcoe.engine.result.Definition;
import org.lcoe.engine.result.Premises;
import org.lcoe.engine.result.WrittenFormula;
import org.lcoe.engine.vocabulary.ComputedFigure;
import org.lcoe.engine.vocabulary.Key;
import org.lcoe.engine.vocabulary.Section;
import org.lcoe.engine.vocabulary.Word;
import org.lcoe.model.Attribute;
import org.lcoe.model.AttributeKind;
import org.lcoe.model.Axis;
import org.lcoe.model.Correlation;
import org.lcoe.model.Currency;
import org.lcoe.model.Exchange;
import org.lcoe.model.Expression;
import org.lcoe.model.Reference;
import org.lcoe.model.Scenario;
import org.lcoe.model.Statement;
import org.lcoe.model.Sweep;
import org.lcoe.model.Target;

/** Keeps what the text says of each item, for those who trace a figure, and finds the items that nothing needs. */
final class Definitions {
    private final LoweringContext context;
    private final Set<Symbol> needed;

    /** Once everything is lowered, so that each name has been resolved. */
    Definitions(
            LoweringContext context,
            Dependencies dependencies,
            List<Clause<Target>> targets,
            List<Clause<Sweep>> sweeps) {
        this.context = context;
        List<Symbol> roots = new ArrayList<>();
        for (Symbol symbol : dependencies.symbols()) {
            if (isReported(symbol)) {
                roots.add(symbol);
            }
            for (AttributeKind kind : List.of(AttributeKind.LEARNING, AttributeKind.BASELINE)) {
                Clause<Attribute> clause = symbol.attributes().get(kind);
                addNamed(clause == null ? null : clause.element().getValue(), roots);
            }
        }
        targets.forEach(target -> addNamed(target.element().getCondition(), roots));
        context.declarations
                .statements(Correlation.class)
                .forEach(line -> addNamed(line.element().getCoefficient(), roots));
        for (Clause<Sweep> sweep : sweeps) {
            sweep.element().eAllContents().forEachRemaining(part -> {
                if (part instanceof Reference name
                        && !(name.eContainer() instanceof Axis axis && name.equals(axis.getItem()))) {
                    addNamed(name, roots);
                }
            });
        }
        needed = dependencies.behind(roots);
        needed.addAll(roots);
    }

    /** The keys of finance and energy count only through the figures that need them. */
    private boolean isReported(Symbol symbol) {
        Key key = symbol.key();
        if (key != null) {
            return key.section() == Section.DEPLOYMENT
                    ? context.learns
                    : key.section() != Section.FINANCE && key.section() != Section.ENERGY;
        }
        return symbol.kind() == Symbol.Kind.RESULT
                || symbol.builtIn() instanceof ComputedFigure
                || symbol.costs() != null;
    }

    private void addNamed(@Nullable Expression formula, List<Symbol> symbols) {
        for (Reference reference : references(formula)) {
            Symbol symbol = context.resolver.resolved(reference);
            if (symbol != null) {
                symbols.add(symbol);
            }
        }
    }

    private static List<Reference> references(@Nullable Expression formula) {
        List<Reference> found = new ArrayList<>(0);
        if (formula != null) {
            Formulas.find(formula, part -> {
                if (part instanceof Reference reference) {
                    found.add(reference);
                }
                return false;
            });
        }
        return found;
    }

    Definition of(Symbol symbol) {
        if (symbol.kind() != Symbol.Kind.ITEM || symbol.isBroken()) {
            return Definition.NONE;
        }
        List<WrittenFormula> attributes = new ArrayList<>(0);
        symbol.attributes().forEach((kind, clause) -> {
            if (kind != AttributeKind.SOURCE) {
                attributes.add(
                        written(context, clause.location(), clause.element().getValue()));
            }
        });
        Clause<Expression> formula = symbol.currentFormula();
        return new Definition(
                formula == null ? null : written(context, formula), List.copyOf(attributes), !needed.contains(symbol));
    }

    /** Once it is lowered. */
    static WrittenFormula written(LoweringContext context, Clause<Expression> formula) {
        return written(context, formula.location(), formula.element());
    }

    private static WrittenFormula written(LoweringContext context, Location location, @Nullable Expression formula) {
        List<WrittenFormula.Name> names = new ArrayList<>(0);
        for (Reference reference : references(formula)) {
            Symbol symbol = context.resolver.resolved(reference);
            if (symbol != null) {
                Location name = new Location(location.source(), reference.getOffset(), reference.getLength());
                names.add(new WrittenFormula.Name(name, symbol.path()));
            }
        }
        return new WrittenFormula(location, List.copyOf(names));
    }

    /** Of the scenario of that name, or of the base; given the paths of its items. */
    Premises premises(String scenario, Set<String> items) {
        Map<String, WrittenFormula> settings = new LinkedHashMap<>();
        for (Key key : Key.values()) {
            Symbol symbol = context.find(key);
            Clause<Expression> formula = symbol == null ? null : symbol.currentFormula();
            if (symbol != null && formula != null && !symbol.isBroken() && !items.contains(symbol.path())) {
                settings.put(symbol.path(), written(context, formula));
            }
        }
        Map<Key, Word> choices = new EnumMap<>(Key.class);
        for (Key key : Key.values()) {
            if (!key.choices().isEmpty()) {
                choices.put(key, context.choice(key));
            }
        }
        List<WrittenFormula> statements = new ArrayList<>();
        for (Clause<Scenario> block : context.declarations.statements(Scenario.class)) {
            for (Statement line :
                    scenario.equals(block.element().getName()) ? block.element().getMembers() : List.<Statement>of()) {
                if (line instanceof Exchange || line instanceof Correlation) {
                    statements.add(written(context, block.file().locate(line), null));
                }
            }
        }
        Integer year = context.declarations.statements(Currency.class).stream()
                .map(line -> line.element().getYear())
                .filter(written -> written != null && written.matches("\\d{4}"))
                .map(Integer::valueOf)
                .findFirst()
                .orElse(null);
        return new Premises(year, choices, settings, statements);
    }
}
