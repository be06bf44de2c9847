package org.lcoe.engine.plan;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.diagnostic.Location;
import org.lcoe.engine.diagnostic.Severity;
import org.lcoe.engine.result.WrittenFormula;
import org.lcoe.engine.unit.Relation;

/** What a model asks about its figures. Views are keyed by their nodes. */
public record Questions(Map<Integer, View> views, List<Column> results, List<Target> targets, List<Sweep> sweeps) {
    /** A figure to report: a result, or a column of a sweep, which has no formula but its name. */
    public record Column(
            String name,
            String label,
            Location location,
            Scale scale,
            int node,
            @Nullable WrittenFormula formula) {
        public Column(String name, String label, Location location, Scale scale, int node) {
            this(name, label, location, scale, node, null);
        }
    }

    /** A comparison to judge. */
    public record Target(
            String label,
            Location location,
            Scale scale,
            int actual,
            Relation relation,
            int limit,
            Severity severity) {}

    /** A grid of values, and what to show at each point. */
    public record Sweep(
            String name, String label, Location location, List<Axis> axes, List<Column> shown, int maxPoints) {}

    /** The item at a path takes some listed values or, for a range, those of the nodes from, to and step. */
    public record Axis(String name, String path, Location location, Scale scale, boolean range, int[] nodes) {}
}
