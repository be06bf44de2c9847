package org.lcoe.dsl.names;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lcoe.dsl.load.Sources;
import org.lcoe.dsl.syntax.Lexer;
import org.lcoe.dsl.syntax.ParsedFile;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.diagnostic.Diagnostics;
import org.lcoe.engine.diagnostic.Location;
import org.lcoe.engine.vocabulary.BuiltInName;
import org.lcoe.engine.vocabulary.ComputedFigure;
import org.lcoe.engine.vocabulary.Key;
import org.lcoe.engine.vocabulary.Section;
import org.lcoe.model.Attribute;
import org.lcoe.model.AttributeKind;
import org.lcoe.model.Benchmark;
import org.lcoe.model.BreakdownElement;
import org.lcoe.model.Correlation;
import org.lcoe.model.DataFile;
import org.lcoe.model.Expression;
import org.lcoe.model.Group;
import org.lcoe.model.HoursPerYear;
import org.lcoe.model.Item;
import org.lcoe.model.Result;
import org.lcoe.model.Scenario;
import org.lcoe.model.Statement;
import org.lcoe.model.Sweep;
import org.lcoe.model.Target;

/** The symbols and other statements of a file and its imports, each checked for its place. */
public final class Declarations {
    private final Diagnostics diagnostics;
    private final List<ParsedFile> files;
    private final Symbol top;
    private final Map<String, Symbol> results = new LinkedHashMap<>();
    private final List<Clause<Statement>> statements = new ArrayList<>();
    private final Map<Statement, Symbol> scopeOfCorrelation = new HashMap<>();
    private final Map<BuiltInName, Symbol> computed = new HashMap<>();
    private final Set<String> doubtful = new HashSet<>();
    private boolean unfinished;

    /** The origin is the model's name, or the start of a file that has none. */
    public Declarations(List<ParsedFile> files, Location origin, Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
        this.files = files;
        top = new Symbol("", null, Symbol.Kind.SCOPE, origin);
        for (ParsedFile file : files) {
            file.diagnostics().stream()
                    .map(Diagnostic::fix)
                    .filter(Objects::nonNull)
                    .forEach(fix -> doubtful.add(fix.replacement()));
            boolean library = Sources.headerOf(file) == null;
            boolean imported = !file.source().equals(files.get(0).source());
            boolean warned = file.document().getStatements().stream().anyMatch(Statement::isBroken) && !imported;
            for (Statement statement : file.document().getStatements()) {
                if (library && !statement.isBroken() && !suitsLibrary(statement)) {
                    if (!warned) {
                        refuseInLibrary(file.locateToken(statement, 0), imported);
                    }
                    warned = !imported;
                    if (imported) {
                        continue;
                    }
                }
                declare(file, statement, top);
            }
        }
    }

    private static boolean suitsLibrary(Statement statement) {
        if (statement instanceof BreakdownElement item) {
            return !isSection(item);
        }
        return !(statement instanceof Target
                || statement instanceof Result
                || statement instanceof Scenario
                || statement instanceof Sweep
                || statement instanceof Benchmark
                || statement instanceof HoursPerYear);
    }

    private void refuseInLibrary(Location word, boolean imported) {
        diagnostics.error(
                Code.MISPLACED,
                word,
                word.excerpt()
                        + " cannot stand in a file with no model line, which holds params and tables for others to import",
                imported ? "move it to the model" : "start the file with: model name \"Label\"");
    }

    private static boolean isSection(BreakdownElement item) {
        String name = item.getName().split("[.]", 2)[0];
        return !item.isParam() && Section.named(name) != null;
    }

    public Symbol top() {
        return top;
    }

    public Map<String, Symbol> results() {
        return results;
    }

    /** The unbroken statements of a kind that declare no symbol. */
    public <T extends Statement> List<Clause<T>> statements(Class<T> kind) {
        return statements.stream()
                .filter(clause -> kind.isInstance(clause.element()))
                .map(clause -> new Clause<>(clause.file(), kind.cast(clause.element())))
                .toList();
    }

    public Symbol scopeOf(Correlation correlation) {
        return scopeOfCorrelation.getOrDefault(correlation, top);
    }

