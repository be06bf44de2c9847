package org.lcoe.dsl.lower;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.lcoe.dsl.names.Clause;
import org.lcoe.dsl.names.ComputedNames;
import org.lcoe.dsl.names.Formulas;
import org.lcoe.dsl.names.NameIndex;
import org.lcoe.dsl.names.Symbol;
import org.lcoe.engine.plan.ForecastPlan;
import org.lcoe.engine.plan.Plan;
import org.lcoe.engine.plan.PlanItem;
import org.lcoe.engine.plan.Questions;
import org.lcoe.engine.result.ItemFigures;
import org.lcoe.engine.run.Monitor;
import org.lcoe.engine.vocabulary.BuiltInFunction;
import org.lcoe.engine.vocabulary.ComputedFigure;
import org.lcoe.engine.vocabulary.Key;
import org.lcoe.engine.vocabulary.Section;
import org.lcoe.model.Attribute;
import org.lcoe.model.AttributeKind;
import org.lcoe.model.Expression;
import org.lcoe.model.Quantity;
import org.lcoe.model.Sweep;
import org.lcoe.model.Target;

/** Lowers the base or one scenario. */
final class PlanLowering {
    private final LoweringContext context;
    private final FigureLowering computed;
    private final QuestionLowering questions;
    private final boolean isModel;
    private final List<ModelCheck> checks;

    PlanLowering(LoweringContext context, double hoursPerYear, boolean isModel, List<ModelCheck> checks) {
        this.context = context;
        this.checks = checks;
        this.isModel = isModel;
        ComputedNames.declare(context.declarations, isModel);
        computed = new FigureLowering(context, hoursPerYear);
        questions = new QuestionLowering(context);
    }

    Plan lower(
            String name,
            String label,
            List<Clause<Target>> targetLines,
            List<Clause<Sweep>> sweepLines,
            NameIndex names,
            Monitor monitor) {
        Dependencies dependencies = new Dependencies(context, computed);
        for (List<Symbol> component : LoweringOrder.of(dependencies)) {
            monitor.checkCancelled();
            if (component.size() == 1 && !dependencies.of(component.get(0)).contains(component.get(0))) {
                lower(component.get(0));
            } else {
                new CycleLowering(context, dependencies, component, this::lower).lower();
            }
        }
        context.parts.afterItems.forEach(Runnable::run);
        context.prices().finish();

        List<Plan.Correlated> correlations = CorrelationLowering.lower(context);
        List<Questions.Target> targets = questions.targets(targetLines);
        List<Questions.Sweep> sweeps = sweepLines.stream().map(questions::sweep).toList();
        PlanParts parts = context.parts;
        Questions asked = new Questions(parts.views, questions.results(), targets, sweeps);
        Plan.Settings settings = new Plan.Settings(
                context.optional(Key.INITIAL),
                context.optional(Key.FINAL),
                context.optional(Key.SAMPLES),
                context.optional(Key.SEED));
        Plan.Project project = computed.project();
        ForecastPlan forecast = context.find(Section.FORECAST) == null ? null : ForecastLowering.keys(context);
        LoweredPlan lowered =
                new LoweredPlan(context, dependencies, isModel, project == null ? null : project.cashFlow());
        for (ModelCheck check : checks) {
            check.check(lowered);
        }
        Definitions definitions = new Definitions(context, dependencies, targetLines, sweepLines);
        Map<String, PlanItem> items = items(names, definitions);
        return new Plan(
                name,
                label,
                definitions.premises(name, items.keySet()),
                context.origin(),
                parts.graph.build(),
                items,
                parts.learners,
                correlations,
                parts.rules,
                settings,
                project,
                forecast,
                questions.goals(),
                asked);
    }

    private void lower(Symbol symbol) {
        LoweredItem item =
                switch (symbol.kind()) {
                    case COMPUTED -> computed.lower(symbol);
                    case RESULT -> questions.result(symbol);
                    case ITEM -> new ItemLowering(context, symbol).lower();
                    case SCOPE, TABLE -> throw new IllegalArgumentException(symbol.path() + " has no value");
                };
        if (context.varying.contains(symbol) && Variation.followsYears(symbol)) {
            item = context.inYearlyCycle ? item : TimingLowering.follow(context, symbol, item);
        } else if (!context.varying.isEmpty()) {
            TimingLowering.announce(context, symbol, item.term().node());
        }
        context.lowered.put(symbol, item);
    }

    private Map<String, PlanItem> items(NameIndex names, Definitions definitions) {
        Map<String, PlanItem> items = new LinkedHashMap<>();
        for (Symbol symbol : context.declarations.all()) {
            LoweredItem lowered = context.lowered.get(symbol);
            names.declare(symbol, lowered == null ? null : lowered.term().dimension());
            boolean constant = symbol.builtIn() instanceof ComputedFigure figure && figure.isConstant();
            if (lowered != null
                    && symbol.kind() != Symbol.Kind.RESULT
                    && !constant
                    && !ItemLowering.holdsWord(symbol)
                    && (symbol.key() != Key.DEPRECIATION || DepreciationLowering.hasYears(symbol))) {
                Clause<Attribute> source = symbol.attributes().get(AttributeKind.SOURCE);
                items.put(
                        symbol.path(),
                        new PlanItem(
                                symbol.path(),
                                requireNonNull(symbol.parent()).path(),
                                symbol.label(),
                                kindOf(symbol),
                                symbol.location(),
                                source == null ? "" : source.element().getText(),
                                context.notation.scale(lowered.term()),
                                lowered.term().subject(),
                                lowered.formulaSlot(),
                                lowered.valueSlot(),
                                symbol.isSummed(),
                                isInput(symbol),
                                definitions.of(symbol),
                                context.notation.scale(lowered.asWritten()),
                                symbol.kind() != Symbol.Kind.ITEM || symbol.currentFormula() == null
                                        ? -1
                                        : context.prices()
                                                .factor(
                                                        symbol,
                                                        lowered.asWritten().dimension())));
            }
        }
        return items;
    }

    private static ItemFigures.Kind kindOf(Symbol symbol) {
        if (symbol.kind() == Symbol.Kind.COMPUTED) {
            return ItemFigures.Kind.COMPUTED;
        }
        return symbol.isParam()
                ? ItemFigures.Kind.PARAM
                : symbol.isGroup() ? ItemFigures.Kind.GROUP : ItemFigures.Kind.ITEM;
    }

    /** An input has a number, a table or an uncertainty of its own. */
    private static boolean isInput(Symbol symbol) {
        Predicate<Expression> ownFigure =
                part -> part instanceof Quantity || Formulas.isCall(part, BuiltInFunction.MEAN_POWER);
        return (symbol.key() == null || symbol.key().hasValue())
                && (symbol.attributes().containsKey(AttributeKind.UNCERTAINTY)
                        || Stream.of(symbol.formula(), symbol.replacement())
                                .anyMatch(formula ->
                                        formula != null && Formulas.find(formula.element(), ownFigure) != null));
    }
}
