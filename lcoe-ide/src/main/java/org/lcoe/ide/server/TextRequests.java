package org.lcoe.ide.server;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.PositionEncodingKind;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.CompletableFutures;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.jspecify.annotations.Nullable;
import org.lcoe.dsl.format.Formatter;
import org.lcoe.engine.run.Monitor;
import org.lcoe.ide.Colouring;
import org.lcoe.ide.Completion;
import org.lcoe.ide.Edit;
import org.lcoe.ide.EditorProblem;
import org.lcoe.ide.Link;
import org.lcoe.ide.LiveFigures;
import org.lcoe.ide.Navigation;
import org.lcoe.ide.Proposal;
import org.lcoe.ide.Rename;
import org.lcoe.ide.Snapshot;
import org.lcoe.ide.Span;

/** Answers each request from the text as it was when the request came, off the thread that reads messages. */
final class TextRequests implements TextDocumentService {
    /** How long hints wait for the samples, in a client that cannot be told to ask again. */
    private static final long WAIT_FOR_SAMPLES_MS = 5000;

    private final Client client;
    private final OpenModels models;
    private final Folders folders;
    private final ExecutorService workers = Executors.newCachedThreadPool(LcoeServer.DAEMONS);

    TextRequests(Client client, OpenModels models, Folders folders) {
        this.client = client;
        this.models = models;
        this.folders = folders;
    }

    static ServerCapabilities capabilities() {
        TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
        sync.setOpenClose(true);
        sync.setChange(TextDocumentSyncKind.Incremental);
        sync.setSave(true);
        ServerCapabilities can = new ServerCapabilities();
        can.setPositionEncoding(PositionEncodingKind.UTF16);
        can.setTextDocumentSync(sync);
        can.setCompletionProvider(new CompletionOptions(false, List.of(".")));
        can.setHoverProvider(true);
        can.setDefinitionProvider(true);
        can.setReferencesProvider(true);
        can.setDocumentHighlightProvider(true);
        can.setRenameProvider(new RenameOptions(true));
        can.setDocumentSymbolProvider(true);
        can.setFoldingRangeProvider(true);
        can.setDocumentFormattingProvider(true);
        can.setCodeActionProvider(new CodeActionOptions(List.of(CodeActionKind.QuickFix)));
        can.setSemanticTokensProvider(new SemanticTokensWithRegistrationOptions(
                new SemanticTokensLegend(Answers.TOKEN_TYPES, List.of()), true));
        can.setInlayHintProvider(true);
        return can;
    }

    @Override
    public void didOpen(DidOpenTextDocumentParams params) {
        TextDocumentItem item = params.getTextDocument();
        if (item.getUri().endsWith(".lcoe") || "lcoe".equals(item.getLanguageId())) {
            models.open(item.getUri(), item.getVersion(), item.getText());
        }
    }

    @Override
    public void didChange(DidChangeTextDocumentParams params) {
        VersionedTextDocumentIdentifier document = params.getTextDocument();
        models.change(
                document.getUri(), Objects.requireNonNullElse(document.getVersion(), 0), params.getContentChanges());
    }

    @Override
    public void didClose(DidCloseTextDocumentParams params) {
        models.close(params.getTextDocument().getUri());
    }

    @Override
    public void didSave(DidSaveTextDocumentParams params) {
        models.checkTheDisk();
    }

    @Override
    public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(CompletionParams params) {
        return analysed(params.getTextDocument(), (snapshot, positions) -> {
            List<Proposal> proposals =
                    Completion.at(snapshot.text(), positions.offset(params.getPosition()), List.of(snapshot));
            // A unit of another dimension is offered only once it is begun, so the client must ask again.
            return Either.forRight(
                    new CompletionList(true, Answers.completions(proposals, positions, client.takesSnippets())));
        });
    }

    @Override
    public CompletableFuture<@Nullable Hover> hover(HoverParams params) {
        return this.<@Nullable Hover>analysed(params.getTextDocument(), (snapshot, positions) -> {
            var hover = org.lcoe.ide.Hover.at(snapshot, positions.offset(params.getPosition()), "");
            return hover == null ? null : Answers.hover(hover, positions, client.takesMarkdown());
        });
    }

