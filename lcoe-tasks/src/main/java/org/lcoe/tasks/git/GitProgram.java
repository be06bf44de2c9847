package org.lcoe.tasks.git;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/**
 * The one place where a program is started. Whoever has revisions has {@code git}, and it reads every kind of checkout,
 * where a library would add megabytes to each build. It is started without a shell, and only when a revision is asked for.
 */
final class GitProgram {
    /** How a run ended, with the first line of its complaint. */
    record Reply(boolean succeeded, byte[] output, String complaint) {
        String text() {
            return new String(output, StandardCharsets.UTF_8);
        }
    }

    private GitProgram() {}

    static Reply run(Path folder, String input, List<String> arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                "git",
                "--literal-pathspecs",
                "-c",
                "log.showSignature=false",
                "-c",
                "log.follow=false",
                "-c",
                "i18n.logOutputEncoding=UTF-8"));
        command.addAll(arguments);
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        // A hook sets these for its own folder, and they would override the one given here.
        builder.environment().keySet().removeAll(List.of("GIT_DIR", "GIT_WORK_TREE", "GIT_INDEX_FILE"));
        Process process;
        try {
            process = builder.start();
        } catch (IOException e) {
            throw new GitException(
                    "Earlier revisions are read with the program git, which cannot be started. Install it, and put it on the PATH.");
        }
        try (InputStream output = process.getInputStream();
                InputStream errors = process.getErrorStream()) {
            // Read on the side, or a long complaint would block the output.
            FutureTask<byte[]> complaint = new FutureTask<>(errors::readAllBytes);
            new Thread(complaint, "git").start();
            try (OutputStream in = process.getOutputStream()) {
                in.write(input.getBytes(StandardCharsets.UTF_8));
            }
            byte[] bytes = output.readAllBytes();
            String said = new String(complaint.get(), StandardCharsets.UTF_8);
            return new Reply(
                    process.waitFor() == 0, bytes, said.lines().findFirst().orElse(""));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException e) {
            throw new IOException(e);
        } finally {
            process.destroy();
        }
    }
}
