package org.lcoe.data.table;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lcoe.data.table.AxisUnit.Quantity;

/** What the words round a table say about it: which way it runs, and in which units. */
final class Captions {
    private static final Pattern HEIGHT = word("H_?s|H_?m_?[0o]|H_?sig|SWH|H|heights?|hauteur|altura|\\p{L}*höhe");
    private static final Pattern PERIOD = word("T_?[epzm]|T_?m?-?[01]\\d|T|periods?|période|per[ií]odo|\\p{L}*periode");
    private static final Pattern ENERGY_PERIOD = word("T_?e|energy period");
    private static final Pattern PEAK_PERIOD = word("T_?p|peak (?:wave )?period");
    private static final Pattern CROSSING_PERIOD = word("T_?z|T_?m?02|zero.(?:up.?)?crossing");
    private static final Pattern FREQUENCY = word("Hz|rad/s");
    private static final Pattern SPEED = word("speed|velocity|m/s|knots");
    private static final Pattern DOWN = Pattern.compile("[↓⬇▼]|(?i:\\b(?:down|rows?)\\b)");
    private static final Pattern ACROSS = Pattern.compile("[→➡►]|->|(?i:\\b(?:across|columns?|cols?)\\b)");
    private static final Pattern UNIT =
            Pattern.compile("(?<![\\p{L}/])(?<!\\d ?)(\\p{L}+(?:/\\p{L}+)?)(?![\\p{L}\\d])");
    private static final Pattern POWER_UNIT =
            Pattern.compile("(?:[(\\[_/] ?|\\bin |^|(?i:power),? )((?i:[kMG]W)|W)e?(?![\\p{L}/\\d])");
    private static final int LONGEST = 200;

    private final Sheet sheet;
    private final TableLayout layout;
    private final List<Cell> corner = new ArrayList<>();
    /** Titles beside the rows' headings. */
    private final List<Cell> side = new ArrayList<>();
    /** Titles above the columns. */
    private final List<Cell> top = new ArrayList<>();

    Captions(Sheet sheet, TableLayout layout) {
        this.sheet = sheet;
        this.layout = layout;
        Row header = layout.header;
        List<Row> above = layout.above;
        int last = above.size() - 1;
        if (header == null) {
            // A curve's titles, and a row of units below them.
            for (int i = last; i >= 0 && i >= last - 1 && above.get(i).at(layout.columns.get(0)) != null; i--) {
                side.addAll(above.get(i).leftOf(layout.key + 1));
                top.add(above.get(i).rightOf(layout.columns.get(0) - 1).get(0));
            }
        } else {
            corner.addAll(header.leftOf(layout.key + 1));
            int index = above.get(last).number() == header.number() ? last : last - 1;
            if (index < last) {
                side.addAll(above.get(last).leftOf(layout.key + 1));
            }
            if (index > 0 && above.get(index - 1).cells().size() <= 2) {
                top.addAll(above.get(index - 1).rightOf(layout.key));
                if (corner.isEmpty() && !top.isEmpty()) {
                    side.addAll(above.get(index - 1).leftOf(layout.key + 1));
                }
            }
            layout.body.forEach(row -> side.addAll(row.leftOf(layout.key)));
        }
    }

    private static Pattern word(String choices) {
        return Pattern.compile("(?iu)(?<![\\p{L}\\d])(?:" + choices + ")(?![\\p{L}\\d])");
    }

    static boolean namesAQuantity(String text) {
        return soleQuantity(cut(text)) != null || SPEED.matcher(cut(text)).find();
    }

    static boolean namesAnAxis(String text) {
        return HEIGHT.matcher(cut(text)).find() && PERIOD.matcher(cut(text)).find();
    }

    /** Whether periods run down the grid, and heights along it. */
    boolean isTransposed(List<Heading> down) throws TableException {
        Set<Quantity> runsDown = EnumSet.noneOf(Quantity.class);
        addHint(runsDown, quantityOf(down), false);
        addHint(runsDown, quantityOf(layout.across), true);
        addHint(runsDown, soleQuantity(text(side)), false);
        addHint(runsDown, soleQuantity(text(top)), true);
        String text = text(corner);
        if (namesAnAxis(text)) {
            boolean heightFirst = start(HEIGHT, text) < start(PERIOD, text);
            boolean firstRunsAcross = start(ACROSS, text) < start(DOWN, text);
            runsDown.add(heightFirst != firstRunsAcross ? Quantity.HEIGHT : Quantity.PERIOD);
        } else if (runsDown.isEmpty() && soleQuantity(text) != null) {
            boolean pointsAcross = ACROSS.matcher(text).find();
            if (soleQuantity(text) == Quantity.PERIOD
                    && !pointsAcross
                    && !DOWN.matcher(text).find()) {
                throw sheet.fault(
                        corner.get(corner.size() - 1),
                        "the corner names the period, but not whether it runs down or along the grid",
                        "write Hs/Te if heights run down, or Te/Hs if periods do");
            }
            addHint(runsDown, soleQuantity(text), pointsAcross);
        }
        if (runsDown.size() > 1) {
            throw sheet.fault(
                    corner.isEmpty() ? down.get(0).cell() : corner.get(corner.size() - 1),
                    "the corner, titles and units disagree on whether heights or periods run down the grid",
                    "write Hs/Te in the corner if heights run down, or Te/Hs if periods do, and mend the rest");
        }
        return runsDown.contains(Quantity.PERIOD);
    }