    @Override
    public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>> definition(
            DefinitionParams params) {
        Buffers buffers = models.buffers();
        return analysed(params.getTextDocument(), (snapshot, positions) -> {
            Link link = Navigation.linkAt(snapshot, positions.offset(params.getPosition()));
            if (link == null) {
                return Either.forLeft(List.of());
            }
            // A link to a file as a whole need not read it: it may be a workbook.
            Positions there = link.to().end() == 0 ? new Positions("") : buffers.positionsOf(link.file());
            return Either.forLeft(List.of(new Location(buffers.uriOf(link.file()), there.range(link.to()))));
        });
    }

    @Override
    public CompletableFuture<List<? extends Location>> references(ReferenceParams params) {
        Buffers buffers = models.buffers();
        return answer(params.getTextDocument(), (revision, monitor) -> {
            Path file = revision.buffer().file();
            int caret = revision.positions().offset(params.getPosition());
            boolean all = params.getContext() == null || params.getContext().isIncludeDeclaration();
            Link definition = all ? null : Navigation.linkAt(revision.instant().join(), caret);
            Map<Path, Positions> positions = new HashMap<>();
            return Navigation.references(file, caret, folders.modelsAround(file, buffers, monitor), buffers, monitor)
                    .stream()
                    .filter(place -> definition == null
                            || !(place.file().equals(definition.file())
                                    && place.span().equals(definition.to())))
                    .map(place -> new Location(
                            buffers.uriOf(place.file()),
                            positions
                                    .computeIfAbsent(place.file(), buffers::positionsOf)
                                    .range(place.span())))
                    .toList();
        });
    }

    @Override
    public CompletableFuture<List<? extends DocumentHighlight>> documentHighlight(DocumentHighlightParams params) {
        return analysed(
                params.getTextDocument(),
                (snapshot, positions) ->
                        Navigation.occurrences(snapshot, positions.offset(params.getPosition())).stream()
                                .map(span -> new DocumentHighlight(positions.range(span)))
                                .toList());
    }

    @Override
    public CompletableFuture<Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>> prepareRename(
            PrepareRenameParams params) {
        Buffers buffers = models.buffers();
        return answer(params.getTextDocument(), (revision, monitor) -> {
            Path file = revision.buffer().file();
            int caret = revision.positions().offset(params.getPosition());
            try {
                Rename rename = Rename.at(file, caret, List.of(), buffers, monitor);
                Span name = rename.places().getOrDefault(file, List.of()).stream()
                        .filter(span -> span.touches(caret))
                        .findFirst()
                        .orElseThrow();
                return Either3.forSecond(
                        new PrepareRenameResult(revision.positions().range(name), rename.name()));
            } catch (Rename.Refusal refusal) {
                throw Refusals.failed(String.valueOf(refusal.getMessage()));
            }
        });
    }

    @Override
    public CompletableFuture<WorkspaceEdit> rename(RenameParams params) {
        Buffers buffers = models.buffers();
        return answer(params.getTextDocument(), (revision, monitor) -> {
            Path file = revision.buffer().file();
            int caret = revision.positions().offset(params.getPosition());
            try {
                Rename rename = Rename.at(file, caret, folders.modelsAround(file, buffers, monitor), buffers, monitor);
                rename.check(params.getNewName(), monitor);
                Map<Path, List<Edit>> edits = new LinkedHashMap<>();
                rename.places()
                        .forEach((place, spans) -> edits.put(
                                place,
                                spans.stream()
                                        .map(span -> new Edit(span, params.getNewName()))
                                        .toList()));
                return Answers.edits(edits, buffers, client.takesVersionedEdits());
            } catch (Rename.Refusal refusal) {
                throw Refusals.failed(String.valueOf(refusal.getMessage()));
            }
        });
    }

