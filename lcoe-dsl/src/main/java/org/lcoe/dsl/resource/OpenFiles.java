package org.lcoe.dsl.resource;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;
import org.lcoe.dsl.load.Sources;
import org.lcoe.dsl.load.TextSource;
import org.lcoe.dsl.names.Linker;
import org.lcoe.dsl.resource.Printout.Fault;
import org.lcoe.dsl.syntax.ParsedFile;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.diagnostic.Diagnostics;
import org.lcoe.model.Builtin;
import org.lcoe.model.LcoeFactory;
import org.lcoe.model.LcoePackage;
import org.lcoe.model.Named;
import org.lcoe.model.Reference;

/**
 * A tree and its imports at one moment, as the texts that they would be saved as. The build's resolver and analyser
 * work on those texts and never on a program's objects, so both paths give one answer however a tree was made.
 */
final class OpenFiles implements TextSource {
    private static final EReference TARGET = LcoePackage.Literals.REFERENCE__TARGET;

    private final EObject document;
    private final Path file;
    private final Map<Path, Printout> printouts = new LinkedHashMap<>();
    private final Map<EObject, EObject> substitutes = new HashMap<>();
    private final List<Fault> captured = new ArrayList<>();

    OpenFiles(EObject document) {
        this.document = document;
        file = Addresses.pathOf(document.eResource());
    }

    Path file() {
        return file;
    }

    Printout main() {
        return printouts.computeIfAbsent(file, path -> Printer.print(document, substitutes));
    }

    /** Null for a file that is no model, such as a table. */
    @Nullable
    Printout printoutOf(Path path) {
        return printouts.get(path);
    }

    Collection<Printout> printouts() {
        return printouts.values();
    }

    /** Those of all the files read so far. */
    List<Fault> faults() {
        List<Fault> all = new ArrayList<>(captured);
        printouts.values().forEach(printout -> all.addAll(printout.faults()));
        return all;
    }

    @Override
    public String read(Path path) throws IOException {
        Printout printout = path.equals(file) ? main() : printouts.get(path);
        if (printout == null) {
            Resource imported = document.eResource() instanceof LcoeResource own ? own.imported(path) : null;
            if (imported == null || imported.getContents().isEmpty()) {
                return imported == null ? TextSource.DISK.read(path) : "";
            }
            printout = Printer.print(imported.getContents().get(0), substitutes);
            printouts.put(path, printout);
        }
        if (printout.root().eResource() instanceof LcoeResource resource && resource.isTooLarge(printout.text())) {
            throw new TooLarge();
        }
        return printout.text();
    }

    /** What the names in the texts mean. */
    Meanings link() {
        main();
        Sources sources = new Sources(file, this, new Diagnostics());
        Linker.link(sources);
        Meanings meanings = new Meanings(sources.inputs(), sources.isComplete());
        for (ParsedFile parsed : sources.files()) {
            Printout printout = printouts.get(Path.of(parsed.source().path()));
            if (printout != null) {
                meanings.pair(parsed.document(), printout);
            }
        }
        return meanings;
    }

    /** Makes each name find its target: by its full path where the short one would not, and else it is a fault. */
    OpenFiles settled() {
        Meanings meanings = link();
        List<Reference> astray = astray(meanings);
        if (astray.isEmpty()) {
            return this;
        }
        for (Reference reference : astray) {
            Reference full = LcoeFactory.eINSTANCE.createReference();
            full.getSegments().addAll(CrossReferences.pathTo(reference.getTarget()));
            substitutes.put(reference, full);
        }
        printouts.clear();
        for (Reference reference : astray(link())) {
            substitutes.remove(reference);
            // A name that means nothing gets the build's own error.
            if (meaningOf(reference, meanings) != null) {
                String name = reference.getTarget().getName();
                captured.add(new Fault(
                        reference,
                        Code.AMBIGUOUS,
                        false,
                        "here " + name + " would no longer mean the " + name + " that this reference points to",
                        "give one of the two another name"));
            }
        }
        printouts.clear();
        link();
        return this;
    }

    /** The references to a declaration of these files whose text means something else, or nothing. */
    private static List<Reference> astray(Meanings meanings) {
        List<Reference> astray = new ArrayList<>();
        for (EObject user : meanings.users()) {
            if (user instanceof Reference reference && !CrossReferences.goesByWords(reference)) {
                for (EObject target : CrossReferences.targets(reference, TARGET)) {
                    if (!(target instanceof Builtin)
                            && ((Named) target).getName() != null
                            && meanings.covers(EcoreUtil.getRootContainer(target))
                            && !target.equals(meaningOf(reference, meanings))) {
                        astray.add(reference);
                    }
                }
            }
        }
        return astray;
    }

    private static @Nullable EObject meaningOf(Reference reference, Meanings meanings) {
        List<EObject> found = meanings.of(reference, TARGET);
        return found.isEmpty() ? null : found.get(0);
    }
}
