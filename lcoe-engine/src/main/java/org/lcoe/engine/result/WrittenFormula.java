package org.lcoe.engine.result;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.lcoe.engine.diagnostic.Location;
import org.lcoe.engine.vocabulary.BuiltInFunction;

/** A formula or an attribute in the model's text, with the names in it in their order. */
public record WrittenFormula(Location location, List<Name> names) {
    private static final Pattern TEXT_OR_GAP =
            Pattern.compile("(\"(?:[^\"\\\\]++|\\\\.)*+\")|(?:[\\s\\h]++|//[^\\r\\n]*+|/\\*(?s:.*?)\\*/)++");
    private static final Pattern TEXT_OR_BRACKET = Pattern.compile("\"(?:[^\"\\\\]++|\\\\.)*+\"|(\\w*+) ?\\(|\\)");

    /** A name or a dotted path, and the path that it means. */
    public record Name(Location location, String path) {}

    /** A stretch of a formula; the path is empty unless it stands for a name. */
    public record Piece(String text, String path) {}

    /** On one line, and without comments. */
    public String text() {
        return join(pieces());
    }

    public static String join(List<Piece> pieces) {
        return pieces.stream().map(Piece::text).collect(Collectors.joining());
    }

    /** What stands between the names, and the names, in turn. The first and the last are never names. */
    public List<Piece> pieces() {
        List<Piece> pieces = new ArrayList<>();
        int from = location.offset();
        for (Name name : names) {
            pieces.add(new Piece(tidy(from, name.location().offset()), ""));
            from = name.location().end();
            pieces.add(new Piece(tidy(name.location().offset(), from), name.path()));
        }
        pieces.add(new Piece(tidy(from, location.end()), ""));
        return pieces;
    }

    private String tidy(int from, int to) {
        return TEXT_OR_GAP
                .matcher(location.source().text().substring(from, to))
                .replaceAll(found -> found.group(1) == null ? " " : "$1");
    }

    /**
     * With a value in place of each name. A name stays where it does not stand for its value, as in
     * {@code upper(lcoe)}, and where the value is empty.
     */
    public List<Piece> withValues(Function<Name, String> valueOf) {
        List<Piece> pieces = pieces();
        Deque<Boolean> keepsNames = new ArrayDeque<>();
        for (int at = 1; at < pieces.size(); at += 2) {
            String before = pieces.get(at - 1).text();
            followBrackets(before, keepsNames);
            String value = keepsNames.contains(true) ? "" : valueOf.apply(names.get(at / 2));
            boolean raised = pieces.get(at + 1).text().stripLeading().startsWith("^");
            boolean divides = before.stripTrailing().endsWith("/");
            boolean brackets =
                    value.startsWith("-") || (raised && !value.matches("[\\d,.]*")) || (divides && value.contains("/"));
            if (!value.isEmpty()) {
                pieces.set(
                        at,
                        new Piece(
                                brackets ? "(" + value + ")" : value,
                                pieces.get(at).path()));
            }
        }
        return pieces;
    }

    private static void followBrackets(String text, Deque<Boolean> keepsNames) {
        for (Matcher found = TEXT_OR_BRACKET.matcher(text); found.find(); ) {
            if (found.group(1) != null) {
                BuiltInFunction function = BuiltInFunction.named(found.group(1));
                keepsNames.push(function != null
                        && (function.category() == BuiltInFunction.Category.VIEW || function == BuiltInFunction.BASE));
            } else if (found.group().equals(")")) {
                keepsNames.poll();
            }
        }
    }
}
