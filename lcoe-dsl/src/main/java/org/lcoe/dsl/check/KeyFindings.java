package org.lcoe.dsl.check;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lcoe.dsl.lower.LoweredPlan;
import org.lcoe.dsl.names.Symbol;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.diagnostic.Location;
import org.lcoe.engine.diagnostic.Severity;
import org.lcoe.engine.diagnostic.SourceText;
import org.lcoe.engine.vocabulary.Key;
import org.lcoe.engine.vocabulary.Section;

/** What the checks say of a key that is needed, or that the others leave without effect. */
final class KeyFindings {
    /** A value that lcoe has put in must not pass for the user's. */
    private static final String EXAMPLE = "  // an example: write your own";

    private static final Pattern BRACE = Pattern.compile("\\s*(?:\"[^\"\\n]*\"\\s*)?\\{(?:(\\h*(?://.*)?)(?=\\R))?");

    private KeyFindings() {}

    /** The text goes behind the line that the help says to write. */
    static void require(LoweredPlan plan, Key key, String more) {
        Symbol section = plan.find(key.section());
        String name = key.section().word();
        if (!plan.has(key) && !plan.isDoubtful(key) && (section == null || !section.isBroken())) {
            String line = key.example().replace("EUR", plan.currency());
            Location place = plan.locationOf(key.section());
            boolean written = section != null && place.text().equals(name);
            Diagnostic error = Diagnostic.error(
                    Code.MISSING_KEY,
                    place,
                    name + " has no " + key.word(),
                    "write " + (written ? line + " in " + name : name + " { " + line + " }") + more);
            List<String> lines = Stream.concat(key.section().examples(plan.currency()).stream(), Stream.of(line))
                    .distinct()
                    .toList();
            plan.report(written ? withLine(error, line) : withSection(error, key.section(), lines));
        }
    }

    /** Adds a section at the end of the file that the diagnostic is in. */
    static Diagnostic withSection(Diagnostic missing, Section section, List<String> lines) {
        SourceText source = missing.location().source();
        String text = (source.text().endsWith("\n") ? "\n" : "\n\n") + section.word() + " {\n"
                + lines.stream().map(line -> "  " + line + EXAMPLE + "\n").collect(Collectors.joining()) + "}\n";
        return missing.withFix(new Location(source, source.text().length(), 0), inLineEndsOf(source, text));
    }

    private static Diagnostic withLine(Diagnostic missing, String line) {
        Location name = missing.location();
        Matcher brace = BRACE.matcher(name.source().text())
                .region(name.end(), name.source().text().length());
        if (!brace.lookingAt()) {
            return missing;
        }
        String text = "\n  " + line + EXAMPLE + (brace.group(1) == null ? "\n " : "");
        return missing.withFix(new Location(name.source(), brace.end(), 0), inLineEndsOf(name.source(), text));
    }

    private static String inLineEndsOf(SourceText source, String text) {
        return source.text().contains("\r\n") ? text.replace("\n", "\r\n") : text;
    }

    static void withoutEffect(LoweredPlan plan, Key key, Severity severity, String why, String help) {
        if (plan.writes(key)) {
            plan.report(new Diagnostic(
                    severity, Code.NO_EFFECT, plan.locationOf(key), key.word() + " has no effect " + why, help, null));
        }
    }
}
