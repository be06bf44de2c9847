package org.lcoe.dsl.lower;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.lcoe.dsl.names.Clause;
import org.lcoe.dsl.names.Resolver;
import org.lcoe.dsl.names.Symbol;
import org.lcoe.engine.plan.Plan;
import org.lcoe.engine.unit.Dimension;
import org.lcoe.model.Correlation;
import org.lcoe.model.Scenario;

/** Lowers the correlate lines to the paths of the items that each is about. */
final class CorrelationLowering {
    private CorrelationLowering() {}

    /** A scenario's within takes the place of the base's for the same groups. */
    static List<Plan.Correlated> lower(LoweringContext context) {
        List<Plan.Correlated> ofBase = new ArrayList<>();
        List<Plan.Correlated> ofScenario = new ArrayList<>();
        for (Clause<Correlation> clause : context.declarations.statements(Correlation.class)) {
            (isInScenario(clause.element()) ? ofScenario : ofBase).add(line(context, clause));
        }
        Set<String> replaced = new HashSet<>();
        ofScenario.forEach(line -> replaced.add(line.within()));
        ofBase.removeIf(line -> !line.within().isEmpty() && replaced.contains(line.within()));
        ofBase.addAll(ofScenario);
        return List.copyOf(ofBase);
    }

    private static boolean isInScenario(EObject line) {
        EObject outer = line;
        while (outer != null && !(outer instanceof Scenario)) {
            outer = outer.eContainer();
        }
        return outer != null;
    }

    private static Plan.Correlated line(LoweringContext context, Clause<Correlation> clause) {
        Correlation line = clause.element();
        FormulaLowering formulas = new FormulaLowering(
                context, clause.file(), new Resolver.Place(context.declarations.scopeOf(line), null, false), null);
        List<Symbol> named = line.getItems().stream()
                .map(name -> context.resolver.resolve(name, clause.file(), formulas.place))
                .filter(Objects::nonNull)
                .toList();
        Set<String> paths = new LinkedHashSet<>();
        Deque<Symbol> open = new ArrayDeque<>(named);
        while (!open.isEmpty()) {
            Symbol item = open.remove();
            if (paths.add(item.path()) && line.isWithin()) {
                open.addAll(item.members().values());
            }
        }
        int coefficient = formulas.lowerAs(line.getCoefficient(), Dimension.NONE, "a correlation is a bare number")
                .node();
        context.trace(new Trace.Coefficient(coefficient, clause.file().locate(line.getCoefficient())));
        String within = line.isWithin()
                ? named.stream().map(Symbol::path).distinct().sorted().collect(Collectors.joining(", "))
                : "";
        return new Plan.Correlated(List.copyOf(paths), within, coefficient, clause.location());
    }
}
