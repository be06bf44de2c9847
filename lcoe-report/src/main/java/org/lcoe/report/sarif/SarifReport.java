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
import org.lcoe.report.run.CheckedFile;
import org.lcoe.report.run.FileNames;

/** Writes one SARIF run for all files, since code scanning takes one run for each tool. */
public final class SarifReport {
    private final JsonOutput json;
    private final FileNames names;

    private SarifReport(JsonOutput json, FileNames names) {
        this.json = json;
        this.names = names;
    }

    /** The names are to be relative to the repository's root. */
    public static void write(List<CheckedFile> files, FileNames names, Writer out) throws IOException {
        List<Diagnostic> findings = new ArrayList<>();
        for (CheckedFile file : files) {
            findings.addAll(file.diagnostics());
            findings.addAll(file.misses());
        }
        new SarifReport(new JsonOutput(out), names).document(findings);
    }

    private void document(List<Diagnostic> findings) throws IOException {
        json.object()
                .text("$schema", "https://json.schemastore.org/sarif-2.1.0.json")
                .text("version", "2.1.0");
        json.name("runs").array().object();
        json.name("tool").object().name("driver").object().text("name", "lcoe");
        json.name("rules").array();
        Set<Code> codes = EnumSet.noneOf(Code.class);
        for (Diagnostic finding : findings) {
            codes.add(finding.code());
        }
        for (Code code : codes) {
            json.object().oneLine().text("id", code.id());
            json.name("shortDescription")
                    .object()
                    .text("text", code.id().replace('-', ' '))
                    .end()
                    .end();
        }
        json.end().end().end();
        json.text("columnKind", "utf16CodeUnits").name("results").array();
        for (Diagnostic finding : findings) {
            result(finding);
        }
        json.end().end().end().end();
    }

    private void result(Diagnostic finding) throws IOException {
        json.object()
                .text("ruleId", finding.code().id())
                .text("level", finding.severity().word());
        String message = finding.help().isEmpty() ? finding.message() : finding.message() + "\nhelp: " + finding.help();
        // Square brackets would make a link, and braces a placeholder.
        String text = message.replace("[", "\\[")
                .replace("]", "\\]")
                .replace("{", "{{")
                .replace("}", "}}");
        json.name("message").object().oneLine().text("text", text).end();
        json.name("locations").array().object().name("physicalLocation").object();
        artifact(finding.location());
        region("region", finding.location());
        json.end().end().end();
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
