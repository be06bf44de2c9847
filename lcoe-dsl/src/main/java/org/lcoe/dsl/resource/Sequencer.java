package org.lcoe.dsl.resource;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.Action;
import org.eclipse.xtext.Alternatives;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.CompoundElement;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.EnumLiteralDeclaration;
import org.eclipse.xtext.EnumRule;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.ParserRule;
import org.eclipse.xtext.RuleCall;
import org.jspecify.annotations.Nullable;

/**
 * Runs a rule backwards: finds the keywords and values that spell one object. At each choice it takes the way that
 * uses up most values. Unlike Xtext's sequencer it has no tables to build, and so nothing for threads to share.
 */
final class Sequencer {
    /**
     * A way through the rule so far.
     *
     * @param used how many values of each feature it has written
     * @param score those values, and one more once the way has made an object of the right class
     * @param left the rule of an operand that was read before the action that makes its owner
     */
    private record Way(
            @Nullable Way before,
            @Nullable Slot slot,
            int[] used,
            int score,
            boolean typed,
            @Nullable AbstractRule left) {
        Way with(Slot next) {
            return new Way(this, next, used, score, typed, left);
        }

        Way asTyped() {
            return typed ? this : new Way(this, null, used, score + 1, true, left);
        }

        Way withLeft(@Nullable AbstractRule rule) {
            return new Way(this, null, used, score, typed, rule);
        }
    }

    private final EObject object;
    private final EClass type;

    private Sequencer(EObject object) {
        this.object = object;
        type = object.eClass();
    }

    /** Null if the rule cannot spell the object with all its values. Contained objects are not looked into. */
    static @Nullable List<Slot> slots(EObject object, AbstractRule rule) {
        Sequencer sequencer = new Sequencer(object);
        Way start = new Way(null, null, new int[sequencer.type.getFeatureCount()], 0, false, null);
        Way way = sequencer.repeat(rule.getAlternatives(), start);
        if (way == null || !way.typed() || !sequencer.isComplete(way)) {
            return null;
        }
        List<Slot> slots = new ArrayList<>();
        for (Way step = way; step != null; step = step.before()) {
            if (step.slot() != null) {
                slots.add(step.slot());
            }
        }
        Collections.reverse(slots);
        return slots;
    }

    private boolean isComplete(Way way) {
        return type.getEAllStructuralFeatures().stream()
                .allMatch(feature -> feature.isTransient()
                        || (feature instanceof EAttribute && !object.eIsSet(feature))
                        || way.used()[type.getFeatureID(feature)]
                                == Slot.values(object, feature).size());
    }

    private @Nullable Way repeat(AbstractElement element, Way from) {
        Way way = GrammarUtil.isOptionalCardinality(element) ? from : once(element, from);
        boolean again = element.getCardinality() != null;
        while (way != null && again) {
            Way next = once(element, way);
            if (next == null || next.score() == way.score()) {
                break;
            }
            way = next;
            again = GrammarUtil.isMultipleCardinality(element);
        }
        return way;
    }

    private @Nullable Way once(AbstractElement element, Way from) {
        if (element instanceof Alternatives choice) {
            Way best = null;
            for (AbstractElement each : choice.getElements()) {
                best = better(best, repeat(each, from));
            }
            return best;
        }
        if (element instanceof CompoundElement group) {
            return sequence(group.getElements(), from);
        }
        if (element instanceof Assignment assignment) {
            return assign(assignment, from);
        }
        if (element instanceof Action action) {
            return act(action, from);
        }
        if (element instanceof RuleCall call) {
            boolean fits = call.getRule() instanceof ParserRule rule
                    && (rule.isFragment() || rule.getType().getClassifier().isInstance(object));
            return fits ? repeat(call.getRule().getAlternatives(), from) : Rules.isEnd(call) ? from : null;
        }
        return from.with(new Slot(element, null, 0));
    }

    private static @Nullable Way better(@Nullable Way first, @Nullable Way second) {
        return first == null || (second != null && second.score() > first.score()) ? second : first;
    }

    private @Nullable Way sequence(List<AbstractElement> elements, Way from) {
        Way way = from;
        Way asOwner = null;
        for (int i = 0; way != null && i < elements.size(); i++) {
            if (elements.get(i) instanceof RuleCall call && GrammarUtil.isEObjectRuleCall(call) && !way.typed()) {
                Way found = sequence(elements.subList(i + 1, elements.size()), way.withLeft(call.getRule()));
                asOwner = better(asOwner, found != null && found.left() == null ? found : null);
            }
            way = repeat(elements.get(i), way);
        }
        return better(asOwner, way);
    }

    private @Nullable Way act(Action action, Way from) {
        if (!action.getType().getClassifier().equals(type)) {
            return null;
        }
        if (action.getFeature() == null) {
            return from.asTyped();
        }
        EStructuralFeature feature = type.getEStructuralFeature(action.getFeature());
        if (from.left() == null || next(feature, from) == null) {
            return null;
        }
        // An action in a loop may take what an earlier round made.
        boolean loops =
                action.eContainer() instanceof AbstractElement group && GrammarUtil.isMultipleCardinality(group);
        return take(loops ? GrammarUtil.containingRule(action) : from.left(), feature, from.withLeft(null));
    }

    private @Nullable Way assign(Assignment assignment, Way from) {
        ParserRule rule = GrammarUtil.containingParserRule(assignment);
        EStructuralFeature feature = type.getEStructuralFeature(assignment.getFeature());
        if (feature == null
                || !(from.typed()
                        || rule.isFragment()
                        || rule.getType().getClassifier().equals(type))) {
            return null;
        }
        Object value = next(feature, from);
        if (value == null) {
            // The brace of a group is written for its members' sake, whatever its flag says.
            boolean flag = GrammarUtil.isBooleanAssignment(assignment) && assignment.getTerminal() instanceof Keyword;
            return flag ? from.with(new Slot(assignment.getTerminal(), feature, 0)) : null;
        }
        EObject syntax = syntaxFor(assignment.getTerminal(), value);
        return syntax == null ? null : take(syntax, feature, from);
    }

    private static @Nullable EObject syntaxFor(AbstractElement terminal, Object value) {
        if (terminal instanceof Alternatives choice) {
            return choice.getElements().stream()
                    .map(each -> syntaxFor(each, value))
                    .filter(found -> found != null)
                    .findFirst()
                    .orElse(null);
        }
        if (terminal instanceof RuleCall call && call.getRule() instanceof EnumRule rule) {
            return EcoreUtil2.eAllOfType(rule, EnumLiteralDeclaration.class).stream()
                    .filter(literal -> literal.getEnumLiteral().getName().equals(((Enumerator) value).getName()))
                    .map(EnumLiteralDeclaration::getLiteral)
                    .findFirst()
                    .orElse(null);
        }
        if (terminal instanceof RuleCall call && GrammarUtil.isEObjectRuleCall(call)) {
            return call.getRule().getType().getClassifier().isInstance(value) ? call.getRule() : null;
        }
        boolean other = terminal instanceof Keyword keyword
                && value instanceof String
                && !keyword.getValue().equals(value);
        return other ? null : terminal;
    }

    private @Nullable Object next(EStructuralFeature feature, Way way) {
        return new Slot(null, feature, way.used()[type.getFeatureID(feature)]).valueIn(object);
    }

    private Way take(EObject syntax, EStructuralFeature feature, Way from) {
        int[] used = from.used().clone();
        Slot slot = new Slot(syntax, feature, used[type.getFeatureID(feature)]++);
        return new Way(from, slot, used, from.score() + 1, from.typed(), from.left()).asTyped();
    }
}
