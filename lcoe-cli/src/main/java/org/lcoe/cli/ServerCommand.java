package org.lcoe.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.nio.file.Path;
import org.lcoe.ide.server.LcoeServer;
import picocli.CommandLine.Model.OptionSpec;

final class ServerCommand extends Subcommand {
    ServerCommand() {
        super("lsp", "Serves an editor over standard input and output.");
        // Some editors add these to every server's command.
        spec.addOption(OptionSpec.builder("--stdio").hidden(true).build());
        spec.addOption(OptionSpec.builder("--clientProcessId")
                .type(String.class)
                .hidden(true)
                .build());
    }

    @Override
    int run(Path folder, Screen screen) {
        return LcoeServer.serve(System.in, new FileOutputStream(FileDescriptor.out));
    }
}
