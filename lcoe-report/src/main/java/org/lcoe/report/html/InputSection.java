package org.lcoe.report.html;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lcoe.engine.result.ItemFigures;
import org.lcoe.engine.vocabulary.Section;

/** The params, and the keys of finance, energy and the other sections. */
final class InputSection {
    private InputSection() {}

    static PageSection of(ItemTree breakdown) {
        ItemTable table = new ItemTable(breakdown, breakdown.inputs());
        Map<String, List<ItemFigures>> bySection = new LinkedHashMap<>();
        for (ItemFigures input : breakdown.inputs()) {
            // The footer gives the samples and seed that were used, which the command line may have changed.
            if (table.shows(input) && !input.parent().equals(Section.SIMULATION.path())) {
                bySection
                        .computeIfAbsent(input.parent(), section -> new ArrayList<>())
                        .add(input);
            }
        }
        for (Map.Entry<String, List<ItemFigures>> section : bySection.entrySet()) {
            table.addHeading(Texts.orElse(section.getKey(), "general"));
            for (ItemFigures input : section.getValue()) {
                table.add(input, input.measure().display(), 1, false);
            }
        }
        return new PageSection("inputs", "Assumptions", bySection.isEmpty() ? List.of() : List.of(table.build("")));
    }
}
