package org.lcoe.tasks.git;

import java.io.IOException;

/** Git cannot give what was asked for. The message is for users. */
public final class GitException extends IOException {
    private static final long serialVersionUID = 1;

    public GitException(String message) {
        super(message);
    }
}
