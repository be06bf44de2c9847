package org.lcoe.ide.server;

import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;

/** The protocol's error answers. */
final class Refusals {
    private Refusals() {}

    /** With a reason for the user to read. */
    static ResponseErrorException failed(String reason) {
        return of(ResponseErrorCode.RequestFailed, reason);
    }

    static ResponseErrorException of(ResponseErrorCode code, String reason) {
        return new ResponseErrorException(new ResponseError(code, reason, null));
    }
}
