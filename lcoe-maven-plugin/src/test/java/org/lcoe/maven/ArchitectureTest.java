package org.lcoe.maven;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Stands in this module because it sees all the others but the editor, whose bundle keeps its own bounds. */
class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.lcoe");

    @Test
    void modulesDependOneWay() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("model")
                .definedBy("org.lcoe.model..")
                .layer("engine")
                .definedBy("org.lcoe.engine..")
                .layer("data")
                .definedBy("org.lcoe.data..")
                .layer("import")
                .definedBy("org.lcoe.importer..")
                .layer("dsl")
                .definedBy("org.lcoe.dsl..")
                .layer("api")
                .definedBy("org.lcoe.api..")
                .layer("report")
                .definedBy("org.lcoe.report..")
                .layer("tasks")
                .definedBy("org.lcoe.tasks..")
                .layer("plugin")
                .definedBy("org.lcoe.maven..")
                .whereLayer("model")
                .mayNotAccessAnyLayer()
                .whereLayer("engine")
                .mayNotAccessAnyLayer()
                .whereLayer("dsl")
                .mayOnlyAccessLayers("model", "engine", "data")
                .whereLayer("data")
                .mayOnlyAccessLayers("engine")
                .whereLayer("import")
                .mayOnlyAccessLayers("dsl", "data", "engine")
                .whereLayer("api")
                .mayOnlyAccessLayers("dsl", "engine")
                .whereLayer("report")
                .mayOnlyAccessLayers("engine", "data")
                .whereLayer("tasks")
                .mayOnlyAccessLayers("dsl", "import", "report", "data", "engine")
                .whereLayer("plugin")
                .mayOnlyAccessLayers("tasks")
                .ensureAllClassesAreContainedInArchitecture()
                .check(CLASSES);
    }

    @Test
    void theEngineKnowsNoFrameworkAndNoFile() {
        noClasses()
                .that()
                .resideInAPackage("org.lcoe.engine..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.eclipse..", "org.apache.maven..", "java.nio.file..")
                .orShould()
                .dependOnClassesThat()
                .haveNameMatching("java\\.io\\.(File.*|RandomAccessFile)")
                .check(CLASSES);
    }

    @Test
    void nothingReachesTheNetworkOrStartsAProgram() {
        noClasses()
                .that()
                .resideOutsideOfPackages("..generated..", "org.lcoe.model..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("java\\.net\\.(http\\..*|.*Socket.*|.*URLConnection)|java\\.lang\\.Process(Builder)?")
                .check(CLASSES);
    }

    @Test
    void packagesHaveNoCycles() {
        DescribedPredicate<JavaClass> generated =
                resideInAPackage("..generated..").or(resideInAPackage("org.lcoe.model.."));
        slices().matching("org.lcoe.(**)")
                .should()
                .beFreeOfCycles()
                // Xtext's set-up and module must stand among the generated classes, and wire up all the others.
                .ignoreDependency(generated, DescribedPredicate.alwaysTrue())
                .check(CLASSES);
    }

    @Test
    void theApiShowsNoInternalType() {
        Set<JavaClass> shown = new HashSet<>();
        for (JavaClass type : CLASSES.that(resideInAPackage("org.lcoe.api"))) {
            shown.addAll(type.getAllRawSuperclasses());
            shown.addAll(type.getAllRawInterfaces());
            type.getMembers().stream()
                    .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC)
                            || member.getModifiers().contains(JavaModifier.PROTECTED))
                    .forEach(member -> shown.addAll(member.getAllInvolvedRawTypes()));
        }

        assertThat(shown)
                .extracting(JavaClass::getPackageName)
                .contains("org.lcoe.api")
                .allMatch(name -> name.equals("org.lcoe.api") || name.startsWith("java."));
    }
}
