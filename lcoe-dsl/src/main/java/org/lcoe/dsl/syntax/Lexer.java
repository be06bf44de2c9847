package org.lcoe.dsl.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.lcoe.dsl.syntax.Token.Kind;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.diagnostic.Diagnostics;
import org.lcoe.engine.diagnostic.Location;
import org.lcoe.engine.diagnostic.SourceText;
import org.lcoe.engine.vocabulary.Section;

/** Decides from their place which words are keywords and which line ends close a statement. */
public final class Lexer {
    private static final String ITEM = "item";
    private static final String AXIS = "axis";

    /** An open brace, with the kind and first word of its statement. */
    private record Block(Token brace, String statement, String name) {}

    private final SourceText source;
    private final Diagnostics diagnostics;
    private final Lookahead input;
    private final SizeGuard guard;
    private final List<Token> tokens = new ArrayList<>();
    private final Deque<Block> blocks = new ArrayDeque<>();
    private final Deque<Token> brackets = new ArrayDeque<>();
    private Token previous = new Token(Kind.END, 0, 0, "");
    private Token first = previous;
    /** The keyword of the open statement, ITEM or AXIS; empty between statements. */
    private String statement = "";

    private boolean hasFormula;
    private boolean sound = true;

    Lexer(SourceText source, Diagnostics diagnostics) {
        this.source = source;
        this.diagnostics = diagnostics;
        input = new Lookahead(new Scanner(source, diagnostics));
        guard = new SizeGuard(source);
    }

    /** The tokens of a text, comments included, in order. Past a limit they stop. */
    public static List<Token> tokens(String text) {
        return new Lexer(new SourceText("", text), new Diagnostics()).read();
    }

    List<Token> read() {
        try {
            for (Token token = input.take(); token.kind() != Kind.EOF; token = input.take()) {
                accept(token);
                guard.errors(diagnostics.errorCount(), token);
            }
            endStatement();
            while (!blocks.isEmpty()) {
                Block block = blocks.pop();
                structureError(
                        block.brace(), "the { of " + block.name() + " is never closed", "write } after its last line");
                emit(new Token(Kind.SYMBOL, previous.end(), 0, "}"));
                emit(new Token(Kind.END, previous.end(), 0, ""));
            }
            input.moveCommentsBefore(Integer.MAX_VALUE, tokens);
        } catch (SizeGuard.Exceeded exceeded) {
            diagnostics.add(exceeded.diagnostic());
            sound = false;
        }
        return tokens;
    }

    /** Whether the braces pair up and no limit is passed, so that the tree is the one that the author meant. */
    boolean isSound() {
        return sound;
    }

    int items() {
        return guard.items();
    }

    private void accept(Token token) {
        if (token.kind() == Kind.LINE_END) {
            if (!continues()) {
                endStatement();
            }
        } else if (token.kind() == Kind.SEMICOLON) {
            endStatement();
            emit(token);
        } else if (token.is("}")) {
            closeBlock(token);
        } else if (statement.isEmpty()) {
            start(token);
        } else if (token.kind() == Kind.NAME) {
            emit(word(token));
        } else {
            symbolOrValue(token);
        }
    }

    private boolean continues() {
        if (statement.isEmpty() || input.endsStatement(0)) {
            return false;
        }
        if (!brackets.isEmpty()) {
            return previous.is(",") || previous.is("(") || !input.startsDefinition();
        }
        if (previous.kind() == Kind.SYMBOL && !previous.is(")") && !previous.is("]")) {
            return !input.startsDefinition();
        }
        if (input.peek(0).is("{")) {
            return !hasFormula;
        }
        return statement.equals(ITEM) && input.continuesAttributes(!hasFormula, inScenario());
    }

    private boolean inScenario() {
        return !blocks.isEmpty() && blocks.getLast().statement().equals("scenario");
    }

    private void start(Token token) {
        first = token;
        hasFormula = false;
        boolean inSweep = !blocks.isEmpty() && blocks.getFirst().statement().equals("sweep");
        if (token.kind() != Kind.NAME) {
            // A nameless item lets the parser skip this statement and go on with the next.
            statement = inSweep ? AXIS : ITEM;
            if (token.kind() != Kind.INVALID && !token.is(Token.PLUS_MINUS)) {
                diagnostics.add(SyntaxMessages.badStart(locate(token), token));
            }
            emit(new Token(Kind.NAME, token.offset(), 0, ""));
            emit(new Token(Kind.INVALID, token.offset(), 0, ""));
            symbolOrValue(token);
        } else if (inSweep
                ? token.text().equals("show") && !input.isWord(0, Keywords.AXIS)
                : isStatementKeyword(token.text())) {
            statement = token.text().equals("param") ? ITEM : token.text();
            emit(token.as(Kind.KEYWORD));
        } else {
            statement = inSweep ? AXIS : ITEM;
            emit(token);
        }
    }

