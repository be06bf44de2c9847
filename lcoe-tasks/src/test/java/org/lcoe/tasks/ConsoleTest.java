package org.lcoe.tasks;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.diagnostic.Location;

class ConsoleTest {
    @Test
    void aNoteIsNotLoggedAsAWarning() {
        Recorder recorder = new Recorder(Phrasing.maven());
        Path folder = Path.of("").toAbsolutePath();
        Location location = Location.ofFile(folder.resolve("m.lcoe").toString());

        new Console(recorder, folder).print(List.of(Diagnostic.note(Code.FIRST_ORDER, location, "worth knowing", "")));

        assertThat(recorder.log()).contains("note[first-order]: worth knowing").doesNotContain("[WARNING]", "[ERROR]");
    }
}
