package org.lcoe.importer;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.lcoe.engine.vocabulary.Key;
import org.lcoe.engine.vocabulary.Section;
import org.lcoe.importer.Line.Amount;

/** Writes a tree of costs in the language. */
public final class ModelWriter {
    private static final MathContext SPREADSHEET_DIGITS = new MathContext(15);
    /** An item of one of these names would hide what the formulas here, or the user's next ones, refer to. */
    private static final Set<String> TAKEN = Set.of(Key.RATED_POWER.word(), Section.CAPEX.word(), Section.OPEX.word());

    private final StringBuilder text = new StringBuilder();
    private final String currency;
    private final SheetSection section;

    private ModelWriter(String currency, SheetSection section) {
        this.currency = currency;
        this.section = section;
    }

    static String section(SheetSection section, List<Line> lines, String currency) {
        ModelWriter writer = new ModelWriter(currency, section);
        writer.text.append('\n').append(section.keyword()).append(" {\n");
        writer.write(lines, "  ");
        return writer.text.append("}\n").toString();
    }

    private void write(List<Line> lines, String indent) {
        Set<String> names = new HashSet<>(TAKEN);
        Map<String, Integer> repeats = new HashMap<>();
        for (Line line : lines) {
            String subject = line.isGroup() ? Labels.subject(line.label) : "";
            String stem = Labels.name(Labels.isTotal(line.label) && !subject.isEmpty() ? subject : line.label, "item");
            String name = TAKEN.contains(stem) ? stem + "_items" : stem;
            while (!names.add(name)) {
                name = stem + "_" + (repeats.merge(stem, 1, Integer::sum) + 1);
            }
            text.append(indent).append(name);
            if (!line.label.isEmpty()) {
                text.append(' ').append(Labels.quoted(line.label));
            }
            String attributes = attributes(line);
            if (line.isGroup()) {
                text.append(attributes.isEmpty() ? "" : " " + attributes).append(" {\n");
                write(line.members, indent + "  ");
                text.append(indent).append("}\n");
            } else if (line.amount != null) {
                text.append(" = ").append(formula(line.amount, line)).append('\n');
                text.append(attributes.isEmpty() ? "" : indent + "  " + attributes + "\n");
            }
        }
    }

    private String attributes(Line line) {
        List<String> attributes = new ArrayList<>(line.attributes);
        if (!line.timing.isEmpty()) {
            attributes.add(0, line.timing);
        }
        if (line.baseline != null) {
            attributes.add("baseline " + formula(line.baseline, line));
        }
        if (!line.source.isEmpty()) {
            attributes.add("source " + Labels.quoted(line.source));
        }
        return String.join("  ", attributes);
    }

    private String formula(Amount amount, Line line) {
        MoneyUnit unit = amount.unit();
        String prefix = unit.factor() == 1e3 ? "k" : unit.factor() == 1 ? "" : "M";
        double number = unit.factor() > 1e6 ? amount.number() * unit.factor() / 1e6 : amount.number();
        return (amount.quantity() == 1 ? "" : number(amount.quantity()) + " * ")
                // Three decimals would be warned of, as a point that may part thousands.
                + number(number).replaceFirst("^-?[1-9]\\d{0,2}\\.\\d{3}$", "$00") + " " + prefix + currency
                + (unit.per().isEmpty() ? "" : "/" + unit.per())
                + (section == SheetSection.OPEX && line.timing.isEmpty() ? "/yr" : "")
                + (unit.per().isEmpty() ? "" : " * rated_power");
    }

    /** A number of the language, with its thousands set apart from five digits on. */
    public static String number(double value) {
        BigDecimal rounded = BigDecimal.valueOf(value).round(SPREADSHEET_DIGITS).stripTrailingZeros();
        if (Math.abs(rounded.scale()) > 20) {
            return rounded.toString().replace("E+", "e").replace('E', 'e');
        }
        StringBuilder digits = new StringBuilder(rounded.abs().toPlainString());
        int whole = digits.indexOf(".") < 0 ? digits.length() : digits.indexOf(".");
        for (int at = whole - 3; whole > 4 && at > 0; at -= 3) {
            digits.insert(at, '_');
        }
        return (value < 0 ? "-" : "") + digits;
    }
}
