package org.lcoe.ide.server;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ThreadFactory;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.WorkspaceFoldersOptions;
import org.eclipse.lsp4j.WorkspaceServerCapabilities;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.NotificationMessage;
import org.eclipse.lsp4j.jsonrpc.messages.RequestMessage;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseMessage;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.lcoe.dsl.load.FilePaths;

/** The language server: its start, its end, and the client's folders. */
public final class LcoeServer implements LanguageServer, WorkspaceService {
    static final ThreadFactory DAEMONS = work -> {
        Thread thread = new Thread(work, "lcoe-lsp");
        thread.setDaemon(true);
        return thread;
    };

    private static final long LAST_ANSWERS_S = 6;

    private enum Stage {
        NEW,
        SERVING,
        SHUT_DOWN
    }

    private final Client client = new Client();
    private final Folders folders = new Folders();
    private final OpenModels models = new OpenModels(client);
    private final TextRequests requests = new TextRequests(client, models, folders);
    private final CompletableFuture<Integer> status = new CompletableFuture<>();
    private MessageConsumer outgoing = message -> {};
    private volatile Stage stage = Stage.NEW;

    private LcoeServer() {}

    /**
     * Serves one client until it says {@code exit} or closes the input. Meanwhile {@code System.out} leads to
     * {@code System.err}, so that no stray line can break the protocol.
     *
     * @return the exit status: 0 if the client asked for a shutdown first, else 1
     */
    public static int serve(InputStream in, OutputStream out) {
        PrintStream standardOut = System.out;
        System.setOut(System.err);
        LcoeServer server = new LcoeServer();
        ExecutorService threads = Executors.newCachedThreadPool(DAEMONS);
        try {
            Launcher<LanguageClient> launcher = new LSPLauncher.Builder<LanguageClient>()
                    .setLocalService(server)
                    .setRemoteInterface(LanguageClient.class)
                    .setInput(in)
                    .setOutput(out)
                    .setExecutorService(threads)
                    .setExceptionHandler(LcoeServer::errorOf)
                    .wrapMessages(server::inTurn)
                    .create();
            server.client.connect(launcher.getRemoteProxy());
            Future<?> listening = launcher.startListening();
            threads.execute(() -> server.exitAfter(listening));
            return server.status.join();
        } finally {
            server.models.close();
            server.requests.finish(0);
            threads.shutdown();
            System.setOut(standardOut);
        }
    }

    private void exitAfter(Future<?> listening) {
        try {
            listening.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (ExecutionException e) {
            System.err.println("lcoe lsp: the input cannot be read: " + e.getCause());
        }
        exit();
    }

    private static ResponseError errorOf(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof ResponseErrorException refusal) {
                return refusal.getResponseError();
            }
            if (cause instanceof UnsupportedOperationException && cause.getMessage() == null) {
                return new ResponseError(ResponseErrorCode.MethodNotFound, "lcoe does not serve this request.", null);
            }
        }
        return RemoteEndpoint.DEFAULT_EXCEPTION_HANDLER.apply(failure);
    }

    /** Keeps out what comes before {@code initialize} or after {@code shutdown}. */
    private MessageConsumer inTurn(MessageConsumer next) {
        if (!(next instanceof RemoteEndpoint)) {
            outgoing = next;
            return next;
        }
        return message -> {
            if (message instanceof RequestMessage request
                    && stage != (request.getMethod().equals("initialize") ? Stage.NEW : Stage.SERVING)) {
                ResponseMessage response = new ResponseMessage();
                response.setRawId(request.getRawId());
                response.setError(
                        stage == Stage.NEW
                                ? new ResponseError(
                                        ResponseErrorCode.ServerNotInitialized, "Send initialize first.", null)
                                : new ResponseError(
                                        ResponseErrorCode.InvalidRequest, "It is too late for this request.", null));
                outgoing.consume(response);
            } else if (stage == Stage.SERVING
                    || !(message instanceof NotificationMessage notification)
                    || notification.getMethod().equals("exit")) {
                next.consume(message);
            }
        };
    }

    @Override
    @SuppressWarnings("deprecation")
    public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
        client.declares(params.getCapabilities());
        if (params.getWorkspaceFolders() != null
                && !params.getWorkspaceFolders().isEmpty()) {
            params.getWorkspaceFolders().forEach(folder -> folders.add(folder.getUri()));
        } else if (params.getRootUri() != null) {
            folders.add(params.getRootUri());
        }
        WorkspaceFoldersOptions several = new WorkspaceFoldersOptions();
        several.setSupported(true);
        several.setChangeNotifications(true);
        ServerCapabilities capabilities = TextRequests.capabilities();
        capabilities.setWorkspace(new WorkspaceServerCapabilities(several));
        stage = Stage.SERVING;
        return CompletableFuture.completedFuture(new InitializeResult(capabilities, new ServerInfo("lcoe")));
    }

    /** The requests that came before it are answered first. */
    @Override
    public CompletableFuture<Object> shutdown() {
        stage = Stage.SHUT_DOWN;
        requests.finish(LAST_ANSWERS_S);
        models.close();
        return CompletableFuture.completedFuture(null);
    }

    @Override
    public void exit() {
        status.complete(stage == Stage.SHUT_DOWN ? 0 : 1);
    }

    @Override
    public void setTrace(SetTraceParams params) {}

    @Override
    public void didChangeConfiguration(DidChangeConfigurationParams params) {}

    @Override
    public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
        params.getChanges()
                .forEach(change -> models.refreshReadersOf(FilePaths.identity(Folders.fileOf(change.getUri()))));
    }

    @Override
    public void didChangeWorkspaceFolders(DidChangeWorkspaceFoldersParams params) {
        params.getEvent().getRemoved().forEach(folder -> folders.remove(folder.getUri()));
        params.getEvent().getAdded().forEach(folder -> folders.add(folder.getUri()));
    }

    @Override
    public TextDocumentService getTextDocumentService() {
        return requests;
    }

    @Override
    public WorkspaceService getWorkspaceService() {
        return this;
    }
}
