package org.lcoe.report.junit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.util.List;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.diagnostic.Severity;
import org.lcoe.report.run.CheckedFile;
import org.lcoe.report.run.Sketch;
import org.xml.sax.InputSource;

class JUnitReportTest {
    private static String query(CheckedFile file, String path) throws XPathExpressionException {
        String xml = Sketch.written(out -> JUnitReport.write(List.of(file), Sketch.NAMES, out));
        return XPathFactory.newInstance().newXPath().evaluate(path, new InputSource(new StringReader(xml)));
    }

    @Test
    void hasATestForEachTarget() throws XPathExpressionException {
        CheckedFile file = Sketch.file(
                "",
                Sketch.target("Goal", 100, Severity.ERROR),
                Sketch.target("Goal", 200, Severity.ERROR),
                Sketch.target("Hope", 300, Severity.WARNING));

        assertThat(query(file, "concat(//@tests, //@failures, //@errors, //@skipped)"))
                .isEqualTo("3101");
        assertThat(query(file, "//testcase[failure]/@name")).isEqualTo("Goal (2)");
        assertThat(query(file, "//failure")).startsWith("wave farm/é.lcoe:2:8: error[target-missed]");
        assertThat(query(file, "//testcase[skipped]/@name")).isEqualTo("Hope");
    }

    @Test
    void showsABrokenFileAsAnError() throws XPathExpressionException {
        Diagnostic error = Diagnostic.error(Code.CYCLE, Sketch.TARGET, "round and round", "");

        assertThat(query(new CheckedFile("demo", List.of(error), null), "concat(//@errors, ' ', //error/@message)"))
                .isEqualTo("1 round and round");
    }

    @Test
    void keepsALabelAsText() throws XPathExpressionException {
        CheckedFile file = Sketch.file("", Sketch.target("</script> \"&\" ]]> \u0001", 200, Severity.ERROR));

        assertThat(query(file, "//testcase/@name")).isEqualTo("</script> \"&\" ]]> ?");
    }
}
