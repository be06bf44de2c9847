package org.lcoe.tasks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.lcoe.dsl.Analyser;
import org.lcoe.dsl.Analysis;
import org.lcoe.engine.result.Evaluation;
import org.lcoe.engine.run.Monitor;
import org.lcoe.engine.run.Options;
import org.lcoe.importer.ImportOptions;
import org.lcoe.importer.ImportedModel;
import org.lcoe.importer.entry.Importer;
import org.lcoe.report.xlsx.WorkbookReport;

/** A model's workbook, imported again with no cell named, gives the same LCOE. */
class WorkbookRoundTripTest {
    @TempDir
    Path folder;

    @TestFactory
    List<DynamicTest> eachExample() throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        String examples = System.getProperty("lcoe.workbook.models", "../examples/src/main/lcoe");
        try (Stream<Path> files = Files.list(Path.of(examples))) {
            for (Path file : files.filter(path -> path.toString().endsWith(".lcoe"))
                    .sorted()
                    .toList()) {
                Evaluation original = evaluate(file);
                if (original.base().lcoe() != null) {
                    tests.add(DynamicTest.dynamicTest(original.model(), () -> importAgain(original)));
                }
            }
        }
        assertThat(tests).hasSizeGreaterThan(2);
        return tests;
    }

    private void importAgain(Evaluation original) throws Exception {
        Path workbook = folder.resolve(original.model() + ".xlsx");
        try (OutputStream out = Files.newOutputStream(workbook)) {
            WorkbookReport.write(original, out);
        }
        ImportedModel imported =
                new Importer(workbook, new ImportOptions(null, "again", null, null), Map.of()).convert();
        Evaluation again = evaluate(Files.writeString(folder.resolve("again.lcoe"), imported.text()));

        assertThat(again.currency()).isEqualTo(original.currency());
        assertThat(again.base().lcoe().value())
                .as(imported.text())
                .isCloseTo(original.base().lcoe().value(), withinPercentage(1e-7));
    }

    private static Evaluation evaluate(Path model) {
        Analysis analysis = Analyser.analyse(model, new Options(false, 1000, null, 1, Monitor.NONE));
        assertThat(analysis.evaluation()).as("%s", analysis.diagnostics()).isNotNull();
        return analysis.evaluation();
    }
}
