package org.lcoe.dsl.resource;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.linking.ILinkingService;
import org.eclipse.xtext.naming.IQualifiedNameProvider;
import org.eclipse.xtext.naming.QualifiedName;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.resource.IResourceServiceProvider;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.validation.CheckMode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcoe.api.Evaluator;
import org.lcoe.dsl.LcoeStandaloneSetup;
import org.lcoe.dsl.Models;
import org.lcoe.model.BuiltinWord;
import org.lcoe.model.Document;
import org.lcoe.model.Item;
import org.lcoe.model.LcoePackage;
import org.lcoe.model.Named;
import org.lcoe.model.Reference;

class LoadingTest {
    private static final String MODEL =
            Models.small("import \"../a b/prices.lcoe\"", "capex = 300 t * steel uncertainty high // Köln");
    private static final String PRICES = "param steel = 3 kEUR/t\n";

    @TempDir
    Path folder;

    private Path model;
    private Path prices;

    @BeforeEach
    void write() throws IOException {
        LcoeStandaloneSetup.doSetup();
        model = Files.writeString(
                Files.createDirectory(folder.resolve("models")).resolve("b.lcoe"), MODEL);
        prices = Files.writeString(Files.createDirectory(folder.resolve("a b")).resolve("prices.lcoe"), PRICES);
    }

    private static Named target(Resource resource, int number) {
        return EcoreUtil2.getAllContentsOfType(resource.getContents().get(0), Reference.class).stream()
                .sorted(Comparator.comparingInt(Reference::getOffset))
                .toList()
                .get(number)
                .getTarget();
    }

    private static EObject first(Resource resource) {
        return resource.getContents().get(0).eContents().get(0);
    }

    @Test
    void anImportIsAResourceOfTheSameSet() {
        URI relative =
                URI.createFileURI(Path.of("").toAbsolutePath().relativize(model).toString());
        for (URI uri :
                List.of(URI.createURI(model.toUri().toString()), URI.createFileURI(model.toString()), relative)) {
            for (ResourceSet set : List.of(new ResourceSetImpl(), new XtextResourceSet())) {
                Resource resource = set.getResource(uri, true);
                assertThat(set.getResources()).hasSize(2).allMatch(XtextResource.class::isInstance);
                assertThat(target(resource, 0))
                        .isSameAs(first(set.getResources().get(1)));
                assertThat(target(resource, 1)).isInstanceOf(BuiltinWord.class);
                for (int i = 0; i < 2; i++) {
                    assertThat(set.getEObject(EcoreUtil.getURI(target(resource, i)), true))
                            .isSameAs(target(resource, i));
                }
                assertThat(BothPaths.issues(resource, CheckMode.FAST_ONLY)).isEmpty();
            }
        }
    }

    @Test
    void streamsMayComeInAnyOrder() throws IOException {
        ResourceSet set = new ResourceSetImpl();
        Resource main = set.createResource(URI.createURI("memory:/project/models/b.lcoe"));
        main.load(new ByteArrayInputStream(MODEL.getBytes(UTF_8)), null);
        assertThat(target(main, 0).eIsProxy()).isTrue();
        assertThat(main.getErrors())
                .singleElement()
                .matches(error -> error.getMessage().contains("prices.lcoe"));

        Resource imported = set.createResource(URI.createURI("memory:/project/a%20b/prices.lcoe"));
        imported.load(new ByteArrayInputStream(PRICES.getBytes(UTF_8)), null);
        assertThat(target(main, 0)).isSameAs(first(imported));
        assertThat(main.getErrors()).isEmpty();
        assertThat(BothPaths.issues(main, CheckMode.FAST_ONLY)).isEmpty();
    }

    @Test
    void usesFollowAnImportThatIsRenamedUpdatedOrReloaded() throws IOException {
        LcoeResource main = BothPaths.load(model);
        XtextResource imported = (XtextResource) target(main, 0).eResource();
        target(main, 0).setName("metal");
        assertThat(new String(BothPaths.saved(main), UTF_8)).isEqualTo(MODEL.replace("steel", "metal"));
        assertThat(BothPaths.issues(main, CheckMode.FAST_ONLY)).isEmpty();

        imported.update(6, 5, "metal");
        assertThat(target(main, 0)).isSameAs(first(imported));

        imported.unload();
        Files.writeString(prices, "param other = 1\nparam metal = 3 kEUR/t");
        imported.load(null);
        assertThat(target(main, 0))
                .isSameAs(imported.getContents().get(0).eContents().get(1));
    }

    @Test
    void aModelComesBackFromXmi() throws IOException {
        LcoeResource resource = BothPaths.load(model);
        URI uri = URI.createFileURI(model.resolveSibling("b.xmi").toString());
        Resource xmi = new ResourceSetImpl().createResource(uri);
        xmi.getContents().add(EcoreUtil.copy(resource.getContents().get(0)));
        xmi.save(null);

        EObject read =
                new ResourceSetImpl().getResource(uri, true).getContents().get(0);
        assertThat(resource.getSerializer().serialize(read)).contains("capex = 300 t * steel  uncertainty high\n");
        assertThat(Diagnostician.INSTANCE.validate(read).getChildren()).isEmpty();
    }

