package org.lcoe.editor.install;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.launch.FrameworkFactory;
import org.osgi.framework.wiring.FrameworkWiring;

/** Looks at what the p2 director, run by this module's pom, made of the update site. */
class InstallIT {
    private static final Path INSTALLATION = Path.of(System.getProperty("installation"));

    @TempDir
    static Path storage;

    private static Framework framework;
    private static final Map<String, Bundle> BUNDLES = new HashMap<>();

    @BeforeAll
    static void startTheInstalledBundles() throws Exception {
        framework = ServiceLoader.load(FrameworkFactory.class)
                .findFirst()
                .orElseThrow()
                .newFramework(Map.of(Constants.FRAMEWORK_STORAGE, storage.toString()));
        framework.start();
        try (Stream<Path> plugins = Files.list(INSTALLATION.resolve("plugins"))) {
            for (Path plugin : plugins.filter(
                            path -> !path.getFileName().toString().startsWith("org.eclipse.osgi_"))
                    .toList()) {
                Bundle bundle = framework
                        .getBundleContext()
                        .installBundle("reference:" + plugin.toFile().toURI());
                BUNDLES.put(bundle.getSymbolicName(), bundle);
            }
        }
        framework.adapt(FrameworkWiring.class).resolveBundles(null);
    }

    @AfterAll
    static void stop() throws Exception {
        framework.stop();
        framework.waitForStop(0);
    }

    @Test
    void theEditorIsInstalledAndResolves() {
        assertThat(INSTALLATION.resolve("features")).isDirectoryContaining("glob:**/org.lcoe.editor.feature_*");
        assertThat(BUNDLES.get("org.lcoe.editor").getState()).isGreaterThanOrEqualTo(Bundle.RESOLVED);
    }

    @Test
    void theStudioStaysOutOfAnExistingEclipse() {
        assertThat(BUNDLES).containsKey("org.eclipse.ui.ide").doesNotContainKey("org.lcoe.studio");
    }

    @Test
    void theBundleCarriesEachLicenceText() throws Exception {
        Path checkout = Path.of("..", "..");
        List<String> names = new ArrayList<>(List.of("LICENSE", "NOTICE"));
        try (Stream<Path> texts = Files.list(checkout.resolve("licenses"))) {
            texts.forEach(text -> names.add("licenses/" + text.getFileName()));
        }
        assertThat(names).contains("licenses/ANTLR.txt");
        for (String name : names) {
            URL entry = BUNDLES.get("org.lcoe.language").getEntry("lib/" + name);
            assertThat(entry).as(name).isNotNull();
            try (InputStream in = entry.openStream()) {
                assertThat(in).hasBinaryContent(Files.readAllBytes(checkout.resolve(name)));
            }
        }
    }

    /** POI finds each format through a service file, and needs the JDK's XML packages. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aWorkbookIsWrittenAndReadInTheBundle(boolean xlsx) throws Exception {
        Bundle language = BUNDLES.get("org.lcoe.language");
        Class<?> factory = language.loadClass("org.apache.poi.ss.usermodel.WorkbookFactory");
        Class<?> workbook = language.loadClass("org.apache.poi.ss.usermodel.Workbook");
        Object written = factory.getMethod("create", boolean.class).invoke(null, xlsx);
        workbook.getMethod("createSheet", String.class).invoke(written, "Costs");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        workbook.getMethod("write", OutputStream.class).invoke(written, bytes);

        Object read = factory.getMethod("create", InputStream.class)
                .invoke(null, new ByteArrayInputStream(bytes.toByteArray()));

        assertThat(workbook.getMethod("getSheetName", int.class).invoke(read, 0))
                .isEqualTo("Costs");
    }

    @Test
    void theLanguageRunsOnAnEmfOfItsOwn() throws Exception {
        Bundle language = BUNDLES.get("org.lcoe.language");
        Object formatted = language.loadClass("org.lcoe.dsl.format.Formatter")
                .getMethod("format", String.class)
                .invoke(null, "param a=1");
        assertThat(formatted).isEqualTo("param a = 1\n");
        String registry = "org.eclipse.emf.ecore.EPackage$Registry";
        assertThat(language.loadClass(registry))
                .isNotSameAs(BUNDLES.get("org.eclipse.emf.ecore").loadClass(registry));
    }
}
