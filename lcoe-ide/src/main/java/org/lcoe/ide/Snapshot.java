package org.lcoe.ide;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lcoe.dsl.Analyser;
import org.lcoe.dsl.Analysis;
import org.lcoe.dsl.Draft;
import org.lcoe.dsl.load.TextSource;
import org.lcoe.dsl.names.NameIndex;
import org.lcoe.dsl.names.Symbol;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.diagnostic.SourceText;
import org.lcoe.engine.result.Evaluation;
import org.lcoe.engine.result.Outcome;
import org.lcoe.engine.result.Verdict;
import org.lcoe.engine.run.Options;
import org.lcoe.engine.unit.Dimension;
import org.lcoe.engine.vocabulary.BuiltInName;

/** All that is known of one version of a file's text. Making one takes time; asking it does not. */
public final class Snapshot {
    private final Path file;
    private final SourceText source;
    private final boolean instant;
    private final Analysis analysis;
    private final @Nullable Evaluation figures;
    private final Structure structure;
    private final Occurrences occurrences;
    private final Map<Path, String> texts;

    private final List<EditorProblem> problems;
    private final Set<Path> inputs;
    private final Map<String, Breakdown> breakdowns = new ConcurrentHashMap<>();
    private volatile @Nullable Map<String, NameIndex.Declaration> declarations;

    private Snapshot(Path file, Map<Path, String> texts, Draft draft, boolean instant) {
        this.file = file;
        analysis = draft.analysis();
        figures = draft.figures();
        this.instant = instant;
        this.texts = texts;
        String text = texts.getOrDefault(file, "");
        source = new SourceText(file.toString(), text);
        structure = new Structure(text);
        occurrences = new Occurrences(analysis.names(), file);
        inputs = analysis.inputs().stream()
                .map(input -> input.toAbsolutePath().normalize())
                .collect(Collectors.toUnmodifiableSet());
        Evaluation evaluation = analysis.evaluation();
        Stream<Diagnostic> misses = evaluation == null
                ? Stream.of()
                : evaluation.allTargets().stream()
                        .filter(target -> !target.met())
                        .map(Verdict::asDiagnostic);
        problems = Stream.concat(analysis.diagnostics().stream(), misses)
                .map(diagnostic -> EditorProblem.of(diagnostic, file, source, structure))
                .toList();
    }

    /**
     * Analyses a file as the build does.
     *
     * @throws java.util.concurrent.CancellationException if the options' monitor is cancelled
     */
    public static Snapshot of(Path path, TextSource texts, Options options) {
        Path file = path.toAbsolutePath().normalize();
        // The texts are noted as the analyser reads them, for an editor's buffer may change at any moment.
        Map<Path, String> seen = new HashMap<>();
        TextSource noting = read -> {
            String text = texts.read(read);
            seen.putIfAbsent(read.toAbsolutePath().normalize(), text);
            return text;
        };
        Draft draft = Analyser.draft(file, noting, options);
        options.monitor().checkCancelled();
        return new Snapshot(file, seen, draft, options.instant());
    }

    public Path file() {
        return file;
    }

    public String text() {
        return source.text();
    }

    /** Whether the figures that need samples are still to come. */
    public boolean instant() {
        return instant;
    }

    /** The name on the model line; null in a file without one. */
    public @Nullable String model() {
        return analysis.model();
    }

    /** Where an item or a result of the base is written; null if there is none of that path. */
    public @Nullable Place placeOf(String path) {
        Breakdown.Row row = Breakdown.find(breakdown("").items(), path);
        return row == null ? null : row.placeIn(this);
    }

    /** Null after an error, and for a file with no model line. */
    public @Nullable Evaluation evaluation() {
        return analysis.evaluation();
    }

    /** The evaluation or, after errors, the part of it that does not depend on them. It is for showing, not for a report. */
    public @Nullable Evaluation figures() {
        return figures;
    }

    /** Whether an analysis with samples would have more to show. */
    public boolean awaitsSamples() {
        return instant && figures != null && (errors() == 0 || figures.base().lcoe() != null);
    }

    /** Errors and warnings, without the missed targets. */
    public List<Diagnostic> diagnostics() {
        return analysis.diagnostics();
    }

    /** A missed target is not counted: the figures are sound. */
    public int errors() {
        return (int) diagnostics().stream().filter(Diagnostic::isError).count();
    }

    public List<EditorProblem> problems() {
        return problems;
    }

    public List<EditorProblem> problemsOnLineOf(int offset) {
        int line = source.lineOf(offset);
        return problems.stream()
                .filter(problem -> problem.line() == line || problem.span().touches(offset))
                .toList();
    }

    /** Every file that was read or looked for. */
    public Set<Path> inputs() {
        return inputs;
    }

    public List<Outline.Entry> outline() {
        return Outline.of(structure);
    }

    public List<Span> folds() {
        return Folding.of(structure);
    }

    /** The rows of the Breakdown view, made at the first call. */
    public Breakdown breakdown(String scenario) {
        return breakdowns.computeIfAbsent(scenario, name -> Breakdown.of(this, name));
    }

    /** A scenario's figures, if no error stands in their way; the base's for an empty name, or one that is no longer there. */
    @Nullable
    Outcome outcome(String scenario) {
        if (figures == null) {
            return null;
        }
        for (Outcome outcome : figures.scenarios()) {
            if (outcome.name().equals(scenario)) {
                return outcome;
            }
        }
        boolean written = !scenario.isEmpty()
                && structure.roots().stream().anyMatch(root -> root.scenario().equals(scenario));
        return written ? null : figures.base();
    }

    /** Of the file itself, or of an import. */
    @Nullable
    Structure structureOf(Path read) {
        String text = texts.get(read);
        return read.equals(file) ? structure : text == null ? null : new Structure(text);
    }

    SourceText source() {
        return source;
    }

    Structure structure() {
        return structure;
    }

    Occurrences occurrences() {
        return occurrences;
    }

    /** The text of the file or of one of its imports, as it was analysed. */
    @Nullable
    String textOf(Path read) {
        return texts.get(read);
    }

    @Nullable
    Dimension dimensionOf(String path) {
        NameIndex.Declaration declared = declarationOf(path);
        return declared == null ? null : declared.dimension();
    }

    /** An item before a result of its name. Most snapshots are never asked, so the index is made late. */
    private NameIndex.@Nullable Declaration declarationOf(String path) {
        Map<String, NameIndex.Declaration> byPath = declarations;
        if (byPath == null) {
            byPath = analysis.names().declarations().stream()
                    .collect(Collectors.toMap(NameIndex.Declaration::path, each -> each, (item, result) -> item));
            declarations = byPath;
        }
        return byPath.get(path);
    }

    /** The section, key or computed figure that a path is in this model. */
    @Nullable
    BuiltInName builtIn(String path) {
        NameIndex.Declaration declared = declarationOf(path);
        if (declared != null && (declared.param() || declared.kind() == Symbol.Kind.RESULT)) {
            return null;
        }
        return Occurrences.builtIn(path, declared != null && declared.kind() == Symbol.Kind.COMPUTED);
    }
}
