package org.lcoe.dsl.resource;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.lcoe.model.Builtin;

/** Carries the cross-references of trees that were parsed and linked over to the trees that their texts came from. */
final class Meanings {
    private final Set<Path> inputs;
    private final boolean complete;
    private final Set<EObject> documents = new HashSet<>();
    private final Map<EObject, EObject> originals = new HashMap<>();
    private final Map<EObject, EObject> linked = new LinkedHashMap<>();

    Meanings(Set<Path> inputs, boolean complete) {
        this.inputs = inputs;
        this.complete = complete;
    }

    /** Whether an import could not be read, or a name means nothing. */
    boolean hasGaps() {
        return !complete
                || linked.values().stream()
                        .anyMatch(twin -> CrossReferences.of(twin).stream()
                                .anyMatch(reference -> !reference.isMany() && !twin.eIsSet(reference)));
    }

    /** Every file read or looked for. */
    Set<Path> inputs() {
        return inputs;
    }

    boolean covers(EObject document) {
        return documents.contains(document);
    }

    /** The objects that have cross-references. */
    Set<EObject> users() {
        return linked.keySet();
    }

    /** What the names of a cross-reference mean, up to the first that means nothing. */
    List<EObject> of(EObject user, EReference reference) {
        EObject twin = linked.get(user);
        List<EObject> found = new ArrayList<>();
        for (EObject target : twin == null ? List.<EObject>of() : CrossReferences.targets(twin, reference)) {
            EObject original = target instanceof Builtin ? target : originals.get(target);
            if (original == null) {
                break;
            }
            found.add(original);
        }
        return found;
    }

    void pair(EObject parsed, Printout printout) {
        if (printout.faults().isEmpty()) {
            documents.add(printout.root());
            pair(parsed, printout.root(), printout);
        }
    }

    private void pair(EObject parsed, EObject original, Printout printout) {
        EObject twin =
                printout.bracketed().contains(original) && parsed.eContents().size() == 1
                        ? parsed.eContents().get(0)
                        : parsed;
        originals.put(twin, original);
        if (twin.eClass().equals(original.eClass())
                && !CrossReferences.of(original).isEmpty()) {
            linked.put(original, twin);
        }
        // By name, since the place decides a class: a group at the top reads back as a section.
        for (EReference feature : original.eClass().getEAllContainments()) {
            EStructuralFeature same = twin.eClass().getEStructuralFeature(feature.getName());
            List<?> children = Slot.values(original, feature);
            List<?> twins = same == null ? List.of() : Slot.values(twin, same);
            for (int i = 0; i < children.size() && children.size() == twins.size(); i++) {
                pair((EObject) twins.get(i), (EObject) children.get(i), printout);
            }
        }
    }
}
