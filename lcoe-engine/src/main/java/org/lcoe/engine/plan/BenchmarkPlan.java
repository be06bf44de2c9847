package org.lcoe.engine.plan;

import org.lcoe.engine.diagnostic.Location;
import org.lcoe.engine.vocabulary.DeploymentStage;
import org.lcoe.engine.vocabulary.OceanTechnology;

/**
 * One benchmark line.
 *
 * @param dollar a US dollar in the model's currency
 */
public record BenchmarkPlan(OceanTechnology technology, DeploymentStage stage, double dollar, Location location) {}
