package org.lcoe.dsl.lower;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lcoe.dsl.load.Sources;
import org.lcoe.dsl.names.Clause;
import org.lcoe.dsl.names.Declarations;
import org.lcoe.dsl.names.NameIndex;
import org.lcoe.dsl.names.Resolver;
import org.lcoe.dsl.names.ScenarioEdits;
import org.lcoe.dsl.syntax.Limits;
import org.lcoe.dsl.syntax.ParsedFile;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.diagnostic.Diagnostics;
import org.lcoe.engine.diagnostic.Location;
import org.lcoe.engine.evaluation.ModelEvaluator;
import org.lcoe.engine.plan.BenchmarkPlan;
import org.lcoe.engine.plan.Plan;
import org.lcoe.engine.run.Monitor;
import org.lcoe.engine.vocabulary.ComputedFigure;
import org.lcoe.model.Header;
import org.lcoe.model.HoursPerYear;
import org.lcoe.model.Quantity;
import org.lcoe.model.Scenario;
import org.lcoe.model.Statement;
import org.lcoe.model.Sweep;
import org.lcoe.model.Target;

/** Lowers a file and its imports: the base, then each scenario afresh with its changes made. */
public final class ModelLowering {
    private static final double JULIAN_YEAR = 8766;

    private final Sources sources;
    private final NameIndex names;
    private final List<ModelCheck> checks;
    private final Monitor monitor;
    private final Diagnostics diagnostics;
    private final @Nullable Header header;
    private final Location origin;
    private final Declarations base;
    private final Notation notation;
    private final double hoursPerYear;
    private final ModelTables tables;

    public ModelLowering(
            Sources sources, NameIndex names, List<ModelCheck> checks, Monitor monitor, Diagnostics diagnostics) {
        this.checks = checks;
        this.sources = sources;
        this.names = names;
        this.monitor = monitor;
        this.diagnostics = diagnostics;
        ParsedFile file = sources.files().get(0);
        header = Sources.headerOf(file);
        origin = header == null
                ? new Location(file.source(), 0, 0)
                : file.locateToken(header, header.getName() == null ? 0 : 1);
        base = new Declarations(sources.files(), origin, diagnostics);
        once(base.statements(Header.class), "model line");
        once(base.statements(HoursPerYear.class), ComputedFigure.HOURS_PER_YEAR.word());
        notation = new Notation(base, header != null, diagnostics);
        hoursPerYear = base.statements(HoursPerYear.class).stream()
                .findFirst()
                .map(this::hours)
                .orElse(JULIAN_YEAR);
        tables = new ModelTables(base, hoursPerYear, sources.inputs(), diagnostics);
    }

    private <T extends Statement> void once(List<Clause<T>> lines, String what) {
        lines.stream()
                .skip(1)
                .forEach(line -> diagnostics.error(
                        Code.DUPLICATE,
                        line.location(),
                        "a file has one " + what + ", and this one's is at "
                                + lines.get(0).location(),
                        "remove one"));
    }

    private double hours(Clause<HoursPerYear> line) {
        Quantity quantity = line.element().getHours();
        double hours = Notation.number(quantity);
        if (!(hours >= 8640 && hours <= 8784)
                || !Arrays.asList(null, "h", "h/yr").contains(quantity.getUnit())) {
            diagnostics.error(
                    Code.OUT_OF_RANGE,
                    line.file().locate(quantity),
                    "hours_per_year is the length of a whole year, from 8640 to 8784",
                    "write hours_per_year 8760; time out of service belongs in availability");
            return JULIAN_YEAR;
        }
        return hours;
    }

    /** With errors, the parts that they are in have no value. A file with no model line has an empty name. */
    public ModelEvaluator.Model lower() {
        List<Clause<Sweep>> sweeps = named(base.statements(Sweep.class), Sweep::getName);
        List<Clause<Scenario>> scenarios = named(base.statements(Scenario.class), Scenario::getName);
        if (scenarios.size() > Limits.SCENARIOS) {
            Clause<Scenario> extra = scenarios.get(Limits.SCENARIOS);
            diagnostics.error(
                    Code.LIMIT,
                    extra.file().locateToken(extra.element(), 1),
                    "the model has more than 1,000 scenarios",
                    "write a sweep for a grid of values");
            scenarios = List.of();
        }
        LoweringContext context = new LoweringContext(base, resolver(base, diagnostics), notation, tables, diagnostics);
        Plan plan = lowering(context).lower("", "", base.statements(Target.class), sweeps, names, monitor);
        List<Plan> variants = scenarios.stream().map(this::scenario).toList();
        List<BenchmarkPlan> benchmarks =
                header == null ? List.of() : new BenchmarkLowering(base, notation, diagnostics).lower();
        if (header != null && !diagnostics.hasErrors()) {
            for (ModelCheck check : checks) {
                check.checkUse(base, names, diagnostics);
            }
        }
        return new ModelEvaluator.Model(
                header == null ? "" : Objects.toString(header.getName(), ""),
                header == null ? "" : Objects.toString(header.getLabel(), ""),
                notation.currency(),
                plan,
                variants,
                tables.all(),
                tables.series.plans(context.parts.traces),
                notation.rates(),
                benchmarks);
    }

    /** Names that differ only in case would be one file on some disks. */
    private <T extends Statement> List<Clause<T>> named(List<Clause<T>> lines, Function<T, String> nameOf) {
        Map<String, Clause<T>> byName = new LinkedHashMap<>();
        for (Clause<T> line : lines) {
            Clause<T> first = byName.putIfAbsent(nameOf.apply(line.element()).toLowerCase(Locale.ROOT), line);
            if (first != null) {
                diagnostics.error(
                        Code.DUPLICATE,
                        line.file().locateToken(line.element(), 1),
                        nameOf.apply(first.element()) + " is already defined, at " + first.location(),
                        "remove one, or give it another name");
            }
        }
        return List.copyOf(byName.values());
    }

    private Plan scenario(Clause<Scenario> scenario) {
        Diagnostics found = new Diagnostics();
        Declarations declarations = new Declarations(sources.files(), origin, found);
        Resolver resolver = resolver(declarations, found);
        ScenarioEdits edits = new ScenarioEdits(scenario, declarations, resolver, found);
        String name = scenario.element().getName();
        Notation rates =
                edits.exchanges().isEmpty() ? notation : new Notation(notation, declarations, edits.exchanges(), found);
        Plan plan = lowering(new LoweringContext(declarations, resolver, rates, tables, found))
                .lower(
                        name,
                        Objects.toString(scenario.element().getLabel(), ""),
                        edits.targets(),
                        List.of(),
                        names,
                        monitor);
        diagnostics.addFromScenario(name, found);
        return plan;
    }

    private Resolver resolver(Declarations declarations, Diagnostics found) {
        return new Resolver(declarations, names, header != null && sources.isComplete(), found);
    }

    private PlanLowering lowering(LoweringContext context) {
        return new PlanLowering(context, hoursPerYear, header != null, checks);
    }
}
