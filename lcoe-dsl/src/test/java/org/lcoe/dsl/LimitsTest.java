package org.lcoe.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.lcoe.dsl.Models.small;

import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import java.util.concurrent.FutureTask;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcoe.dsl.check.ModelChecks;
import org.lcoe.dsl.load.Sources;
import org.lcoe.dsl.lower.ModelLowering;
import org.lcoe.dsl.names.NameIndex;
import org.lcoe.dsl.syntax.Limits;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.diagnostic.Diagnostics;
import org.lcoe.engine.evaluation.ModelEvaluator;
import org.lcoe.engine.run.Monitor;
import org.lcoe.engine.run.Options;
import org.lcoe.model.Document;

/** At each limit a model evaluates, on a small stack; one step past it, it is refused by name. */
class LimitsTest {
    private static Analysis analyse(String text) throws Exception {
        FutureTask<Analysis> task =
                new FutureTask<>(() -> Models.analyse(text, new Options(false, 16, null, 1, Monitor.NONE)));
        new Thread(null, task, "small stack", 512 * 1024).start();
        return task.get();
    }

    private static String lines(int count, IntFunction<String> line) {
        return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n"));
    }

    private static String model(String shape, int size) {
        return switch (shape) {
            case "items" -> small("capex {\n" + lines(size, i -> "a" + i + " = 1 EUR uncertainty low") + "\n}");
            case "chain" ->
                small("capex = p0") + "\n"
                        + lines(
                                size,
                                i -> "param p" + i + " = "
                                        + (i == size - 1 ? size + " EUR uncertainty low" : "p" + (i + 1)));
            case "results" ->
                small("capex = " + size + " EUR") + "\n"
                        + lines(
                                size / 10,
                                i -> "result r" + i + " = " + (i == size / 10 - 1 ? "upper(lcoe)" : "1 * r" + (i + 1)));
            case "terms" -> small("capex = 1 EUR" + " + 1 EUR".repeat(size - 1));
            case "factors" -> small("capex = " + size + " EUR" + " * 1".repeat(size - 1));
            case "powers" -> small("capex = " + size + " EUR * 1" + "^1".repeat(size - 2));
            case "brackets" ->
                small("capex = " + "max(0, 0 + 1 * -(-".repeat(size / 2) + "(".repeat(size % 2) + size + " EUR"
                        + ")".repeat(size));
            case "scenarios" ->
                small("capex = " + size + " EUR") + "\n" + lines(size, i -> "scenario s" + i + " { opex = 0 }");
            case "unit" -> small("capex = 1 EUR" + "/m*m".repeat(size));
            default -> small("capex { " + "g { ".repeat(size) + "a = " + size + " EUR" + " }".repeat(size + 1));
        };
    }

    @ParameterizedTest
    @CsvSource({
        "items,100000",
        "chain,100000",
        "results,100000",
        "terms,10000",
        "factors,10000",
        "powers,10000",
        "brackets,100",
        "groups,100"
    })
    void atTheLimitAModelEvaluates(String shape, int size) throws Exception {
        assertThat(Models.value(Models.sound(analyse(model(shape, size))).base(), "capex"))
                .isEqualTo(size);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            items    | 100001 | more than 100,000 items
            terms    | 10001  | more than 10,000 terms
            factors  | 10001  | more than 10,000 terms
            unit     | 10001  | more than 10,000 terms
            brackets | 101    | brackets are more than 100 deep
            scenarios | 1001  | more than 1,000 scenarios
            groups   | 101    | groups are more than 100 deep
            """)
    void pastTheLimitItIsRefused(String shape, int size, String message) throws Exception {
        assertThat(analyse(model(shape, size)).diagnostics()).singleElement().satisfies(error -> {
            assertThat(error.code()).isEqualTo(Code.LIMIT);
            assertThat(error.message()).contains(message);
        });
    }

    @Test
    void aFileOfMoreThanTenMegabytesIsRefused(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("b.lcoe"), small() + " ".repeat(Limits.FILE_BYTES));
        assertThat(Analyser.analyse(file, Options.full()).diagnostics())
                .singleElement()
                .satisfies(error -> assertThat(error.message()).contains("10 MB"));
    }

    @Test
    void aLoweredModelLetsGoOfTheTreeOfItsText(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("t.csv"), "speed,value\n1,50\n2,50");
        String text = small(
                "table p from \"t.csv\" in kW",
                "table s from \"t.csv\" in %",
                "capex { a = 1 MEUR uncertainty range(-10%, 20%) learning 5% at most 2 MEUR; b = 1% * capex }",
                "opex = 1 kEUR every 5 yr escalation 1%",
                "energy { rated_power = 1 MW; aep = mean_power(p, s) }",
                "forecast { learning_rate = 9%; installed = 1 MW; first_year = 2020; last_year = 2030; growth = 20% }",
                "result r = forecast_in(2025)",
                "scenario x { opex = base(opex) * 2 }");
        Diagnostics diagnostics = new Diagnostics();
        Sources sources = new Sources(folder.resolve("b.lcoe"), file -> text, diagnostics);
        WeakReference<Document> tree =
                new WeakReference<>(sources.files().get(0).document());
        ModelEvaluator.Model model =
                new ModelLowering(sources, new NameIndex(), ModelChecks.ALL, Monitor.NONE, diagnostics).lower();
        sources = null;
        System.gc();
        assertThat(tree.get()).isNull();
        assertThat(ModelEvaluator.evaluate(model, null, Options.instant(Monitor.NONE), diagnostics))
                .isNotNull();
    }

    @Test
    void aLongRunCanBeCancelled() {
        boolean[] started = {false};
        Monitor monitor = new Monitor() {
            @Override
            public boolean isCancelled() {
                return started[0];
            }

            @Override
            public void sampled(long done, long total) {
                started[0] = true;
            }
        };
        assertThatThrownBy(() -> Models.analyse(
                        Models.resource("rm5.lcoe"), new Options(false, Options.MAX_SAMPLES, null, 1, monitor)))
                .isInstanceOf(CancellationException.class);
    }
}
