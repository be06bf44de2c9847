package org.lcoe.dsl.resource;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.validation.CheckMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lcoe.dsl.Analyser;
import org.lcoe.engine.run.Monitor;
import org.lcoe.engine.run.Options;

/** Edits as a program makes them that knows nothing of the language. */
class ReflectiveEditsTest {
    private static final int TRIES = Integer.getInteger("lcoe.fuzz.tries", 150);
    private static final List<String> VALUES = List.of("other", "7", "2.5", "kEUR", "two words", "", "capex", "// x");

    private final Random random = new Random(1);

    @Test
    void anyEditIsEitherRefusedWithAnErrorOrSavedAsItIs(@TempDir Path folder) throws IOException {
        try (Stream<Path> files = Files.list(Path.of("src/test/resources/compatibility/0.1"))) {
            for (Path each : files.toList()) {
                Files.copy(each, folder.resolve(each.getFileName().toString()));
            }
        }
        Path file = folder.resolve("features.lcoe");
        byte[] original = Files.readAllBytes(file);
        int saved = 0;
        for (int i = 0; i < TRIES; i++) {
            LcoeResource resource = BothPaths.load(Files.write(file, original));
            edit(objectsOf(resource));
            List<String> issues = BothPaths.issues(resource, CheckMode.FAST_ONLY);
            try {
                resource.save(null);
            } catch (IOException refused) {
                assertThat(issues).as(refused.getMessage()).anyMatch(issue -> issue.startsWith("ERROR"));
                assertThat(file).hasBinaryContent(original);
                continue;
            }
            saved++;
            String text = Files.readString(file);
            assertThat(issues)
                    .as(text)
                    .isEqualTo(BothPaths.issues(Analyser.analyse(file, Options.instant(Monitor.NONE))));
            if (issues.stream().noneMatch(issue -> issue.startsWith("ERROR"))) {
                assertThat(valuesOf(BothPaths.load(file))).as(text).isEqualTo(valuesOf(resource));
            }
        }
        assertThat(saved).isBetween(TRIES / 3, TRIES - 1);
    }

    private static List<EObject> objectsOf(LcoeResource resource) {
        List<EObject> all = new ArrayList<>();
        resource.getContents().get(0).eAllContents().forEachRemaining(all::add);
        return all;
    }

    /** Sorted, since the place decides some classes, and with them the order of their parts. */
    private static List<String> valuesOf(LcoeResource resource) {
        List<String> values = new ArrayList<>();
        for (EObject each : objectsOf(resource)) {
            for (EStructuralFeature feature : each.eClass().getEAllStructuralFeatures()) {
                boolean shown =
                        feature instanceof EAttribute || feature.getName().equals("target");
                if (shown && !feature.isTransient()) {
                    Slot.values(each, feature).forEach(value -> values.add(value.toString()));
                }
            }
        }
        return values.stream().sorted().toList();
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    @SuppressWarnings("unchecked")
    private void edit(List<EObject> all) {
        EObject object = pick(all);
        EStructuralFeature feature = pick(object.eClass().getEAllStructuralFeatures().stream()
                .filter(each -> !each.isTransient())
                .toList());
        int way = random.nextInt(6);
        if (way == 0) {
            EcoreUtil.remove(object);
            return;
        }
        List<?> choices = choices(feature, all, object, way % 2 == 0);
        if (way == 1 || choices.isEmpty()) {
            object.eUnset(feature);
        } else if (feature.isMany()) {
            ((List<Object>) object.eGet(feature)).add(pick(choices));
        } else {
            object.eSet(feature, pick(choices));
        }
    }

    private static List<?> choices(EStructuralFeature feature, List<EObject> all, EObject owner, boolean copy) {
        if (feature instanceof EReference reference) {
            return all.stream()
                    .filter(each -> feature.getEType().isInstance(each) && !EcoreUtil.isAncestor(each, owner))
                    .map(each -> copy && reference.isContainment() ? EcoreUtil.copy(each) : each)
                    .toList();
        }
        if (feature.getEType() instanceof EEnum type) {
            return type.getELiterals().stream().map(each -> each.getInstance()).toList();
        }
        return feature.getEType().isInstance(true) ? List.of(true, false) : VALUES;
    }
}
