package org.lcoe.ide.server;

import java.util.Objects;
import java.util.Optional;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.DocumentSymbolCapabilities;
import org.eclipse.lsp4j.HoverCapabilities;
import org.eclipse.lsp4j.InlayHintWorkspaceCapabilities;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.WorkspaceEditCapabilities;
import org.eclipse.lsp4j.services.LanguageClient;
import org.jspecify.annotations.Nullable;

/** The editor at the other end, and what it has said that it can do. */
final class Client {
    private volatile @Nullable LanguageClient remote;
    private volatile ClientCapabilities capabilities = new ClientCapabilities();

    void connect(LanguageClient proxy) {
        remote = proxy;
    }

    void declares(@Nullable ClientCapabilities declared) {
        capabilities = declared == null ? new ClientCapabilities() : declared;
    }

    void publish(PublishDiagnosticsParams diagnostics) {
        Objects.requireNonNull(remote).publishDiagnostics(diagnostics);
    }

    @SuppressWarnings("FutureReturnValueIgnored")
    void refreshHints() {
        if (refreshesHints()) {
            Objects.requireNonNull(remote).refreshInlayHints();
        }
    }

    boolean refreshesHints() {
        return workspace()
                .map(WorkspaceClientCapabilities::getInlayHint)
                .map(InlayHintWorkspaceCapabilities::getRefreshSupport)
                .orElse(false);
    }

    boolean takesSnippets() {
        return text().map(TextDocumentClientCapabilities::getCompletion)
                .map(CompletionCapabilities::getCompletionItem)
                .map(CompletionItemCapabilities::getSnippetSupport)
                .orElse(false);
    }

    boolean takesSymbolTrees() {
        return text().map(TextDocumentClientCapabilities::getDocumentSymbol)
                .map(DocumentSymbolCapabilities::getHierarchicalDocumentSymbolSupport)
                .orElse(false);
    }

    /** Some show plain text as Markdown all the same, and would take the stars of a formula for emphasis. */
    boolean takesMarkdown() {
        return text().map(TextDocumentClientCapabilities::getHover)
                .map(HoverCapabilities::getContentFormat)
                .map(formats -> formats.contains(MarkupKind.MARKDOWN))
                .orElse(false);
    }

    boolean takesVersionedEdits() {
        return workspace()
                .map(WorkspaceClientCapabilities::getWorkspaceEdit)
                .map(WorkspaceEditCapabilities::getDocumentChanges)
                .orElse(false);
    }

    private Optional<WorkspaceClientCapabilities> workspace() {
        return Optional.ofNullable(capabilities.getWorkspace());
    }

    private Optional<TextDocumentClientCapabilities> text() {
        return Optional.ofNullable(capabilities.getTextDocument());
    }
}
