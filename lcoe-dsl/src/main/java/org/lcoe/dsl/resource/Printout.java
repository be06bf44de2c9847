package org.lcoe.dsl.resource;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.lcoe.engine.diagnostic.Code;

/**
 * The text of a tree as it stands.
 *
 * @param bracketed the formulas that needed brackets which the tree does not have
 * @param faults where the text does not say what the tree says
 */
record Printout(EObject root, String text, Map<EObject, Extent> extents, Set<EObject> bracketed, List<Fault> faults) {
    /** A stretch of the text. */
    record Extent(int start, int end) {}

    /** What cannot be written; {@code omitted} if the text lacks the object. */
    record Fault(EObject object, Code code, boolean omitted, String message, String help) {}

    Extent extentOf(EObject object) {
        return extents.getOrDefault(object, new Extent(0, 0));
    }

    /** The innermost object that holds a stretch. */
    EObject objectAt(int start, int end) {
        EObject found = root;
        for (boolean deeper = true; deeper; ) {
            deeper = false;
            for (EObject child : found.eContents()) {
                Extent extent = extentOf(child);
                if (extent.start() <= start && end <= extent.end() && extent.start() < extent.end()) {
                    found = child;
                    deeper = true;
                    break;
                }
            }
        }
        return found;
    }
}
