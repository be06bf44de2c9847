package org.lcoe.importer.compose;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lcoe.importer.SheetSection;
import org.lcoe.importer.book.BookCell;
import org.lcoe.importer.translate.Expr;

/** An item, a group or a param of the model that is being written. */
final class Part {
    final @Nullable Part parent;
    final List<Part> members = new ArrayList<>();
    /** The cells that it stands for: each but the last only repeats the next. */
    final List<BookCell> cells = new ArrayList<>();

    /** Null in a group. */
    @Nullable
    Expr formula;

    /** Written behind the formula, or in its place. */
    String tail = "";

    String name = "";
    String label = "";
    boolean param;
    /** Whether its number is best written with %. */
    boolean share;
    /** The comment at the end of its line. */
    String mark = "";

    /** Where it stands for no cell: the cell of the sum that it is a term of. */
    @Nullable
    BookCell origin;

    Part(@Nullable Part parent) {
        this.parent = parent;
        if (parent != null) {
            parent.members.add(this);
        }
    }

    Part(Part parent, String name) {
        this(parent);
        this.name = name;
    }

    boolean isTop() {
        return parent == null;
    }

    int depth() {
        return parent == null ? 0 : parent.depth() + 1;
    }

    /** Whether it is in capex, opex or decommissioning, and counts there. */
    boolean isCost() {
        return parent != null && !param && (parent.isTop() ? SheetSection.named(name) != null : parent.isCost());
    }

    String path() {
        return parent == null || parent.isTop() ? name : parent.path() + "." + name;
    }

    /** The cell where its number or formula is typed. */
    @Nullable
    BookCell source() {
        return cells.isEmpty() ? origin : cells.get(cells.size() - 1);
    }

    void visit(Consumer<Part> visitor) {
        visitor.accept(this);
        members.forEach(member -> member.visit(visitor));
    }
}
