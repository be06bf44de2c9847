package org.lcoe.fuzz;

import java.nio.file.Path;
import net.jqwik.api.AfterFailureMode;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.lcoe.fuzz.Target.Input;

/** Any input gives finite figures or a diagnostic. {@link LongFuzzTest} tries many more of them. */
@PropertyDefaults(tries = 250, afterFailure = AfterFailureMode.RANDOM_SEED)
@StatisticsReport(onFailureOnly = true)
class FuzzTest {
    private static final String SEED = "1";

    /** Fails too if few inputs give figures, since the rest would then test only the parser. */
    private static void check(Input input, int leastPercentWithFigures) throws Throwable {
        Statistics.collect(new Trial(Path.of("target", "fuzz", "work")).run(input));
        Statistics.coverage(figures -> figures.check(true).percentage(percent -> percent >= leastPercentWithFigures));
    }

    @Property(seed = SEED)
    void anyMutatedModels(@ForAll("mutatedModels") Input input) throws Throwable {
        check(input, 10);
    }

    @Provide
    Arbitrary<Input> mutatedModels() {
        return Target.MUTATED_MODEL.inputs();
    }

    @Property(seed = SEED)
    void anyGeneratedModels(@ForAll("generatedModels") Input input) throws Throwable {
        check(input, 30);
    }

    @Provide
    Arbitrary<Input> generatedModels() {
        return Target.GENERATED_MODEL.inputs();
    }

    @Property(seed = SEED)
    void anyTables(@ForAll("tables") Input input) throws Throwable {
        check(input, 15);
    }

    @Provide
    Arbitrary<Input> tables() {
        return Target.TABLE.inputs();
    }

    @Property(seed = SEED)
    void anyWorkbooks(@ForAll("workbooks") Input input) throws Throwable {
        check(input, 10);
    }

    @Provide
    Arbitrary<Input> workbooks() {
        return Target.WORKBOOK.inputs();
    }

    @Property(seed = SEED)
    void anyCostSheets(@ForAll("costSheets") Input input) throws Throwable {
        check(input, 30);
    }

    @Provide
    Arbitrary<Input> costSheets() {
        return Target.COST_SHEET.inputs();
    }

    @Property(seed = SEED)
    void anyAcceptedFigures(@ForAll("acceptedFigures") Input input) throws Throwable {
        check(input, 20);
    }

    @Provide
    Arbitrary<Input> acceptedFigures() {
        return Target.ACCEPTED.inputs();
    }
}
