package org.lcoe.dsl.resource;

import com.google.common.io.CharStreams;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.List;
import org.eclipse.xtext.ParserRule;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.IParser;
import org.eclipse.xtext.parser.ParseResult;
import org.eclipse.xtext.util.ReplaceRegion;
import org.lcoe.dsl.syntax.ParsedFile;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.diagnostic.SourceText;

/** The build's parser, with a node model. It reads whole files only, since a word's meaning depends on its place. */
final class NodeParser implements IParser {
    /** A parse, with what the parser said in the build's own form. */
    static final class Parse extends ParseResult {
        private final List<Diagnostic> diagnostics;

        Parse(ParsedFile file, ICompositeNode root) {
            super(file.document(), root, file.diagnostics().stream().anyMatch(Diagnostic::isError));
            diagnostics = file.diagnostics();
        }

        List<Diagnostic> diagnostics() {
            return diagnostics;
        }
    }

    static Parse parse(String text) {
        SourceText source = new SourceText("", text);
        NodeRecorder nodes = new NodeRecorder(text);
        ParsedFile file = ParsedFile.parse(source, nodes);
        ICompositeNode root = nodes.finish(file.document(), file.diagnostics());
        Origin.record(file.document(), root, source);
        return new Parse(file, root);
    }

    @Override
    public IParseResult parse(Reader reader) {
        try {
            return parse(CharStreams.toString(reader));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public IParseResult parse(ParserRule rule, Reader reader) {
        if (!rule.getName().equals(Rules.DOCUMENT.getName())) {
            throw new IllegalArgumentException("only a whole file can be parsed, and not a " + rule.getName());
        }
        return parse(reader);
    }

    @Override
    public IParseResult parse(RuleCall call, Reader reader, int lookAhead) {
        return parse((ParserRule) call.getRule(), reader);
    }

    @Override
    public IParseResult reparse(IParseResult old, ReplaceRegion change) {
        StringBuilder text = new StringBuilder(old.getRootNode().getText());
        change.applyTo(text);
        return parse(text.toString());
    }
}
