package org.lcoe.report.html;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.result.ItemFigures;
import org.lcoe.engine.result.Premises;
import org.lcoe.engine.result.WrittenFormula;
import org.lcoe.engine.unit.Numbers;
import org.lcoe.engine.unit.Unit;
import org.lcoe.engine.vocabulary.Key;
import org.lcoe.report.summary.LeadingRange;
import org.lcoe.report.summary.Working;

/** The params, and the keys of finance, energy and the other sections, each in the unit that the model wrote. */
final class InputSection {
    private static final int FIGURE_COLUMNS = 5;

    private final HtmlTable.Builder table = new HtmlTable.Builder()
            .text("Item")
            .numbers("Value")
            .units()
            .numbers("P10–P90", "Learning", "Mature")
            .text("How it is worked out");
    private final ItemTree breakdown;
    private final Tracing tracing;
    private int shown;

    private InputSection(ItemTree breakdown, Tracing tracing) {
        this.breakdown = breakdown;
        this.tracing = tracing;
    }

    static PageSection of(Premises premises, ItemTree breakdown, Tracing tracing) {
        InputSection inputs = new InputSection(breakdown, tracing);
        Map<String, List<ItemFigures>> bySection = new LinkedHashMap<>();
        for (ItemFigures input : breakdown.inputs()) {
            if (tracing.shows(input)) {
                bySection
                        .computeIfAbsent(input.parent(), section -> new ArrayList<>())
                        .add(input);
            }
        }
        bySection.forEach((section, members) -> {
            inputs.table.row(0, true, List.of(HtmlCell.of(Texts.orElse(section, "general"))));
            members.forEach(input -> inputs.add(input, input.measure().display(), 1));
            premises.settings().forEach((path, setting) -> {
                if (path.startsWith(section + ".")) {
                    inputs.addSetting(path, setting);
                }
            });
        });
        String caption = "The figures of a row are in its unit."
                + Texts.leftOut(inputs.shown, breakdown.size(breakdown.inputs()), "items");
        return new PageSection(
                "inputs",
                "Assumptions",
                bySection.isEmpty() ? List.of() : List.of(inputs.table.build(HtmlTable.Layout.TREE, "", caption)));
    }

    private void addSetting(String path, WrittenFormula setting) {
        List<HtmlCell> cells = new ArrayList<>(List.of(HtmlCell.of(path.substring(path.indexOf('.') + 1))));
        cells.addAll(Collections.nCopies(FIGURE_COLUMNS, HtmlCell.EMPTY));
        cells.add(HtmlCell.of(tracing.formula(setting, name -> false)));
        table.row(1, false, cells);
        table.tag(new HtmlTable.Tag("", path, setting.location()));
    }

    /** The members that it sums take its unit, so that they can be compared. */
    private void add(ItemFigures item, Unit unit, int depth) {
        List<ItemFigures> members = breakdown.members(item);
        ItemFigures.Mature mature = item.mature();
        LeadingRange range = LeadingRange.of(item);
        Double value = item.value();
        String text = number(item, unit, value, Working.DIGITS);
        boolean moves = mature != null && value != null && !Numbers.same(mature.value(), value);
        table.row(
                depth,
                !members.isEmpty(),
                List.of(
                        tracing.name(item),
                        HtmlCell.of(text),
                        HtmlCell.of(unit.symbol()),
                        HtmlCell.of(Texts.span(unit, range)),
                        HtmlCell.of(tracing.learningRate(item)),
                        HtmlCell.of(mature != null && moves ? number(item, unit, mature.value(), Numbers.DIGITS) : ""),
                        tracing.of(item, unit.attach(text))));
        table.defines(item);
        shown++;
        for (ItemFigures member : members) {
            if (tracing.shows(member)) {
                boolean alike = member.kind() != ItemFigures.Kind.PARAM
                        && member.measure().unit().equals(item.measure().unit());
                add(member, alike ? unit : member.measure().display(), depth + 1);
            }
        }
    }

    private static String number(ItemFigures item, Unit unit, @Nullable Double value, int digits) {
        String text = value == null ? "none" : Numbers.format(unit.express(value), digits);
        Key key = Key.at(item.path());
        return key != null && key.is(Key.Trait.CALENDAR_YEAR) ? text.replace(",", "") : text;
    }
}
