package org.lcoe.dsl.resource;

import com.google.common.collect.Lists;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.Action;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.SyntaxErrorMessage;
import org.eclipse.xtext.nodemodel.impl.NodeModelBuilder;
import org.jspecify.annotations.Nullable;
import org.lcoe.dsl.syntax.Language;
import org.lcoe.dsl.syntax.ParseListener;
import org.lcoe.dsl.syntax.Token;
import org.lcoe.dsl.syntax.Token.Kind;
import org.lcoe.engine.diagnostic.Diagnostic;

/** Builds Xtext's node model beside the one parse. Its leaves cover the whole text, whatever errors it has. */
final class NodeRecorder implements ParseListener {
    private final NodeModelBuilder builder = new NodeModelBuilder();
    private final String text;
    private final Deque<Token> ahead = new ArrayDeque<>();
    private ICompositeNode current;
    private int at;

    NodeRecorder(String text) {
        this.text = text;
        current = builder.newCompositeNode(Rules.DOCUMENT, 0, builder.newRootNode(text));
    }

    @Override
    public void start(List<Token> withComments) {
        ahead.addAll(withComments);
    }

    @Override
    public void enter(EObject element) {
        current = builder.newCompositeNode(element, 0, current);
    }

    @Override
    public void leave() {
        current = builder.compressAndReturnParent(current);
    }

    @Override
    public void action(Action action) {
        current = builder.newCompositeNodeAsParentOf(action, 0, current);
    }

    @Override
    public void created(EObject element, int depth) {
        builder.associateWithSemanticElement(depth == 1 ? current : current.getParent(), element);
    }

    @Override
    public void token(Token token, @Nullable EObject element) {
        passTo(token.offset());
        leaf(token.end(), element, false);
    }

    private void passTo(int end) {
        while (!ahead.isEmpty() && ahead.getFirst().offset() < end) {
            Token token = ahead.removeFirst();
            if (token.offset() >= at && token.length() > 0 && token.kind() != Kind.SEMICOLON) {
                blankTo(token.offset());
                boolean comment = token.kind() == Kind.COMMENT;
                EObject rule = token.text().startsWith("//")
                        ? Language.GRAMMAR.getSL_COMMENTRule()
                        : Language.GRAMMAR.getML_COMMENTRule();
                leaf(token.end(), comment ? rule : null, comment);
            }
        }
        blankTo(end);
    }

    private void blankTo(int end) {
        if (end > at) {
            leaf(end, Language.GRAMMAR.getWSRule(), true);
        }
    }

    private void leaf(int end, @Nullable EObject element, boolean hidden) {
        int length = Math.max(0, end - at);
        builder.newLeafNode(at, length, element, hidden, null, current);
        at += length;
    }

    /** The root, with each syntax error on the leaf where it starts. */
    ICompositeNode finish(EObject document, List<Diagnostic> diagnostics) {
        if (document.eAdapters().isEmpty()) {
            // Past a limit the parser does not run.
            created(document, 1);
        }
        passTo(text.length());
        while (current.getParent() != null) {
            leave();
        }
        Deque<Diagnostic> errors = new ArrayDeque<>(
                diagnostics.stream().filter(Diagnostic::isError).toList());
        List<ILeafNode> leaves = errors.isEmpty() ? List.of() : Lists.newArrayList(current.getLeafNodes());
        for (int i = 0; i < leaves.size() && !errors.isEmpty(); i++) {
            int end = i == leaves.size() - 1 ? Integer.MAX_VALUE : leaves.get(i).getTotalEndOffset();
            if (errors.getFirst().location().offset() < end) {
                Diagnostic error = errors.removeFirst();
                builder.setSyntaxError(
                        leaves.get(i),
                        new SyntaxErrorMessage(error.message(), error.code().id()));
            }
        }
        return current;
    }
}
