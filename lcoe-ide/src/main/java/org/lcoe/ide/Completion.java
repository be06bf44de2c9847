package org.lcoe.ide;

import java.util.ArrayList;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lcoe.dsl.names.Symbol;
import org.lcoe.dsl.names.Viewpoint;
import org.lcoe.dsl.syntax.Token;
import org.lcoe.dsl.syntax.Token.Kind;
import org.lcoe.engine.unit.Dimension;
import org.lcoe.engine.vocabulary.BuiltInFunction;
import org.lcoe.engine.vocabulary.BuiltInName;
import org.lcoe.engine.vocabulary.ComputedFigure;
import org.lcoe.engine.vocabulary.Key;
import org.lcoe.engine.vocabulary.Section;
import org.lcoe.engine.vocabulary.Word;

/** What may be written at a caret. A stand-in word is put there, and the lexer says what place that is. */
public final class Completion {
    private static final String STAND_IN = "standIn";
    private static final Set<String> ONCE = Set.of("model", "currency", "hours_per_year");
    private static final int LOOK_BACK = 200;
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{M}\\p{Nd}_]*$");
    private static final Pattern UNIT =
            Pattern.compile("(?<![\\p{L}\\p{Nd}_.])\\d[\\d_.]*+(?:[eE][+-]?\\d+)?+\\h*+([\\p{L}%/]*)$");

    private final Proposals proposals;
    private final Structure structure;
    private final Statement statement;
    private final Surroundings around;
    private final Spot spot;

    private Completion(
            Proposals proposals, Structure structure, Statement statement, Token word, List<Snapshot> known) {
        this.proposals = proposals;
        this.structure = structure;
        this.statement = statement;
        around = new Surroundings(structure, statement, known);
        spot = new Spot(statement, statement.tokens().indexOf(word));
    }

    /**
     * The proposals, the likeliest first.
     *
     * @param known earlier analyses of the file, the newest first
     */
    public static List<Proposal> at(String text, int caret, List<Snapshot> known) {
        int from = Math.max(Lines.start(text, caret), caret - LOOK_BACK);
        Matcher unit = UNIT.matcher(text).region(from, caret);
        if (unit.find()) {
            List<Proposal> units = propose(text, Span.between(unit.start(1), caret), true, known);
            // Else it may be a division by a name: 2/devices.
            if (!units.isEmpty() || !unit.group(1).contains("/")) {
                return units;
            }
        }
        Matcher word = WORD.matcher(text).region(from, caret);
        return propose(text, Span.between(word.find() ? word.start() : caret, caret), false, known);
    }

    private static List<Proposal> propose(String text, Span typed, boolean afterNumber, List<Snapshot> known) {
        int rest = typed.end();
        while (rest < text.length() && (Character.isLetterOrDigit(text.charAt(rest)) || text.charAt(rest) == '_')) {
            rest++;
        }
        Structure structure = new Structure(text.substring(0, typed.offset()) + STAND_IN + text.substring(rest));
        Token word = structure.tokenAt(typed.offset());
        Statement statement = structure.statementAt(typed.offset());
        if (word == null
                || statement == null
                || !Set.of(Kind.NAME, Kind.FUNCTION, Kind.UNIT).contains(word.kind())) {
            return List.of();
        }
        Proposals proposals = new Proposals(text, typed);
        Completion completion = new Completion(proposals, structure, statement, word, known);
        if (afterNumber && word.kind() == Kind.UNIT) {
            completion.afterNumber(Character.isDigit(text.charAt(typed.offset() - 1)));
        } else if (completion.spot.before().isEmpty()) {
            completion.lineStart();
        } else {
            completion.midStatement();
        }
        return proposals.list();
    }

    private void lineStart() {
        Statement parent = statement.parent();
        Section section = parent == null ? null : Section.ofPath(parent.path());
        if (parent == null) {
            Stream.of(Section.values())
                    .filter(word -> isFree(word, structure.roots()))
                    .forEach(this::offer);
            Glossary.group(Glossary.STATEMENT).stream()
                    .filter(word -> !ONCE.contains(word.word()) || isFree(word, structure.roots()))
                    .forEach(this::offer);
        } else if (parent.is("sweep")) {
            subjects(around.ofSubject().visible());
            offerKeywords("show", "show");
        } else if (parent.is("scenario")) {
            subjects(around.ofSubject().visible());
            offerKeywords(Glossary.STATEMENT, "target", "result", "param", "correlate", "exchange");
        } else if (section != null && section.holdsKeys() && parent.path().equals(section.path())) {
            section.keys().stream().filter(key -> isFree(key, parent.members())).forEach(this::offer);
            offerKeywords(Glossary.STATEMENT, "param");
        } else {
            if (section == null || section.isCosts()) {
                Dimension cost =
                        Objects.requireNonNullElse(section == null ? null : section.dimension(), Dimension.MONEY);
                String unit = cost.standardUnit(around.currencies().get(0)).symbol();
                Glossary.group("cost")
                        .forEach(word ->
                                proposals.offer(word.word(), "template", word.help(), Templates.of(word, unit)));
            }
            offerKeywords(Glossary.STATEMENT, "param", "correlate");
        }
        // An item's attributes may go on in the line below it.
        List<Statement> siblings = parent == null ? structure.roots() : parent.members();
        int index = siblings.indexOf(statement);
        if (index > 0
                && siblings.get(index - 1).isItem()
                && !siblings.get(index - 1).isBlock()) {
            attributes(siblings.get(index - 1));
        }
    }

    private static boolean isFree(Word word, List<Statement> statements) {
        return statements.stream()
                .noneMatch(other -> word.word().equals(other.is(Statement.ITEM) ? other.name() : other.kind()));
    }

    private void midStatement() {
        Token previous = spot.before().get(spot.before().size() - 1);
        boolean namesSubject = spot.before().stream().allMatch(token -> token.kind() == Kind.NAME || token.is("."))
                || (spot.function() == BuiltInFunction.SOLVE
                        && spot.exampleArgument().equals("item"))
                || (statement.is("correlate") && spot.before().stream().noneMatch(token -> token.is("=")));
        if (previous.is(".")) {
            if (!namesSubject) {
                names(viewpoint().membersOf(spot.qualifier()));
            } else if (!statement.top().isItem() || statement.is("correlate")) {
                subjects(around.ofSubject().membersOf(spot.qualifier()));
            }
        } else if (previous.is("currency")) {
            Stream.concat(
                            Stream.of("EUR", "USD", "GBP"),
                            Currency.getAvailableCurrencies().stream()
                                    .map(Currency::getCurrencyCode)
                                    .sorted())
                    .forEach(code ->
                            proposals.offer(code, Currency.getInstance(code).getDisplayName(Locale.ENGLISH), "", code));
        } else if (endsValue(previous)) {
            afterValue();
        } else if (!spot.choices().isEmpty()) {
            spot.choices().forEach(this::offer);
        } else if (namesSubject) {
            subjects(around.ofSubject().visible());
            if (previous.is("correlate")) {
                offerKeywords("correlate", "within");
            }
        } else if (takesFormula(previous)) {
            names(viewpoint().visible());
            Stream.of(BuiltInFunction.values()).filter(this::mayCall).forEach(this::offer);
        }
    }

    private boolean endsValue(Token token) {
        return switch (token.kind()) {
            case NAME, NUMBER, UNIT -> true;
            case TEXT -> !statement.is("target");
            default -> token.is(")") || token.is("nominal");
        };
    }

    private boolean takesFormula(Token previous) {
        if (statement.isItem() || statement.is("result") || statement.is("correlate")) {
            return spot.before().size() > 1
                    && Stream.of("source", "class", "prices").noneMatch(previous::is);
        }
        return statement.is("target") || statement.is("show") || statement.is(Statement.AXIS);
    }

    private Viewpoint viewpoint() {
        return spot.function() == BuiltInFunction.BASE ? around.ofFormula().withSelf() : around.ofFormula();
    }

    private boolean mayCall(BuiltInFunction function) {
        return switch (function.category()) {
            case ARITHMETIC, RESOURCE -> true;
            case DISTRIBUTION -> statement.isItem();
            case FORECAST -> around.ofSubject().find(Key.LEARNING_RATE.path()) != null;
            case SCENARIO -> statement.isItem() && !statement.scenario().isEmpty();
            case VIEW -> around.isQuestion();
            case UNCERTAINTY, BENCHMARK, SCHEDULE -> false;
        };
    }

    private void afterNumber(boolean touchesNumber) {
        Dimension expected =
                new ExpectedUnit(statement, around).at(spot.before().size());
        List<String> units =
                new ArrayList<>(expected == null ? List.of() : UnitChoices.of(expected, around.currencies()));
        // More factors may follow, so a unit that is being typed is completed whatever its dimension.
        if (expected == null
                || (!proposals.prefix().isEmpty()
                        && units.stream().noneMatch(unit -> Proposals.matches(unit, proposals.prefix())))) {
            units.addAll(UnitChoices.all(around.currencies()));
        }
        for (String unit : units) {
            proposals.offer(unit, "", "", (touchesNumber && Character.isLetter(unit.charAt(0)) ? " " : "") + unit);
        }
        if (!touchesNumber) {
            afterValue();
        }
    }

    private void afterValue() {
        if (spot.isInBrackets()) {
            return;
        }
        if (statement.isItem()) {
            attributes(statement);
        } else if (statement.is("target")) {
            if (spot.before().stream().anyMatch(token -> token.text().matches("[<>]=?"))) {
                offerKeywords("target", "warning");
            }
        } else if (statement.is(Statement.AXIS)) {
            offerKeywords(
                    Statement.AXIS,
                    statement.has("to")
                            ? new String[] {"step"}
                            : statement.has("from") ? new String[] {"to"} : new String[] {"from", "in"});
        } else if (statement.has("from")) {
            options();
        } else {
            offerKeywords(statement.kind(), "from");
        }
    }

    /** The words of a table or a series that may still follow. Only a column may stand twice, and has a unit. */
    private void options() {
        String last = spot.before().stream()
                .filter(token -> token.kind() == Kind.KEYWORD)
                .map(Token::text)
                .reduce("", (earlier, later) -> later);
        boolean series = statement.is("series");
        Glossary.group(statement.kind()).stream()
                .dropWhile(word -> !word.word().equals(last))
                .skip(1)
                .filter(word -> !(series && word.word().equals("in")) || last.equals("column"))
                .forEach(this::offer);
        if (series && (last.equals("column") || last.equals("in"))) {
            offerKeywords("series", "column");
        }
    }

    private void attributes(Statement item) {
        String path = item.equals(statement) ? around.ownPath() : item.path();
        boolean single = item.is(Statement.ITEM) && !item.isBlock();
        boolean yearly = Section.ofPath(path) == Section.OPEX && single;
        boolean perEnergy = Section.ofPath(path) == Section.FINANCE
                && Dimension.MONEY_PER_ENERGY.equals(Surroundings.required(path));
        for (Glossary.Keyword word : Glossary.group(Glossary.ATTRIBUTE)) {
            boolean suits =
                    switch (word.word()) {
                        case "every" -> yearly;
                        case "escalation", "after", "for", "nominal" -> yearly || (single && perEnergy);
                        default -> true;
                    };
            if (suits && !item.has(word.word())) {
                offer(word);
            }
        }
    }

    /** What follows from the costs is rarely meant within them, and would crowd the list. */
    private void names(List<Symbol> symbols) {
        Section section = statement.top().is(Statement.ITEM)
                ? Section.named(statement.top().name())
                : null;
        boolean crowds =
                section != null && section.isCosts() && proposals.prefix().isEmpty();
        for (Symbol symbol : symbols) {
            BuiltInName word = builtIn(symbol);
            boolean hidden = (word instanceof Key key && !key.hasValue())
                    || (crowds
                            && word instanceof ComputedFigure figure
                            && figure.given() != ComputedFigure.Given.ALWAYS);
            if (!hidden) {
                offerName(symbol);
            }
        }
    }

    /** Those that have a formula or an attribute, or members that do. */
    private void subjects(List<Symbol> symbols) {
        symbols.stream()
                .filter(symbol ->
                        symbol.kind() == Symbol.Kind.ITEM || symbol.kind() == Symbol.Kind.SCOPE || symbol.key() != null)
                .forEach(this::offerName);
    }

    private void offerName(Symbol symbol) {
        BuiltInName word = builtIn(symbol);
        proposals.offer(
                symbol.name(),
                Wording.join(
                        "  ", symbol.label(), symbol.kind() == Symbol.Kind.RESULT ? "" : around.valueOf(symbol.path())),
                word == null ? "" : word.help(),
                symbol.name());
    }

    private static @Nullable BuiltInName builtIn(Symbol symbol) {
        return symbol.kind() == Symbol.Kind.RESULT || symbol.isParam()
                ? null
                : Occurrences.builtIn(symbol.path(), symbol.kind() == Symbol.Kind.COMPUTED);
    }

    private void offerKeywords(String group, String... words) {
        Stream.of(words)
                .map(word -> Glossary.find(word, group))
                .filter(Objects::nonNull)
                .forEach(this::offer);
    }

    /** At the start of a line that goes on already, the word alone. */
    private void offer(Word word) {
        boolean alone = spot.before().isEmpty() && statement.tokens().size() > 1;
        proposals.offer(
                word.word(),
                word.detail(),
                word.help(),
                alone ? word.word() : Templates.of(word, around.currencies().get(0)));
    }
}
