package org.lcoe.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.lcoe.data.table.TableException;
import org.lcoe.dsl.Analyser;
import org.lcoe.dsl.Analysis;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.diagnostic.Location;
import org.lcoe.engine.plan.Plan;
import org.lcoe.engine.run.Options;
import org.lcoe.fuzz.Target.Input;
import org.lcoe.importer.ImportOptions;
import org.lcoe.importer.entry.ImportQuestion;
import org.lcoe.importer.entry.Importer;

/** Runs an input, and fails unless it gives finite figures or a diagnostic. */
final class Trial {
    private static final int SAMPLES = 200;
    /** Tells a hang from slow work, even on a busy machine. */
    private static final int PATIENCE_SECONDS = 60;

    private final Path folder;

    Trial(Path folder) {
        this.folder = folder;
    }

    /** Whether the input gave figures. */
    boolean run(Input input) throws Throwable {
        AtomicBoolean cancelled = new AtomicBoolean();
        FutureTask<Boolean> task =
                new FutureTask<>(() -> evaluate(input, new Options(false, SAMPLES, null, 1, cancelled::get)));
        Thread thread = new Thread(task, "fuzz");
        thread.setDaemon(true);
        thread.start();
        try {
            return task.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
        } catch (ExecutionException e) {
            throw e.getCause();
        } catch (TimeoutException e) {
            e.setStackTrace(thread.getStackTrace());
            cancelled.set(true);
            throw e;
        }
    }

    private boolean evaluate(Input input, Options options) throws IOException, ReflectiveOperationException {
        Target target = input.target();
        Files.createDirectories(folder);
        Files.deleteIfExists(folder.resolve(Target.ACCEPTED.file));
        Files.writeString(folder.resolve("power.csv"), Target.POWER);
        Files.writeString(folder.resolve("sea.csv"), Target.SEA);
        String changes = "result drift = change(capex.hull)\ntarget change(lcoe) <= 2%\n";
        Path model = Files.writeString(
                folder.resolve("model.lcoe"), Target.MODEL + (target == Target.ACCEPTED ? changes : ""));
        Path file = Files.write(folder.resolve(target.file), input.bytes());
        if (target == Target.COST_SHEET) {
            try {
                Files.writeString(
                        model,
                        new Importer(file, ImportOptions.NONE, Map.of())
                                .convert()
                                .text());
            } catch (ImportQuestion question) {
                return false;
            } catch (TableException refusal) {
                assertThat(refusal.getMessage()).startsWith(target.file);
                return false;
            }
        }
        Analysis analysis = Analyser.analyse(model, options);
        for (Diagnostic diagnostic : analysis.diagnostics()) {
            check(diagnostic, input);
            if (target == Target.COST_SHEET && diagnostic.isError()) {
                throw new AssertionError(
                        "an imported model has the error " + diagnostic.code(), new Exception(diagnostic.message()));
            }
        }
        boolean hasError = analysis.diagnostics().stream().anyMatch(Diagnostic::isError);
        if (analysis.model() != null && hasError == (analysis.evaluation() != null)) {
            throw new AssertionError(hasError ? "figures in spite of an error" : "neither figures nor an error");
        }
        checkFinite(analysis.evaluation(), "evaluation");
        return analysis.evaluation() != null;
    }

    private static void check(Diagnostic diagnostic, Input input) {
        Location place = diagnostic.location();
        if (place.offset() < 0
                || place.length() < 0
                || place.end() > place.source().text().length()) {
            throw new AssertionError(diagnostic.code() + " points outside its file");
        }
        String words = diagnostic.message() + " " + diagnostic.help();
        for (String leak : new String[] {"NaN", "Infinity", "null", "Exception", "RULE_"}) {
            if (words.contains(leak)
                    && !input.toString().replace("\0", "").contains(leak)
                    && input.target() != Target.WORKBOOK) {
                throw new AssertionError(diagnostic.code() + " says " + leak, new Exception(words));
            }
        }
    }

    private static void checkFinite(Object value, String path) throws ReflectiveOperationException {
        if (value instanceof Double number && !Double.isFinite(number)) {
            throw new AssertionError(path + " is not finite");
        } else if (value instanceof double[] numbers) {
            checkFinite(Arrays.stream(numbers).boxed().toList(), path);
        } else if (value instanceof Object[] array) {
            checkFinite(Arrays.asList(array), path);
        } else if (value instanceof Map<?, ?> map) {
            checkFinite(map.values(), path);
        } else if (value instanceof Iterable<?> members && !(value instanceof Path)) {
            for (Object member : members) {
                checkFinite(member, path);
            }
        } else if (value instanceof Record && !(value instanceof Location || value instanceof Plan)) {
            // A plan is the formulas behind the figures, in which an absent cap is an infinity.
            for (RecordComponent component : value.getClass().getRecordComponents()) {
                checkFinite(component.getAccessor().invoke(value), path + "." + component.getName());
            }
        }
    }
}
