package org.lcoe.dsl.syntax;

import java.util.List;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.diagnostic.Diagnostics;
import org.lcoe.engine.diagnostic.Location;
import org.lcoe.engine.diagnostic.SourceText;
import org.lcoe.model.BreakdownElement;
import org.lcoe.model.Declaration;
import org.lcoe.model.Document;
import org.lcoe.model.LcoeFactory;
import org.lcoe.model.Located;

/**
 * One file's tree. A statement with a syntax error is marked broken, and any part of it may be missing.
 *
 * @param tokens without comments and semicolons; {@link Lexer#tokens} has those too
 * @param sound whether the braces pair up and no limit is passed, so that the tree is the one that the author meant
 * @param items how many items count towards the limit
 */
public record ParsedFile(
        SourceText source,
        Document document,
        List<Token> tokens,
        List<Diagnostic> diagnostics,
        boolean sound,
        int items) {
    /** Never throws, whatever the text. */
    public static ParsedFile parse(SourceText source) {
        return parse(source, ParseListener.NONE);
    }

    public static ParsedFile parse(SourceText source, ParseListener listener) {
        Diagnostics diagnostics = new Diagnostics();
        Lexer lexer = new Lexer(source, diagnostics);
        List<Token> tokens = lexer.read();
        listener.start(tokens);
        KeptTokens.thin(tokens);
        boolean refused = diagnostics.sorted().stream().anyMatch(found -> found.code() == Code.LIMIT);
        Document document = refused
                ? LcoeFactory.eINSTANCE.createDocument()
                : new TreeBuilder(source, tokens, diagnostics, listener).document();
        return new ParsedFile(
                source,
                document,
                refused ? List.of() : new KeptTokens(source, tokens),
                diagnostics.sorted(),
                lexer.isSound(),
                lexer.items());
    }

    public Location locate(Located element) {
        return new Location(source, element.getOffset(), element.getLength());
    }

    /** The name that a statement declares. It must have one. */
    public Location locateName(Declaration declaration) {
        if (!(declaration instanceof BreakdownElement element)) {
            return locateToken(declaration, 1);
        }
        int number = element.isParam() ? 1 : 0;
        Location first = locateToken(element, number);
        if (element.getName().indexOf('.') < 0) {
            return first;
        }
        int dots = (int) element.getName().chars().filter(c -> c == '.').count();
        return new Location(
                source, first.offset(), locateToken(element, number + 2 * dots).end() - first.offset());
    }

    /** One of an element's tokens, counted from 0. A path's segment n is its token 2n. */
    public Location locateToken(Located element, int number) {
        int low = 0;
        int high = tokens.size() - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (tokens.get(middle).end() <= element.getOffset()) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        Token token = tokens.get(Math.min(low + number, tokens.size() - 1));
        return new Location(source, token.offset(), token.length());
    }
}
