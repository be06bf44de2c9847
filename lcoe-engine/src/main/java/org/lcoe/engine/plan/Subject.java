package org.lcoe.engine.plan;

/**
 * A node with what its bounds need.
 *
 * @param additive whether the bounds are value ± zδ
 */
public record Subject(int node, int floor, int ceiling, boolean additive) {}
