package org.lcoe.importer.compose;

import java.util.ArrayList;
import org.lcoe.importer.book.BookCell;
import org.lcoe.importer.book.Captions;
import java.util.stream.Collectors;
import org.lcoe.importer.translate.Expr;
import java.util.function.Function;
import java.util.HashMap;
import java.util.HashSet;
import org.lcoe.importer.Labels;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import java.util.regex.Pattern;
import org.lcoe.engine.vocabulary.Section;
import java.util.Set;
import java.util.stream.Stream;
import java.util.StringJoiner;
import org.lcoe.importer.book.UnitReader;
import org.lcoe.engine.unit.Units;
import org.lcoe.engine.vocabulary.Vocabulary;
import static java.util.Objects.requireNonNull;
/** Names and labels the parts of a model from the text beside their cells, and finds the shortest path between two. */
final class Naming {
    /** Labels that say nothing without the title above them. */
    private static final Pattern VAGUE = Pattern.compile("(sub ?|grand )?(totals?|sum|costs?|value|amount|rate|average)?");

    private static final Pattern NUMBERING = Pattern.compile("^\\d+(\\.\\d+)+\\.? +|^\\d+\\. +");
    private static final int WORDS_OF_A_SHEET = 3;
    private static final int LONGEST = 32;

    private final Captions captions;
    private final Map<Part, Map<String, Part>> scopes = new HashMap<>();
    /** What no nested part may be called, or it would hide a name of the top level. */
    private final Set<String> reserved = new HashSet<>();

    private final Set<String> costRows = new HashSet<>();
    private final Map<String, Integer> repeats = new HashMap<>();

    Naming(Captions captions, Part top) {
        this.captions = captions;
        Stream.of(Section.values()).forEach(section -> reserved.add(section.word()));
        top.members.forEach(part -> reserved.add(part.name));
        reserved.addAll(List.of("pi", "aep", "rated_power", "hours_per_year", "placeholders", "power_matrix", "sea_states"));
        top.visit(part -> part.cells.stream().filter(cell -> part.isCost()).forEach(cell -> costRows.add(rowOf(cell))));
        top.members.forEach(section -> section.visit(this::nameMembers));
        Set<String> taken = new HashSet<>(reserved);
        Vocabulary.names().forEach(name -> taken.add(name.word()));
        top.visit(part -> taken.add(part.name));
        for (Part sheet : top.members) {
            if (sheet.name.isEmpty()) {
                String stem = Stream.of(nameOf(sheet.label, "sheet").split("_", -1))
                        .filter(word -> !word.equals("and"))
                        .limit(WORDS_OF_A_SHEET)
                        .collect(Collectors.joining("_"));
                sheet.name = unique(taken.contains(stem) ? stem + "_inputs" : stem, taken);
            } else if (!sheet.cells.isEmpty()) {
                sheet.label = captions.label(sheet.cells.get(0));
            }
        }
        top.visit(part -> scopes.put(
                part,
                part.members.isEmpty() ? Map.of() : part.members.stream().collect(Collectors.toMap(m -> m.name, m -> m))));
    }

    private static String rowOf(BookCell cell) {
        return cell.page().name() + "!" + cell.row();
    }

