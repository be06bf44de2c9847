package org.lcoe.dsl.resource;

import com.google.inject.Inject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.eclipse.emf.common.util.DiagnosticChain;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EValidator;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.service.OperationCanceledManager;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.CheckType;
import org.eclipse.xtext.validation.IResourceValidator;
import org.eclipse.xtext.validation.Issue;
import org.jspecify.annotations.Nullable;
import org.lcoe.dsl.resource.Printout.Extent;
import org.lcoe.dsl.resource.Printout.Fault;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.diagnostic.Location;
import org.lcoe.engine.diagnostic.SourceText;
import org.lcoe.engine.run.Monitor;
import org.lcoe.engine.run.Options;
import org.lcoe.model.Document;

/** Gives the build's diagnostics to Xtext and to EMF's {@code Diagnostician}. It has no check of the model's own. */
final class TreeValidator implements IResourceValidator, EValidator {
    private final Analyses analyses;

    @Inject
    TreeValidator(Analyses analyses) {
        this.analyses = analyses;
    }

    @Override
    public List<Issue> validate(Resource resource, CheckMode mode, @Nullable CancelIndicator indicator) {
        CancelIndicator cancel = indicator == null ? CancelIndicator.NullImpl : indicator;
        try {
            return resource.getContents().stream()
                    .flatMap(root -> findings(root, mode, cancel::isCanceled).stream())
                    .map(Finding::asIssue)
                    .toList();
        } catch (CancellationException e) {
            new OperationCanceledManager().checkCanceled(cancel);
            throw e;
        }
    }

    @Override
    public boolean validate(EObject object, @Nullable DiagnosticChain chain, @Nullable Map<Object, Object> context) {
        // The Diagnostician comes by with each object in turn, and the first answers for all that it contains.
        if (context != null) {
            if (context.get(this) instanceof EObject done
                    && !done.equals(object)
                    && EcoreUtil.isAncestor(done, object)) {
                return true;
            }
            context.put(this, object);
        }
        EObject root = EcoreUtil.getRootContainer(object);
        boolean valid = true;
        for (Finding finding : findings(root, CheckMode.getCheckMode(context), Monitor.NONE)) {
            if (root.equals(object) || EcoreUtil.isAncestor(object, finding.getSourceEObject())) {
                valid = false;
                if (chain != null) {
                    chain.add(finding);
                }
            }
        }
        return valid;
    }

    @Override
    public boolean validate(
            EClass type, EObject object, @Nullable DiagnosticChain chain, @Nullable Map<Object, Object> context) {
        return validate(object, chain, context);
    }

    @Override
    public boolean validate(
            EDataType type, Object value, @Nullable DiagnosticChain chain, @Nullable Map<Object, Object> context) {
        return type.isInstance(value);
    }

    private List<Finding> findings(EObject root, CheckMode mode, Monitor monitor) {
        if (!(root instanceof Document)) {
            // Outside a file there are no names and no figures.
            return List.of();
        }
        OpenFiles files = new OpenFiles(root).settled();
        List<Finding> found = new ArrayList<>();
        List<Fault> faults = files.faults();
        if (faults.stream().noneMatch(Fault::omitted)) {
            Options options = mode.shouldCheck(CheckType.EXPENSIVE)
                    ? new Options(false, null, null, Options.full().threads(), monitor)
                    : Options.instant(monitor);
            List<Diagnostic> diagnostics = analyses.diagnose(files.file(), files, options);
            diagnostics.forEach(diagnostic -> found.add(place(diagnostic, files)));
            if (diagnostics.stream().anyMatch(Diagnostic::isError)) {
                return found;
            }
        }
        faults.forEach(fault -> found.add(place(fault, files)));
        return found;
    }

    private static Finding place(Diagnostic diagnostic, OpenFiles files) {
        Location location = diagnostic.location();
        Path path = Path.of(location.source().path());
        Printout printout = files.printoutOf(path);
        if (printout == null) {
            EObject document = files.main().root();
            return new Finding(diagnostic, document, Addresses.uriOf(path, document.eResource()));
        }
        EObject object = printout.objectAt(location.offset(), location.end());
        return new Finding(diagnostic, object, EcoreUtil.getURI(object));
    }

    private static Finding place(Fault fault, OpenFiles files) {
        Printout printout = files.printouts().stream()
                .filter(each -> EcoreUtil.isAncestor(each.root(), fault.object()))
                .findFirst()
                .orElseGet(files::main);
        Extent extent = printout.extentOf(fault.object());
        Location location =
                new Location(new SourceText("", printout.text()), extent.start(), extent.end() - extent.start());
        return new Finding(
                Diagnostic.error(fault.code(), location, fault.message(), fault.help()),
                fault.object(),
                EcoreUtil.getURI(fault.object()));
    }
}
