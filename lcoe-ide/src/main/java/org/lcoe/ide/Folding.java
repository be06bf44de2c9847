package org.lcoe.ide;

import java.util.List;
import java.util.stream.Stream;
import org.lcoe.dsl.syntax.Token;

/** What can be folded: blocks and comments of several lines, each as whole lines. */
final class Folding {
    private Folding() {}

    static List<Span> of(Structure structure) {
        String text = structure.text();
        Stream<Span> blocks =
                structure.all().stream().filter(Statement::isBlock).map(Statement::span);
        Stream<Span> comments = structure.tokens().stream()
                .filter(token -> token.kind() == Token.Kind.COMMENT)
                .map(Span::of);
        return Stream.concat(blocks, comments)
                .filter(span -> Lines.end(text, span.offset()) < span.end())
                .map(span -> Span.between(Lines.start(text, span.offset()), Lines.next(text, span.end())))
                .distinct()
                .toList();
    }
}
