package org.lcoe.report.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.diagnostic.Location;
import org.lcoe.engine.diagnostic.SourceText;
import org.lcoe.report.run.FileNames;
import org.lcoe.report.run.Sketch;

class DiagnosticTextTest {
    private static List<String> lines(Location location) {
        return DiagnosticText.lines(Diagnostic.error(Code.SYNTAX, location, "wrong", "mend it"), Sketch.NAMES);
    }

    @Test
    void readsLikeACompilersMessage() {
        String text = "\n".repeat(13) + "  insurance = 1.5% * capex\n";
        Location location = new Location(new SourceText("/p/array.lcoe", text), text.indexOf("1.5"), 12);
        Diagnostic diagnostic = Diagnostic.error(
                Code.UNIT_MISMATCH, location, "opex is money per year, but insurance is EUR", "write 1.5%/yr");

        assertThat(DiagnosticText.lines(diagnostic, FileNames.from("/p")))
                .containsExactly(
                        "array.lcoe:14:15: error[unit-mismatch]: opex is money per year, but insurance is EUR",
                        " 14 |   insurance = 1.5% * capex",
                        "    |               ^^^^^^^^^^^^",
                        "    = help: write 1.5%/yr");
    }

    @Test
    void keepsTheCaretsUnderTheFaultAfterTabsAndWideLetters() {
        assertThat(lines(Sketch.at("\t船体 = e\u0301 + bad", "bad")))
                .containsSequence(" 1 |     船体 = e\u0301 + bad", "   |                ^^^");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 10, 40, 5000, 9990, 10_000})
    void showsAWindowOfALongLine(int termsBefore) {
        List<String> lines =
                lines(Sketch.at("a + ".repeat(termsBefore) + "bad" + " + a".repeat(10_000 - termsBefore), "bad"));

        assertThat(lines.get(1)).hasSizeLessThan(115).contains("...");
        assertThat(lines.get(2).strip()).matches("\\| +\\^\\^\\^");
        assertThat(lines.get(2).indexOf('^')).isEqualTo(lines.get(1).indexOf("bad"));
    }

    @Test
    void marksTheFirstLineOfALongerFault() {
        assertThat(lines(Sketch.at("x = a +\r\n  b\r\n", "a +\r\n  b")))
                .containsSequence(" 1 | x = a +", "   |     ^^^");
    }

    @Test
    void pointsPastTheEndOfTheText() {
        assertThat(lines(new Location(new SourceText(Sketch.FILE, "x ="), 3, 0)))
                .containsSequence(" 1 | x =", "   |    ^");
    }

    @Test
    void quotesNothingOfAFileAsAWhole() {
        assertThat(lines(Location.ofFile(Sketch.FILE)))
                .containsExactly("wave farm/é.lcoe: error[syntax]: wrong", "   = help: mend it");
    }

    @Test
    void passesNoCommandToTheTerminal() {
        assertThat(lines(Sketch.at("\u001b[2J ##[error] bad", "bad")).get(1)).isEqualTo(" 1 | ?[2J ?#[error] bad");
    }
}
