package org.lcoe.ide.server;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.InsertTextMode;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ResourceOperation;
import org.eclipse.lsp4j.SemanticTokenTypes;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SnippetTextEdit;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.diagnostic.Severity;
import org.lcoe.ide.Colouring;
import org.lcoe.ide.Edit;
import org.lcoe.ide.EditorProblem;
import org.lcoe.ide.LiveFigures;
import org.lcoe.ide.Outline;
import org.lcoe.ide.Proposal;
import org.lcoe.ide.Span;

/** What the editor's services say, in the protocol's types. */
final class Answers {
    static final List<String> TOKEN_TYPES =
            Stream.of(Colouring.Style.values()).map(Answers::tokenType).toList();

    private Answers() {}

    static List<Diagnostic> diagnostics(List<EditorProblem> problems, Positions positions) {
        return problems.stream().map(problem -> diagnostic(problem, positions)).toList();
    }

    static Diagnostic diagnostic(EditorProblem problem, Positions positions) {
        DiagnosticSeverity severity = problem.isError()
                ? DiagnosticSeverity.Error
                : problem.severity() == Severity.WARNING ? DiagnosticSeverity.Warning : DiagnosticSeverity.Information;
        // Clients show the code themselves.
        String message = problem.message().replace(" [" + problem.code() + "]", "");
        return new Diagnostic(positions.range(problem.span()), message, severity, "lcoe", problem.code());
    }

    static List<CompletionItem> completions(List<Proposal> proposals, Positions positions, boolean snippets) {
        List<CompletionItem> items = new ArrayList<>();
        for (Proposal proposal : proposals) {
            CompletionItem item = new CompletionItem(proposal.label());
            item.setDetail(proposal.detail().isEmpty() ? null : proposal.detail());
            item.setDocumentation(proposal.meaning().isEmpty() ? null : proposal.meaning());
            item.setSortText(String.format(Locale.ROOT, "%06d", items.size()));
            // A proposal's lines are indented already.
            item.setInsertTextMode(InsertTextMode.AsIs);
            boolean isSnippet = snippets && !proposal.fields().isEmpty();
            item.setInsertTextFormat(isSnippet ? InsertTextFormat.Snippet : InsertTextFormat.PlainText);
            item.setTextEdit(Either.forLeft(new TextEdit(
                    positions.range(proposal.edit().span()),
                    isSnippet ? snippet(proposal) : proposal.edit().text())));
            items.add(item);
        }
        return items;
    }

    private static String snippet(Proposal proposal) {
        String text = proposal.edit().text();
        StringBuilder snippet = new StringBuilder();
        int at = 0;
        int number = 1;
        for (Span field : proposal.fields()) {
            snippet.append(text.substring(at, field.offset()).replaceAll("[\\\\$]", "\\\\$0"))
                    .append("${" + number++ + ":")
                    .append(text.substring(field.offset(), field.end()).replaceAll("[\\\\$}]", "\\\\$0"))
                    .append('}');
            at = field.end();
        }
        return snippet + text.substring(at).replaceAll("[\\\\$]", "\\\\$0");
    }

    /** In Markdown it is one block of code, so that labels and formulas stay text. */
    static Hover hover(org.lcoe.ide.Hover hover, Positions positions, boolean markdown) {
        String text = hover.title() + "\n" + hover.text();
        String fence = "```";
        while (text.contains(fence)) {
            fence += "`";
        }
        MarkupContent content = markdown
                ? new MarkupContent(MarkupKind.MARKDOWN, fence + "text\n" + text + "\n" + fence)
                : new MarkupContent(MarkupKind.PLAINTEXT, text);
        return new Hover(content, positions.range(hover.span()));
    }

    static List<DocumentSymbol> symbols(List<Outline.Entry> entries, Positions positions) {
        return entries.stream()
                .map(entry -> new DocumentSymbol(
                        entry.name(),
                        symbolKind(entry),
                        positions.range(entry.whole()),
                        positions.range(entry.span()),
                        entry.label(),
                        symbols(entry.members(), positions)))
                .toList();
    }

