package org.lcoe.tasks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;

/** A project in a folder of its own. Its model costs 50 EUR/MWh, and 10.1852209 more for each 100 kEUR of capex. */
abstract class ProjectFixture {
    static final String MODEL = """
            model b
            currency EUR
            capex {
              hull = 1000 kEUR
            }
            opex = 50 kEUR/yr
            finance { discount_rate = 8%; lifetime = 20 yr }
            energy { aep = 1000 MWh/yr }
            """;
    static final ModelFiles USUAL = ModelFiles.inFolder(Path.of(ModelFiles.USUAL_FOLDER), List.of(), List.of());

    @TempDir
    Path folder;

    Recorder said = new Recorder(Phrasing.commandLine());

    /** For a new run, with an empty log. */
    TaskContext context() {
        said = new Recorder(said.phrasing());
        return new TaskContext(said, folder);
    }

    Path put(String name, String text) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }

    Path model(String text) throws IOException {
        return put("src/main/lcoe/b.lcoe", text);
    }

    EvaluateTask evaluate() {
        return new EvaluateTask(context(), USUAL);
    }

    String report(String name) throws IOException {
        return Files.readString(folder.resolve("target/lcoe").resolve(name));
    }

    JsonNode json(String name) throws IOException {
        return new ObjectMapper().readTree(report(name));
    }
}
