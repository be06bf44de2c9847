package org.lcoe.tasks;

import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.result.Evaluation;
import org.lcoe.engine.result.SweepTable;
import org.lcoe.report.run.FileNames;

/** Models and sweeps give their names to files. These must be distinct, and possible, on every kind of disk. */
final class ModelNames {
    /** Two such names and an extension stay within the 255 bytes of a file's name. */
    private static final int MAX_BYTES = 120;

    private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{Nl}_][\\p{L}\\p{M}\\p{N}_]*");
    private static final Pattern WINDOWS_DEVICE = Pattern.compile("con|prn|aux|nul|(com|lpt)[0-9]");

    private ModelNames() {}

    /** Refuses each source whose name will not do, or is also that of another source or of an earlier one. */
    static List<AnalysedFile> check(List<AnalysedFile> sources, Collection<AnalysedFile> earlier, FileNames files) {
        Map<String, List<AnalysedFile>> byName = new HashMap<>();
        for (Collection<AnalysedFile> some : List.of(earlier, sources)) {
            for (AnalysedFile source : some) {
                String model = source.model();
                if (model != null) {
                    byName.computeIfAbsent(onDisk(model), name -> new ArrayList<>())
                            .add(source);
                }
            }
        }
        List<AnalysedFile> checked = new ArrayList<>();
        for (AnalysedFile source : sources) {
            String model = source.model();
            Diagnostic fault =
                    model == null ? null : faultOf(source, model, byName.getOrDefault(onDisk(model), List.of()), files);
            checked.add(fault == null ? source : source.refused(fault));
        }
        return checked;
    }

    private static @Nullable Diagnostic faultOf(
            AnalysedFile source, String model, List<AnalysedFile> namesakes, FileNames files) {
        String unfit = whyUnfit(model);
        if (unfit != null) {
            return Diagnostic.error(
                    Code.BAD_ARGUMENT,
                    source.location(),
                    "a model's results are files of its name, and " + unfit,
                    "give the model another name; its label, in quotes after the name, may say anything");
        }
        for (AnalysedFile other : namesakes) {
            if (!other.path().equals(source.path())) {
                String where = files.of(other.path().toString());
                return Diagnostic.error(
                        Code.DUPLICATE,
                        source.location(),
                        model.equals(other.model())
                                ? "two models are named " + model + ": this one and the one in " + where
                                : sameFile("model", model, other.model() + " in " + where),
                        "rename one of them, or leave one out with -Dlcoe.excludes");
            }
        }
        Evaluation evaluation = source.checked().evaluation();
        return evaluation == null ? null : faultOfSweeps(evaluation.sweeps());
    }

    private static @Nullable Diagnostic faultOfSweeps(List<SweepTable> sweeps) {
        Map<String, String> seen = new HashMap<>();
        for (SweepTable sweep : sweeps) {
            if (isTooLong(sweep.name())) {
                return Diagnostic.error(
                        Code.LIMIT,
                        sweep.location(),
                        "a sweep's name goes into the name of a file, so it is limited to " + MAX_BYTES + " bytes",
                        "give the sweep a shorter name");
            }
            String other = seen.put(onDisk(sweep.name()), sweep.name());
            if (other != null) {
                return Diagnostic.error(
                        Code.DUPLICATE, sweep.location(), sameFile("sweep", sweep.name(), other), "rename one of them");
            }
        }
        return null;
    }

    private static String sameFile(String kind, String name, String other) {
        return kind + " " + name + " and " + kind + " " + other + " would write to the same file on Windows and macOS";
    }

    /** Null for a name that a model can have. */
    static @Nullable String whyUnfit(String name) {
        if (isTooLong(name)) {
            return "a name is limited to " + MAX_BYTES + " bytes";
        }
        if (!NAME.matcher(name).matches()) {
            return "a name is made of letters, digits and _, and does not start with a digit";
        }
        return WINDOWS_DEVICE.matcher(onDisk(name)).matches() ? "Windows keeps " + name + " for a device" : null;
    }

    /** The nearest name to that of a file or folder: {@code Wave farm (2)} gives {@code wave_farm_2}. */
    static String nearest(String text) {
        String name = Normalizer.normalize(text, Normalizer.Form.NFC)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{M}\\p{Nd}]+", "_")
                .replaceAll("^_|_$", "");
        if (whyUnfit(name) == null) {
            return name;
        }
        return !name.isEmpty() && whyUnfit("model_" + name) == null ? "model_" + name : "my_model";
    }

    private static boolean isTooLong(String name) {
        return name.getBytes(StandardCharsets.UTF_8).length > MAX_BYTES;
    }

    /** What is left of a name on a disk that ignores case and the way in which accents are composed. */
    static String onDisk(String name) {
        String composed = name.chars().allMatch(c -> c < 128) ? name : Normalizer.normalize(name, Normalizer.Form.NFC);
        return composed.toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
    }
}
