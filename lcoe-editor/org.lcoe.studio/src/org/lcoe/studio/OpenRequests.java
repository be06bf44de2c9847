package org.lcoe.studio;

import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.osgi.service.datalocation.Location;
import org.eclipse.ui.PlatformUI;

/** How a second start hands its file to the Studio that has the workspace: as a note in the workspace's metadata. */
final class OpenRequests {
    private static final String SUFFIX = ".request";
    private static final long LOOK_EVERY_MS = 400;
    /** The other may still be starting. */
    private static final long PATIENCE_SECONDS = 60;

    private OpenRequests() {}

    /** Whether a Studio has the workspace, and took the file. An empty one only brings its window to the front. */
    static boolean handOver(String file) throws IOException, InterruptedException {
        Location workspace = Platform.getInstanceLocation();
        if (workspace == null || !workspace.isSet() || !workspace.isLocked()) {
            return false;
        }
        Path draft = Files.createTempFile(Files.createDirectories(folder()), "open", "");
        Files.writeString(
                draft, file.isEmpty() ? "" : Path.of(file).toAbsolutePath().toString());
        Path request =
                Files.move(draft, draft.resolveSibling(draft.getFileName() + SUFFIX), StandardCopyOption.ATOMIC_MOVE);
        long start = System.nanoTime();
        while (Files.exists(request)
                && workspace.isLocked()
                && System.nanoTime() - start < TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS)) {
            Thread.sleep(LOOK_EVERY_MS / 4);
        }
        return !Files.deleteIfExists(request);
    }

    /** It polls, because on macOS Java's own watcher takes ten seconds. */
    static void serve(Consumer<String> open) {
        Job job = new Job("Looking for files to open") {
            @Override
            protected IStatus run(IProgressMonitor progress) {
                if (!PlatformUI.isWorkbenchRunning()
                        || PlatformUI.getWorkbench().isClosing()) {
                    return Status.OK_STATUS;
                }
                try (DirectoryStream<Path> requests =
                        Files.newDirectoryStream(Files.createDirectories(folder()), "*" + SUFFIX)) {
                    for (Path request : requests) {
                        open.accept(Files.readString(request));
                        Files.deleteIfExists(request);
                    }
                } catch (IOException e) {
                    Platform.getLog(OpenRequests.class).warn("Files from the command line can no longer be opened", e);
                    return Status.OK_STATUS;
                }
                schedule(LOOK_EVERY_MS);
                return Status.OK_STATUS;
            }
        };
        job.setSystem(true);
        job.schedule();
    }

    private static Path folder() {
        return new File(Platform.getInstanceLocation().getURL().getPath(), ".metadata/lcoe-open").toPath();
    }
}
