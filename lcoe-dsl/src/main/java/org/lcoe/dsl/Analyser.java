package org.lcoe.dsl;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lcoe.data.accepted.AcceptedReader;
import org.lcoe.dsl.check.ModelChecks;
import org.lcoe.dsl.load.Sources;
import org.lcoe.dsl.load.TextSource;
import org.lcoe.dsl.lower.ModelLowering;
import org.lcoe.dsl.names.NameIndex;
import org.lcoe.dsl.syntax.ParsedFile;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.diagnostic.Diagnostics;
import org.lcoe.engine.diagnostic.Location;
import org.lcoe.engine.diagnostic.Severity;
import org.lcoe.engine.evaluation.ModelEvaluator;
import org.lcoe.engine.evaluation.SoundPart;
import org.lcoe.engine.result.AcceptedFigures;
import org.lcoe.engine.result.Evaluation;
import org.lcoe.engine.run.Options;
import org.lcoe.model.Header;

/** Checks and evaluates a file, for the build and the editor alike. Any number of threads may call it. */
public final class Analyser {
    private static final int MOST_DIAGNOSTICS = 1000;

    private final Path file;
    private final Options options;
    private final Diagnostics diagnostics = new Diagnostics();
    private final NameIndex names = new NameIndex();
    private Set<Path> inputs = new LinkedHashSet<>();
    /** What is found in a tree that may not be the one that was meant, and would only confuse. */
    private final Diagnostics unsaid = new Diagnostics();

    private List<ParsedFile> files = List.of();
    private ModelEvaluator.@Nullable Model lowered;
    private boolean sound;
    private @Nullable String name;

    private Analyser(Path file, Options options) {
        this.file = file.toAbsolutePath().normalize();
        this.options = options;
    }

    /** Never throws for a user's mistake; throws {@code CancellationException} when the monitor cancels. */
    public static Analysis analyse(Path file, Options options) {
        return analyse(file, TextSource.DISK, options);
    }

    public static Analysis analyse(Path file, TextSource texts, Options options) {
        return new Analyser(file, options).analyse(texts);
    }

    /** As {@link #analyse}, and after errors also gives the figures that they leave alone. */
    public static Draft draft(Path file, TextSource texts, Options options) {
        Analyser analyser = new Analyser(file, options);
        Analysis analysis = analyser.analyse(texts);
        return new Draft(analysis, analysis.hasErrors() ? analyser.soundPart() : analysis.evaluation());
    }

    private Analysis analyse(TextSource texts) {
        ModelEvaluator.Model model = lower(texts);
        Evaluation evaluation = model == null ? null : evaluate(model);
        return new Analysis(name, reported(), evaluation, inputs, names);
    }

    private @Nullable Evaluation soundPart() {
        if (lowered == null) {
            return null;
        }
        if (!sound) {
            ModelEvaluator.check(lowered, unsaid);
        }
        diagnostics.sorted().forEach(unsaid::add);
        Damage damage = Damage.of(files, unsaid.sorted(), names, lowered.currency());
        return damage == null ? null : SoundPart.of(lowered, damage, options);
    }

    /** Null where the text is too broken to say more about. */
    private ModelEvaluator.@Nullable Model lower(TextSource texts) {
        Sources sources = new Sources(file, texts, diagnostics);
        inputs = sources.inputs();
        files = sources.files();
        if (sources.files().isEmpty()) {
            return null;
        }
        Header header = Sources.headerOf(sources.files().get(0));
        name = header == null ? null : header.getName();
        options.monitor().checkCancelled();
        // With its braces astray the tree is not the one that was meant: it still serves the editor's names.
        sound = sources.files().stream().allMatch(ParsedFile::sound);
        lowered = new ModelLowering(sources, names, ModelChecks.ALL, options.monitor(), sound ? diagnostics : unsaid)
                .lower();
        return sound ? lowered : null;
    }

    private @Nullable Evaluation evaluate(ModelEvaluator.Model model) {
        if (name == null || diagnostics.hasErrors()) {
            ModelEvaluator.check(model, diagnostics);
            return null;
        }
        return ModelEvaluator.evaluate(model, options.ignoreAccepted() ? null : accepted(model), options, diagnostics);
    }

    private @Nullable AcceptedFigures accepted(ModelEvaluator.Model model) {
        String fileName = model.name() + ".accepted.json";
        Location location = model.base().location();
        Path path;
        try {
            path = file.resolveSibling(fileName);
        } catch (InvalidPathException e) {
            // In an ASCII locale no file can have an accented name, and so there is none.
            return null;
        }
        inputs.add(path);
        try {
            AcceptedFigures accepted = Files.exists(path) ? AcceptedReader.read(path) : null;
            if (accepted != null && !accepted.currency().equals(model.currency())) {
                diagnostics.warning(
                        Code.BAD_ACCEPTED,
                        location,
                        fileName + " is in " + accepted.currency() + " and the model in " + model.currency()
                                + ", so no change can be shown",
                        "run mvn lcoe:accept");
            }
            return accepted;
        } catch (IOException e) {
            diagnostics.error(
                    Code.BAD_ACCEPTED,
                    location,
                    fileName + " cannot be used: " + e.getMessage(),
                    "restore it from version control, or run mvn lcoe:accept");
            return null;
        }
    }

    private List<Diagnostic> reported() {
        List<Diagnostic> all = diagnostics.sorted();
        if (all.size() <= MOST_DIAGNOSTICS) {
            return all;
        }
        List<Diagnostic> rest = all.subList(MOST_DIAGNOSTICS, all.size());
        Severity worst = Collections.min(rest.stream().map(Diagnostic::severity).toList());
        Diagnostic more = new Diagnostic(
                worst,
                Code.LIMIT,
                rest.get(0).location(),
                rest.size() + " more errors and warnings follow from here on",
                "mend those above, and run again",
                null);
        return Stream.concat(all.stream().limit(MOST_DIAGNOSTICS), Stream.of(more))
                .toList();
    }
}
