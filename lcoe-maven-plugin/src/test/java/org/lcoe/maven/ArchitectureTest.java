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
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lcoe.dsl.check.ModelChecks;
import org.lcoe.dsl.lower.ModelCheck;
import org.lcoe.engine.vocabulary.Section;

/** The rules on classes hold for every module but the editor; those on sources, for the editor too. */
class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location -> !location.contains("Test.class"))
            .importPackages("org.lcoe");

    private static final Pattern MAIN_SOURCE =
            Pattern.compile("(?!.*/(target|generated|src/test|src/it)/).*/org/lcoe/.*\\.java");

    /** The text of each class that we wrote and ship, by its path from org/lcoe. */
    private static Map<String, String> sources() throws IOException {
        Map<String, String> sources = new HashMap<>();
        try (Stream<Path> files = Files.find(Path.of(".."), 12, (file, kind) -> kind.isRegularFile())) {
            for (Path file : files.toList()) {
                String path = file.toString().replace('\\', '/');
                if (path.startsWith("../lcoe-")
                        && MAIN_SOURCE.matcher(path).matches()
                        && !path.endsWith("package-info.java")) {
                    sources.put(
                            path.substring(path.lastIndexOf("/org/lcoe/") + "/org/lcoe/".length()),
                            Files.readString(file));
                }
            }
        }
        assertThat(sources).containsKeys("engine/vocabulary/Key.java", "ide/Hover.java", "cli/Main.java");
        return sources;
    }

    @Test
    void theEditorDependsOneWay() throws IOException {
        Pattern imported = Pattern.compile("(?m)^import (?:static )?org\\.lcoe\\.(\\w+)");
        sources().forEach((path, text) -> {
            if (path.startsWith("editor/")) {
                assertThat(imported.matcher(text).results().map(match -> match.group(1)))
                        .as(path)
                        .allMatch(module -> module.matches("editor|tasks|ide|importer|report|dsl|data|engine"));
            }
        });
    }

    @Test
    void noTwoClassesShareASimpleName() throws IOException {
        assertThat(sources().keySet().stream().map(path -> path.substring(path.lastIndexOf('/') + 1)))
                .doesNotHaveDuplicates();
    }

    /** The JSON's field names are a promise of their own, and do not follow the language. */
    @Test
    void onlyTheVocabularySpellsASectionOrAKeysPath() throws IOException {
        String sections = Stream.of(Section.values()).map(Section::word).collect(Collectors.joining("|"));
        Pattern literal = Pattern.compile("(?m)^(?!\\s*/?\\*).*\"(" + sections + ")(\\.[\\w.]*)?\"");
        sources().forEach((path, text) -> {
            if (!path.startsWith("engine/vocabulary/") && !path.startsWith("report/json/")) {
                assertThat(literal.matcher(text)
                                .results()
                                .map(match -> match.group().strip()))
                        .as(path)
                        .isEmpty();
            }
        });
    }

    @Test
    void loweringKnowsNoCheck() {
        noClasses()
                .that()
                .resideInAnyPackage("org.lcoe.dsl.lower", "org.lcoe.dsl.names")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.lcoe.dsl.check")
                .check(CLASSES);
    }

    @Test
    void everyCheckIsListed() {
        assertThat(CLASSES.that(JavaClass.Predicates.implement(ModelCheck.class)))
                .extracting(JavaClass::getName)
                .containsExactlyInAnyOrderElementsOf(ModelChecks.ALL.stream()
                        .map(check -> check.getClass().getName())
                        .toList());
    }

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
                .layer("ide")
                .definedBy("org.lcoe.ide..")
                .layer("cli")
                .definedBy("org.lcoe.cli..")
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
                .whereLayer("ide")
                .mayOnlyAccessLayers("dsl", "model", "data", "engine")
                .whereLayer("cli")
                .mayOnlyAccessLayers("tasks", "ide", "report", "engine")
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
    void nothingReachesTheNetwork() {
        noClasses()
                .that()
                .resideOutsideOfPackages("..generated..", "org.lcoe.model..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("java\\.net\\.(http\\..*|.*Socket.*|.*URLConnection)")
                .check(CLASSES);
    }

    @Test
    void oneClassStartsAProgramAndThatIsGit() {
        noClasses()
                .that()
                .resideOutsideOfPackages("..generated..", "org.lcoe.model..")
                .and()
                .doNotHaveFullyQualifiedName("org.lcoe.tasks.git.GitProgram")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("java\\.lang\\.Process(Builder)?")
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
