package org.lcoe.report.markdown;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.diagnostic.Severity;
import org.lcoe.report.run.CheckedFile;
import org.lcoe.report.run.Sketch;

class MarkdownReportTest {
    private static String markdown(CheckedFile file) {
        return Sketch.written(out -> MarkdownReport.write(List.of(file), Sketch.NAMES, out));
    }

    @Test
    void startsWithTheVerdictAndTheTargets() {
        CheckedFile file =
                Sketch.file("", Sketch.target("A", 100, Severity.ERROR), Sketch.target("B", 200, Severity.ERROR));

        assertThat(markdown(file))
                .startsWith("## demo\n\n**Failed**: 1 of 2 targets met.\n\n| Targets |")
                .contains("| B | MISSED | 200 EUR/MWh | &lt;= | 150 EUR/MWh | -50 EUR/MWh (-33.3%) |\n");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " -> ", textBlock = """
            a | b -> a \\| b
            </script> -> &lt;/script&gt;
            =1+1 -> =1+1
            *a* _b_ c_d `e` $f$ -> \\*a\\* \\_b\\_ c_d \\`e\\` \\$f\\$
            ![x](y) -> !\\[x\\](y)
            ask @team about #12 -> ask @&#8203;team about \\#12
            """)
    void keepsALabelAsText(String label, String escaped) {
        assertThat(markdown(Sketch.file(label))).contains("| &emsp;" + escaped + " | 1,000.0 |");
    }

    @Test
    void fencesAnErrorThatQuotesAFence() {
        Diagnostic error = Diagnostic.error(Code.SYNTAX, Sketch.at("```\n", "```"), "wrong", "");

        assertThat(markdown(new CheckedFile("demo", List.of(error), null)))
                .contains("**Not evaluated**", "\n``````text\n")
                .endsWith("\n``````\n");
    }
}
