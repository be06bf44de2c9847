package org.lcoe.dsl.resource;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.common.util.TreeIterator;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.diagnostic.SourceText;
import org.lcoe.model.Document;

/** How an object was written when it was parsed. It goes with the object wherever that is moved. */
final class Origin extends AdapterImpl {
    /** A slot, its place, and the value that it had; none for a cross-reference, which is linked later. */
    record Part(Slot slot, int start, int end, @Nullable Object value) {
        boolean isLine() {
            return Rules.isStatement(value);
        }
    }

    private final Remarks remarks;
    private final List<Part> parts = new ArrayList<>(2);
    private final boolean root;
    private List<String> written = List.of();

    private Origin(Remarks remarks, boolean root) {
        this.remarks = remarks;
        this.root = root;
    }

    static @Nullable Origin of(@Nullable Object object) {
        return object instanceof EObject known ? (Origin) EcoreUtil.getExistingAdapter(known, Origin.class) : null;
    }

    /** Stands in for the origin of an object that was made in code. */
    static Origin none(EObject object) {
        return new Origin(new Remarks(new SourceText("", "")), object instanceof Document);
    }

    boolean isRoot() {
        return root;
    }

    /** Whether a word of the old text is how a value is written. */
    boolean spells(Part part, @Nullable Object value) {
        if (!part.slot().isCrossReference()) {
            return Objects.equals(part.value(), value);
        }
        return wordOf(part).equals(value);
    }

    List<String> wordsOf(EReference reference) {
        return parts.stream()
                .filter(part -> reference.equals(part.slot().feature()))
                .map(this::wordOf)
                .toList();
    }

    private String wordOf(Part part) {
        return Normalizer.normalize(remarks.text().substring(part.start(), part.end()), Normalizer.Form.NFC);
    }

    @Override
    public boolean isAdapterForType(Object type) {
        return Origin.class.equals(type);
    }

    Remarks remarks() {
        return remarks;
    }

    List<Part> parts() {
        return parts;
    }

    /** The words of its cross-references, as the parser noted them. */
    List<String> written() {
        return written;
    }

    int start() {
        return root || parts.isEmpty() ? 0 : parts.get(0).start();
    }

    int end() {
        return root
                ? remarks.text().length()
                : parts.isEmpty() ? 0 : parts.get(parts.size() - 1).end();
    }

    /** Whether the object still has the values that were read, and no others. Only their number counts for names. */
    boolean describes(EObject object) {
        int[] read = new int[object.eClass().getFeatureCount()];
        for (Part part : parts) {
            EStructuralFeature feature = part.slot().feature();
            if (feature != null) {
                read[object.eClass().getFeatureID(feature)]++;
                if (part.value() != null && !part.value().equals(part.slot().valueIn(object))) {
                    return false;
                }
            }
        }
        for (EStructuralFeature feature : object.eClass().getEAllStructuralFeatures()) {
            int count = read[object.eClass().getFeatureID(feature)];
            if (!feature.isTransient()
                    && (count > 0 || feature instanceof EReference || object.eIsSet(feature))
                    && count != Slot.values(object, feature).size()) {
                return false;
            }
        }
        return true;
    }

    /** Gives each object of a fresh tree its origin. */
    static void record(EObject document, ICompositeNode root, SourceText source) {
        Remarks remarks = new Remarks(source);
        document.eAdapters().add(new Origin(remarks, true));
        document.eAllContents().forEachRemaining(each -> each.eAdapters().add(new Origin(remarks, false)));
        for (ILeafNode leaf : root.getLeafNodes()) {
            if (leaf.isHidden() && leaf.getText().startsWith("/")) {
                remarks.add(leaf.getOffset(), leaf.getEndOffset());
            }
        }
        for (TreeIterator<INode> nodes = root.getAsTreeIterable().iterator(); nodes.hasNext(); ) {
            INode node = nodes.next();
            EObject element = node.getGrammarElement();
            if (element == null || isLostLine(node)) {
                remarks.add(node.getOffset(), node.getEndOffset());
                nodes.prune();
            } else if (Rules.isWord(element) && !Rules.isEnd(element)) {
                EObject owner = NodeModelUtils.findActualSemanticObjectFor(node);
                Origin origin = of(owner);
                if (origin != null) {
                    Slot slot = new Slot(element, Rules.featureOf(owner, element), 0);
                    origin.parts.add(new Part(slot, node.getOffset(), node.getEndOffset(), null));
                }
                nodes.prune();
            }
        }
        complete(document);
    }

    /** A statement so broken that no object came of it. */
    private static boolean isLostLine(INode node) {
        if (!(node.getGrammarElement() instanceof RuleCall call && Rules.isLine(call.getRule()))) {
            return false;
        }
        for (INode each : node.getAsTreeIterable()) {
            if (each.hasDirectSemanticElement()) {
                return false;
            }
        }
        return true;
    }

    /** Adds the contained objects to the words, and notes the values. */
    private static @Nullable Origin complete(EObject object) {
        Origin origin = of(object);
        if (origin == null) {
            return null;
        }
        for (EObject child : object.eContents()) {
            Origin inner = complete(child);
            if (inner != null) {
                Slot slot = new Slot(null, child.eContainingFeature(), 0);
                int start =
                        inner.parts.isEmpty() ? NodeModelUtils.getNode(child).getOffset() : inner.start();
                origin.parts.add(new Part(slot, start, Math.max(start, inner.end()), null));
            }
        }
        origin.written = List.copyOf(CrossReferences.written(object));
        origin.parts.sort(Comparator.comparingInt(Part::start).thenComparingInt(Part::end));
        Map<EStructuralFeature, Integer> counts = new HashMap<>();
        origin.parts.replaceAll(part -> {
            EStructuralFeature feature = part.slot().feature();
            if (feature == null) {
                return part;
            }
            Slot slot = new Slot(part.slot().syntax(), feature, counts.merge(feature, 1, Integer::sum) - 1);
            return new Part(slot, part.start(), part.end(), slot.isCrossReference() ? null : slot.valueIn(object));
        });
        return origin;
    }
}