    @Override
    public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
            DocumentSymbolParams params) {
        return analysed(params.getTextDocument(), (snapshot, positions) -> {
            List<DocumentSymbol> symbols = Answers.symbols(snapshot.outline(), positions);
            return client.takesSymbolTrees()
                    ? symbols.stream()
                            .map(Either::<SymbolInformation, DocumentSymbol>forRight)
                            .toList()
                    : Answers.flattened(symbols, params.getTextDocument().getUri(), null)
                            .map(Either::<SymbolInformation, DocumentSymbol>forLeft)
                            .toList();
        });
    }

    @Override
    public CompletableFuture<List<FoldingRange>> foldingRange(FoldingRangeRequestParams params) {
        return analysed(
                params.getTextDocument(),
                (snapshot, positions) -> snapshot.folds().stream()
                        .map(lines -> Answers.fold(lines, positions))
                        .toList());
    }

    @Override
    public CompletableFuture<List<? extends TextEdit>> formatting(DocumentFormattingParams params) {
        return answer(params.getTextDocument(), (revision, monitor) -> {
            String text = revision.buffer().text();
            String formatted = Formatter.format(text);
            return formatted.equals(text)
                    ? List.of()
                    : List.of(revision.positions().edit(Edit.between(text, formatted)));
        });
    }

    @Override
    public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
        List<String> only =
                params.getContext() == null ? null : params.getContext().getOnly();
        if (only != null && !only.contains(CodeActionKind.QuickFix)) {
            return CompletableFuture.completedFuture(List.of());
        }
        Buffers buffers = models.buffers();
        return analysed(params.getTextDocument(), (snapshot, positions) -> {
            List<Either<Command, CodeAction>> actions = new ArrayList<>();
            Set<EditorProblem.Fix> offered = new HashSet<>();
            for (EditorProblem problem : snapshot.problems()) {
                Diagnostic diagnostic = Answers.diagnostic(problem, positions);
                Range range = diagnostic.getRange();
                EditorProblem.Fix fix = problem.fix();
                if (fix != null
                        && !offered.contains(fix)
                        && range.getStart().getLine()
                                <= params.getRange().getEnd().getLine()
                        && params.getRange().getStart().getLine()
                                <= range.getEnd().getLine()) {
                    offered.add(fix);
                    CodeAction action = new CodeAction(fix.label());
                    action.setKind(CodeActionKind.QuickFix);
                    action.setDiagnostics(List.of(diagnostic));
                    action.setEdit(Answers.edits(
                            Map.of(snapshot.file(), List.of(fix.edit())), buffers, client.takesVersionedEdits()));
                    actions.add(Either.forRight(action));
                }
            }
            return actions;
        });
    }

    @Override
    public CompletableFuture<SemanticTokens> semanticTokensFull(SemanticTokensParams params) {
        return answer(
                params.getTextDocument(),
                (revision, monitor) ->
                        Answers.tokens(Colouring.of(revision.buffer().text()), revision.positions()));
    }

    @Override
    public CompletableFuture<List<InlayHint>> inlayHint(InlayHintParams params) {
        return answer(params.getTextDocument(), (revision, monitor) -> {
            Snapshot snapshot = revision.best().join();
            if (!client.refreshesHints()) {
                snapshot = revision.full()
                        .copy()
                        .completeOnTimeout(snapshot, WAIT_FOR_SAMPLES_MS, TimeUnit.MILLISECONDS)
                        .join();
            }
            return Answers.hints(LiveFigures.of(snapshot, "", "sampling..."), params.getRange(), revision.positions());
        });
    }

    private <T extends @Nullable Object> CompletableFuture<T> analysed(
            TextDocumentIdentifier document, BiFunction<Snapshot, Positions, T> question) {
        return answer(
                document, (revision, monitor) -> question.apply(revision.best().join(), revision.positions()));
    }

    private <T extends @Nullable Object> CompletableFuture<T> answer(
            TextDocumentIdentifier document, BiFunction<Revision, Monitor, T> question) {
        try {
            Revision revision = models.revisionOf(document.getUri());
            return CompletableFutures.computeAsync(workers, cancel -> question.apply(revision, cancel::isCanceled));
        } catch (ResponseErrorException refusal) {
            return CompletableFuture.failedFuture(refusal);
        }
    }

    /** Takes no more requests, and gives those at hand some time. */
    void finish(long seconds) {
        workers.shutdown();
        try {
            workers.awaitTermination(seconds, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
