package org.lcoe.dsl.names;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lcoe.dsl.syntax.ParsedFile;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.diagnostic.Diagnostics;
import org.lcoe.engine.diagnostic.Location;
import org.lcoe.model.Correlation;
import org.lcoe.model.Expression;
import org.lcoe.model.Item;
import org.lcoe.model.Result;
import org.lcoe.model.Scenario;
import org.lcoe.model.Statement;
import org.lcoe.model.Target;

/** Makes a scenario's changes in the declarations, as if they had been made in the text. */
public final class ScenarioEdits {
    private final Declarations declarations;
    private final Resolver resolver;
    private final ParsedFile file;
    private final Diagnostics diagnostics;
    private final Set<Symbol> edited = new LinkedHashSet<>();
    private final List<Clause<Target>> targets = new ArrayList<>();

    public ScenarioEdits(
            Clause<Scenario> scenario, Declarations declarations, Resolver resolver, Diagnostics diagnostics) {
        this.declarations = declarations;
        this.resolver = resolver;
        this.diagnostics = diagnostics;
        file = scenario.file();
        scenario.element().getMembers().forEach(statement -> apply(statement, declarations.top()));
        for (Symbol symbol : edited) {
            for (Symbol inner = symbol, outer = symbol.parent(); outer != null; inner = outer, outer = outer.parent()) {
                if (!inner.equals(outer.members().get(inner.name()))) {
                    Clause<Expression> formula = outer.replacement();
                    diagnostics.error(
                            Code.NO_EFFECT,
                            formula == null ? symbol.location() : formula.location(),
                            "the change to " + symbol.path() + " has no effect, as " + outer.path()
                                    + " is replaced as a whole",
                            "remove one of the two, or use base(" + outer.path() + ") in the formula");
                }
            }
        }
    }

    public List<Clause<Target>> targets() {
        return targets;
    }

    private void apply(Statement statement, Symbol scope) {
        if (statement.isBroken()) {
            declarations.doubt(file, statement);
        } else if (statement instanceof Item item) {
            edit(item, scope);
        } else if (statement instanceof Target target) {
            targets.add(new Clause<>(file, target));
        } else if (statement instanceof Result || statement instanceof Correlation) {
            declarations.declare(file, statement, declarations.top());
        } else {
            Location word = file.locateToken(statement, 0);
            diagnostics.error(
                    Code.MISPLACED,
                    word,
                    word.excerpt() + " cannot stand in a scenario",
                    "move it to the top level, outside all braces");
        }
    }

    private void edit(Item item, Symbol scope) {
        List<String> path = item.getPath().getSegments();
        String name = String.join(".", path);
        Location location = file.locate(item.getPath());
        if (item.isGroup()
                && Key.SECTIONS.contains(name)
                && item.getAttributes().isEmpty()
                && scope.parent() == null) {
            item.getMembers().forEach(member -> apply(member, declarations.section(name)));
            return;
        }
        if (item.isGroup() || (item.getFormula() == null && item.getAttributes().isEmpty())) {
            diagnostics.error(
                    Code.MISPLACED,
                    location,
                    "a scenario changes formulas and attributes one by one, by their paths",
                    "write " + name + (item.isGroup() ? ".item" : "") + " = formula");
            return;
        }
        Symbol symbol = addedKey(item, scope, location);
        if (symbol == null && item.isParam() && !scope.members().containsKey(name)) {
            declarations.declare(file, item, scope);
            return;
        }
        symbol = symbol == null
                ? resolver.resolve(item.getPath(), file, new Resolver.Place(scope, null, false))
                : symbol;
        if (symbol == null || symbol.isBroken()) {
            return;
        }
        if (symbol.kind() != Symbol.Kind.ITEM) {
            diagnostics.error(
                    Code.MISPLACED,
                    location,
                    name + " has no formula to replace",
                    "name an item, a group, a param or a key");
        } else if (!edited.add(symbol)) {
            diagnostics.error(
                    Code.DUPLICATE,
                    location,
                    "this scenario changes " + symbol.path() + " twice",
                    "join the two lines");
        } else {
            symbol.setLabel(item.getLabel());
            declarations.addAttributes(file, item, symbol);
            if (item.getFormula() != null) {
                symbol.replace(
                        new Clause<>(file, item.getFormula()),
                        Formulas.find(item.getFormula(), part -> Formulas.isCall(part, "base")) != null);
            }
        }
    }

    /** A scenario may set an optional key or cost section that the base leaves out. */
    private @Nullable Symbol addedKey(Item item, Symbol scope, Location location) {
        List<String> path = item.getPath().getSegments();
        String name = path.get(path.size() - 1);
        if (item.isParam()
                || item.getFormula() == null
                || (path.size() == 1 && scope.members().containsKey(name))) {
            return null;
        }
        Key key = Key.named(name);
        Symbol parent;
        if (key != null
                && declarations.find(key) == null
                && (path.size() == 1 || String.join(".", path).equals(key.path()))) {
            parent = declarations.section(key.section());
        } else if (path.size() == 1 && Key.COST_SECTIONS.contains(name) && scope.parent() == null) {
            parent = scope;
        } else {
            return null;
        }
        Symbol symbol = new Symbol(name, parent, Symbol.Kind.ITEM, location);
        if (key != null) {
            symbol.setKey(key);
        }
        parent.members().put(name, symbol);
        return symbol;
    }
}
