package org.lcoe.dsl.resource;

import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.diagnostics.Severity;
import org.eclipse.xtext.validation.CheckType;
import org.eclipse.xtext.validation.Issue;
import org.eclipse.xtext.validation.RangeBasedDiagnostic;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.diagnostic.Diagnostic;

/** One of the build's diagnostics, on the object that it is about. Its issue data is the help. */
final class Finding extends RangeBasedDiagnostic {
    private final Diagnostic diagnostic;
    private final URI uri;

    Finding(Diagnostic diagnostic, EObject object, URI uri) {
        super(
                switch (diagnostic.severity()) {
                    case ERROR -> ERROR;
                    case WARNING -> WARNING;
                    case NOTE -> INFO;
                },
                diagnostic.message(),
                object,
                diagnostic.location().offset(),
                diagnostic.location().length(),
                CheckType.FAST,
                diagnostic.code().id(),
                new String[] {diagnostic.help()});
        this.diagnostic = diagnostic;
        this.uri = uri;
    }

    /** With lines as the build counts them, in the text that would be saved. */
    Issue asIssue() {
        LoadProblem place = new LoadProblem(diagnostic, uri);
        Issue.IssueImpl issue = new Issue.IssueImpl();
        issue.setSeverity(
                switch (diagnostic.severity()) {
                    case ERROR -> Severity.ERROR;
                    case WARNING -> Severity.WARNING;
                    case NOTE -> Severity.INFO;
                });
        issue.setCode(getIssueCode());
        issue.setMessage(getMessage());
        issue.setData(getIssueData());
        issue.setType(getCheckType());
        issue.setSyntaxError(diagnostic.code() == Code.SYNTAX);
        issue.setUriToProblem(uri);
        issue.setOffset(getOffset());
        issue.setLength(getLength());
        issue.setLineNumber(place.getLine());
        issue.setColumn(place.getColumn());
        issue.setLineNumberEnd(place.getLineEnd());
        issue.setColumnEnd(place.getColumnEnd());
        return issue;
    }
}
