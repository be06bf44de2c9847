package org.lcoe.dsl.syntax;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.BinaryResourceImpl;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.Grammar;
import org.eclipse.xtext.XtextPackage;
import org.eclipse.xtext.service.GrammarProvider;
import org.lcoe.dsl.generated.parser.antlr.LcoeAntlrTokenFileProvider;
import org.lcoe.dsl.generated.services.LcoeGrammarAccess;
import org.lcoe.model.LcoePackage;

/**
 * The generated grammar, loaded once. It is wired by hand: an injector would double the start-up of a build, and its
 * set-up writes to registries that parallel builds share.
 */
public final class Language {
    public static final LcoeGrammarAccess GRAMMAR = loadGrammar();
    /** The parser's token types, by {@code 'keyword'} or {@code RULE_NAME} without the quotes. */
    static final Map<String, Integer> TOKEN_TYPES = loadTokenTypes();

    private Language() {}

    private static LcoeGrammarAccess loadGrammar() {
        ResourceSetImpl resources = new ResourceSetImpl();
        for (var known : List.of(EcorePackage.eINSTANCE, XtextPackage.eINSTANCE, LcoePackage.eINSTANCE)) {
            resources.getPackageRegistry().put(known.getNsURI(), known);
        }
        Resource resource = new BinaryResourceImpl(URI.createURI("classpath:/org/lcoe/dsl/generated/Lcoe.xtextbin"));
        resources.getResources().add(resource);
        try (InputStream in = Language.class.getResourceAsStream("/org/lcoe/dsl/generated/Lcoe.xtextbin")) {
            resource.load(in, Map.of());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        // Lazy resolution would race between threads.
        EcoreUtil.resolveAll(resource);
        Grammar grammar = (Grammar) resource.getContents().get(0);
        return new LcoeGrammarAccess(new GrammarProvider(grammar.getName(), null) {
            @Override
            public Grammar getGrammar(Object requestor) {
                return grammar;
            }
        });
    }

    private static Map<String, Integer> loadTokenTypes() {
        Map<String, Integer> types = new HashMap<>();
        try (InputStream in = new LcoeAntlrTokenFileProvider().getAntlrTokenFile()) {
            for (String line : new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .toList()) {
                int equals = line.lastIndexOf('=');
                types.put(line.substring(0, equals).replace("'", ""), Integer.valueOf(line.substring(equals + 1)));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return types;
    }
}
