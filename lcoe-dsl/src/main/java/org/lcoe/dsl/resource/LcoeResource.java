package org.lcoe.dsl.resource;

import com.google.inject.Inject;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.xtext.resource.SaveOptions;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.LazyStringInputStream;
import org.jspecify.annotations.Nullable;
import org.lcoe.dsl.load.TextSource;
import org.lcoe.dsl.syntax.Limits;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.run.Monitor;
import org.lcoe.engine.run.Options;

/**
 * A .lcoe file as a resource. Loading reads the imports and links at once: a name that is linked only when asked for
 * would miss a declaration that was renamed in the meantime.
 */
public final class LcoeResource extends XtextResource {
    private static final Set<Code> LINKING = Set.of(Code.UNKNOWN_NAME, Code.BAD_IMPORT);

    private StoredText stored = StoredText.NONE;
    private Set<Path> inputs = Set.of();
    /** While its importer links it. */
    private boolean linkedByImporter;
    /** Holds the imports of a resource that is in no set. */
    private final ResourceSet ownSet = new ResourceSetImpl();

    private final Analyses analyses;

    @Inject
    LcoeResource(Analyses analyses) {
        this.analyses = analyses;
    }

    /** The texts of this model and its imports as they would be saved, for the analyser. */
    public TextSource texts() {
        return new OpenFiles(getContents().get(0)).settled();
    }

    /** Where the analyser takes this model to be. */
    public Path file() {
        return Addresses.pathOf(this);
    }

    @Override
    protected void doLoad(InputStream in, @Nullable Map<?, ?> options) throws IOException {
        String text;
        if (in instanceof LazyStringInputStream given) {
            text = given.getString();
        } else {
            stored = new StoredText(in.readAllBytes(), charsetIn(options));
            text = stored.text();
        }
        updateInternalState(getParseResult(), NodeParser.parse(text));
    }

    private static @Nullable Charset charsetIn(@Nullable Map<?, ?> options) {
        return options != null && options.get(OPTION_ENCODING) instanceof String name ? Charset.forName(name) : null;
    }

    @Override
    public String getEncoding() {
        return stored.charset().name();
    }

    boolean isTooLarge(String text) {
        return text.length() > Limits.FILE_BYTES / 4 && stored.encode(text, null).length > Limits.FILE_BYTES;
    }

    @Override
    protected void addSyntaxErrors() {
        if (!isValidationDisabled() && getParseResult() instanceof NodeParser.Parse parse) {
            for (var each : parse.diagnostics()) {
                (each.isError() ? getErrors() : getWarnings()).add(new LoadProblem(each, getURI()));
            }
        }
    }

    @Override
    protected void doLinking() {
        if (linkedByImporter) {
            return;
        }
        Set<Resource> before = Set.copyOf(neighbours());
        link();
        Path own = file();
        for (LcoeResource other : neighbours()) {
            if (!before.contains(other) || other.inputs.contains(own)) {
                other.link();
            }
        }
    }

    /** Links the names that point to nothing, or to what is gone, here and in the imports. */
    private void link() {
        if (getContents().isEmpty()) {
            return;
        }
        OpenFiles files = new OpenFiles(getContents().get(0));
        Meanings meanings = files.link();
        inputs = meanings.inputs();
        for (Printout printout : files.printouts()) {
            if (printout.root().eResource() instanceof LcoeResource resource) {
                resource.repoint(target -> target.eIsProxy() || target.eResource() == null, meanings);
            }
        }
        getErrors().removeIf(error -> error instanceof LoadProblem own && LINKING.contains(own.code()));
        if (!isValidationDisabled() && meanings.hasGaps()) {
            // Xtext's programs look here for what did not link. Only the analyser has the words for it.
            analyses.diagnose(files.file(), files, Options.instant(Monitor.NONE)).stream()
                    .filter(each -> each.isError() && LINKING.contains(each.code()))
                    .filter(each -> Path.of(each.location().source().path()).equals(files.file()))
                    .forEach(each -> getErrors().add(new LoadProblem(each, getURI())));
        }
    }

