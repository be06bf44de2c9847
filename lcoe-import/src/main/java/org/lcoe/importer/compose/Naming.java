package org.lcoe.importer.compose;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.unit.Units;
import org.lcoe.engine.vocabulary.Section;
import org.lcoe.engine.vocabulary.Vocabulary;
import org.lcoe.importer.Labels;
import org.lcoe.importer.book.BookCell;
import org.lcoe.importer.book.CellCaptions;
import org.lcoe.importer.book.UnitReader;
import org.lcoe.importer.translate.Expr;

/** Names and labels the parts of a model from the text beside their cells, and finds the shortest path between two. */
final class Naming {
    /** Labels that say nothing without the title above them. */
    private static final Pattern VAGUE =
            Pattern.compile("(sub ?|grand )?(totals?|sum|costs?|value|amount|rate|average)?");

    private static final Pattern NUMBERING = Pattern.compile("^\\d+(\\.\\d+)+\\.? +|^\\d+\\. +");
    private static final Pattern DANGLING = Pattern.compile("(_(and|of|to|for|the|in|from|with|per))+$");
    private static final int MOST_WORDS = 3;
    private static final int LONGEST_SHEET = 20;
    private static final int LONGEST = 32;

    private final CellCaptions captions;
    private final Predicate<BookCell> priced;
    private final Map<Part, Map<String, Part>> scopes = new HashMap<>();
    /** What no nested part may be called, or it would hide a name of the top level. */
    private final Set<String> reserved = new HashSet<>();

    private final Set<String> summedRows = new HashSet<>();
    private final Map<String, Integer> repeats = new HashMap<>();

    Naming(CellCaptions captions, Predicate<BookCell> priced, Part top) {
        this.priced = priced;
        this.captions = captions;
        Stream.of(Section.values()).forEach(section -> reserved.add(section.word()));
        top.members.forEach(part -> reserved.add(part.name));
        reserved.addAll(
                List.of("pi", "aep", "rated_power", "hours_per_year", "placeholders", "power_matrix", "sea_states"));
        top.visit(part -> part.cells.stream().filter(cell -> !part.param).forEach(cell -> summedRows.add(rowOf(cell))));
        top.members.forEach(section -> section.visit(this::nameMembers));
        Set<String> taken = new HashSet<>(reserved);
        Vocabulary.names().forEach(name -> taken.add(name.word()));
        top.visit(part -> taken.add(part.name));
        for (Part sheet : top.members) {
            if (sheet.name.isEmpty()) {
                String stem = Stream.of(nameOf(sheet.label.replaceAll("[()]", " "), "sheet")
                                .split("_", -1))
                        .filter(word -> !word.equals("and"))
                        .limit(MOST_WORDS)
                        .reduce((words, word) ->
                                (words + word).length() < LONGEST_SHEET ? words + "_" + word : words + " ")
                        .orElse("sheet")
                        .replaceFirst(" .*", "");
                sheet.name = unique(taken.contains(stem) || Units.find(stem) != null ? stem + "_inputs" : stem, taken);
            } else if (!sheet.cells.isEmpty()) {
                sheet.label = captions.label(sheet.cells.get(0));
            }
        }
        top.visit(part -> scopes.put(
                part,
                part.members.isEmpty()
                        ? Map.of()
                        : part.members.stream().collect(Collectors.toMap(m -> m.name, m -> m))));
    }

    private static String rowOf(BookCell cell) {
        return cell.page().name() + "!" + cell.row();
    }

