package org.lcoe.dsl.names;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.diagnostic.Location;
import org.lcoe.engine.vocabulary.BuiltInName;
import org.lcoe.engine.vocabulary.Key;
import org.lcoe.engine.vocabulary.Section;
import org.lcoe.model.Attribute;
import org.lcoe.model.AttributeKind;
import org.lcoe.model.DataFile;
import org.lcoe.model.Declaration;
import org.lcoe.model.Expression;
import org.lcoe.model.Series;
import org.lcoe.model.Table;

/** Something with a name, as it stands in the base or in one scenario. */
public final class Symbol {
    /** What a symbol is. */
    public enum Kind {
        /** The top level, or a section of keys: it has members and no value. */
        SCOPE,
        ITEM,
        /** A figure that lcoe works out, or a key's default. */
        COMPUTED,
        /** A table or a series. */
        TABLE,
        RESULT
    }

    private final String name;
    private final String path;
    private final @Nullable Symbol parent;
    private final Kind kind;
    private final Location location;
    private final Map<String, Symbol> members = new LinkedHashMap<>(0);
    private final Map<AttributeKind, Clause<Attribute>> attributes = new LinkedHashMap<>(0);
    private @Nullable Clause<Expression> formula;
    private @Nullable Clause<Expression> replacement;
    private @Nullable Clause<DataFile> data;

    private @Nullable BuiltInName builtIn;
    private @Nullable Declaration declaration;
    private String label = "";
    private boolean param;
    private boolean group;
    private boolean broken;

    Symbol(String name, @Nullable Symbol parent, Kind kind, Location location) {
        this.name = name;
        this.path = parent == null || parent.path.isEmpty() ? name : parent.path + "." + name;
        this.parent = parent;
        this.kind = kind;
        this.location = location;
    }

    public String name() {
        return name;
    }

    public String path() {
        return path;
    }

    /** Null for the top level. */
    public @Nullable Symbol parent() {
        return parent;
    }

    public Kind kind() {
        return kind;
    }

    /** Its name in the text; the model's name for what is computed. */
    public Location location() {
        return location;
    }

    public Map<String, Symbol> members() {
        return members;
    }

    public Map<AttributeKind, Clause<Attribute>> attributes() {
        return attributes;
    }

    /** The formula in the base; null for a group. */
    public @Nullable Clause<Expression> formula() {
        return formula;
    }

    /** The formula that a scenario puts in its place. */
    public @Nullable Clause<Expression> replacement() {
        return replacement;
    }

    /** The formula that holds; null for a plain sum. */
    public @Nullable Clause<Expression> currentFormula() {
        return replacement == null ? formula : replacement;
    }

    public @Nullable Clause<Table> table() {
        return data != null && data.element() instanceof Table table ? new Clause<>(data.file(), table) : null;
    }

    public @Nullable Clause<Series> series() {
        return data != null && data.element() instanceof Series series ? new Clause<>(data.file(), series) : null;
    }

    /** The statement that declares it; null for what is built in. */
    @Nullable
    Declaration declaration() {
        return declaration;
    }

    /** The key that it is. */
    public @Nullable Key key() {
        return builtIn instanceof Key key ? key : null;
    }

    /** The key or computed figure that it is. */
    public @Nullable BuiltInName builtIn() {
        return builtIn;
    }

    /** The tree of costs whose sum it is, or is a part of. */
    public @Nullable Section costs() {
        Symbol total = total();
        Section section = total.param ? null : Section.named(total.path);
        return section != null && section.isCosts() ? section : null;
    }

    public String label() {
        return label;
    }

    public boolean isParam() {
        return param;
    }

    public boolean isGroup() {
        return group;
    }

    /** Whether an error in its own line has been reported, so that it has no value and gets no more. */
    public boolean isBroken() {
        return broken;
    }

    /** Whether its group's sum takes it in. */
    public boolean isSummed() {
        return !param && kind != Kind.COMPUTED && parent != null && parent.kind == Kind.ITEM;
    }

    /** The outermost symbol whose sum this is a part of; itself if there is none. */
    public Symbol total() {
        Symbol total = this;
        while (total.isSummed()) {
            total = requireNonNull(total.parent);
        }
        return total;
    }

    void setLabel(@Nullable String text) {
        label = text == null ? label : text;
    }

    void declaredBy(Declaration statement) {
        declaration = statement;
        setLabel(statement.getLabel());
    }

    void setBuiltIn(BuiltInName value) {
        builtIn = value;
    }

    void setData(Clause<DataFile> statement) {
        data = statement;
    }

    void markBroken() {
        broken = true;
    }

    void define(@Nullable Clause<Expression> text, boolean isParam, boolean isGroup) {
        formula = text;
        param = isParam;
        group = isGroup;
    }

    /** A group that is replaced without its base loses its members, as it would in the text. */
    void replace(Clause<Expression> text, boolean keepsBase) {
        replacement = text;
        if (!keepsBase) {
            members.clear();
            formula = null;
            group = false;
        }
    }
}
