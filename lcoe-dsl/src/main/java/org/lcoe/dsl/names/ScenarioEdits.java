package org.lcoe.dsl.names;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lcoe.dsl.syntax.ParsedFile;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.diagnostic.Diagnostics;
import org.lcoe.engine.diagnostic.Location;
import org.lcoe.engine.vocabulary.BuiltInFunction;
import org.lcoe.engine.vocabulary.Key;
import org.lcoe.engine.vocabulary.Section;
import org.lcoe.model.Attribute;
import org.lcoe.model.BreakdownElement;
import org.lcoe.model.Change;
import org.lcoe.model.Correlation;
import org.lcoe.model.Exchange;
import org.lcoe.model.Expression;
import org.lcoe.model.Group;
import org.lcoe.model.Item;
import org.lcoe.model.LcoeFactory;
import org.lcoe.model.Reference;
import org.lcoe.model.Result;
import org.lcoe.model.Scenario;
import org.lcoe.model.ScenarioChange;
import org.lcoe.model.SectionChange;
import org.lcoe.model.Statement;
import org.lcoe.model.Target;

/** Makes a scenario's changes in the declarations, as if they had been made in the text. */
public final class ScenarioEdits {
    /**
     * A change, or a param, which is one where the base has its name.
     *
     * @param members null without braces
     */
    private record Line(
            Statement statement,
            Reference subject,
            @Nullable String label,
            @Nullable Expression formula,
            List<Attribute> attributes,
            @Nullable List<Statement> members) {
        static Line of(ScenarioChange change) {
            return new Line(
                    change,
                    change.getSubject(),
                    change.getLabel(),
                    change instanceof Change single ? single.getFormula() : null,
                    change.getAttributes(),
                    change instanceof SectionChange section ? section.getMembers() : null);
        }

        static Line of(BreakdownElement element, ParsedFile file) {
            Location name = file.locateName(element);
            Reference subject = LcoeFactory.eINSTANCE.createReference();
            subject.getSegments().addAll(List.of(element.getName().split("[.]", -1)));
            subject.setOffset(name.offset());
            subject.setLength(name.length());
            return new Line(
                    element,
                    subject,
                    element.getLabel(),
                    element instanceof Item item ? item.getFormula() : null,
                    element.getAttributes(),
                    element instanceof Group group ? group.getMembers() : null);
        }

        boolean isParam() {
            return statement instanceof BreakdownElement element && element.isParam();
        }
    }

    private final Declarations declarations;
    private final Resolver resolver;
    private final ParsedFile file;
    private final Diagnostics diagnostics;
    private final Set<Symbol> edited = new LinkedHashSet<>();
    private final List<Clause<Target>> targets = new ArrayList<>();
    private final List<Clause<Exchange>> exchanges = new ArrayList<>();
    private final Map<Statement, @Nullable Symbol> subjects = new HashMap<>();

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

    /** The rates that go before the base's. */
    public List<Clause<Exchange>> exchanges() {
        return exchanges;
    }

    /** What a line changes; null for one that changes nothing. */
    @Nullable
    Symbol subjectOf(Statement line) {
        return subjects.get(line);
    }

    private void apply(Statement statement, Symbol scope) {
        if (statement.isBroken()) {
            declarations.doubt(file, statement);
        } else if (statement instanceof ScenarioChange change) {
            edit(Line.of(change), scope);
        } else if (statement instanceof BreakdownElement element) {
            edit(Line.of(element, file), scope);
        } else if (statement instanceof Target target) {
            targets.add(new Clause<>(file, target));
        } else if (statement instanceof Exchange exchange && exchange.eContainer() instanceof Scenario) {
            exchanges.add(new Clause<>(file, exchange));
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

    private void edit(Line line, Symbol scope) {
        String name = String.join(".", line.subject().getSegments());
        Location location = file.locate(line.subject());
        List<Statement> members = line.members();
        Expression formula = line.formula();
        Section section = Section.named(name);
        if (members != null
                && section != null
                && section.holdsKeys()
                && !declarations.isUsers(section)
                && line.attributes().isEmpty()
                && scope.parent() == null) {
            members.forEach(member -> apply(member, declarations.scope(name)));
            subjects.put(line.statement(), declarations.top().members().get(name));
            return;
        }
        if (members != null || (formula == null && line.attributes().isEmpty())) {
            diagnostics.error(
                    Code.MISPLACED,
                    location,
                    "a scenario changes formulas and attributes one by one, by their paths",
                    "write " + name + (members != null ? ".item" : "") + " = formula");
            return;
        }
        if (line.isParam() && !scope.members().containsKey(name)) {
            declarations.declare(file, line.statement(), scope);
            return;
        }
        Symbol symbol = addedKey(line, scope);
        symbol = symbol == null
                ? resolver.resolve(line.subject(), file, new Resolver.Place(scope, null, false))
                : symbol;
        subjects.put(line.statement(), symbol);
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
            symbol.setLabel(line.label());
            declarations.addAttributes(file, line.attributes(), symbol);
            if (formula != null) {
                symbol.replace(
                        new Clause<>(file, formula),
                        Formulas.find(formula, part -> Formulas.isCall(part, BuiltInFunction.BASE)) != null);
            }
        }
    }

    /** A scenario may set an optional key or cost section that the base leaves out. */
    private @Nullable Symbol addedKey(Line line, Symbol scope) {
        List<String> path = line.subject().getSegments();
        String name = path.get(path.size() - 1);
        if (line.isParam()
                || line.formula() == null
                || (path.size() == 1 && scope.members().containsKey(name))) {
            return null;
        }
        Key key = Key.named(name);
        Symbol parent;
        if (key != null
                && !declarations.has(key)
                && !givesWay(key, path, scope)
                && (path.size() == 1 || String.join(".", path).equals(key.path()))) {
            parent = declarations.scope(key.section().word());
        } else if (path.size() == 1 && Section.isCost(name) && scope.parent() == null) {
            parent = scope;
        } else {
            return null;
        }
        Symbol symbol = new Symbol(name, parent, Symbol.Kind.ITEM, file.locate(line.subject()));
        if (key != null) {
            symbol.setBuiltIn(key);
        }
        parent.members().put(name, symbol);
        return symbol;
    }

    /** Whether a line that reads as setting a key changes a param of the user's, as it did before there was that key. */
    private boolean givesWay(Key key, List<String> path, Symbol scope) {
        Symbol section = declarations.top().members().get(key.section().word());
        return key.yields()
                && (declarations.isUsers(key.section())
                        || (section != null && section.members().containsKey(key.word()))
                        || (path.size() == 1
                                && resolver.lookUp(key.word(), new Resolver.Place(scope, null, false)) != null));
    }
}
