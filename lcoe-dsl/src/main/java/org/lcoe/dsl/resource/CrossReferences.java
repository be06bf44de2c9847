package org.lcoe.dsl.resource;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;
import org.lcoe.model.BuiltinSection;
import org.lcoe.model.Call;
import org.lcoe.model.Group;
import org.lcoe.model.LcoePackage;
import org.lcoe.model.Named;
import org.lcoe.model.Reference;

/** Reads and sets an object's cross-references, and knows the words that stand for them. */
final class CrossReferences {
    /** Starts the fragment of a proxy for a name that means nothing. */
    static final String UNKNOWN = "unknown:";

    private CrossReferences() {}

    static List<EReference> of(EObject object) {
        return object.eClass().getEAllReferences().stream()
                .filter(reference -> !reference.isContainment() && !reference.isTransient())
                .toList();
    }

    static List<EObject> targets(EObject owner, EReference reference) {
        Object value = owner.eGet(reference, false);
        if (value instanceof InternalEList<?> list) {
            return list.basicList().stream()
                    .map(each -> named((EObject) each, owner))
                    .toList();
        }
        return value instanceof EObject target ? List.of(named(target, owner)) : List.of();
    }

    /** A proxy from another format, such as XMI, has no name until it is resolved. */
    private static EObject named(EObject target, EObject owner) {
        return target.eIsProxy() && target instanceof Named proxy && proxy.getName() == null
                ? EcoreUtil.resolve(target, owner)
                : target;
    }

    static void set(EObject owner, EReference reference, List<EObject> targets) {
        if (!targets.isEmpty() && !targets.equals(targets(owner, reference))) {
            owner.eSet(reference, reference.isMany() ? targets : targets.get(0));
        }
    }

    /** The words that the parser keeps beside the cross-references. */
    static List<String> written(EObject owner) {
        if (owner instanceof Reference reference) {
            return reference.getSegments();
        }
        return owner instanceof Call call && call.getFunctionName() != null
                ? List.of(call.getFunctionName())
                : List.of();
    }

    /** Whether the words count and not the targets: a program has changed them, or has set nothing else. */
    static boolean goesByWords(EObject owner) {
        List<String> written = written(owner);
        Origin origin = written.isEmpty() ? null : Origin.of(owner);
        return !written.isEmpty()
                && ((origin != null && !origin.written().equals(written))
                        || of(owner).stream().noneMatch(owner::eIsSet));
    }

    static List<String> names(EObject owner, EReference reference) {
        if (goesByWords(owner)) {
            List<String> written = written(owner);
            Origin origin = Origin.of(owner);
            if (origin != null && origin.written().equals(written)) {
                // A broken path may end in a qualifier.
                return origin.wordsOf(reference);
            }
            int last = written.size() - 1;
            return reference.isMany() ? written.subList(0, last) : written.subList(last, last + 1);
        }
        return targets(owner, reference).stream()
                .map(target -> target instanceof Named named ? named.getName() : null)
                .filter(Objects::nonNull)
                .toList();
    }

    /** The names from the top level down to something. */
    static List<String> pathTo(Named target) {
        List<String> path = new ArrayList<>(List.of(target.getName()));
        for (EObject outer = target.eContainer();
                outer instanceof Group || outer instanceof BuiltinSection;
                outer = outer.eContainer()) {
            path.add(0, String.valueOf(((Named) outer).getName()));
        }
        return path;
    }

    /** A proxy that never resolves, and keeps the name. */
    static EObject unknown(String name, EReference reference, URI resource) {
        EClass type = LcoePackage.eINSTANCE.getEClassifiers().stream()
                .filter(EClass.class::isInstance)
                .map(EClass.class::cast)
                .filter(each ->
                        !each.isAbstract() && reference.getEReferenceType().isSuperTypeOf(each))
                .findFirst()
                .orElseThrow();
        EObject proxy = EcoreUtil.create(type);
        ((Named) proxy).setName(name);
        ((InternalEObject) proxy).eSetProxyURI(resource.appendFragment(UNKNOWN + URI.encodeFragment(name, false)));
        return proxy;
    }
}
