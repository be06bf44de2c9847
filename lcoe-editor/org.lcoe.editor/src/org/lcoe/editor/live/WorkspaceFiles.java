package org.lcoe.editor.live;

import java.net.URI;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.filesystem.IFileStore;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.text.IDocument;
import org.jspecify.annotations.Nullable;

/** Between the language's paths and Eclipse's files and documents. */
public final class WorkspaceFiles {
    public static final String EXTENSION = "lcoe";

    private WorkspaceFiles() {}

    public static @Nullable Path pathOf(IResource resource) {
        IPath location = resource.getLocation();
        return location == null ? null : Path.of(location.toOSString());
    }

    /** Null for a document that is no local file, such as an old revision. */
    public static @Nullable Path pathOf(IDocument document) {
        ITextFileBuffer buffer = FileBuffers.getTextFileBufferManager().getTextFileBuffer(document);
        IFileStore store = buffer == null ? null : buffer.getFileStore();
        URI uri = store == null ? null : store.toURI();
        return uri == null || !EFS.SCHEME_FILE.equals(uri.getScheme())
                ? null
                : Path.of(uri).normalize();
    }

    /** Several where projects are nested, with the innermost project's first; none outside the workspace. */
    public static List<IFile> inWorkspace(Path path) {
        return Stream.of(ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(path.toUri()))
                .filter(IFile::exists)
                .sorted(Comparator.comparingInt(file -> file.getFullPath().segmentCount()))
                .toList();
    }
}