    @SuppressWarnings("deprecation")
    static Stream<SymbolInformation> flattened(List<DocumentSymbol> symbols, String uri, @Nullable String container) {
        return symbols.stream()
                .flatMap(symbol -> Stream.concat(
                        Stream.of(new SymbolInformation(
                                symbol.getName(), symbol.getKind(), new Location(uri, symbol.getRange()), container)),
                        flattened(symbol.getChildren(), uri, symbol.getName())));
    }

    private static SymbolKind symbolKind(Outline.Entry entry) {
        return switch (entry.kind()) {
            case GROUP -> SymbolKind.Namespace;
            case FIGURE -> SymbolKind.Variable;
            case OTHER -> SymbolKind.Key;
        };
    }

    static FoldingRange fold(Span lines, Positions positions) {
        return new FoldingRange(positions.lineOf(lines.offset()), positions.lineOf(lines.end() - 1));
    }

    /** A run of several lines is cut into one for each, since few clients take it whole. */
    static SemanticTokens tokens(List<Colouring.Run> runs, Positions positions) {
        List<Integer> data = new ArrayList<>();
        int lastLine = 0;
        int lastColumn = 0;
        for (Colouring.Run run : runs) {
            for (int line = positions.lineOf(run.span().offset());
                    line <= positions.lineOf(run.span().end());
                    line++) {
                int start = Math.max(run.span().offset(), positions.startOfLine(line));
                int length = Math.min(run.span().end(), positions.endOfLine(line)) - start;
                int column = start - positions.startOfLine(line);
                if (length > 0) {
                    int step = line == lastLine ? column - lastColumn : column;
                    data.addAll(List.of(line - lastLine, step, length, TOKEN_TYPES.indexOf(tokenType(run.style())), 0));
                    lastLine = line;
                    lastColumn = column;
                }
            }
        }
        return new SemanticTokens(data);
    }

    private static String tokenType(Colouring.Style style) {
        return switch (style) {
            case KEYWORD -> SemanticTokenTypes.Keyword;
            case FUNCTION -> SemanticTokenTypes.Function;
            case NUMBER -> SemanticTokenTypes.Number;
            case UNIT -> SemanticTokenTypes.Type;
            case STRING -> SemanticTokenTypes.String;
            case COMMENT -> SemanticTokenTypes.Comment;
        };
    }

    /** Each stands at the end of its line, for the protocol has no place above one. */
    static List<InlayHint> hints(List<LiveFigures.Figure> figures, Range shown, Positions positions) {
        List<InlayHint> hints = new ArrayList<>();
        for (LiveFigures.Figure figure : figures) {
            int line = positions.lineOf(figure.offset());
            if (shown.getStart().getLine() <= line && line <= shown.getEnd().getLine()) {
                InlayHint hint =
                        new InlayHint(positions.position(positions.endOfLine(line)), Either.forLeft(figure.text()));
                hint.setPaddingLeft(true);
                hints.add(hint);
            }
        }
        return hints;
    }

    /** With versions, a client refuses the whole edit if one of its texts has changed meanwhile. */
    static WorkspaceEdit edits(Map<Path, List<Edit>> edits, Buffers buffers, boolean versioned) {
        Map<String, List<TextEdit>> byUri = new LinkedHashMap<>();
        List<Either<TextDocumentEdit, ResourceOperation>> byVersion = new ArrayList<>();
        edits.forEach((file, list) -> {
            Buffers.Buffer buffer = buffers.find(file);
            List<TextEdit> inFile =
                    list.stream().map(buffers.positionsOf(file)::edit).toList();
            if (byUri.putIfAbsent(buffers.uriOf(file), inFile) == null) {
                byVersion.add(Either.forLeft(new TextDocumentEdit(
                        new VersionedTextDocumentIdentifier(
                                buffers.uriOf(file), buffer == null ? null : buffer.version()),
                        inFile.stream()
                                .map(Either::<TextEdit, SnippetTextEdit>forLeft)
                                .toList())));
            }
        });
        return versioned ? new WorkspaceEdit(byVersion) : new WorkspaceEdit(byUri);
    }
}
