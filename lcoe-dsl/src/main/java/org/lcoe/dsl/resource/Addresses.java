package org.lcoe.dsl.resource;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.jspecify.annotations.Nullable;

/** Between EMF's URIs and the analyser's paths. */
final class Addresses {
    private static final String UNNAMED = "model.lcoe";

    private Addresses() {}

    /** The file that a resource is; for one that is no file, its URI's path below the working directory. */
    static Path pathOf(@Nullable Resource resource) {
        URI uri = normalised(resource);
        try {
            return Path.of(uri.isFile() ? uri.toFileString() : "./" + segmentsOf(uri))
                    .toAbsolutePath()
                    .normalize();
        } catch (InvalidPathException e) {
            return Path.of(UNNAMED).toAbsolutePath();
        }
    }

    private static String segmentsOf(URI uri) {
        return uri.segmentCount() == 0 ? UNNAMED : URI.decode(String.join("/", uri.segments()));
    }

    static URI normalised(@Nullable Resource resource) {
        if (resource == null || resource.getURI() == null) {
            return URI.createFileURI(UNNAMED);
        }
        ResourceSet set = resource.getResourceSet();
        // EMF encodes a relative URI twice in making it absolute.
        return set == null || resource.getURI().isRelative()
                ? resource.getURI()
                : set.getURIConverter().normalize(resource.getURI());
    }

    /** The URI of another file, in the form that a resource's own URI has. */
    static URI uriOf(Path file, @Nullable Resource from) {
        Path folder = pathOf(from).getParent();
        URI base = from == null ? null : from.getURI();
        if (base == null
                || folder == null
                || base.isRelative()
                || base.segmentCount() == 0
                || !sameRoot(folder, file)) {
            return URI.createFileURI(file.toString());
        }
        URI uri = base.trimSegments(1);
        for (Path step : folder.relativize(file)) {
            if (!step.toString().equals("..")) {
                uri = uri.appendSegment(URI.encodeSegment(step.toString(), false));
            } else if (uri.segmentCount() == 0 || uri.lastSegment().matches("\\.\\.?")) {
                return URI.createFileURI(file.toString());
            } else {
                uri = uri.trimSegments(1);
            }
        }
        return uri;
    }

    private static boolean sameRoot(Path one, Path other) {
        return String.valueOf(one.getRoot()).equals(String.valueOf(other.getRoot()));
    }
}
