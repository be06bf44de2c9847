package org.lcoe.dsl.check;

import java.util.List;
import org.lcoe.dsl.lower.ModelCheck;

/** The list of checks. */
public final class ModelChecks {
    /** A sweep or a solve gives the first rule that a point breaks, so those on one value come first. */
    public static final List<ModelCheck> ALL = List.of(
            new RangeCheck(),
            new CapCheck(),
            new UncertaintyCheck(),
            new TimingCheck(),
            new TableCoverageCheck(),
            new WeatherWindowCheck(),
            new LearningCheck(),
            new DoubleCountingCheck(),
            new CostCheck(),
            new SignCheck(),
            new NotationCheck(),
            new CompoundingCheck(),
            new EnergyGroupCheck(),
            new FinanceCheck(),
            new SupportCheck(),
            new LoanCheck(),
            new EnergyCheck(),
            new DeploymentCheck(),
            new ForecastCheck(),
            new CorrelationCheck(),
            new MagnitudeCheck(),
            new TargetCheck(),
            new IdleChangeCheck(),
            new UnusedParamCheck());

    private ModelChecks() {}
}
