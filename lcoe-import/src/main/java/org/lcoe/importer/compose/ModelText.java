package org.lcoe.importer.compose;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lcoe.importer.Labels;
import org.lcoe.importer.book.BookCell;
import org.lcoe.importer.book.CellCaptions;
import org.lcoe.importer.book.CellUnit;
import org.lcoe.importer.book.Region;
import org.lcoe.importer.book.UnitReader;
import org.lcoe.importer.translate.Expr;
import org.lcoe.importer.translate.Precedents;
import org.lcoe.importer.translate.SeaTables;
import org.lcoe.importer.translate.Translation;

/** Writes the parts of a model, and remembers which line is whose. */
final class ModelText {
    private static final int WIDTH = 120;
    private static final int OVERHANG = 15;
    private static final int LONGEST_NOTE = 130;
    private static final int LONGEST_FORMULA = 500;

    private final String model;
    private final Arrangement arrangement;
    private final Naming naming;
    private final Precedents precedents;
    private final CellCaptions captions;
    private final UnitReader reader;
    private final Function<Part, List<String>> attributes;
    private final List<String> lines = new ArrayList<>();
    private final NavigableMap<Integer, Part> owners = new TreeMap<>();
    private final Map<Region, String> tableNames = new HashMap<>();
    private final Map<String, String> files = new LinkedHashMap<>();
    private final List<String> tableLines = new ArrayList<>();

    ModelText(
            String model,
            Arrangement arrangement,
            Precedents precedents,
            CellCaptions captions,
            UnitReader reader,
            Function<Part, List<String>> attributes) {
        this.model = model;
        this.arrangement = arrangement;
        this.precedents = precedents;
        this.captions = captions;
        this.reader = reader;
        this.attributes = attributes;
        naming = new Naming(captions, cell -> reader.of(cell).money() != null, arrangement.top());
        for (Part part : arrangement.top().members) {
            lines.add("");
            write(part, "");
        }
        lines.addAll(tableLines);
    }

    /** It starts with an empty line. */
    String text() {
        return String.join("\n", lines) + "\n";
    }

    /** The files of its tables. */
    Map<String, String> files() {
        return files;
    }

    /** The part that is written on a line of the text, counted from 0. */
    @Nullable
    Part owner(int line) {
        Map.Entry<Integer, Part> owner = owners.floorEntry(line);
        return owner == null || line >= lines.size() - tableLines.size() ? null : owner.getValue();
    }

    private void write(Part part, String indent) {
        remarks(part).forEach(remark -> lines.add(indent + "// " + remark));
        owners.put(lines.size(), part);
        String head = indent
                + (part.param ? "param " : "")
                + part.name
                + (part.label.isEmpty() ? "" : " " + Labels.quoted(part.label));
        List<String> said = new ArrayList<>(attributes.apply(part));
        BookCell source = part.source();
        if (source != null) {
            said.add("source " + source(part, source));
        }
        String rest = String.join("  ", said);
        if (part.members.isEmpty()) {
            String line = wrap(head + " = ", formula(part), indent + "  ");
            boolean fits = line.length() + rest.length() + 2 <= WIDTH;
            lines.add(line + (fits && !rest.isEmpty() ? "  " + rest : "") + part.mark);
            if (!fits && !rest.isEmpty()) {
                lines.add(indent + "  " + rest);
            }
        } else {
            lines.add(head + (rest.isEmpty() ? "" : " " + rest) + " {");
            part.members.forEach(member -> write(member, indent + "  "));
            lines.add(indent + "}");
        }
    }

    /** Writes all but the last line of a long formula, and returns that last. */
    private String wrap(String head, String formula, String indent) {
        String start = head;
        int from = 0;
        while (start.length() + formula.length() - from > WIDTH + OVERHANG) {
            int end = breakOf(formula, from, from + WIDTH - start.length());
            if (formula.length() - end < OVERHANG) {
                break;
            }
            lines.add(start + formula.substring(from, end).stripTrailing());
            start = indent;
            from = end;
        }
        return start + formula.substring(from);
    }

    /** Behind the loosest operator or comma before the margin, or else behind the first. */
    private static int breakOf(String formula, int from, int margin) {
        int best = formula.length();
        int loosest = Integer.MAX_VALUE;
        int depth = 0;
        for (int i = from + 1; i + 1 < formula.length() && (i < margin || best == formula.length()); i++) {
            char c = formula.charAt(i);
            depth += c == '(' ? 1 : c == ')' ? -1 : 0;
            int tightness = 3 * depth + (c == ',' ? 0 : c == '+' || c == '-' ? 1 : 2);
            boolean early = i - from < OVERHANG && i < margin - OVERHANG;
            if (",+-*/".indexOf(c) >= 0 && formula.charAt(i + 1) == ' ' && tightness <= loosest && !early) {
                best = i + 2;
                loosest = tightness;
            }
        }
        return best;
    }

    private String formula(Part part) {
        Expr formula = part.formula;
        if (formula == null) {
            return part.tail;
        }
        BookCell source = part.source();
        if (formula instanceof Expr.Constant number
                && source != null
                && (part.share || reader.of(source).percent())) {
            formula = new Expr.Constant(
                    number.value(), number.unit().isNone() || number.unit().equals(CellUnit.PER_YEAR), number.unit());
        }
        FormulaText text = new FormulaText(cell -> naming.path(part, arrangement.home(cell)), this::tables);
        return part.tail.isEmpty() ? text.of(formula) : text.asFactor(formula) + part.tail;
    }

    private String source(Part part, BookCell source) {
        String note = Stream.concat(part.cells.stream(), Stream.of(source))
                .map(captions::note)
                .filter(text -> !text.isEmpty())
                .distinct()
                .collect(Collectors.joining("; "));
        String cells = part.cells.size() > 1 && !part.param
                ? part.cells.get(0).address() + " = " + source.address()
                : source.address();
        String quoted = Labels.quoted(note.isEmpty() ? "" : cut(note, LONGEST_NOTE) + "; ");
        return quoted.substring(0, quoted.length() - 1) + Labels.quoted(cells).substring(1);
    }

    private List<String> remarks(Part part) {
        List<String> remarks = new ArrayList<>();
        for (BookCell cell : part.cells) {
            Translation translation = precedents.of(cell);
            if (!translation.lost().isEmpty()) {
                remarks.add("Only the value of " + cell.address() + ", since it " + translation.lost() + ": "
                        + cut(cell.formula(), LONGEST_FORMULA));
            } else if (!translation.remarks().isEmpty()) {
                remarks.add(cell.address() + ": " + String.join("; ", translation.remarks()) + ".");
            }
        }
        return remarks.stream().map(Labels::oneLine).toList();
    }

    private static String cut(String text, int length) {
        return text.length() <= length ? text : text.substring(0, length) + "…";
    }

    private String tables(SeaTables tables) {
        return table(tables.power(), "power_matrix", tables.unit().symbol()) + ", "
                + table(tables.sea(), "sea_states", "count");
    }

    private String table(Region block, String stem, String unit) {
        return tableNames.computeIfAbsent(block, any -> {
            String name = files.size() < 2 && !tableNames.containsValue(stem) ? stem : stem + "_" + files.size();
            String file = model + "_" + name + ".csv";
            files.put(file, SeaTables.csv(block));
            tableLines.add("");
            tableLines.add(
                    Labels.oneLine("// The values of " + block.address() + ", without any formulas that give them."));
            tableLines.add("table " + name + " from \"" + file + "\" in " + unit);
            return name;
        });
    }
}
