package org.lcoe.dsl.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.antlr.runtime.BitSet;
import org.antlr.runtime.IntStream;
import org.antlr.runtime.MismatchedTokenException;
import org.antlr.runtime.RecognitionException;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.Action;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.Grammar;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.parser.antlr.AntlrDatatypeRuleToken;
import org.jspecify.annotations.Nullable;
import org.lcoe.dsl.generated.parser.antlr.internal.InternalLcoeParser;
import org.lcoe.dsl.syntax.Token.Kind;
import org.lcoe.engine.diagnostic.Diagnostics;
import org.lcoe.engine.diagnostic.SourceText;
import org.lcoe.model.Call;
import org.lcoe.model.Document;
import org.lcoe.model.Located;
import org.lcoe.model.Reference;
import org.lcoe.model.Sweep;

/**
 * The generated parser with two changes. Elements keep their own offsets, in place of Xtext's node model, which is
 * several times the size of the tree. And an error skips to the end of its statement, so that each is reported once.
 */
final class TreeBuilder extends InternalLcoeParser {
    /** A rule being parsed. */
    private static final class Frame {
        private final int start;
        private @Nullable EObject element;

        Frame(int start) {
            this.start = start;
        }
    }

    private final SourceText source;
    private final List<Token> tokens;
    private final Diagnostics diagnostics;
    private final ParseListener listener;
    private final List<Frame> frames = new ArrayList<>();
    private int skippedFrom = -1;
    private int skippedTo = -1;

    TreeBuilder(SourceText source, List<Token> tokens, Diagnostics diagnostics, ParseListener listener) {
        super(new TokenFeed(tokens), listener.grammar());
        this.listener = listener;
        this.source = source;
        this.tokens = tokens;
        this.diagnostics = diagnostics;
    }

    Document document() {
        frames.add(new Frame(0));
        try {
            return (Document) ruleDocument();
        } catch (RecognitionException e) {
            throw new IllegalStateException("every rule recovers from its errors", e);
        }
    }

    @Override
    protected void registerRules(Grammar grammar) {
        // Only the node model reads them.
    }

    @Override
    protected void newCompositeNode(EObject grammarElement) {
        frames.add(new Frame(input.index()));
        listener.enter(grammarElement);
    }

    @Override
    protected void afterParserOrEnumRuleCall() {
        listener.leave();
        Frame frame = frames.remove(frames.size() - 1);
        if (frame.element instanceof Located located) {
            int offset = tokens.get(frame.start).offset();
            located.setOffset(offset);
            located.setLength(Math.max(0, tokens.get(input.index() - 1).end() - offset));
            // A statement whose last token is in the skipped stretch holds the error itself, not one of its members.
            located.setBroken(skippedFrom >= frame.start && input.index() <= skippedTo + 1);
        }
    }

    private EObject create(EClassifier type, int depth) {
        EObject element = EcoreUtil.create((EClass) type);
        frames.get(frames.size() - depth).element = element;
        listener.created(element, depth);
        return element;
    }

    @Override
    protected EObject createModelElementForParent(AbstractRule rule) {
        return create(rule.getType().getClassifier(), 2);
    }

    @Override
    protected EObject createModelElement(AbstractRule rule) {
        return create(rule.getType().getClassifier(), 1);
    }

    @Override
    protected EObject forceCreateModelElement(Action action, @Nullable EObject value) {
        listener.action(action);
        return create(action.getType().getClassifier(), 1);
    }

    @Override
    protected EObject forceCreateModelElementAndSet(Action action, @Nullable EObject value) {
        EObject element = forceCreateModelElement(action, value);
        set(element, action.getFeature(), value, "", null);
        return element;
    }

    @Override
    protected EObject forceCreateModelElementAndAdd(Action action, @Nullable EObject value) {
        EObject element = forceCreateModelElement(action, value);
        add(element, action.getFeature(), value, "", null);
        return element;
    }

    @Override
    protected void set(EObject owner, String feature, @Nullable Object value, String rule, @Nullable INode node) {
        owner.eSet(owner.eClass().getEStructuralFeature(feature), convert(value));
    }

    @Override
    @SuppressWarnings("unchecked")
    protected void add(EObject owner, String feature, @Nullable Object value, String rule, @Nullable INode node) {
        if (value != null) {
            ((List<Object>) owner.eGet(owner.eClass().getEStructuralFeature(feature))).add(convert(value));
        }
    }

    private static @Nullable Object convert(@Nullable Object value) {
        if (value instanceof AntlrDatatypeRuleToken name) {
            // A broken name may end in its dot.
            String text = Objects.toString(name.getText(), "").replace(" ", "");
            return text.endsWith(".") ? text.substring(0, text.length() - 1) : text;
        }
        return value instanceof org.antlr.runtime.Token token ? token.getText() : value;
    }

    @Override
    protected void newLeafNode(org.antlr.runtime.Token token, EObject grammarElement) {
        if (grammarElement instanceof CrossReference) {
            // Only a resource links. The resolver reads the words.
            EObject element = frames.get(frames.size() - 1).element;
            if (element instanceof Reference reference) {
                reference.getSegments().add(token.getText());
            } else if (element instanceof Call call) {
                call.setFunctionName(token.getText());
            }
        }
        listener.token(tokens.get(input.index() - 1), grammarElement);
    }

    @Override
    protected List<ILeafNode> appendSkippedTokens() {
        return List.of();
    }

    @Override
    protected Object recoverFromMismatchedToken(IntStream stream, int type, BitSet follow) throws RecognitionException {
        throw new MismatchedTokenException(type, stream);
    }

    @Override
    public void recover(IntStream stream, RecognitionException error) {
        int at = input.index();
        if (at == skippedTo) {
            return;
        }
        int start = at;
        while (start > 0
                && tokens.get(start - 1).kind() != Kind.END
                && !tokens.get(start - 1).is("{")) {
            start--;
        }
        boolean explained = false;
        int depth = 0;
        for (; input.index() < tokens.size(); input.consume()) {
            Token token = tokens.get(input.index());
            if (token.kind() == Kind.END && depth <= 0) {
                break;
            }
            explained |= token.kind() == Kind.INVALID && input.index() <= at + 2;
            depth += token.is("{") ? 1 : token.is("}") ? -1 : 0;
        }
        skippedFrom = at;
        skippedTo = input.index();
        if (!explained && diagnostics.errorCount() <= Limits.SYNTAX_ERRORS) {
            boolean inSweep = frames.stream().anyMatch(frame -> frame.element instanceof Sweep);
            diagnostics.add(new SyntaxMessages(source, tokens, start, at).explain(inSweep));
        }
    }
}
