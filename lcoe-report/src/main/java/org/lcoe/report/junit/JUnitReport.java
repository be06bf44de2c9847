package org.lcoe.report.junit;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.diagnostic.Location;
import org.lcoe.engine.diagnostic.Severity;
import org.lcoe.engine.result.Evaluation;
import org.lcoe.engine.result.Verdict;
import org.lcoe.report.console.DiagnosticText;
import org.lcoe.report.run.CheckedFile;
import org.lcoe.report.run.FileNames;
import org.lcoe.report.summary.TargetTable;

/**
 * Writes a suite for each model and a test for each target. A miss is a failure, or is skipped where it only warns.
 * A model without targets, and a file with errors, is one test: that it evaluates.
 */
public final class JUnitReport {
    private static final String EVALUATES = "evaluates";

    private final FileNames names;
    private final Writer out;

    private enum Result {
        PASSED("system-out"),
        FAILED("failure"),
        BROKEN("error"),
        SKIPPED("skipped");

        private final String element;

        Result(String element) {
            this.element = element;
        }
    }

    private record Case(
            String group,
            String name,
            Location location,
            Result result,
            @Nullable Diagnostic cause,
            String text) {}

    private JUnitReport(FileNames names, Writer out) {
        this.names = names;
        this.out = out;
    }

    public static void write(List<CheckedFile> files, FileNames names, Writer out) throws IOException {
        JUnitReport report = new JUnitReport(names, out);
        out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites name=\"lcoe\">\n");
        for (CheckedFile file : files) {
            List<Case> cases = report.casesOf(file);
            if (!cases.isEmpty()) {
                report.suite("lcoe." + file.name(), cases);
            }
        }
        out.write("</testsuites>\n");
    }

    private List<Case> casesOf(CheckedFile file) {
        String group = "lcoe." + file.name();
        Evaluation evaluation = file.evaluation();
        List<Diagnostic> errors = file.errors();
        if (!errors.isEmpty()) {
            Diagnostic first = errors.get(0);
            return List.of(new Case(group, EVALUATES, first.location(), Result.BROKEN, first, text(errors)));
        }
        if (evaluation == null) {
            return List.of();
        }
        List<Case> cases = new ArrayList<>();
        Map<List<String>, Integer> uses = new HashMap<>();
        for (Verdict target : evaluation.allTargets()) {
            // CI servers keep one test of each name, which could hide a miss behind a pass.
            int use = uses.merge(List.of(target.scenario(), target.label()), 1, Integer::sum);
            cases.add(caseOf(
                    target.scenario().isEmpty() ? group : group + "." + target.scenario(),
                    use == 1 ? target.label() : target.label() + " (" + use + ")",
                    target));
        }
        if (cases.isEmpty()) {
            cases.add(new Case(group, EVALUATES, evaluation.location(), Result.PASSED, null, "no targets"));
        }
        return cases;
    }

    private Case caseOf(String group, String name, Verdict target) {
        if (target.met()) {
            String text = target.actualText() + " " + target.relation().symbol() + " " + target.limitText()
                    + "; margin " + TargetTable.margin(target);
            return new Case(group, name, target.location(), Result.PASSED, null, text);
        }
        Diagnostic miss = target.asDiagnostic();
        Result result = target.severity() == Severity.ERROR ? Result.FAILED : Result.SKIPPED;
        return new Case(group, name, target.location(), result, miss, text(List.of(miss)));
    }

    private String text(List<Diagnostic> diagnostics) {
        List<String> lines = new ArrayList<>();
        for (Diagnostic diagnostic : diagnostics) {
            lines.addAll(DiagnosticText.lines(diagnostic, names));
        }
        return String.join("\n", lines);
    }

    private void suite(String name, List<Case> cases) throws IOException {
        out.write("  <testsuite");
        attribute("name", name);
        attribute("tests", cases.size());
        attribute("failures", count(cases, Result.FAILED));
        attribute("errors", count(cases, Result.BROKEN));
        attribute("skipped", count(cases, Result.SKIPPED));
        out.write(" time=\"0\">\n");
        for (Case test : cases) {
            out.write("    <testcase");
            attribute("classname", test.group());
            attribute("name", test.name());
            attribute("file", names.of(test.location()));
            attribute("line", test.location().line());
            out.write(" time=\"0\">\n      <");
            out.write(test.result().element);
            Diagnostic cause = test.cause();
            if (cause != null) {
                attribute("message", cause.message());
                if (test.result() != Result.SKIPPED) {
                    attribute("type", cause.code().id());
                }
            }
            out.write('>');
            escape(test.text());
            out.write("</" + test.result().element + ">\n    </testcase>\n");
        }
        out.write("  </testsuite>\n");
    }

    private static int count(List<Case> cases, Result result) {
        int count = 0;
        for (Case test : cases) {
            count += test.result() == result ? 1 : 0;
        }
        return count;
    }

    private void attribute(String name, Object value) throws IOException {
        out.append(' ').append(name).append("=\"");
        escape(value.toString());
        out.write('"');
    }

    /** By hand, because the JDK's XML writer lets through the characters that XML forbids. */
    private void escape(String text) throws IOException {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            switch (c) {
                case '<' -> out.write("&lt;");
                case '>' -> out.write("&gt;");
                case '&' -> out.write("&amp;");
                case '"' -> out.write("&quot;");
                default -> out.write((c < ' ' && c != '\n' && c != '\t') || c >= 0xFFFE ? '?' : c);
            }
        }
    }
}