    /** Whether a word stands in a broken statement, which may have been meant to declare it. */
    public boolean isDoubtful(String word) {
        return doubtful.contains(word);
    }

    /** For an editor, in which any name may yet be typed. */
    void expectAnyName() {
        unfinished = true;
    }

    /** Whether a word stands anywhere in the text, so that a formula may name it. */
    public boolean mentions(BuiltInName name) {
        return unfinished
                || files.stream().anyMatch(file -> file.source().text().contains(name.word()));
    }

    /** What stands for a built-in name in this model; never a user's own name that it has given way to. */
    public @Nullable Symbol find(BuiltInName name) {
        if (name instanceof Section section) {
            return isUsers(section) ? null : top.members().get(section.word());
        }
        Symbol found = computed.get(name);
        if (found == null && name instanceof Key key) {
            Symbol section = top.members().get(key.section().word());
            found = section == null ? null : section.members().get(key.word());
        }
        return found != null && name.equals(found.builtIn()) ? found : null;
    }

    public boolean has(BuiltInName name) {
        return find(name) != null;
    }

    /** Whether a section has given way to a param or a table of its name. */
    boolean isUsers(Section section) {
        Symbol found = top.members().get(section.word());
        return found != null && section.yields() && (found.isParam() || found.kind() == Symbol.Kind.TABLE);
    }

    /** Every symbol beneath the top level, each group before its members, then the results. */
    public List<Symbol> all() {
        List<Symbol> all = new ArrayList<>();
        collect(top, all);
        all.addAll(results.values());
        return all;
    }

    private static void collect(Symbol group, List<Symbol> all) {
        for (Symbol member : group.members().values()) {
            all.add(member);
            collect(member, all);
        }
    }

    /** Adds a figure that lcoe works out, or a key's default, at the first of its paths that no user's name has. */
    void addComputed(BuiltInName figure) {
        String name = figure.word();
        List<String> paths = figure.paths();
        int place = 0;
        while (place + 1 < paths.size() && isTaken(paths.get(place), figure)) {
            place++;
        }
        int dot = paths.get(place).indexOf('.');
        Symbol scope = dot < 0 ? top : scope(paths.get(place).substring(0, dot));
        Symbol symbol = new Symbol(name, scope, Symbol.Kind.COMPUTED, top.location());
        symbol.setBuiltIn(figure);
        computed.put(figure, symbol);
        Symbol taken = scope.members().put(name, symbol);
        if (taken != null && !taken.isBroken()) {
            diagnostics.error(
                    Code.DUPLICATE,
                    taken.location(),
                    name + " is a figure that lcoe works out",
                    figure == ComputedFigure.HOURS_PER_YEAR
                            ? "write hours_per_year 8760"
                            : "choose another name, such as my_" + name);
        }
    }

    private boolean isTaken(String path, BuiltInName figure) {
        Section section = Section.ofPath(path);
        if (section != null) {
            Symbol scope = top.members().get(section.word());
            return scope != null && (isUsers(section) || scope.members().containsKey(figure.word()));
        }
        // The first release left investment at its plain path beside a result of that name, and that path stays.
        return top.members().containsKey(path) || (results.containsKey(path) && figure != ComputedFigure.INVESTMENT);
    }

    Symbol scope(String name) {
        return top.members().computeIfAbsent(name, key -> new Symbol(name, top, Symbol.Kind.SCOPE, top.location()));
    }

