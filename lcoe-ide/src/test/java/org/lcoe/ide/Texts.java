package org.lcoe.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.lcoe.dsl.load.TextSource;
import org.lcoe.engine.run.Monitor;
import org.lcoe.engine.run.Options;

/** Files that exist only in memory. A bar in a text marks the caret. */
final class Texts implements TextSource {
    static final Path FILE = Path.of("demo.lcoe").toAbsolutePath();

    /** By hand: (10% of 8,000,000 + 200,000) EUR/yr over 10,000 MWh/yr is 100 EUR/MWh, and the hull's share is 60%. */
    static final String MODEL = """
            model demo "Demo"
            currency EUR
            param devices = 10
            capex {
              wec {
                hull "Steel hull" = devices * 600 kEUR  source "A quote"
              }
              grid = 2000 kEUR
            }
            opex {
              crew = 200 kEUR/yr
            }
            finance {
              fcr = 10%
            }
            energy {
              rated_power = 4 MW
              aep = 10_000 MWh/yr
            }
            target "Goal" lcoe <= 125 EUR/MWh
            """;

    final Map<Path, String> files = new LinkedHashMap<>();
    final int caret;

    Texts(String marked) {
        caret = marked.indexOf('|');
        files.put(FILE, marked.replace("|", ""));
    }

    /** The model with a part replaced. */
    static String with(String part, String replacement) {
        assertThat(MODEL).contains(part);
        return MODEL.replace(part, replacement);
    }

    Texts and(String name, String text) {
        files.put(FILE.resolveSibling(name), text);
        return this;
    }

    String text() {
        return files.get(FILE);
    }

    Snapshot instant() {
        return Snapshot.of(FILE, this, Options.instant(Monitor.NONE));
    }

    Snapshot full() {
        return Snapshot.of(FILE, this, Options.full());
    }

    String at(Span span) {
        return text().substring(span.offset(), span.end());
    }

    @Override
    public String read(Path file) throws IOException {
        if (!files.containsKey(file)) {
            throw new IOException("there is no such file");
        }
        return files.get(file);
    }
}
