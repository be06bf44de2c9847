package org.lcoe.dsl;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.lcoe.dsl.load.Sources;
import org.lcoe.dsl.names.NameIndex;
import org.lcoe.dsl.names.Symbol;
import org.lcoe.dsl.syntax.Keywords;
import org.lcoe.dsl.syntax.ParsedFile;
import org.lcoe.dsl.syntax.Suggestions;
import org.lcoe.dsl.syntax.Token;
import org.lcoe.dsl.syntax.UnitText;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.diagnostic.Location;
import org.lcoe.engine.evaluation.SoundPart;
import org.lcoe.engine.plan.PlanItem;
import org.lcoe.engine.result.ItemFigures;
import org.lcoe.engine.unit.Units;
import org.lcoe.engine.vocabulary.ComputedFigure;
import org.lcoe.engine.vocabulary.Section;
import org.lcoe.engine.vocabulary.Vocabulary;
import org.lcoe.model.AttributeKind;
import org.lcoe.model.BreakdownElement;
import org.lcoe.model.Correlation;
import org.lcoe.model.Currency;
import org.lcoe.model.DataFile;
import org.lcoe.model.Declaration;
import org.lcoe.model.Document;
import org.lcoe.model.Group;
import org.lcoe.model.Header;
import org.lcoe.model.HoursPerYear;
import org.lcoe.model.Import;
import org.lcoe.model.Result;
import org.lcoe.model.Scenario;
import org.lcoe.model.Statement;
import org.lcoe.model.Sweep;
import org.lcoe.model.Target;

/**
 * How far the errors of a text reach. A formula that fails has no value, and the graph sees to what depends on it. This
 * adds what the graph cannot see: a sum that lacks a broken member, a default that stands in for a misspelt key, an
 * outer name that a broken line was meant to hide.
 */
final class Damage implements SoundPart.Doubts {
    private static final Pattern WORD = Pattern.compile("[\\p{L}_][\\p{L}\\p{M}\\p{Nd}_]*+");
    private static final Pattern DEFINED =
            Pattern.compile("(?<![\\p{L}\\p{Nd}_])(" + WORD + ")\\h*+(\"[^\"\\n]*+\"\\h*+)?[={]");
    private static final Pattern IN_SCENARIO = Pattern.compile("in scenario (\\S+): ");
    /** After these, a line is not what or where it was meant to be. */
    private static final Set<Code> ASTRAY =
            EnumSet.of(Code.SYNTAX, Code.UNKNOWN_KEY, Code.MISPLACED, Code.DUPLICATE, Code.NO_EFFECT);

    private final Map<String, ParsedFile> files = new LinkedHashMap<>();
    private final boolean isModel;
    private final Set<Statement> statements = new HashSet<>();
    private final Set<String> paths = new HashSet<>();
    private final Set<String> trees = new HashSet<>();
    private final Set<String> scenarios = new HashSet<>();
    /** The names that broken lines may have been meant to declare, each with the paths of the groups that hold those. */
    private final Map<String, Set<String>> undeclared = new HashMap<>();

    private boolean computed;
    private boolean hours;
    private boolean ranges;
    private boolean rates;

    private Damage(List<ParsedFile> parsed) {
        parsed.forEach(file -> files.put(file.source().path(), file));
        isModel = Sources.headerOf(parsed.get(0)) != null;
    }

    /** Null where a brace closes nothing, for then no line is known to be in its group. */
    static @Nullable Damage of(List<ParsedFile> files, List<Diagnostic> diagnostics, NameIndex names, String currency) {
        Damage damage = new Damage(files);
        for (Diagnostic error : diagnostics.stream().filter(Diagnostic::isError).toList()) {
            Matcher scenario = IN_SCENARIO.matcher(error.message());
            if (error.code() == Code.SYNTAX && error.location().text().equals("}")) {
                return null;
            } else if (scenario.lookingAt()) {
                damage.scenarios.add(scenario.group(1));
            } else if (damage.files.containsKey(error.location().source().path())) {
                damage.note(error);
            }
        }
        damage.followNames(names);
        damage.followCurrencies(currency);
        return damage;
    }

