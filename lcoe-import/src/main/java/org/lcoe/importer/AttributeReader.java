package org.lcoe.importer;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lcoe.data.table.Cell;
import org.lcoe.data.table.Numeral;
import org.lcoe.engine.vocabulary.LearningCategory;
import org.lcoe.importer.ColumnRoles.Role;

/** Reads the columns of uncertainty, learning and source. */
final class AttributeReader {
    private static final Map<String, String> CLASSES = Map.of(
            "very high", "very_high",
            "high", "high",
            "medium high", "medium_high",
            "high medium", "medium_high",
            "medium", "medium",
            "low medium", "low_medium",
            "medium low", "low_medium",
            "low", "low",
            "very low", "very_low");
    private static final Pattern NOTHING = Pattern.compile("|none|n a|na|propagated|aggregated|assigned");
    private static final Pattern RANGE =
            Pattern.compile("[-−–] ?([\\d.,]+) ?%? ?(?:/|to|\\.\\.|…|;|,)? ?\\+ ?([\\d.,]+) ?%");
    private static final Pattern PLUS_MINUS = Pattern.compile("(?:±|\\+/?-) ?([\\d.,]+) ?%");

    private final ColumnRoles columns;
    private final Notes notes;
    private final int uncertainties;
    private final int learnings;
    private final boolean uncertaintyInFractions;
    private final boolean learningInFractions;

    AttributeReader(ColumnRoles columns, Notes notes) {
        this.columns = columns;
        this.notes = notes;
        // A column of classes is what was assigned; one of percentages beside it is derived from it.
        uncertainties = columns.best(Role.UNCERTAINTY, cell -> className(cell) != null);
        learnings = columns.best(Role.LEARNING, cell -> Numeral.of(cell) != null);
        uncertaintyInFractions = isInFractions(uncertainties);
        learningInFractions = isInFractions(learnings);
    }

    /** Gives the lines their attributes. A group gets only those that nothing in it has: its own are their result. */
    void read(List<Line> lines) {
        for (Line line : lines) {
            read(line.members);
            if (line.ownsRow) {
                line.source = columns.all(Role.SOURCE).stream()
                        .map(line.row::text)
                        .filter(text -> !text.isEmpty())
                        .collect(Collectors.joining("; "));
                if (line.sum() != 0) {
                    readUncertainty(line);
                    readLearning(line);
                }
            }
            boolean learns = line.attributes.stream().anyMatch(attribute -> attribute.startsWith("learning"));
            if (!learns && line.baseline != null) {
                if (!line.isGroup() && line.baseline.value() != line.sum()) {
                    notes.add(line, "has its baseline left out: it has no learning rate");
                }
                line.baseline = null;
            }
        }
    }

    private void readUncertainty(Line line) {
        Cell cell = line.row.at(uncertainties);
        if (cell == null || saysNothing(cell) || isBelow(line, "uncertainty")) {
            return;
        }
        String name = className(cell);
        Matcher range = RANGE.matcher(cell.text());
        Matcher plusMinus = PLUS_MINUS.matcher(cell.text());
        double percent = percent(cell, uncertaintyInFractions);
        if (name != null) {
            line.attributes.add("uncertainty " + name);
        } else if (range.matches() && number(range.group(1)) < 100 && number(range.group(2)) > 0) {
            addRange(line, number(range.group(1)), number(range.group(2)));
        } else if (plusMinus.matches() && number(plusMinus.group(1)) > 0 && number(plusMinus.group(1)) < 100) {
            addRange(line, number(plusMinus.group(1)), number(plusMinus.group(1)));
        } else if (percent > 0 && percent <= 100) {
            line.attributes.add("uncertainty " + ModelWriter.number(percent) + "%");
        } else if (percent != 0) {
            notes.add(
                    line,
                    "has its uncertainty left out: " + cell.quoted() + " is not a class, a percentage or a range");
        }
    }

    private void addRange(Line line, double down, double up) {
        notes.add("a range of uncertainty, such as ±20% or -30%/+80%, is taken to hold 80% of the outcomes");
        line.attributes.add("uncertainty range(-" + ModelWriter.number(down) + "%, +" + ModelWriter.number(up) + "%)");
    }

    private void readLearning(Line line) {
        Cell cell = line.row.at(learnings);
        if (cell == null || saysNothing(cell) || isBelow(line, "learning")) {
            return;
        }
        String word = Labels.plain(cell.text());
        double percent = percent(cell, learningInFractions);
        if (LearningCategory.named(word) != null) {
            line.attributes.add("learning " + word);
        } else if (percent != 0 && Math.abs(percent) < 50) {
            line.attributes.add("learning " + ModelWriter.number(percent) + "%");
        } else if (percent != 0) {
            notes.add(
                    line,
                    "has its learning left out: " + cell.quoted()
                            + " is not a rate below 50%; for a progress ratio of 90%, write 10%");
        }
    }

    private @Nullable String className(Cell cell) {
        String words =
                Labels.english(cell.text()).replaceAll("\\bmed\\b", "medium").replace(" to ", " ");
        if (words.matches("class ?[1-5]")
                || (cell.text().matches("[1-5]")
                        && Labels.plain(columns.heading(cell.column())).contains("class"))) {
            return "class " + words.charAt(words.length() - 1);
        }
        return CLASSES.get(words);
    }

    private static boolean saysNothing(Cell cell) {
        return NOTHING.matcher(Labels.plain(cell.text())).matches();
    }

    private static boolean isBelow(Line group, String keyword) {
        return group.members.stream()
                .anyMatch(member -> member.attributes.stream().anyMatch(attribute -> attribute.startsWith(keyword))
                        || isBelow(member, keyword));
    }

    /** Whether a column's bare numbers are fractions: all of them are below 1. */
    private boolean isInFractions(int column) {
        List<Cell> bare = columns.cellsOf(column).stream()
                .filter(cell -> !cell.style().percent() && !Double.isNaN(number(cell.text())))
                .toList();
        boolean fractions = bare.stream().allMatch(cell -> Math.abs(number(cell.text())) < 1);
        String heading = columns.heading(column);
        boolean saysPercent = heading.matches("(?i).*(%|percent|pct).*");
        if (bare.stream().anyMatch(cell -> number(cell.text()) != 0 && className(cell) == null)
                && fractions == saysPercent) {
            notes.add("the numbers under " + Labels.quoted(heading) + " are taken as "
                    + (fractions ? "fractions: 0.1 is 10%" : "percentages: 5 is 5%"));
        }
        return fractions;
    }

    /** NaN if the cell holds no percentage. No rate has thousands, so either mark is the decimal one. */
    private static double percent(Cell cell, boolean fractions) {
        Numeral numeral = Numeral.of(cell);
        if (numeral == null || !numeral.unit().matches("%?")) {
            return Double.NaN;
        }
        return smaller(numeral) * (fractions && numeral.unit().isEmpty() ? 100 : 1);
    }

    private static double number(String text) {
        Numeral numeral = Numeral.of(text);
        return numeral == null || !numeral.unit().isEmpty() ? Double.NaN : smaller(numeral);
    }

    private static double smaller(Numeral numeral) {
        return Double.isNaN(numeral.withPoint()) || Math.abs(numeral.withComma()) < Math.abs(numeral.withPoint())
                ? numeral.withComma()
                : numeral.withPoint();
    }
}