    private void repoint(Predicate<EObject> stale, Meanings meanings) {
        boolean modified = isModified();
        getAllContents().forEachRemaining(user -> {
            List<EReference> references = CrossReferences.of(user);
            boolean byWords = !references.isEmpty() && CrossReferences.goesByWords(user);
            List<List<String>> names = references.stream()
                    .map(reference -> List.copyOf(CrossReferences.names(user, reference)))
                    .toList();
            for (int i = 0; i < references.size(); i++) {
                EReference reference = references.get(i);
                if (byWords || CrossReferences.targets(user, reference).stream().anyMatch(stale)) {
                    point(user, reference, names.get(i), meanings.of(user, reference));
                }
            }
        });
        setModified(modified);
    }

    private void point(EObject user, EReference reference, List<String> names, List<EObject> found) {
        List<EObject> targets = new ArrayList<>(found.subList(0, Math.min(found.size(), names.size())));
        URI base = Objects.requireNonNullElseGet(getURI(), () -> Addresses.normalised(this));
        for (int i = found.size(); i < names.size(); i++) {
            targets.add(CrossReferences.unknown(names.get(i), reference, base));
        }
        CrossReferences.set(user, reference, targets);
    }

    @Override
    public @Nullable EObject getEObject(String fragment) {
        return fragment.startsWith(CrossReferences.UNKNOWN) ? null : super.getEObject(fragment);
    }

    @Override
    protected void doUnload() {
        // EMF's proxies go by position, and after a change to the file they would find the wrong declaration.
        for (LcoeResource other : neighbours()) {
            other.repoint(target -> equals(target.eResource()), new Meanings(Set.of(), true));
        }
        super.doUnload();
    }

    private ResourceSet set() {
        return getResourceSet() == null ? ownSet : getResourceSet();
    }

    private List<LcoeResource> neighbours() {
        return set().getResources().stream()
                .filter(other -> other instanceof LcoeResource && other.isLoaded() && !equals(other))
                .map(LcoeResource.class::cast)
                .toList();
    }

    /** The resource for an imported file, loaded if need be. Fails as the build does where there is none. */
    Resource imported(Path path) throws IOException {
        ResourceSet set = set();
        synchronized (set) {
            LcoeResource known = set.getResources().stream()
                    .filter(other ->
                            other instanceof LcoeResource own && own.file().equals(path))
                    .map(LcoeResource.class::cast)
                    .findFirst()
                    .orElse(null);
            if (known != null && known.isLoaded()) {
                return known;
            }
            URI uri = Addresses.uriOf(path, this);
            byte[] bytes = bytesOf(path, uri);
            LcoeResource resource = known == null ? getResourceServiceProvider().get(LcoeResource.class) : known;
            if (known == null) {
                resource.setURI(uri);
                set.getResources().add(resource);
            }
            resource.linkedByImporter = true;
            try {
                resource.load(new ByteArrayInputStream(bytes), set.getLoadOptions());
            } finally {
                resource.linkedByImporter = false;
            }
            return resource;
        }
    }

    private byte[] bytesOf(Path path, URI uri) throws IOException {
        URI actual = set().getURIConverter().normalize(uri);
        // A model reads no URL, even one that was itself fetched from there.
        if (actual.isFile() || actual.toString().matches("(?i)(\\w+:)?(https?|ftp):.*")) {
            return TextSource.bytesOf(path);
        }
        try (InputStream in = set().getURIConverter().createInputStream(uri)) {
            return in.readNBytes(Limits.FILE_BYTES + 1);
        } catch (IOException notThere) {
            return TextSource.bytesOf(path);
        }
    }

    /** Writes nothing to the file unless the whole tree can be written. */
    @Override
    public void save(@Nullable Map<?, ?> options) throws IOException {
        encoded(options);
        super.save(options);
    }

    @Override
    public void doSave(OutputStream out, @Nullable Map<?, ?> options) throws IOException {
        out.write(encoded(options));
    }

    private byte[] encoded(@Nullable Map<?, ?> options) throws IOException {
        if (getContents().size() != 1) {
            throw new IOException("a .lcoe file holds one Document, and this resource has "
                    + getContents().size());
        }
        try {
            String text = getSerializer().serialize(getContents().get(0), SaveOptions.getOptions(options));
            return stored.encode(text, charsetIn(options));
        } catch (IllegalArgumentException unwritable) {
            throw new IOException(unwritable.getMessage(), unwritable);
        }
    }
}
