package org.lcoe.ide;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.lcoe.dsl.syntax.Token;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.diagnostic.Location;
import org.lcoe.engine.diagnostic.Severity;
import org.lcoe.engine.diagnostic.SourceText;

/** A diagnostic or a missed target, as the editor of one file marks it. The words are the build's. */
public record EditorProblem(
        Severity severity,
        String code,
        Span span,
        int line,
        String message,
        @Nullable Fix fix) {
    /** A quick fix. */
    public record Fix(String label, Edit edit) {}

    public boolean isError() {
        return severity == Severity.ERROR;
    }

    /** One in another file is marked on the line that brings that file in. */
    static EditorProblem of(Diagnostic diagnostic, Path file, SourceText source, Structure structure) {
        String message = diagnostic.message() + (diagnostic.help().isEmpty() ? "" : ". Help: " + diagnostic.help())
                + " [" + diagnostic.code().id() + "]";
        Location location = diagnostic.location();
        if (!Place.isIn(location, file)) {
            Span span = lineThatReads(location, file, structure);
            return new EditorProblem(
                    diagnostic.severity(),
                    diagnostic.code().id(),
                    span,
                    source.lineOf(span.offset()),
                    location + ": " + message,
                    null);
        }
        return new EditorProblem(
                diagnostic.severity(),
                diagnostic.code().id(),
                visible(Span.of(location), source.text()),
                location.line(),
                message,
                fixOf(diagnostic, file));
    }

    private static Span lineThatReads(Location elsewhere, Path file, Structure structure) {
        Span fallback = null;
        for (Statement statement : structure.roots()) {
            Token path = statement.file();
            Path read = path == null ? null : Navigation.resolve(file, path);
            if (path != null && read != null && Place.isIn(elsewhere, read)) {
                return Span.of(path);
            }
            if (path != null
                    && fallback == null
                    && statement.is("import")
                    && !elsewhere.source().path().endsWith(".json")) {
                fallback = Span.of(path);
            }
        }
        return fallback == null ? Span.between(0, Lines.end(structure.text(), 0)) : fallback;
    }

    /** A mark of no length, as for something missing at the end of a line, could not be seen or pointed at. */
    private static Span visible(Span span, String text) {
        int offset = Math.min(span.offset(), text.length());
        if (span.length() > 0) {
            return span;
        }
        if (offset > Lines.start(text, offset)) {
            return new Span(offset - 1, 1);
        }
        return Span.between(offset, Lines.end(text, offset));
    }

    private static @Nullable Fix fixOf(Diagnostic diagnostic, Path file) {
        Diagnostic.Fix fix = diagnostic.fix();
        if (fix == null || !Place.isIn(fix.location(), file)) {
            return null;
        }
        String label = fix.replacement().isBlank()
                ? "Remove " + fix.location().excerpt()
                : (fix.location().length() == 0 ? "Add " : "Change to ")
                        + fix.replacement().replaceAll("//.*", "").strip().replaceFirst("(?s)\\{.*", "{ ... }");
        return new Fix(label, new Edit(Span.of(fix.location()), fix.replacement()));
    }
}
