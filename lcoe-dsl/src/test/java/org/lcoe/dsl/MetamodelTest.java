package org.lcoe.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;
import org.junit.jupiter.api.Test;
import org.lcoe.model.LcoePackage;

class MetamodelTest {
    private static final Pattern DIAGRAM = Pattern.compile("(?ms)^```mermaid\\nclassDiagram\\n(.*?)^```");

    /** A classifier as the lines of a diagram. */
    private static Stream<String> drawn(EClassifier classifier) {
        String name = classifier.getName();
        List<String> lines = new ArrayList<>();
        if (classifier instanceof EEnum choices) {
            lines.add("<<enumeration>> " + name);
            choices.getELiterals().forEach(literal -> lines.add(name + " : " + literal.getName()));
        } else if (classifier instanceof EClass type) {
            if (type.isAbstract()) {
                lines.add("<<abstract>> " + name);
            }
            type.getESuperTypes().forEach(parent -> lines.add(parent.getName() + " <|-- " + name));
            type.getEStructuralFeatures().forEach(feature -> lines.add(name + drawn(feature)));
        }
        return lines.stream();
    }

    private static String drawn(EStructuralFeature feature) {
        String type = feature.getEType().getName();
        return feature instanceof EReference reference
                ? (reference.isContainment() ? " *-- " : " --> ") + (feature.isMany() ? "\"*\" " : "") + type + " : "
                        + feature.getName()
                : " : " + type + (feature.isMany() ? "[] " : " ") + feature.getName();
    }

    /** What a program or a stored model may rely on. A feature may move up to a new superclass. */
    private static List<String> promises(EPackage metamodel) {
        List<String> promises = new ArrayList<>(List.of(metamodel.getNsURI()));
        for (EClassifier classifier : metamodel.getEClassifiers()) {
            String name = classifier.getName();
            promises.add(name + " exists");
            if (classifier instanceof EEnum choices) {
                choices.getELiterals()
                        .forEach(literal ->
                                promises.add(name + "." + literal.getLiteral() + " = " + literal.getValue()));
            } else if (classifier instanceof EClass type) {
                if (!type.isAbstract()) {
                    promises.add(name + " can be made");
                }
                type.getEAllSuperTypes().forEach(parent -> promises.add(name + " is a " + parent.getName()));
                promises.add(name + " requires "
                        + type.getEAllStructuralFeatures().stream()
                                .filter(EStructuralFeature::isRequired)
                                .map(EStructuralFeature::getName)
                                .toList());
                type.getEAllStructuralFeatures()
                        .forEach(feature -> promises.add(name + drawn(feature) + ", saved " + !feature.isTransient()
                                + ", changeable " + feature.isChangeable() + ", by default "
                                + feature.getDefaultValueLiteral()));
            }
        }
        return promises;
    }

    private static EPackage load(Path file) {
        ResourceSet resources = new ResourceSetImpl();
        resources.getPackageRegistry().put(EcorePackage.eNS_URI, EcorePackage.eINSTANCE);
        resources.getResourceFactoryRegistry().getExtensionToFactoryMap().put("ecore", new EcoreResourceFactoryImpl());
        URI uri = URI.createFileURI(file.toAbsolutePath().toString());
        return (EPackage) resources.getResource(uri, true).getContents().get(0);
    }

    @Test
    void theDiagramsShowAllOfTheMetamodelAndNothingElse() throws IOException {
        Stream<String> shown = DIAGRAM.matcher(Files.readString(Path.of("../docs/metamodel.md")))
                .results()
                .flatMap(diagram -> diagram.group(1).lines())
                .map(String::strip)
                .filter(line -> !line.startsWith("direction ") && !line.startsWith("class "));
        assertThat(shown)
                .containsExactlyInAnyOrderElementsOf(LcoePackage.eINSTANCE.getEClassifiers().stream()
                        .flatMap(MetamodelTest::drawn)
                        .toList());
    }

    @Test
    void aReleasedMetamodelOnlyGrows() throws IOException {
        try (Stream<Path> releases = Files.list(Path.of("src/test/resources/metamodel"))) {
            assertThat(releases)
                    .isNotEmpty()
                    .allSatisfy(release ->
                            assertThat(promises(LcoePackage.eINSTANCE)).containsAll(promises(load(release))));
        }
    }
}
