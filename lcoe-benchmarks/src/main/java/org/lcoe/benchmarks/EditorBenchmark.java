package org.lcoe.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.lcoe.engine.run.Monitor;
import org.lcoe.engine.run.Options;
import org.lcoe.ide.Colouring;
import org.lcoe.ide.LiveFigures;
import org.lcoe.ide.Snapshot;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/** All that the editor computes after a keystroke in a model of 1,000 items. Painting is not in it. */
@BenchmarkMode(Mode.SampleTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgsAppend = "-Xmx512m")
@Warmup(iterations = 8, time = 2)
@Measurement(iterations = 5, time = 1)
@State(Scope.Thread)
public class EditorBenchmark {
    private static final int GROUPS = 40;
    private static final int ITEMS_IN_A_GROUP = 25;
    private static final Path FILE = Path.of("edited.lcoe");

    private final String rest = rest();
    private int edits;

    @Benchmark
    public void editToFigures(Blackhole sink) {
        String text = "model edited\ncurrency EUR\nparam devices = " + (10 + edits++ % 90) + rest;
        sink.consume(Colouring.of(text));
        Snapshot snapshot = Snapshot.of(FILE, file -> text, Options.instant(Monitor.NONE));
        List<LiveFigures.Figure> figures = LiveFigures.of(snapshot, "", "");
        if (figures.size() < GROUPS * ITEMS_IN_A_GROUP) {
            throw new IllegalStateException("not evaluated: " + snapshot.problems());
        }
        sink.consume(figures);
        sink.consume(snapshot.breakdown(""));
        sink.consume(snapshot.outline());
        sink.consume(snapshot.folds());
    }

    /** Every item depends on the edited line, and is uncertain and learns; one refers to the whole. */
    private static String rest() {
        StringBuilder text = new StringBuilder("\ncapex {\n  engineering = 2% * capex\n");
        for (int group = 0; group < GROUPS; group++) {
            text.append("  group_").append(group).append(" {\n");
            for (int item = 0; item < ITEMS_IN_A_GROUP; item++) {
                text.append("    item_")
                        .append(item)
                        .append(" \"An item\" = devices * ")
                        .append(1000 + group * item);
                text.append(" EUR  uncertainty high  learning 8%\n");
            }
            text.append("  }\n");
        }
        return text.append("""
                }
                opex = 3%/yr * capex
                finance { discount_rate = 8%; lifetime = 20 yr }
                energy { rated_power = devices * 500 kW; capacity_factor = 30%  uncertainty medium }
                target upper(lcoe) <= 500 EUR/MWh
                """).toString();
    }
}
