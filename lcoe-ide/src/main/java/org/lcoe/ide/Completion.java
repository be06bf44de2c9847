package org.lcoe.ide;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Currency;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lcoe.dsl.syntax.Token;
import org.lcoe.dsl.syntax.Token.Kind;
import org.lcoe.engine.unit.Dimension;

/** What may be written at a caret. A stand-in word is put there, and the lexer says what place that is. */
public final class Completion {
    private static final String STAND_IN = "standIn";
    private static final int LOOK_BACK = 200;
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{M}\\p{Nd}_]*$");
    private static final Pattern UNIT =
            Pattern.compile("(?<![\\p{L}\\p{Nd}_.])\\d[\\d_.]*+(?:[eE][+-]?\\d+)?+\\h*+([\\p{L}%/]*)$");

    private final Proposals proposals;
    private final Structure structure;
    private final Statement statement;
    private final Scope scope;
    /** The statement's tokens before the caret's word. */
    private final List<Token> before;

    private Completion(
            Proposals proposals, Structure structure, Statement statement, Token word, List<Snapshot> known) {
        this.proposals = proposals;
        this.structure = structure;
        this.statement = statement;
        scope = new Scope(structure, statement, known);
        before = statement.tokens().subList(0, statement.tokens().indexOf(word));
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
        } else if (completion.before.isEmpty()) {
            completion.lineStart();
        } else {
            completion.midStatement();
        }
        return proposals.list();
    }

    private void lineStart() {
        Statement parent = statement.parent();
        String currency = scope.currencies().get(0);
        if (parent == null) {
            Stream.concat(Glossary.group("section").stream(), Glossary.group("statement").stream())
                    .filter(word -> !isTaken(word, structure.roots()))
                    .forEach(word -> offerTemplate(word.name(), word.meaning()));
        } else if (parent.is("sweep")) {
            names();
            offerWords("other word", "show");
        } else if (!statement.scenario().isEmpty() && parent.is("scenario")) {
            names();
            offerStatements("target", "result");
        } else if (Glossary.hasKeys(parent.path())) {
            Glossary.group(parent.path()).stream()
                    .filter(key -> !isTaken(key, parent.members()))
                    .forEach(key -> proposals.offer(
                            key.name(),
                            key.detail(),
                            key.meaning(),
                            key.name() + (statement.tokens().size() > 1 ? "" : " = ")));
            offerStatements("param");
        } else {
            boolean yearly = statement.top().name().equals("opex");
            if (!Glossary.hasKeys(statement.top().name())) {
                proposals.offer(
                        "item",
                        "template",
                        "A cost, with its uncertainty.",
                        Templates.of(yearly ? "yearly item" : "item", currency));
                proposals.offer(
                        "group",
                        "template",
                        "A group, which is the sum of its members.",
                        Templates.of("group", currency));
            }
            offerStatements("param", "correlate");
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

    private static boolean isTaken(Glossary.Word word, List<Statement> statements) {
        boolean once = !word.group().equals("statement")
                || Set.of("model", "currency", "hours_per_year").contains(word.name());
        return once
                && statements.stream()
                        .anyMatch(other -> word.name().equals(other.is(Statement.ITEM) ? other.name() : other.kind()));
    }

    private void midStatement() {
        Token previous = before.get(before.size() - 1);
        String function = enclosingFunction();
        if (previous.is(".")) {
            scope.membersOf(scope.resolve(dottedNameBefore())).forEach(this::offerName);
        } else if (previous.is("currency")) {
            Stream.concat(
                            Stream.of("EUR", "USD", "GBP"),
                            Currency.getAvailableCurrencies().stream()
                                    .map(Currency::getCurrencyCode)
                                    .sorted())
                    .forEach(code ->
                            proposals.offer(code, Currency.getInstance(code).getDisplayName(Locale.ENGLISH), "", code));
        } else if (statement.is("table") && previous.is("in")) {
            Glossary.group("table unit").forEach(proposals::offer);
        } else if (previous.is("uncertainty") || previous.is("learning")) {
            Glossary.group(previous.text()).forEach(proposals::offer);
        } else if (function.equals("epri")) {
            Glossary.group(previous.is("(") ? "epri effort" : "epri status").forEach(proposals::offer);
        } else if (endsValue(previous)) {
            afterValue();
        } else if (statement.is("correlate")) {
            names();
        } else if (previous.kind() != Kind.KEYWORD
                || !Set.of("model", "import", "table", "param", "result", "scenario", "sweep", "source", "class")
                        .contains(previous.text())) {
            formula(statement.is("table") || statement.is("exchange"));
        }
    }

    private boolean endsValue(Token token) {
        return switch (token.kind()) {
            case NAME, NUMBER, UNIT -> true;
            case TEXT -> !statement.is("target");
            default -> token.is(")");
        };
    }

    private void formula(boolean takesNone) {
        if (takesNone) {
            return;
        }
        if (statement.isItem() && scope.ownPath().equals("finance.depreciation")) {
            Glossary.group("depreciation").forEach(proposals::offer);
            return;
        }
        names();
        if (scope.seesResults()) {
            Glossary.group("view").forEach(proposals::offer);
        }
        if (statement.isItem() && !statement.scenario().isEmpty()) {
            Glossary.group("scenario function").forEach(proposals::offer);
        }
        Glossary.group("function").forEach(proposals::offer);
    }

    private void afterNumber(boolean touchesNumber) {
        Dimension expected = new ExpectedUnit(statement, scope).at(before.size());
        List<String> units =
                new ArrayList<>(expected == null ? List.of() : UnitChoices.of(expected, scope.currencies()));
        // More factors may follow, so a unit that is being typed is completed whatever its dimension.
        if (expected == null
                || (!proposals.prefix().isEmpty()
                        && units.stream().noneMatch(unit -> Proposals.matches(unit, proposals.prefix())))) {
            units.addAll(UnitChoices.all(scope.currencies()));
        }
        for (String unit : units) {
            proposals.offer(unit, "", "", (touchesNumber && Character.isLetter(unit.charAt(0)) ? " " : "") + unit);
        }
        if (!touchesNumber) {
            afterValue();
        }
    }

    private void afterValue() {
        if (!enclosingFunction().isEmpty()) {
            return;
        }
        if (statement.isItem()) {
            attributes(statement);
        } else if (statement.is("target")
                && before.stream().anyMatch(token -> token.text().matches("[<>]=?"))) {
            offerWords("other word", "warning");
        } else if (statement.is("table")) {
            offerWords("table word", statement.has("from") ? new String[] {"in", "sheet"} : new String[] {"from"});
        } else if (statement.is(Statement.AXIS)) {
            offerWords(
                    "other word",
                    statement.has("to")
                            ? new String[] {"step"}
                            : statement.has("from") ? new String[] {"to"} : new String[] {"from", "in"});
        }
    }

    private void attributes(Statement item) {
        String path = item.equals(statement) ? scope.ownPath() : item.path();
        boolean yearly = path.startsWith("opex") && item.is(Statement.ITEM) && !item.isBlock();
        for (Glossary.Word word : Glossary.group("attribute")) {
            boolean suits =
                    switch (word.name()) {
                        case "every", "after" -> yearly;
                        case "escalation" -> yearly || path.equals("finance.price");
                        default -> true;
                    };
            if (suits && !item.has(word.name())) {
                proposals.offer(
                        word.name(),
                        "",
                        word.meaning(),
                        word.name() + (word.name().equals("source") ? " \"${where from}\"" : " "));
            }
        }
    }

    private void names() {
        scope.visible().forEach(this::offerName);
    }

    private void offerName(Scope.Entry entry) {
        Glossary.Word word = Glossary.atPath(entry.path());
        proposals.offer(
                entry.name(),
                Wording.join("  ", entry.label(), scope.valueOf(entry.path())),
                word == null ? "" : word.meaning(),
                entry.name());
    }

    private void offerStatements(String... keywords) {
        for (String keyword : keywords) {
            offerTemplate(
                    keyword,
                    Objects.requireNonNull(Glossary.find(keyword, "statement")).meaning());
        }
    }

    /** Before text that is there already, the word alone. */
    private void offerTemplate(String word, String meaning) {
        proposals.offer(
                word,
                "",
                meaning,
                statement.tokens().size() > 1
                        ? word
                        : Templates.of(word, scope.currencies().get(0)));
    }

    private void offerWords(String group, String... words) {
        for (String word : words) {
            proposals.offer(
                    word,
                    "",
                    Objects.requireNonNull(Glossary.find(word, group)).meaning(),
                    word.equals("warning") ? word : word + " ");
        }
    }

    /** The function whose brackets hold the caret, a bracket for plain ones, and empty outside any. */
    private String enclosingFunction() {
        int depth = 0;
        for (int at = before.size() - 1; at >= 0; at--) {
            depth += before.get(at).is(")") ? 1 : before.get(at).is("(") ? -1 : 0;
            if (depth < 0) {
                return at > 0 && before.get(at - 1).kind() == Kind.FUNCTION
                        ? before.get(at - 1).text()
                        : "(";
            }
        }
        return "";
    }

    private String dottedNameBefore() {
        Deque<String> segments = new ArrayDeque<>();
        for (int at = before.size() - 1; at > 0 && before.get(at).is("."); at -= 2) {
            segments.addFirst(before.get(at - 1).text());
        }
        return String.join(".", segments);
    }
}
