package org.lcoe.dsl.resource;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.Keyword;
import org.jspecify.annotations.Nullable;
import org.lcoe.dsl.format.Formatter;
import org.lcoe.dsl.resource.Origin.Part;
import org.lcoe.dsl.resource.Remarks.Remark;
import org.lcoe.model.Named;

/**
 * The gaps between the slots of one object. Two parts that were neighbours keep what stood between them. Else the
 * comments right above a statement and behind it go where it goes, and all others stay.
 */
final class Layout {
    /** Where something stood. */
    private record OldPlace(Remarks remarks, int start, int end) {}

    /** What finds a slot's old part. */
    private record SlotKey(@Nullable Object what, int number) {}

    private final PrintBuffer buffer;
    private final EObject object;
    private final Origin origin;
    private final List<Part> parts;
    private final String outer;
    private final String inner;
    private final Map<Object, Integer> numbers = new HashMap<>();
    private final Map<Object, Integer> keywordsSeen = new HashMap<>();
    private final List<Remark> homeless = new ArrayList<>();
    private boolean started;
    private int previous = -1;
    private @Nullable OldPlace previousPlace;
    private boolean afterLine;
    private int gapsPassed;

    Layout(PrintBuffer buffer, EObject object, String indent) {
        this.buffer = buffer;
        this.object = object;
        origin = Objects.requireNonNullElseGet(Origin.of(object), () -> Origin.none(object));
        parts = origin.parts();
        outer = indent;
        inner = parts.stream()
                .filter(part -> part.isLine() && origin.remarks().startsLine(part.start()))
                .map(part -> origin.remarks().indentAt(part.start()))
                .findFirst()
                .orElse(origin.isRoot() ? "" : indent + Formatter.INDENT);
        for (int i = 0; i < parts.size(); i++) {
            Part part = parts.get(i);
            numbers.put(keyOf(part.slot()), i);
            if (part.slot().isChild() && part.value() != null) {
                numbers.put(part.value(), i);
            }
        }
        keywordsSeen.clear();
    }

    /** The indentation of the statements within. */
    String inner() {
        return inner;
    }

    private SlotKey keyOf(Slot slot) {
        EStructuralFeature feature = slot.feature();
        if (feature == null && slot.syntax() instanceof Keyword keyword) {
            return new SlotKey(keyword.getValue(), keywordsSeen.merge(keyword.getValue(), 1, Integer::sum));
        }
        return new SlotKey(feature, slot.index());
    }

    /** The number of the part that a slot was, or stands in for; -1 if it is new. */
    private int numberOf(Slot slot, @Nullable Object value) {
        int same = slot.isChild() ? numbers.getOrDefault(value, -1) : -1;
        int number = same >= 0 ? same : numbers.getOrDefault(keyOf(slot), -1);
        if (same < 0 && number >= 0 && parts.get(number).value() instanceof EObject old) {
            boolean namesake = old instanceof Named was
                    && value instanceof Named is
                    && Objects.equals(was.getName(), is.getName());
            return !object.equals(old.eContainer()) && (namesake || !Rules.isStatement(old)) ? number : -1;
        }
        return number;
    }

    /** Writes the gap before a slot, and gives the slot's old text if it still has that value. */
    @Nullable
    String before(Slot slot, @Nullable Object value) {
        int number = numberOf(slot, value);
        Part part = number < 0 ? null : parts.get(number);
        Origin moved = slot.isChild() ? Origin.of(value) : null;
        OldPlace place = part != null
                ? new OldPlace(origin.remarks(), part.start(), part.end())
                : moved == null ? null : new OldPlace(moved.remarks(), moved.start(), moved.end());
        boolean line = Rules.isStatement(value);
        boolean kept = part != null && !slot.isChild() && origin.spells(part, value);
        // The unit of 5% stands close, and that of 5 EUR does not.
        boolean respace = part != null && !kept && !slot.isChild() && part.start() == gapStart(number);
        if ((started || origin.isRoot()) && (respace || !copy(number)) && (line || afterLine)) {
            breakLine(number, place, line);
        }
        started = true;
        previous = number < 0 ? -2 : number;
        previousPlace = place;
        afterLine = line;
        return kept && part != null ? origin.remarks().text().substring(part.start(), part.end()) : null;
    }