    @Test
    void xtextsServicesKnowThePathsAndTheLinks() throws IOException {
        LcoeResource resource = BothPaths.load(model);
        resource.reparse("capex { a { x = 1 }; b { x = 2; y = x } }");
        IResourceServiceProvider services = resource.getResourceServiceProvider();
        Reference use = EcoreUtil2.getAllContentsOfType(resource.getContents().get(0), Reference.class)
                .get(0);
        EReference feature = LcoePackage.Literals.REFERENCE__TARGET;
        INode name = NodeModelUtils.findNodesForFeature(use, feature).get(0);
        assertThat(services.get(ILinkingService.class).getLinkedObjects(use, feature, name))
                .map(services.get(IQualifiedNameProvider.class)::getFullyQualifiedName)
                .containsExactly(QualifiedName.create("capex", "b", "x"));
    }

    @Test
    void theSharedBuiltInsCannotBeRenamed() {
        Named high = target(BothPaths.load(model), 1);
        assertThatThrownBy(() -> high.setName("low")).isInstanceOf(UnsupportedOperationException.class);
        assertThat(high.getName()).isEqualTo("high");
    }

    @Test
    void aSyntaxErrorIsAmongTheResourcesErrors() throws IOException {
        LcoeResource resource = BothPaths.load(model);
        resource.reparse("model b\ncapex = 1 +");
        assertThat(resource.getErrors()).singleElement().matches(error -> error.getLine() == 2);
        assertThat(resource.getParseResult().getSyntaxErrors()).hasSize(1);
        resource.reparse(MODEL);
        assertThat(resource.getErrors()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,false", "UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "windows-1252,false"})
    void theEncodingAndLineEndsStay(Charset charset, boolean marked) throws IOException {
        String text = (marked ? "\uFEFF" : "") + MODEL.replace("\n", "\r\n") + "\r\n";
        LcoeResource resource = BothPaths.load(Files.write(model, text.getBytes(charset)));
        assertThat(BothPaths.saved(resource)).isEqualTo(text.getBytes(charset));

        Item copy = EcoreUtil.copy((Item) target(resource, 0));
        copy.setName("iron");
        ((Document) resource.getContents().get(0)).getStatements().add(copy);
        assertThat(BothPaths.saved(resource)).isEqualTo((text + "param iron = 3 kEUR/t\r\n").getBytes(charset));
    }

    /** Notes the classes that it loads, all afresh. */
    private static final class Fresh extends URLClassLoader {
        private final Set<String> loaded = ConcurrentHashMap.newKeySet();

        static {
            registerAsParallelCapable();
        }

        Fresh() throws IOException {
            super(classPath(), ClassLoader.getPlatformClassLoader());
        }

        private static URL[] classPath() throws IOException {
            List<URL> urls = new ArrayList<>();
            for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
                urls.add(Path.of(entry).toUri().toURL());
            }
            return urls.toArray(URL[]::new);
        }

        @Override
        protected Class<?> findClass(String name) throws ClassNotFoundException {
            loaded.add(name);
            return super.findClass(name);
        }
    }

    @Test
    void theBuildLoadsNeitherGuiceNorThisPackage() throws Exception {
        try (Fresh fresh = new Fresh()) {
            Class<?> evaluator = fresh.loadClass(Evaluator.class.getName());
            evaluator
                    .getMethod("evaluate", Path.class)
                    .invoke(evaluator.getMethod("create").invoke(null), model);
            assertThat(fresh.loaded)
                    .contains("org.lcoe.dsl.Analyser")
                    .noneMatch(name -> name.matches("(com.google.inject.(Guice|internal)|org.lcoe.dsl.resource).*"));
        }
    }

    /** What a program does, through the set-up's name in 0.1. */
    public static final class Program {
        public static String run(Path file) throws IOException {
            org.lcoe.dsl.generated.LcoeStandaloneSetup.doSetup();
            Resource resource = BothPaths.load(file);
            target(resource, 0).setName("metal");
            return BothPaths.issues(resource, CheckMode.FAST_ONLY) + new String(BothPaths.saved(resource), UTF_8);
        }
    }

    @Test
    void threadsMayReadOneResource() throws Exception {
        LcoeResource resource = BothPaths.load(model);
        target(resource, 0).setName("metal");
        Callable<String> job =
                () -> BothPaths.issues(resource, CheckMode.FAST_ONLY) + new String(BothPaths.saved(resource), UTF_8);
        ExecutorService pool = Executors.newFixedThreadPool(8);
        try {
            for (Future<String> result : pool.invokeAll(Collections.nCopies(64, job))) {
                assertThat(result.get()).isEqualTo("[]" + MODEL.replace("steel", "metal"));
            }
        } finally {
            pool.shutdown();
        }
    }

    @Test
    void threadsMayShareTheFirstUse() throws Exception {
        int threads = 8;
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try (Fresh fresh = new Fresh()) {
            CyclicBarrier start = new CyclicBarrier(threads);
            Callable<Object> job = () -> {
                Thread.currentThread().setContextClassLoader(fresh);
                start.await();
                return fresh.loadClass(Program.class.getName())
                        .getMethod("run", Path.class)
                        .invoke(null, model);
            };
            for (Future<Object> result : pool.invokeAll(Collections.nCopies(threads, job))) {
                assertThat(result.get()).isEqualTo("[]" + MODEL.replace("steel", "metal"));
            }
        } finally {
            pool.shutdown();
        }
    }
}
