package org.lcoe.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lcoe.dsl.format.Formatter;

/** No text that can arise while typing makes a service throw, or point outside the text. */
class HalfTypedTest {
    private static final String WHOLE_LANGUAGE = Texts.MODEL + """
            import "none.lcoe"
            table sea "Sea" from "sea.csv" sheet "A" in %
            series buoy "B" from "b.csv" column speed "U" in cm/s dates day_first period_ratio 0.9
            benchmark iea_oes(wave, second_array)
            param fee = 5 EUR/yr  for 3 yr  nominal  prices 2015  uncertainty ±5%
            correlate within capex = 0.3
            correlate capex.wec.hull, capex.grid = 0.5
            result r = solve(devices, percentile(lcoe, 90%) = (1 + 2) * -3 EUR/MWh / 2 m^2)
            scenario s "S" { capex.grid = base(capex.grid) * 60%  uncertainty epri(simplified, pilot); target lcoe < 1 EUR/kWh }
            sweep w {
              devices from 1 to 3 step 1 /* c */
              fcr in [5%, 6%]
              show lcoe, upper(lcoe)
            }
            """;

    static String rm5() throws IOException {
        try (InputStream in = HalfTypedTest.class.getResourceAsStream("/models/rm5.lcoe")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    @Test
    void everyPrefixOfRm5() throws IOException {
        String text = rm5();
        IntStream.rangeClosed(0, text.length()).forEach(end -> exercise(text.substring(0, end), end));
    }

    @Test
    void everyPrefixAndEveryDeletionInTheRestOfTheLanguage() {
        for (int at = 0; at < WHOLE_LANGUAGE.length(); at++) {
            exercise(WHOLE_LANGUAGE.substring(0, at), at);
            exercise(WHOLE_LANGUAGE.substring(0, at) + WHOLE_LANGUAGE.substring(at + 1), at);
        }
    }

    @Test
    void everyCaretInAWholeModel() throws IOException {
        Snapshot snapshot = new Texts(rm5()).full();
        assertThat(snapshot.errors()).isZero();
        IntStream.rangeClosed(0, snapshot.text().length()).forEach(caret -> exercise(snapshot, caret));
    }

    private static void exercise(String text, int caret) {
        Snapshot snapshot = new Texts(text).instant();
        assertThat(snapshot.text()).isEqualTo(text);
        exercise(snapshot, caret);
        inside(text, snapshot.problems().stream().map(EditorProblem::span));
        inside(text, snapshot.outline().stream().map(Outline.Entry::span));
        inside(text, snapshot.folds().stream());
        inside(text, Colouring.of(text).stream().map(Colouring.Run::span));
        inside(text, LiveFigures.of(snapshot, "", "").stream().map(figure -> new Span(figure.offset(), 0)));
        String formatted = Formatter.format(text);
        assertThat(Formatter.format(formatted)).isEqualTo(formatted);
    }

    private static void exercise(Snapshot snapshot, int caret) {
        String text = snapshot.text();
        inside(
                text,
                Completion.at(text, caret, List.of(snapshot)).stream()
                        .map(proposal -> proposal.edit().span()));
        inside(
                text,
                Stream.ofNullable(Hover.at(snapshot, Math.max(0, caret - 1), ""))
                        .map(Hover::span));
        inside(text, Stream.ofNullable(Navigation.linkAt(snapshot, caret)).map(Link::from));
        inside(
                text,
                Stream.of("\n", "}")
                        .map(key -> Typing.keystroke(text, new Edit(new Span(caret, 0), key)))
                        .filter(Objects::nonNull)
                        .map(keystroke -> keystroke.edit().span()));
    }

    private static void inside(String text, Stream<Span> spans) {
        assertThat(spans.filter(span -> span.offset() < 0 || span.length() < 0 || span.end() > text.length())
                        .toList())
                .as(() -> text)
                .isEmpty();
    }
}