    private void note(Diagnostic error) {
        Location location = error.location();
        Statement statement = statementAt(location);
        if (statement == null || location.text().equals("/*")) {
            // A comment that is never closed hides the rest of the file, and perhaps of the line before it.
            computed = hours = ranges = true;
            List<Token> tokens =
                    Objects.requireNonNull(files.get(location.source().path())).tokens();
            tokens.stream()
                    .filter(token -> token.length() > 0 && token.offset() < location.offset())
                    .reduce((earlier, later) -> later)
                    .map(last -> statementAt(new Location(location.source(), last.offset(), 0)))
                    .ifPresent(this::doubt);
            return;
        }
        boolean wantsModelLine = !isModel
                && error.code() == Code.MISPLACED
                && statement.getOffset() == location.offset()
                && holderOf(statement) == null;
        if (!statement.isBroken() && (statement instanceof Header || wantsModelLine)) {
            return;
        }
        doubt(statement);
        if ((topOf(statement) instanceof Scenario || topOf(statement) instanceof Sweep)
                && !location.text().equals("{")) {
            return;
        }
        boolean astray = statement.isBroken() || ASTRAY.contains(error.code());
        String group = pathOf(holderOf(statement));
        boolean setting = group.isEmpty() || holdsKeys(group);
        boolean isParam = statement instanceof BreakdownElement element && element.isParam();
        if (statement instanceof BreakdownElement) {
            boolean known = isParam || Vocabulary.atPath(pathOf(statement)) != null;
            computed |= setting && (!known || (astray && !statement.isBroken()));
        }
        if (statement instanceof Group members
                && (astray
                        || members.getAttributes().stream().anyMatch(each -> each.getKind() == AttributeKind.PRICES))) {
            trees.add(pathOf(statement));
        }
        if (astray && !isParam && !(statement instanceof Correlation)) {
            paths.add(group);
            computed |= !group.isEmpty() && setting && !(statement instanceof BreakdownElement);
        }
        if (statement instanceof BreakdownElement element
                && !isParam
                && Keywords.ATTRIBUTES.contains(String.valueOf(element.getName()))) {
            doubtTheOneAbove(statement);
        }
        hours |= statement instanceof HoursPerYear;
        ranges |= statement instanceof Correlation || statement instanceof Import;
        rates |= statement instanceof Currency;
        String text = new Location(location.source(), statement.getOffset(), statement.getLength()).text();
        rates |= text.contains("exchange");
        if (astray || statement instanceof DataFile) {
            guessAtTheMeaning(statement, text, setting ? "" : group);
        }
    }

    private void guessAtTheMeaning(Statement statement, String text, String scope) {
        List<String> first = WORD.matcher(text.split("[={\"]", 2)[0])
                .results()
                .limit(2)
                .map(MatchResult::group)
                .toList();
        // In its first line, the = of a question compares.
        boolean asks = statement instanceof Target || statement instanceof Result;
        List<String> defined = DEFINED.matcher(asks ? text.replaceFirst(".*", "") : text)
                .results()
                .map(found -> found.group(1))
                .toList();
        List<String> words = Stream.concat(first.stream(), defined.stream()).toList();
        if (statement instanceof Declaration) {
            words.forEach(word ->
                    undeclared.computeIfAbsent(word, unused -> new HashSet<>()).add(scope));
        }
        hours |= first.stream().anyMatch(word -> isLike(word, Set.of(ComputedFigure.HOURS_PER_YEAR.word())));
        ranges |= first.stream().anyMatch(word -> isLike(word, Set.of("correlate", "import")));
        boolean holdsMore = text.contains("{")
                || text.contains(";")
                || defined.size() > 1
                || (statement.isBroken() && text.lines().count() > 1);
        if (holdsMore) {
            paths.add(pathOf(holderOf(statement)));
            ranges |= text.contains("correlate") || text.contains("import");
            hours |= text.contains(ComputedFigure.HOURS_PER_YEAR.word());
            computed |= scope.isEmpty()
                    || WORD.matcher(text).results().anyMatch(word -> Section.named(word.group()) != null);
        }
        // It may be the rest of the line above: an operator and more terms, or an attribute.
        Matcher start = WORD.matcher(text);
        if (!start.lookingAt() || (defined.isEmpty() && isLike(start.group(), Keywords.ATTRIBUTES))) {
            doubtTheOneAbove(statement);
        }
    }

    private void doubtTheOneAbove(Statement statement) {
        List<Statement> siblings = membersOf(statement.eContainer());
        int index = siblings.indexOf(statement);
        if (index > 0) {
            doubt(siblings.get(index - 1));
        }
    }

    private static boolean isLike(String word, Set<String> keywords) {
        return keywords.contains(word) || Suggestions.nearest(word, keywords) != null;
    }

    private void followNames(NameIndex names) {
        if (hours) {
            // A table may count hours.
            names.declarations().stream()
                    .filter(declared -> declared.kind() == Symbol.Kind.TABLE)
                    .forEach(table -> undeclared.put(table.path(), new HashSet<>(Set.of(""))));
        }
        // A result in doubt adds its own name.
        for (int followed = 0; followed != undeclared.size(); ) {
            followed = undeclared.size();
            doubtUsers(names.mentions());
        }
    }

