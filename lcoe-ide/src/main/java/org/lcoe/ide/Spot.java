package org.lcoe.ide;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lcoe.dsl.syntax.Token;
import org.lcoe.dsl.syntax.Token.Kind;
import org.lcoe.engine.vocabulary.BuiltInFunction;
import org.lcoe.engine.vocabulary.BuiltInName;
import org.lcoe.engine.vocabulary.ColumnRole;
import org.lcoe.engine.vocabulary.DateOrder;
import org.lcoe.engine.vocabulary.Key;
import org.lcoe.engine.vocabulary.LearningCategory;
import org.lcoe.engine.vocabulary.OccurrenceUnit;
import org.lcoe.engine.vocabulary.UncertaintyClass;
import org.lcoe.engine.vocabulary.Vocabulary;
import org.lcoe.engine.vocabulary.Word;

/** One word's place in its statement, as the tokens before it show it. */
final class Spot {
    private final Statement statement;
    private final List<Token> before;
    private final int bracket;
    private final int argument;

    Spot(Statement statement, int index) {
        this.statement = statement;
        before = statement.tokens().subList(0, index);
        int depth = 0;
        int commas = 0;
        int at = index - 1;
        for (; at >= 0 && !(depth == 0 && before.get(at).is("(")); at--) {
            depth += before.get(at).is(")") ? 1 : before.get(at).is("(") ? -1 : 0;
            commas += depth == 0 && before.get(at).is(",") ? 1 : 0;
        }
        bracket = at;
        argument = commas;
    }

    List<Token> before() {
        return before;
    }

    boolean follows(String symbol) {
        return !before.isEmpty() && before.get(before.size() - 1).is(symbol);
    }

    boolean isInBrackets() {
        return bracket >= 0;
    }

    /** The function whose own brackets hold it. */
    @Nullable
    BuiltInFunction function() {
        return bracket > 0 && before.get(bracket - 1).kind() == Kind.FUNCTION
                ? BuiltInFunction.named(before.get(bracket - 1).text())
                : null;
    }

    /** What the function's signature shows for this argument; empty where it shows none. */
    String exampleArgument() {
        BuiltInFunction function = function();
        String[] shown = function == null
                ? new String[0]
                : function.detail().replaceAll("[()]", "").split(", ", -1);
        return argument < shown.length ? shown[argument] : "";
    }

    /** The path that ends in the dot before it. */
    String qualifier() {
        Deque<String> segments = new ArrayDeque<>();
        for (int at = before.size() - 1; at > 0 && before.get(at).is("."); at -= 2) {
            segments.addFirst(before.get(at - 1).text());
        }
        return String.join(".", segments);
    }

    /** The built-in words that this place takes in place of a formula; none where a formula belongs. */
    List<Word> choices() {
        List<Word> words = new ArrayList<>();
        Key key = statement.is(Statement.ITEM) && !isInBrackets() && !follows(".") ? ownKey() : null;
        if (statement.is("table") && follows("in")) {
            words.addAll(Glossary.group("table unit"));
            Collections.addAll(words, OccurrenceUnit.values());
        } else if (follows("uncertainty")) {
            Stream.of(UncertaintyClass.values())
                    .sorted(Comparator.comparing(size -> size.number() == 0))
                    .forEach(words::add);
            Stream.of(UncertaintyClass.values())
                    .filter(size -> size.number() > 0)
                    .forEach(size -> words.add(new Numbered(size)));
            words.addAll(BuiltInFunction.of(BuiltInFunction.Category.UNCERTAINTY));
        } else if (follows("benchmark")) {
            words.addAll(BuiltInFunction.of(BuiltInFunction.Category.BENCHMARK));
        } else if (statement.is("series") && (follows("column") || follows("dates"))) {
            words.addAll(follows("column") ? List.of(ColumnRole.values()) : List.of(DateOrder.values()));
        } else if (follows("learning")) {
            Collections.addAll(words, LearningCategory.values());
        } else if (key != null && before.stream().noneMatch(token -> token.kind() == Kind.KEYWORD)) {
            words.addAll(
                    key.is(Key.Trait.SCHEDULE)
                            ? BuiltInFunction.of(BuiltInFunction.Category.SCHEDULE)
                            : wordsLike(key.example().replaceFirst(".* = ", "")));
        } else {
            words.addAll(wordsLike(exampleArgument()));
        }
        if (!before.isEmpty() && before.get(before.size() - 1).kind() == Kind.KEYWORD) {
            words.addAll(Glossary.group("after " + before.get(before.size() - 1).text()));
        }
        return words;
    }

    private @Nullable Key ownKey() {
        Key key = Key.at(statement.path());
        return key == null && !statement.scenario().isEmpty() ? Key.named(statement.path()) : key;
    }

    /** Where an example is a word out of a fixed list, such as {@code pilot}, that list. */
    private static List<Word> wordsLike(String example) {
        List<Word> listed = Vocabulary.all().stream()
                .filter(word -> !(word instanceof BuiltInName
                        || word instanceof BuiltInFunction
                        || word instanceof UncertaintyClass
                        || word instanceof OccurrenceUnit))
                .toList();
        return listed.stream()
                .filter(word -> word.word().equals(example))
                .limit(1)
                .flatMap(shown -> listed.stream().filter(shown.getClass()::isInstance))
                .toList();
    }

    /** A class of uncertainty under its number. */
    private record Numbered(UncertaintyClass size) implements Word {
        @Override
        public String word() {
            return "class " + size.number();
        }

        @Override
        public String help() {
            return "The same as " + size.word() + ".";
        }

        @Override
        public String detail() {
            return size.detail();
        }
    }
}
