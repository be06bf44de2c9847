package org.lcoe.dsl.resource;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.linking.ILinkingService;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/** Answers from the links that loading made. Xtext's own service would guess by scopes that are not the language's. */
final class LinkedNames implements ILinkingService {
    @Override
    public List<EObject> getLinkedObjects(EObject owner, EReference reference, INode node) {
        int index = NodeModelUtils.findNodesForFeature(owner, reference).indexOf(node);
        List<EObject> targets = CrossReferences.targets(owner, reference);
        return index < 0 || index >= targets.size() || targets.get(index).eIsProxy()
                ? List.of()
                : List.of(targets.get(index));
    }
}