    void declare(ParsedFile file, Statement statement, Symbol scope) {
        if (statement.isBroken()) {
            doubt(file, statement);
        }
        if (statement instanceof BreakdownElement item) {
            declareItem(file, item, scope);
        } else if (statement instanceof Correlation && !statement.isBroken()) {
            scopeOfCorrelation.put(statement, scope);
            statements.add(new Clause<>(file, statement));
        } else if (scope.parent() != null) {
            if (!statement.isBroken()) {
                Location word = file.locateToken(statement, 0);
                diagnostics.error(
                        Code.MISPLACED,
                        word,
                        word.excerpt() + " cannot stand inside " + scope.path(),
                        "move it to the top level, outside all braces"
                                + (statement instanceof Target || statement instanceof Result
                                        ? "; if it is an item, join the words of its name with _"
                                        : ""));
                doubt(file, statement);
            }
        } else if (statement instanceof DataFile data && data.getName() != null) {
            Symbol symbol = new Symbol(data.getName(), top, Symbol.Kind.TABLE, file.locateName(data));
            symbol.setData(new Clause<>(file, data));
            symbol.declaredBy(data);
            register(symbol, top.members(), data.isBroken());
        } else if (statement instanceof Result result && result.getName() != null) {
            Symbol symbol = new Symbol(result.getName(), top, Symbol.Kind.RESULT, file.locateName(result));
            symbol.define(result.isBroken() ? null : new Clause<>(file, result.getFormula()), true, false);
            symbol.declaredBy(result);
            register(symbol, results, result.isBroken());
        } else if (!statement.isBroken()) {
            statements.add(new Clause<>(file, statement));
        }
    }

    void doubt(ParsedFile file, Statement statement) {
        Lexer.tokens(file.locate(statement).text()).forEach(token -> doubtful.add(token.text()));
    }

    private void declareItem(ParsedFile file, BreakdownElement item, Symbol scope) {
        String name = item.getName();
        if (name == null || name.isEmpty()) {
            return;
        }
        Location location = file.locateName(item);
        Diagnostic problem = item.isBroken() ? null : Placement.problem(item, scope, location);
        if (problem != null) {
            diagnostics.add(problem);
            doubt(file, item);
            if (problem.fix() != null) {
                doubtful.add(problem.fix().replacement());
            }
        }
        boolean broken = item.isBroken() || problem != null;
        if (name.contains(".")) {
            return;
        }
        Section section = scope.parent() == null && !broken && !item.isParam() ? Section.named(name) : null;
        boolean holdsKeys = section != null && section.holdsKeys();
        Symbol symbol = new Symbol(name, scope, holdsKeys ? Symbol.Kind.SCOPE : Symbol.Kind.ITEM, location);
        Key key = scope.kind() == Symbol.Kind.SCOPE ? Key.at(symbol.path()) : null;
        if (key != null && !(item.isParam() && key.yields())) {
            symbol.setBuiltIn(key);
        }
        symbol.declaredBy(item);
        Expression formula = !broken && item instanceof Item leaf ? leaf.getFormula() : null;
        symbol.define(formula == null ? null : new Clause<>(file, formula), item.isParam(), item instanceof Group);
        if (!register(symbol, scope.members(), broken)) {
            doubt(file, item);
        } else if (!broken) {
            addAttributes(file, item.getAttributes(), symbol);
            if (item instanceof Group group) {
                group.getMembers().forEach(member -> declare(file, member, symbol));
            }
        }
    }

    void addAttributes(ParsedFile file, List<Attribute> attributes, Symbol symbol) {
        Set<AttributeKind> given = EnumSet.noneOf(AttributeKind.class);
        for (Attribute attribute : attributes) {
            if (!given.add(attribute.getKind())) {
                Location word = file.locateToken(attribute, 0);
                diagnostics.error(
                        Code.DUPLICATE, word, symbol.name() + " has " + word.excerpt() + " twice", "keep one");
            }
            symbol.attributes().put(attribute.getKind(), new Clause<>(file, attribute));
        }
    }

    private boolean register(Symbol symbol, Map<String, Symbol> names, boolean broken) {
        if (broken) {
            symbol.markBroken();
        }
        Symbol first = names.get(symbol.name());
        if (first == null || (first.isBroken() && !broken)) {
            names.put(symbol.name(), symbol);
            return true;
        }
        if (!broken) {
            boolean section =
                    !symbol.isParam() && symbol.isGroup() && symbol.path().equals(symbol.name());
            diagnostics.error(
                    Code.DUPLICATE,
                    symbol.location(),
                    symbol.path() + " is already defined, at " + first.location(),
                    section ? "join the two into one" : "remove one, or give it another name");
        }
        return false;
    }
}
