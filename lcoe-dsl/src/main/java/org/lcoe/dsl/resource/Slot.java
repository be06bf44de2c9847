package org.lcoe.dsl.resource;

import java.util.Collections;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;

/**
 * One part of an object's text: a keyword, a value, a name that refers to something, or a contained object.
 *
 * @param syntax the element of the grammar; for a contained object its rule, where that is known
 * @param feature null for a keyword that sets nothing
 * @param index which of the feature's values
 */
record Slot(@Nullable EObject syntax, @Nullable EStructuralFeature feature, int index) {
    boolean isChild() {
        return feature instanceof EReference reference && reference.isContainment();
    }

    boolean isCrossReference() {
        return feature instanceof EReference reference && !reference.isContainment();
    }

    @Nullable
    Object valueIn(EObject owner) {
        List<?> values = feature == null ? List.of() : values(owner, feature);
        return index < values.size() ? values.get(index) : null;
    }

    /** A feature's values, with names for cross-references. A flag that is off has none. */
    static List<?> values(EObject owner, EStructuralFeature feature) {
        if (feature instanceof EReference reference && !reference.isContainment()) {
            return CrossReferences.names(owner, reference);
        }
        Object value = owner.eGet(feature, false);
        if (value instanceof List<?> list) {
            return list;
        }
        return value == null || Boolean.FALSE.equals(value) ? List.of() : Collections.singletonList(value);
    }
}
