package org.lcoe.editor.install;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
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
