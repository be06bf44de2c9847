package org.lcoe.api;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import org.lcoe.engine.result.Outcome;

/** The figures of the base or of one scenario. */
public final class Scenario {
    private final Map<String, Figure> items = new LinkedHashMap<>();
    private final Map<String, Figure> results = new LinkedHashMap<>();
    private final List<Target> targets;

    Scenario(Outcome outcome) {
        outcome.items().forEach((path, item) -> items.put(path, new Figure(item)));
        outcome.results().forEach(result -> results.put(result.name(), new Figure(result)));
        targets = outcome.targets().stream().map(Target::new).toList();
    }

    /** {@return every item, group, param and computed figure, by its full path} */
    public Map<String, Figure> items() {
        return Collections.unmodifiableMap(items);
    }

    /**
     * {@return one of the items}
     *
     * @param path in full, such as {@code lcoe}, {@code capex.hull} or {@code energy.aep}
     * @throws NoSuchElementException if the model has no such item
     */
    public Figure item(String path) {
        Figure figure = items.get(path);
        if (figure == null) {
            throw new NoSuchElementException("the model has no item " + path);
        }
        return figure;
    }

    /** {@return the value of each {@code result} line, by name} */
    public Map<String, Figure> results() {
        return Collections.unmodifiableMap(results);
    }

    /** {@return the targets, in the order of the file} */
    public List<Target> targets() {
        return targets;
    }
}