    /** Takes comments that lost their place within the last statement; they go below it. */
    void adopt(List<Remark> remarks) {
        homeless.addAll(remarks);
    }

    /** Ends the object, and gives the comments in its own text that have not been written. */
    List<Remark> finish() {
        if (origin.isRoot() && !copy(parts.size())) {
            breakLine(parts.size(), null, false);
        }
        List<Remark> lost = new ArrayList<>();
        for (int i = 0; i < parts.size() && Rules.isStatement(object); i++) {
            Part part = parts.get(i);
            if (!part.isLine()) {
                int start = i == 0 || parts.get(i - 1).isLine() ? part.start() : gapStart(i);
                lost.addAll(buffer.unwritten(origin.remarks(), start, part.end()));
            }
        }
        return lost;
    }

    private int gapStart(int number) {
        return number == 0 ? origin.start() : parts.get(number - 1).end();
    }

    private int gapEnd(int number) {
        return number == parts.size() ? origin.end() : parts.get(number).start();
    }

    private boolean copy(int number) {
        return number >= 0
                && number == previous + 1
                && homeless.isEmpty()
                && buffer.copy(origin.remarks(), gapStart(number), gapEnd(number));
    }

    private void breakLine(int number, @Nullable OldPlace next, boolean line) {
        if (staysOnOneLine() && isBare(previousPlace) && isBare(next)) {
            buffer.gap(line && afterLine ? "; " : " ");
            return;
        }
        if (previousPlace != null) {
            Remarks remarks = previousPlace.remarks();
            buffer.remarks(remarks, previousPlace.end(), remarks.trailEnd(previousPlace.end()), inner);
        }
        for (Remark remark : homeless) {
            buffer.newLine(false, inner);
            buffer.remark(remark);
        }
        homeless.clear();
        for (; gapsPassed <= Math.max(number, origin.isRoot() ? 0 : -1); gapsPassed++) {
            writeLooseRemarks(gapsPassed, gapsPassed == number && !line);
        }
        if (line && next != null) {
            buffer.remarks(next.remarks(), next.remarks().leadStart(next.start()), next.start(), inner);
        }
        buffer.newLine(line && next != null && next.remarks().followsEmptyLine(next.start()), line ? inner : outer);
    }

    /** Those comments of an old gap between statements that are neither's. */
    private void writeLooseRemarks(int gap, boolean closing) {
        Remarks remarks = origin.remarks();
        boolean beforeLine = gap < parts.size() && parts.get(gap).isLine();
        if (closing || beforeLine || origin.isRoot()) {
            int start = gap == 0 ? 0 : remarks.trailEnd(gapStart(gap));
            buffer.remarks(remarks, start, beforeLine ? remarks.leadStart(gapEnd(gap)) : gapEnd(gap), inner);
        }
    }

    private boolean staysOnOneLine() {
        return !origin.isRoot()
                && homeless.isEmpty()
                && origin.remarks().lineEnds(origin.start(), origin.end()) == 0
                && origin.remarks().between(origin.start(), origin.end()).isEmpty()
                && parts.stream().anyMatch(Part::isLine);
    }

    /** Whether no comment comes along with what stood at a place, if that was not in this object. */
    private boolean isBare(@Nullable OldPlace place) {
        return place == null
                || (place.remarks().equals(origin.remarks())
                        && place.start() >= origin.start()
                        && place.end() <= origin.end())
                || (place.remarks().leadStart(place.start()) == place.start()
                        && place.remarks().trailEnd(place.end()) == place.end());
    }
}
