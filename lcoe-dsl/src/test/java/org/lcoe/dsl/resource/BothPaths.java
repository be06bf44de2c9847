package org.lcoe.dsl.resource;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.inject.Injector;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.serializer.ISerializer;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.AbstractValidationDiagnostic;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.IResourceValidator;
import org.lcoe.data.text.Decoding;
import org.lcoe.dsl.Analyser;
import org.lcoe.dsl.Analysis;
import org.lcoe.dsl.LcoeStandaloneSetup;
import org.lcoe.dsl.syntax.Lexer;
import org.lcoe.dsl.syntax.Token;
import org.lcoe.engine.run.Monitor;
import org.lcoe.engine.run.Options;
import org.lcoe.model.Located;
import org.lcoe.model.Statement;

/** Holds the resource to what the build makes of the same file. */
public final class BothPaths {
    static final Injector INJECTOR = new LcoeStandaloneSetup().createInjectorAndDoEMFRegistration();

    private BothPaths() {}

    static LcoeResource load(Path file) {
        return (LcoeResource) new ResourceSetImpl().getResource(URI.createFileURI(file.toString()), true);
    }

    static byte[] saved(Resource resource) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        resource.save(out, null);
        return out.toByteArray();
    }

    static List<String> issues(Resource resource, CheckMode mode) {
        return INJECTOR
                .getInstance(IResourceValidator.class)
                .validate(resource, mode, CancelIndicator.NullImpl)
                .stream()
                .map(issue -> issue.getSeverity().name().replace("INFO", "NOTE") + " " + issue.getCode() + " "
                        + URI.decode(issue.getUriToProblem().lastSegment()) + ":" + issue.getLineNumber() + ":"
                        + issue.getColumn() + " " + issue.getMessage() + "; " + issue.getData()[0])
                .toList();
    }

    static List<String> issues(Analysis analysis) {
        return analysis.diagnostics().stream()
                .map(each -> each.severity() + " " + each.code().id() + " " + each.location() + " " + each.message()
                        + "; " + each.help())
                .toList();
    }

    /** Whether the model is right. Without samples in any mode but {@code ALL}. */
    public static boolean assertEqual(Path file, CheckMode mode) throws IOException {
        Analysis build = Analyser.analyse(file, mode == CheckMode.ALL ? Options.full() : Options.instant(Monitor.NONE));
        byte[] bytes = Files.readAllBytes(file);
        LcoeResource resource = load(file);
        EObject document = resource.getContents().get(0);

        assertThat(issues(resource, mode)).isEqualTo(issues(build));
        var context = Diagnostician.INSTANCE.createDefaultContext();
        context.put(CheckMode.KEY, mode);
        assertThat(Diagnostician.INSTANCE.validate(document, context).getChildren())
                .extracting(each -> ((AbstractValidationDiagnostic) each).getIssueCode() + each.getMessage())
                .isEqualTo(build.diagnostics().stream()
                        .map(each -> each.code().id() + each.message())
                        .toList());
        assertThat(saved(resource)).isEqualTo(bytes);
        assertNodes(resource, Decoding.decode(bytes));
        if (!build.hasErrors() && build.model() != null) {
            assertThat(EcoreUtil.UnresolvedProxyCrossReferencer.find(resource.getResourceSet()))
                    .isEmpty();
        }
        if (!resource.getParseResult().hasSyntaxErrors()) {
            // A copy has no old text, so all of it is written by the grammar.
            String copy = INJECTOR.getInstance(ISerializer.class).serialize(EcoreUtil.copy(document));
            assertThat(words(copy)).isEqualTo(words(Decoding.decode(bytes)));
            assertCommentsOutliveShuffling(resource, Decoding.decode(bytes));
        }
        return !build.hasErrors();
    }

    private static void assertNodes(LcoeResource resource, String text) {
        StringBuilder leaves = new StringBuilder();
        for (ILeafNode leaf : resource.getParseResult().getRootNode().getLeafNodes()) {
            leaves.append(leaf.getText());
        }
        assertThat(leaves.toString()).isEqualTo(text);
        resource.getAllContents().forEachRemaining(each -> {
            assertThat(NodeModelUtils.getNode(each).getSemanticElement()).isSameAs(each);
            if (each instanceof Located located && !resource.getParseResult().hasSyntaxErrors()) {
                var node = NodeModelUtils.findActualNodeFor(each);
                assertThat(node.getOffset()).isEqualTo(located.getOffset());
                assertThat(node.getLength()).isEqualTo(located.getLength());
            }
        });
    }

    /** Turns every list of statements round. */
    @SuppressWarnings("unchecked")
    private static void assertCommentsOutliveShuffling(LcoeResource resource, String text) throws IOException {
        List<EObject> all = new ArrayList<>();
        resource.getAllContents().forEachRemaining(all::add);
        for (EObject each : all) {
            if (each instanceof Statement) {
                ((EList<EObject>) each.eContainer().eGet(each.eContainingFeature())).move(0, each);
            }
        }
        String shuffled = Printer.print(all.get(0), Map.of()).text();
        assertThat(comments(shuffled)).containsExactlyInAnyOrderElementsOf(comments(text));
        assertThat(words(shuffled).stream().sorted())
                .as(shuffled)
                .isEqualTo(words(text).stream().sorted().toList());
    }

    private static List<String> comments(String text) {
        return Lexer.tokens(text).stream()
                .filter(token -> token.kind() == Token.Kind.COMMENT)
                .map(Token::text)
                .toList();
    }

    private static List<String> words(String text) {
        return Lexer.tokens(text).stream()
                .filter(token -> token.kind() != Token.Kind.COMMENT && token.kind() != Token.Kind.SEMICOLON)
                .map(token -> token.kind() + " " + token.text())
                .toList();
    }
}