    private static void addHint(Set<Quantity> runsDown, @Nullable Quantity quantity, boolean across) {
        if (quantity == Quantity.HEIGHT || quantity == Quantity.PERIOD) {
            runsDown.add((quantity == Quantity.HEIGHT) != across ? Quantity.HEIGHT : Quantity.PERIOD);
        }
    }

    private static @Nullable Quantity quantityOf(List<Heading> headings) {
        AxisUnit unit = headings.get(0).unit();
        return unit != null ? unit.quantity() : soleQuantity(headings.get(0).label());
    }

    private static @Nullable Quantity soleQuantity(String text) {
        boolean height = HEIGHT.matcher(text).find();
        if (height == PERIOD.matcher(text).find()) {
            return null;
        }
        return height ? Quantity.HEIGHT : Quantity.PERIOD;
    }

    /** The unit that the captions give for an axis; m, s or m/s if they give none. */
    AxisUnit unitOf(Quantity quantity) throws TableException {
        for (Cell cell : quantity == Quantity.SPEED ? side : all()) {
            String text = cut(cell.text());
            if (FREQUENCY.matcher(text).find()) {
                throw sheet.fault(cell, cell.quoted() + " gives frequencies", "head the bins with periods in s");
            }
            boolean isWave = soleQuantity(text) != null && !SPEED.matcher(text).find();
            if (quantity == Quantity.SPEED
                    && (isWave || POWER_UNIT.matcher(text).find())) {
                throw sheet.fault(cell, cell.quoted() + " stands where a curve has its speed", TableLayout.SHAPES);
            }
            // In "Hs [ft]/Te" and "speed_knots" the unit is a word of its own; in "cm/s" the slash is part of it.
            Matcher words = UNIT.matcher(quantity == Quantity.SPEED ? text : text.replace('/', ' '));
            while (words.find()) {
                AxisUnit unit = AxisUnit.named(words.group(1));
                if (unit != null && unit.quantity() == quantity) {
                    return unit;
                }
            }
        }
        for (Cell cell : quantity == Quantity.SPEED ? top : List.<Cell>of()) {
            if (SPEED.matcher(cut(cell.text())).find()
                    && !SPEED.matcher(text(side)).find()) {
                throw sheet.fault(cell, "the speed is in the second column", TableLayout.SHAPES);
            }
        }
        return new AxisUnit(quantity, 1);
    }

    /** The kind of period that the captions name; empty if they name none, or several. */
    String period() {
        String text = text(all());
        List<String> kinds = new ArrayList<>();
        if (ENERGY_PERIOD.matcher(text).find()) {
            kinds.add("Te");
        }
        if (PEAK_PERIOD.matcher(text).find()) {
            kinds.add("Tp");
        }
        if (CROSSING_PERIOD.matcher(text).find()) {
            kinds.add("Tz");
        }
        return kinds.size() == 1 ? kinds.get(0) : "";
    }

    /** Refuses a table whose captions give another unit of power than the model does. */
    void checkPowerUnit(String declared) throws TableException {
        List<Cell> cells = all();
        layout.above.stream().filter(row -> row.cells().size() == 1).forEach(row -> cells.addAll(row.cells()));
        for (Cell cell : cells) {
            Matcher unit = POWER_UNIT.matcher(cut(cell.text()));
            if (unit.find()) {
                if (unit.group(1).toLowerCase(Locale.ROOT).equals(declared.toLowerCase(Locale.ROOT))) {
                    return;
                }
                throw sheet.fault(
                        cell,
                        cell.quoted() + " says " + unit.group(1) + ", but the model reads the table in " + declared,
                        "write the table's unit after \"in\", or mend the file");
            }
        }
    }

    private List<Cell> all() {
        List<Cell> cells = new ArrayList<>(corner);
        cells.addAll(top);
        cells.addAll(side);
        return cells;
    }

    private static String text(List<Cell> cells) {
        return String.join(
                " ", cells.stream().limit(LONGEST).map(cell -> cut(cell.text())).toList());
    }

    private static String cut(String text) {
        return text.substring(0, Math.min(text.length(), LONGEST));
    }

    private static int start(Pattern pattern, String text) {
        Matcher matcher = pattern.matcher(text);
        return matcher.find() ? matcher.start() : Integer.MAX_VALUE;
    }
}
