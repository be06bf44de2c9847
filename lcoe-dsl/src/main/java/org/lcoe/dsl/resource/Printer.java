package org.lcoe.dsl.resource;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.Keyword;
import org.jspecify.annotations.Nullable;
import org.lcoe.dsl.resource.Origin.Part;
import org.lcoe.dsl.resource.Printout.Extent;
import org.lcoe.dsl.resource.Printout.Fault;
import org.lcoe.dsl.resource.Remarks.Remark;
import org.lcoe.dsl.syntax.Token.Kind;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.model.Expression;
import org.lcoe.model.Located;

/** Writes a tree: what is unchanged as it was written, and the rest by the grammar. It only reads the tree. */
final class Printer {
    private static final AbstractRule BRACKETED = Rules.bracketed();

    private final PrintBuffer buffer;
    private final Map<EObject, EObject> substitutes;
    private final Map<EObject, Boolean> intact = new HashMap<>();
    private final Map<EObject, Extent> extents = new HashMap<>();
    private final Set<EObject> bracketed = new HashSet<>();
    private final List<Fault> faults = new ArrayList<>();

    private Printer(EObject root, Map<EObject, EObject> substitutes) {
        Origin origin = Origin.of(root);
        buffer = new PrintBuffer(origin != null && origin.remarks().text().contains("\r\n") ? "\r\n" : "\n");
        this.substitutes = substitutes;
    }

    /** Each substitute is written in the place of its key. */
    static Printout print(EObject root, Map<EObject, EObject> substitutes) {
        Printer printer = new Printer(root, substitutes);
        Origin origin = Origin.of(root);
        printer.write(root, null, false, origin == null ? "" : origin.remarks().indentAt(origin.start()));
        printer.faults.addAll(printer.buffer.misread());
        return new Printout(root, printer.buffer.text(), printer.extents, printer.bracketed, printer.faults);
    }

    /** Whether an object and all in it read as they did. */
    private boolean isIntact(EObject object) {
        Boolean known = intact.get(object);
        if (known != null) {
            return known;
        }
        Origin origin = Origin.of(object);
        boolean same = origin != null && !substitutes.containsKey(object) && origin.describes(object);
        for (int i = 0; same && origin != null && i < origin.parts().size(); i++) {
            Part part = origin.parts().get(i);
            same = part.value() instanceof EObject child
                    ? isIntact(child)
                    : origin.spells(part, part.slot().valueIn(object));
        }
        intact.put(object, same);
        return same;
    }

    /** Gives the comments that found no place. With no rule, any will do. */
    private List<Remark> write(EObject shown, @Nullable AbstractRule rule, boolean inPlace, String indent) {
        EObject object = substitutes.getOrDefault(shown, shown);
        boolean broken = object instanceof Located located && located.isBroken();
        List<Slot> slots = inPlace || broken || (rule == null && isIntact(object)) ? oldSlots(object) : null;
        slots = slots == null ? newSlots(object, rule) : slots;
        if (slots == null && rule != null && object instanceof Expression && newSlots(object, BRACKETED) != null) {
            bracketed.add(shown);
            buffer.word(Kind.SYMBOL, "(", shown);
            write(shown, BRACKETED, false, indent);
            buffer.word(Kind.SYMBOL, ")", shown);
            return List.of();
        }
        slots = slots == null && newSlots(object, null) == null ? oldSlots(object) : slots;
        if (slots == null) {
            extents.put(shown, new Extent(buffer.length(), buffer.length()));
            faults.add(new Fault(
                    shown,
                    Code.SYNTAX,
                    true,
                    "this " + object.eClass().getName() + " lacks a part, or has parts that do not go together here",
                    "give it the parts that its text would have"));
            return List.of();
        }
        return writeSlots(shown, slots, broken, indent);
    }

    private static @Nullable List<Slot> oldSlots(EObject object) {
        Origin origin = Origin.of(object);
        return origin != null && origin.describes(object)
                ? origin.parts().stream().map(Part::slot).toList()
                : null;
    }

    private static @Nullable List<Slot> newSlots(EObject object, @Nullable AbstractRule rule) {
        return rule != null
                ? Sequencer.slots(object, rule)
                : Rules.ALL.stream()
                        .map(each -> Sequencer.slots(object, each))
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(null);
    }

    private List<Remark> writeSlots(EObject shown, List<Slot> slots, boolean broken, String indent) {
        EObject object = substitutes.getOrDefault(shown, shown);
        Layout layout = new Layout(buffer, object, indent);
        boolean same = isIntact(shown);
        int start = -1;
        for (Slot slot : slots) {
            Object value = slot.valueIn(object);
            String old = layout.before(slot, value);
            int at;
            if (slot.isChild() && value instanceof EObject child) {
                boolean line = Rules.isStatement(child);
                AbstractRule rule = slot.syntax() instanceof AbstractRule known ? known : null;
                layout.adopt(write(child, rule, same || (line && isIntact(child)), line ? layout.inner() : indent));
                at = Objects.requireNonNull(extents.get(child)).start();
                if (line) {
                    buffer.endStatement();
                }
            } else {
                String text = old == null ? spelling(slot, value) : old;
                Kind kind = Rules.kindOf(slot.syntax(), text);
                boolean trusted = same || (old != null && (broken || kind == null || old.isEmpty()));
                at = buffer.word(kind == null ? Kind.NAME : kind, text, trusted ? null : shown);
            }
            start = start < 0 ? at : start;
        }
        extents.put(shown, new Extent(start < 0 ? buffer.length() : start, buffer.length()));
        return layout.finish();
    }

    private static String spelling(Slot slot, @Nullable Object value) {
        if (slot.syntax() instanceof Keyword keyword) {
            return keyword.getValue();
        }
        return Rules.kindOf(slot.syntax(), "") == Kind.TEXT
                ? Values.quoted(String.valueOf(value))
                : String.valueOf(value);
    }
}