    private boolean isStatementKeyword(String word) {
        if (!Keywords.STATEMENTS.contains(word) || input.definesItem(0)) {
            return false;
        }
        if (blocks.isEmpty()) {
            return true;
        }
        if (word.equals("param") || word.equals("correlate")) {
            return input.peek(0).kind() == Kind.NAME;
        }
        if (inScenario() && (word.equals("target") || word.equals("result"))) {
            return blocks.size() == 1
                    || !(input.endsStatement(0)
                            || input.isFirstAttribute(input.peek(0).kind() == Kind.TEXT ? 1 : 0));
        }
        if (!Keywords.isFirstStatement(word) && input.peek(0).kind() != Kind.NAME) {
            return false;
        }
        return !input.endsStatement(0) && !input.isWord(input.peek(0).kind() == Kind.TEXT ? 1 : 0, Keywords.ATTRIBUTES);
    }

    private Token word(Token word) {
        String text = word.text();
        boolean afterValue = previous.endsValue()
                || previous.is("nominal")
                || (previous.kind() == Kind.TEXT && !statement.equals("target"));
        if (afterValue && statement.equals(ITEM) && text.equals("at")) {
            if (!input.isWord(0, Set.of("most", "least"))) {
                return word;
            }
            Token second = input.take();
            return new Token(Kind.KEYWORD, word.offset(), second.end() - word.offset(), "at " + second.text());
        }
        boolean keyword =
                switch (statement) {
                    case ITEM ->
                        afterValue
                                ? Keywords.ATTRIBUTES.contains(text)
                                : text.equals("class")
                                        && previous.is("uncertainty")
                                        && input.peek(0).kind() == Kind.NUMBER;
                    case AXIS -> afterValue && Keywords.AXIS.contains(text);
                    case "table" -> afterValue && Keywords.TABLE.contains(text);
                    case "series" -> afterValue && Keywords.SERIES.contains(text);
                    case "correlate" ->
                        text.equals("within")
                                && previous.is("correlate")
                                && input.peek(0).kind() == Kind.NAME;
                    case "target" -> afterValue && text.equals("warning");
                    default -> false;
                };
        if (keyword) {
            return word.as(Kind.KEYWORD);
        }
        if (statement.equals("table") && previous.is("in")) {
            return word.as(Kind.UNIT);
        }
        if (statement.equals("series") && previous.is("in")) {
            return unit(word);
        }
        return input.peek(0).is("(") && !previous.is(".") ? word.as(Kind.FUNCTION) : word;
    }

    /** A unit that stands behind no number, such as cm/s. */
    private Token unit(Token word) {
        int end = Math.max(word.end(), UnitText.end(source.text(), word.offset()));
        while (input.peek(0).end() <= end && !input.endsStatement(0)) {
            input.take();
        }
        return new Token(
                Kind.UNIT, word.offset(), end - word.offset(), source.text().substring(word.offset(), end));
    }

    private void symbolOrValue(Token token) {
        if (previous.endsValue()) {
            guard.operator(token, statement.equals(AXIS));
        }
        if (token.is("(") || token.is("[")) {
            brackets.push(token);
            guard.depth(brackets.size(), token);
        } else if ((token.is(")") || token.is("]")) && !brackets.isEmpty()) {
            brackets.pop();
        }
        if (token.is(Token.PLUS_MINUS) && !previous.is("uncertainty")) {
            diagnostics.add(SyntaxMessages.plusMinus(locate(token)));
            emit(token.as(Kind.INVALID));
            return;
        }
        hasFormula |= token.is("=");
        emit(token);
        if (token.is("{")) {
            blocks.push(new Block(token, statement, first.text()));
            guard.depth(blocks.size() - 1, token);
            guard.statement(first, false);
            brackets.clear();
            statement = "";
        }
    }

    private void closeBlock(Token brace) {
        endStatement();
        if (blocks.isEmpty()) {
            structureError(brace, "this } closes nothing", "remove it, or write the { that it belongs to");
            return;
        }
        blocks.pop();
        emit(brace);
        emit(new Token(Kind.END, brace.end(), 0, ""));
    }

    private void endStatement() {
        if (statement.isEmpty()) {
            return;
        }
        boolean setting = blocks.isEmpty()
                ? Section.named(first.text()) != null
                : isSettings(blocks.getLast().name());
        guard.statement(first, statement.equals(ITEM) && !setting);
        brackets.clear();
        statement = "";
        emit(new Token(Kind.END, previous.end(), 0, ""));
    }

    private static boolean isSettings(String name) {
        Section section = Section.named(name);
        return section != null && section.holdsKeys();
    }

    private void structureError(Token at, String message, String help) {
        diagnostics.error(Code.SYNTAX, locate(at), message, help);
        sound = false;
    }

    private Location locate(Token token) {
        return new Location(source, token.offset(), token.length());
    }

    private void emit(Token token) {
        input.moveCommentsBefore(token.offset(), tokens);
        tokens.add(token);
        previous = token;
    }
}