    private void nameMembers(Part group) {
        Map<Part, List<String>> words = new LinkedHashMap<>();
        Set<String> taken = new HashSet<>(reserved);
        for (Part member : group.members) {
            if (member.name.isEmpty()) {
                words.put(member, new ArrayList<>(List.of(ownLabel(member))));
            } else {
                member.label = member.cells.isEmpty() ? "" : captions.label(member.cells.get(0));
            }
        }
        // A quantity or a price on the row of a cost is not that cost.
        words.forEach((part, label) -> {
            if (part.param && costRows.contains(rowOf(part.cells.get(0)))) {
                qualify(label, captions.nearHeading(part.cells.get(0)));
            }
        });
        for (Function<BookCell, String> qualifier : List.<Function<BookCell, String>>of(
                captions::column, captions::upperHeading, captions::section, BookCell::place)) {
            Map<String, List<Part>> alike = words.keySet().stream()
                    .filter(part -> !part.cells.isEmpty())
                    .collect(Collectors.groupingBy(part -> stem(requireNonNull(words.get(part)))));
            for (List<Part> parts : alike.values()) {
                if (parts.size() > 1 && parts.stream().map(part -> qualifier.apply(part.cells.get(0))).distinct().count() > 1) {
                    parts.forEach(part -> qualify(requireNonNull(words.get(part)), qualifier.apply(part.cells.get(0))));
                }
            }
        }
        words.forEach((part, label) -> {
            part.label = String.join(", ", label);
            String stem = stem(label);
            part.name = unique(reserved.contains(stem) ? stem + (part.isCost() ? "_items" : "_value") : stem, taken);
        });
    }

    private static void qualify(List<String> label, String qualifier) {
        if (!qualifier.isEmpty() && !label.contains(qualifier)) {
            label.add(qualifier);
        }
    }

    private String ownLabel(Part part) {
        if (part.cells.isEmpty()) {
            List<BookCell> named = part.formula == null ? List.of() : part.formula.cells();
            String label = named.size() == 1 ? captions.label(named.get(0)) : "";
            return label.isEmpty() ? "Other" : part.formula instanceof Expr.Negative ? "Less " + label : label;
        }
        for (BookCell cell : part.cells) {
            if (!isVague(captions.label(cell))) {
                return captions.label(cell);
            }
        }
        BookCell cell = part.cells.get(0);
        String label = captions.label(cell);
        String section = NUMBERING.matcher(captions.section(cell)).replaceFirst("");
        return section.isEmpty() || label.isEmpty()
                ? (section + label).isEmpty() ? "Cell " + cell.place() : section + label
                : section + ", " + label;
    }

    private static boolean isVague(String label) {
        return VAGUE.matcher(Labels.words(label)).matches() || UnitReader.isUnit(label);
    }

    private static String stem(List<String> label) {
        StringJoiner name = new StringJoiner("_");
        name.add(nameOf(label.get(0), "item"));
        label.stream()
                .skip(1)
                .map(qualifier -> nameOf("x " + qualifier, "").replaceFirst("^x_?", ""))
                .filter(word -> !word.isEmpty())
                .forEach(name::add);
        return name.toString();
    }

    private static String nameOf(String label, String fallback) {
        String name = Labels.name(
                NUMBERING.matcher(label)
                        .replaceFirst("")
                        .replaceAll("['’]s\\b", "s")
                        .replaceFirst("^% ?(of )?", "share of ")
                        .replaceAll("\\p{Sc} ?/", " per ")
                        .replaceAll("\\p{Sc} ?(19|20)\\d\\d", ""),
                fallback);
        if (name.length() > LONGEST && name.lastIndexOf('_', LONGEST) > 0) {
            name = name.substring(0, name.lastIndexOf('_', LONGEST));
        }
        name = name.replaceFirst("(_(and|of|to|for|the|in|from|with))+$", "");
        // "6 EUR/t" would be ambiguous beside an item called t.
        return Units.find(name) != null ? name + "_value" : name;
    }

    private String unique(String stem, Set<String> taken) {
        String name = stem;
        while (!taken.add(name)) {
            name = stem + "_" + (repeats.merge(stem, 1, Integer::sum) + 1);
        }
        return name;
    }

    /** What to write in one part's formula to mean another. */
    String path(Part from, Part to) {
        String path = to.name;
        Part first = to;
        while (!first.equals(lookUp(first.name, from)) && first.parent != null && !first.parent.isTop()) {
            first = first.parent;
            path = first.name + "." + path;
        }
        return path;
    }

    private @Nullable Part lookUp(String name, Part from) {
        for (Part scope = from.parent; scope != null; scope = scope.parent) {
            Part found = requireNonNull(scopes.get(scope)).get(name);
            if (found != null && !found.equals(from)) {
                return found;
            }
        }
        return null;
    }
}