    private void nameMembers(Part group) {
        List<Part> unnamed =
                group.members.stream().filter(member -> member.name.isEmpty()).toList();
        for (Part member : group.members) {
            member.label = member.name.isEmpty()
                    ? ownLabel(member)
                    : member.cells.isEmpty() ? "" : captions.label(member.cells.get(0));
        }
        for (Part part : unnamed) {
            part.name = nameOf(part.label, "item");
            // A quantity or a price on the row of a cost is not that cost.
            if (part.param && summedRows.contains(rowOf(part.cells.get(0)))) {
                qualify(part, captions.column(part.cells.get(0)), 0);
            }
        }
        tellApart(unnamed, part -> part.label);
        for (Function<BookCell, String> qualifier : List.<Function<BookCell, String>>of(
                captions::column, captions::upperHeading, captions::section, BookCell::place)) {
            tellApart(unnamed, part -> part.cells.isEmpty() ? "" : qualifier.apply(part.cells.get(0)));
        }
        Set<String> taken = new HashSet<>(reserved);
        for (Part part : unnamed) {
            part.name = DANGLING.matcher(part.name).replaceFirst("");
            // "6 EUR/t" would be ambiguous beside an item called t.
            String suffix = !reserved.contains(part.name) && Units.find(part.name) == null
                    ? ""
                    : part.isCost() ? "_items" : "_value";
            part.name = unique(part.name + suffix, taken);
        }
    }

    /** Gives parts of one name the words in which their qualifiers differ. */
    private static void tellApart(List<Part> parts, Function<Part, String> qualifier) {
        for (List<Part> alike :
                parts.stream().collect(Collectors.groupingBy(part -> part.name)).values()) {
            List<String> texts = alike.size() == 1
                    ? List.of()
                    : alike.stream().map(qualifier).toList();
            List<List<String>> words =
                    texts.stream().map(Naming::wordsOf).distinct().toList();
            if (words.size() > 1) {
                int shared = (int) IntStream.iterate(0, i -> i + 1)
                        .takeWhile(i -> words.stream()
                                .allMatch(each -> i < each.size()
                                        && each.get(i).equals(words.get(0).get(i))))
                        .count();
                IntStream.range(0, alike.size()).forEach(i -> qualify(alike.get(i), texts.get(i), shared));
            }
        }
    }

    private static List<String> wordsOf(String qualifier) {
        String plain = Labels.plain(plainer(qualifier).replaceAll("\\(\\P{L}*\\)|[#%&]", " "));
        return Stream.of(plain.split("[^\\p{L}0-9]+", -1))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    private static void qualify(Part part, String qualifier, int skipped) {
        wordsOf(qualifier).stream().skip(skipped).limit(MOST_WORDS).forEach(word -> part.name += "_" + word);
        if (!qualifier.isEmpty() && !part.label.contains(qualifier)) {
            part.label += ", " + NUMBERING.matcher(qualifier).replaceFirst("");
        }
    }

    private String ownLabel(Part part) {
        if (part.cells.isEmpty()) {
            // A term of a sum is called after its price, which is mostly its first cell.
            List<BookCell> named = part.formula == null ? List.of() : part.formula.cells();
            String label = named.isEmpty()
                    ? ""
                    : captions.label(named.stream().filter(priced).findFirst().orElse(named.get(0)));
            return label.isEmpty() ? "Other" : part.formula instanceof Expr.Negative ? "Less " + label : label;
        }
        for (BookCell cell : part.cells) {
            if (!isVague(captions.title(cell))) {
                return captions.title(cell);
            }
        }
        BookCell cell = part.cells.get(0);
        String label = captions.label(cell);
        String section = NUMBERING.matcher(captions.section(cell)).replaceFirst("");
        String own = label.isEmpty() ? "cell " + cell.place() : label;
        return section.isEmpty() ? own : section + ", " + own;
    }

    private static boolean isVague(String label) {
        return VAGUE.matcher(Labels.words(label)).matches()
                || (UnitReader.isUnit(label) && !label.matches("\\p{L}{4,}"));
    }

    private static String plainer(String label) {
        return NUMBERING
                .matcher(label)
                .replaceFirst("")
                .replaceAll("['’]s\\b", "s")
                .replaceFirst("^[\\d.,]* ?% ?(of )?", "share of ")
                .replaceFirst("^# ?of ", "")
                .replaceAll("\\p{Sc} ?(19|20)\\d\\d", "")
                .replaceAll("\\p{Sc} ?/|/(?=[Yy]ear|[Dd]ay)", " per ");
    }

    private static String nameOf(String label, String fallback) {
        String name = Labels.name(plainer(label), fallback);
        if (name.length() > LONGEST && name.lastIndexOf('_', LONGEST) > 0) {
            name = name.substring(0, name.lastIndexOf('_', LONGEST));
        }
        return DANGLING.matcher(name).replaceFirst("");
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
