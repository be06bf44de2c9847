package org.lcoe.dsl.resource;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.EnumRule;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.ParserRule;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.TerminalRule;
import org.jspecify.annotations.Nullable;
import org.lcoe.dsl.syntax.Language;
import org.lcoe.dsl.syntax.Token.Kind;

/** What this package needs to know of the grammar. It is read off the rules, so that a new rule needs no code here. */
final class Rules {
    static final List<ParserRule> ALL = GrammarUtil.allParserRules(Language.GRAMMAR.getGrammar());
    static final ParserRule DOCUMENT = ALL.get(0);

    private static final Set<AbstractRule> LINES =
            ALL.stream().skip(1).filter(Rules::endsLine).collect(Collectors.toUnmodifiableSet());
    private static final List<EClassifier> STATEMENTS = ALL.stream()
            .filter(LINES::contains)
            .map(rule -> rule.getType().getClassifier())
            .toList();
    private static final Map<String, Kind> KINDS =
            Set.of(Kind.values()).stream().collect(Collectors.toUnmodifiableMap(Kind::name, kind -> kind));

    private Rules() {}

    /** Whether a rule reads a whole statement. */
    static boolean isLine(@Nullable AbstractRule rule) {
        return rule != null && LINES.contains(rule);
    }

    static boolean isStatement(@Nullable Object value) {
        return value instanceof EObject object && STATEMENTS.stream().anyMatch(type -> type.isInstance(object));
    }

    private static boolean endsLine(AbstractRule rule) {
        return GrammarUtil.containedRuleCalls(rule).stream()
                .filter(call -> !GrammarUtil.isAssigned(call))
                .anyMatch(call -> isEnd(call) || (call.getRule() instanceof ParserRule && endsLine(call.getRule())));
    }

    static boolean isEnd(@Nullable EObject element) {
        return element instanceof RuleCall call && call.getRule().getName().equals(Kind.END.name());
    }

    /** Whether an element of the grammar stands for a keyword or for one value that is not an object of the tree. */
    static boolean isWord(@Nullable EObject element) {
        return element instanceof Keyword
                || element instanceof CrossReference
                || (element instanceof RuleCall && !GrammarUtil.isEObjectRuleCall(element));
    }

    /** The kind of the one token that a word must be; null where it may be several. */
    static @Nullable Kind kindOf(@Nullable EObject word, String text) {
        if (word instanceof CrossReference reference) {
            return kindOf(reference.getTerminal(), text);
        }
        if (word instanceof RuleCall call && !(call.getRule() instanceof EnumRule)) {
            return call.getRule() instanceof TerminalRule
                    ? KINDS.getOrDefault(call.getRule().getName(), Kind.NAME)
                    : null;
        }
        return word == null || text.isEmpty() ? null : Character.isLetter(text.charAt(0)) ? Kind.KEYWORD : Kind.SYMBOL;
    }

    static @Nullable EStructuralFeature featureOf(EObject owner, @Nullable EObject element) {
        Assignment assignment = element == null ? null : GrammarUtil.containingAssignment(element);
        return assignment == null ? null : owner.eClass().getEStructuralFeature(assignment.getFeature());
    }

    /** The rule for what round brackets hold: that of the {@code '(' x=Rule ')'} with nothing else to it. */
    static AbstractRule bracketed() {
        for (ParserRule rule : ALL) {
            for (Assignment assignment : GrammarUtil.containedAssignments(rule)) {
                if (assignment.eContainer() instanceof Group group
                        && assignment.getTerminal() instanceof RuleCall call) {
                    List<AbstractElement> parts = group.getElements();
                    int at = parts.indexOf(assignment);
                    if (at > 0
                            && at == parts.size() - 2
                            && parts.get(at - 1) instanceof Keyword open
                            && open.getValue().equals("(")
                            && parts.subList(0, at).stream().noneMatch(Assignment.class::isInstance)) {
                        return call.getRule();
                    }
                }
            }
        }
        throw new IllegalStateException("the grammar has no brackets");
    }
}
