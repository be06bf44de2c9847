package org.lcoe.dsl.resource;

import org.eclipse.emf.common.util.URI;
import org.eclipse.xtext.diagnostics.AbstractDiagnostic;
import org.eclipse.xtext.nodemodel.INode;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.diagnostic.Location;

/** One of the build's diagnostics among a resource's errors or warnings. */
final class LoadProblem extends AbstractDiagnostic {
    private final Diagnostic diagnostic;
    private final @Nullable URI resource;

    LoadProblem(Diagnostic diagnostic, @Nullable URI resource) {
        this.diagnostic = diagnostic;
        this.resource = resource;
    }

    Code code() {
        return diagnostic.code();
    }

    @Override
    protected @Nullable INode getNode() {
        return null;
    }

    @Override
    public String getCode() {
        return diagnostic.code().id();
    }

    @Override
    public String[] getData() {
        return new String[] {diagnostic.help()};
    }

    @Override
    public String getMessage() {
        return diagnostic.message();
    }

    @Override
    public String getLocation() {
        return String.valueOf(resource);
    }

    @Override
    public @Nullable URI getUriToProblem() {
        return resource;
    }

    @Override
    public int getOffset() {
        return diagnostic.location().offset();
    }

    @Override
    public int getLength() {
        return diagnostic.location().length();
    }

    @Override
    public int getLine() {
        return diagnostic.location().line();
    }

    @Override
    public int getColumn() {
        return diagnostic.location().column();
    }

    @Override
    public int getLineEnd() {
        return end().line();
    }

    @Override
    public int getColumnEnd() {
        return end().column();
    }

    private Location end() {
        return new Location(
                diagnostic.location().source(), diagnostic.location().end(), 0);
    }
}
