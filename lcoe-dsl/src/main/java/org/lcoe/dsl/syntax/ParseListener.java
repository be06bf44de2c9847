package org.lcoe.dsl.syntax;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.Action;
import org.lcoe.dsl.generated.services.LcoeGrammarAccess;

/** Watches the parser, so that a node model can be built beside the tree. It cannot change the tree. */
public interface ParseListener {
    /** Hears nothing. */
    ParseListener NONE = new ParseListener() {};

    /** The grammar whose elements this listener is to be given. */
    default LcoeGrammarAccess grammar() {
        return Language.GRAMMAR;
    }

    /** All tokens, with comments and semicolons. The list changes after this call. */
    default void start(List<Token> tokens) {}

    default void enter(EObject grammarElement) {}

    default void leave() {}

    default void action(Action action) {}

    /** The depth is 1 for an object of the innermost open rule, and 2 for one of the rule around that. */
    default void created(EObject element, int depth) {}

    default void token(Token token, EObject grammarElement) {}
}
