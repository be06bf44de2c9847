package org.lcoe.report.sarif;

import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import org.lcoe.data.json.JsonOutput;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.diagnostic.Location;
import org.lcoe.engine.result.Evaluation;
import org.lcoe.engine.result.Verdict;
import org.lcoe.report.run.CheckedFile;
import org.lcoe.report.run.FileNames;

/** Writes one SARIF run for all files, since code scanning takes one run for each tool. */
public final class SarifReport {
    private static final String HELP =
            " The line of each finding that starts with help: says what to do. To see it again, run mvn lcoe:evaluate or lcoe evaluate.";

    private record SarifResult(Diagnostic diagnostic, String level, List<MissCauses.MissCause> related) {}

    private final JsonOutput json;
    private final FileNames names;

    private SarifReport(JsonOutput json, FileNames names) {
        this.json = json;
        this.names = names;
    }

    /** The names are to be relative to the repository's root. */
    public static void write(List<CheckedFile> files, FileNames names, Writer out) throws IOException {
        List<SarifResult> findings = new ArrayList<>();
        List<SarifResult> echoes = new ArrayList<>();
        for (CheckedFile file : files) {
            for (Diagnostic diagnostic : file.diagnostics()) {
                findings.add(new SarifResult(diagnostic, diagnostic.severity().word(), List.of()));
            }
            Evaluation evaluation = file.evaluation();
            if (evaluation != null) {
                addMisses(evaluation, findings, echoes);
            }
        }
        findings.addAll(echoes);
        new SarifReport(new JsonOutput(out), names).document(findings);
    }

    /** Code scanning marks a result's first location alone, so each cause is a result of its own as well. */
    private static void addMisses(Evaluation evaluation, List<SarifResult> findings, List<SarifResult> echoes) {
        for (Verdict target : evaluation.allTargets()) {
            if (target.met()) {
                continue;
            }
            Diagnostic miss = target.asDiagnostic();
            List<MissCauses.MissCause> causes = MissCauses.of(target, evaluation);
            findings.add(new SarifResult(miss, miss.severity().word(), causes));
            for (MissCauses.MissCause cause : causes) {
                Diagnostic echo = new Diagnostic(
                        miss.severity(),
                        miss.code(),
                        cause.location(),
                        cause.message() + ", and " + miss.message(),
                        "",
                        null);
                echoes.add(new SarifResult(
                        echo,
                        cause.changed() ? miss.severity().word() : "note",
                        List.of(new MissCauses.MissCause(miss.location(), "the target", false))));
            }
        }
    }

    private void document(List<SarifResult> findings) throws IOException {
        json.object()
                .text("$schema", "https://json.schemastore.org/sarif-2.1.0.json")
                .text("version", "2.1.0");
        json.name("runs").array().object();
        json.name("tool").object().name("driver").object().text("name", "lcoe");
        json.name("rules").array();
        Set<Code> codes = EnumSet.noneOf(Code.class);
        for (SarifResult finding : findings) {
            codes.add(finding.diagnostic().code());
        }
        if (!codes.isEmpty()) {
            rules(codes, RuleTexts.shipped());
        }
        json.end().end().end();
        json.text("columnKind", "utf16CodeUnits").name("results").array();
        for (SarifResult finding : findings) {
            result(finding);
        }
        json.end().end().end().end();
    }

    private void rules(Set<Code> codes, RuleTexts texts) throws IOException {
        for (Code code : codes) {
            json.object().text("id", code.id());
            json.name("shortDescription")
                    .object()
                    .oneLine()
                    .text("text", code.id().replace('-', ' '))
                    .end();
            json.name("fullDescription")
                    .object()
                    .oneLine()
                    .text("text", withoutPlaceholders(texts.plain(code)))
                    .end();
            json.name("help")
                    .object()
                    .oneLine()
                    .text("text", withoutPlaceholders(texts.plain(code)) + HELP)
                    .text("markdown", withoutPlaceholders(texts.markdown(code)) + HELP)
                    .end()
                    .end();
        }
    }

    private static String withoutPlaceholders(String text) {
        return text.replace("{", "{{").replace("}", "}}");
    }

    private void message(String message) throws IOException {
        // Square brackets would make a link.
        String text = withoutPlaceholders(message.replace("[", "\\[").replace("]", "\\]"));
        json.name("message").object().oneLine().text("text", text).end();
    }

    private void place(Location location) throws IOException {
        json.name("physicalLocation").object();
        artifact(location);
        region("region", location);
        json.end();
    }

    private void result(SarifResult result) throws IOException {
        Diagnostic finding = result.diagnostic();
        json.object().text("ruleId", finding.code().id()).text("level", result.level());
        message(finding.help().isEmpty() ? finding.message() : finding.message() + "\nhelp: " + finding.help());
        json.name("locations").array().object();
        place(finding.location());
        json.end().end();
        if (!result.related().isEmpty()) {
            json.name("relatedLocations").array();
            for (int i = 0; i < result.related().size(); i++) {
                json.object().whole("id", i + 1L);
                place(result.related().get(i).location());
                message(result.related().get(i).message());
                json.end();
            }
            json.end();
        }
        Diagnostic.Fix fix = finding.fix();
        if (fix != null) {
            json.name("fixes").array().object().name("artifactChanges").array().object();
            artifact(fix.location());
            json.name("replacements").array().object();
            region("deletedRegion", fix.location());
            json.name("insertedContent")
                    .object()
                    .oneLine()
                    .text("text", fix.replacement())
                    .end();
            json.end().end().end().end().end().end();
        }
        json.end();
    }

    private void artifact(Location location) throws IOException {
        String name = names.of(location);
        json.name("artifactLocation").object().oneLine();
        if (name.startsWith("/") || name.startsWith(":/", 1)) {
            json.text("uri", (name.startsWith("/") ? "file://" : "file:///") + encoded(name, "/:"));
        } else {
            json.text("uri", encoded(name, "/")).text("uriBaseId", "%SRCROOT%");
        }
        json.end();
    }

    private void region(String name, Location location) throws IOException {
        Location end = new Location(location.source(), location.end(), 0);
        json.name(name)
                .object()
                .oneLine()
                .whole("startLine", location.line())
                .whole("startColumn", location.column())
                .whole("endLine", end.line())
                .whole("endColumn", end.column())
                .end();
    }

    private static String encoded(String path, String separators) {
        StringBuilder uri = new StringBuilder();
        for (byte b : path.getBytes(StandardCharsets.UTF_8)) {
            if (b > 0 && (Character.isLetterOrDigit(b) || "-._~".indexOf(b) >= 0 || separators.indexOf(b) >= 0)) {
                uri.append((char) b);
            } else {
                uri.append('%').append(HexFormat.of().withUpperCase().toHexDigits(b));
            }
        }
        return uri.toString();
    }
}
