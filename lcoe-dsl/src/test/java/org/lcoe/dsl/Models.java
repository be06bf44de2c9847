package org.lcoe.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.result.Evaluation;
import org.lcoe.engine.result.Outcome;
import org.lcoe.engine.result.ResultFigure;
import org.lcoe.engine.run.Monitor;
import org.lcoe.engine.run.Options;

/** Evaluates models given as text. */
public final class Models {
    /** The small case of the reference figures, line by line, so that a test can replace some. */
    private static final List<String> SMALL = List.of(
            "model b",
            "currency EUR",
            "hours_per_year 8760",
            "capex = 1_000_000 EUR",
            "opex = 50_000 EUR/yr",
            "finance { discount_rate = 8%; lifetime = 20 yr }",
            "energy { rated_power = 1 MW; aep = 1000 MWh/yr }");

    private Models() {}

    /** The small case with some lines in place of those that start with the same word, or after them. */
    public static String small(String... changes) {
        List<String> lines = new ArrayList<>(SMALL);
        for (String change : Arrays.stream(changes)
                .flatMap(each -> Arrays.stream(each.split(" ## ")))
                .toList()) {
            String word = change.split("\\W")[0];
            int at = IntStream.range(0, SMALL.size())
                    .filter(i -> SMALL.get(i).startsWith(word + " "))
                    .findFirst()
                    .orElse(-1);
            if (at < 0) {
                lines.add(change);
            } else {
                lines.set(at, change.equals(word) ? "" : change);
            }
        }
        return String.join("\n", lines);
    }

    public static Analysis analyse(String text, Options options) {
        return Analyser.analyse(Path.of("target", "in-memory", "b.lcoe"), file -> text, options);
    }

    public static Analysis analyse(String text) {
        return analyse(text, Options.full());
    }

    /** Steps 1 to 3 alone, without samples. */
    public static Outcome estimate(String text) {
        return sound(analyse(text, Options.instant(Monitor.NONE))).base();
    }

    public static Evaluation evaluate(String text) {
        return sound(analyse(text));
    }

    public static Evaluation sound(Analysis analysis) {
        assertThat(analysis.diagnostics()).filteredOn(Diagnostic::isError).isEmpty();
        return analysis.evaluation();
    }

    public static String resource(String name) {
        try (InputStream in = Models.class.getResourceAsStream("/models/" + name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static double value(Outcome outcome, String path) {
        return outcome.items().get(path).value();
    }

    public static ResultFigure result(Outcome outcome, String name) {
        return outcome.results().stream()
                .filter(result -> result.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** Asserts that a value holds to the digits in which a reference prints it. */
    public static void assertPrints(Double actual, String printed) {
        BigDecimal expected = new BigDecimal(printed.replace(",", "").replace("%", "e-2"));
        assertThat(actual)
                .isCloseTo(expected.doubleValue(), within(expected.ulp().doubleValue() * 0.5001));
    }

    /** Asserts that a sampled figure is within four standard errors of a reference, and that reference's rounding. */
    public static void assertSampled(double actual, double error, String printed) {
        BigDecimal expected = new BigDecimal(printed.replace(",", "").replace("%", "e-2"));
        assertThat(error).isPositive().isLessThan(0.05 * Math.abs(actual));
        assertThat(actual)
                .isCloseTo(
                        expected.doubleValue(),
                        within(4 * error + expected.ulp().doubleValue() / 2));
    }
}