    private void doubtUsers(List<NameIndex.Mention> mentions) {
        for (NameIndex.Mention mention : mentions) {
            Location location = mention.location();
            boolean qualified = location.source().text().startsWith(".", location.end())
                    || location.source().text().startsWith(".", location.offset() - 1);
            Set<String> scopes = undeclared.get(location.text());
            Statement user = scopes == null || qualified ? null : statementAt(location);
            if (scopes != null
                    && user != null
                    && scopes.stream()
                            .anyMatch(scope -> scope.isEmpty()
                                    || pathOf(user).startsWith(scope + ".")
                                    || topOf(user) instanceof Scenario)) {
                doubt(user);
            }
        }
    }

    /** Without its rates the lowering takes each currency for the model's own. */
    private void followCurrencies(String currency) {
        boolean stated = files.values().stream()
                .flatMap(file -> file.document().getStatements().stream())
                .anyMatch(Currency.class::isInstance);
        if (isModel && stated && !rates) {
            return;
        }
        for (ParsedFile file : files.values()) {
            for (Token token : file.tokens()) {
                boolean foreign = token.kind() == Token.Kind.UNIT
                        && UnitText.parts(token.text()).stream()
                                .map(part -> Units.find(part.name()))
                                .anyMatch(unit -> unit != null
                                        && !unit.currency().isEmpty()
                                        && !unit.currency().equals(currency));
                Statement user = foreign ? statementAt(new Location(file.source(), token.offset(), 0)) : null;
                if (user != null) {
                    doubt(user);
                }
            }
        }
    }

    private void doubt(Statement statement) {
        statements.add(statement);
        if (topOf(statement) instanceof Scenario scenario) {
            scenarios.add(Objects.toString(scenario.getName(), ""));
        } else if (statement instanceof BreakdownElement) {
            paths.add(pathOf(statement));
        } else if (statement instanceof Result result && result.getName() != null) {
            undeclared
                    .computeIfAbsent(result.getName(), unused -> new HashSet<>())
                    .add("");
        }
        ranges |= statement instanceof Correlation;
    }

    @Override
    public boolean ofItem(PlanItem item) {
        if (item.kind() == ItemFigures.Kind.COMPUTED) {
            return item.path().equals(ComputedFigure.HOURS_PER_YEAR.path()) ? hours : computed;
        }
        return paths.contains(item.path())
                || trees.stream().anyMatch(tree -> item.path().startsWith(tree + "."));
    }

    @Override
    public boolean ofQuestion(Location location) {
        return statements.contains(statementAt(location));
    }

    @Override
    public boolean ofScenario(String name) {
        return scenarios.contains(name);
    }

    @Override
    public boolean ofRanges() {
        return ranges;
    }

    /** The innermost. */
    private @Nullable Statement statementAt(Location location) {
        ParsedFile file = files.get(location.source().path());
        Statement found = null;
        List<Statement> candidates = file == null ? List.of() : file.document().getStatements();
        while (!candidates.isEmpty()) {
            int low = 0;
            for (int high = candidates.size() - 1; low < high; ) {
                int middle = (low + high + 1) >>> 1;
                if (candidates.get(middle).getOffset() <= location.offset()) {
                    low = middle;
                } else {
                    high = middle - 1;
                }
            }
            Statement last = candidates.get(low);
            if (location.offset() < last.getOffset() || location.offset() > last.getOffset() + last.getLength()) {
                break;
            }
            found = last;
            candidates = last.isBroken() ? List.of() : membersOf(last);
        }
        return found;
    }

    private static List<Statement> membersOf(EObject holder) {
        if (holder instanceof Document document) {
            return document.getStatements();
        }
        return holder instanceof Group group
                ? group.getMembers()
                : holder instanceof Scenario scenario ? scenario.getMembers() : List.of();
    }

    private static @Nullable Statement holderOf(Statement statement) {
        return statement.eContainer() instanceof Statement holder ? holder : null;
    }

    private static Statement topOf(Statement statement) {
        Statement holder = holderOf(statement);
        return holder == null ? statement : topOf(holder);
    }

    /** Empty for the top level, and for what is no item. */
    private static String pathOf(@Nullable Statement statement) {
        if (!(statement instanceof BreakdownElement element)) {
            return "";
        }
        String group = pathOf(holderOf(element));
        return (group.isEmpty() ? "" : group + ".") + element.getName();
    }

    private static boolean holdsKeys(String path) {
        Section section = Section.named(path);
        return section != null && section.holdsKeys();
    }
}
