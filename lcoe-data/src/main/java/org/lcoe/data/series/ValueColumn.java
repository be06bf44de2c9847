package org.lcoe.data.series;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lcoe.data.table.AxisUnit;
import org.lcoe.data.table.AxisUnit.Quantity;
import org.lcoe.data.table.TableException;
import org.lcoe.engine.vocabulary.ColumnRole;

/** A column of heights, periods or speeds, and its unit. */
final class ValueColumn {
    private static final Pattern WITH_UNIT = Pattern.compile("([+-]?[\\d.,]++) ?(\\p{L}[\\p{L}/]{0,9})");
    private static final Pattern NINES = Pattern.compile("-?9+(?:[.,]9*0*)?");
    private static final Pattern THOUSANDS = Pattern.compile("-?[1-9]\\d{0,2},\\d{3}");
    private static final Pattern UNIT_IN_NOTE =
            Pattern.compile("(?<![\\p{L}\\d/])(?<!\\d )\\p{L}+(?:/\\p{L}+|[ .]s[*^]*-1)?(?![\\p{L}\\d])");

    final int index;
    final ColumnRole role;
    final ColumnName name;
    /** How the model would name it. */
    final String choice;

    /** The column of its quality flags, as VHM0_QC; -1 for none. */
    private final int flags;

    private final Quantity quantity;
    private final @Nullable AxisUnit unit;

    ValueColumn(FileHead head, int index, ColumnRole role, @Nullable String givenUnit) throws TableException {
        this.index = index;
        this.role = role;
        name = head.name(index);
        choice = head.choice(role, index);
        Pattern flagged = Pattern.compile("(?i)" + Pattern.quote(name.text()) + "[ _](qc|qc_agg|flag|qc[ _]flag)");
        flags = IntStream.range(0, head.names.size())
                .filter(i -> flagged.matcher(head.name(i).text()).matches())
                .findFirst()
                .orElse(-1);
        quantity = role == ColumnRole.HEIGHT
                ? Quantity.HEIGHT
                : role == ColumnRole.PERIOD ? Quantity.PERIOD : Quantity.SPEED;
        String written = writtenUnit(head);
        AxisUnit inFile = fitting(written);
        AxisUnit given = givenUnit == null ? null : fitting(givenUnit);
        String column = head.headings.file() + ": the column " + FieldRow.quote(name.text());
        if (givenUnit != null && given == null) {
            throw new TableException(column + " cannot be in " + givenUnit, "write one of " + units());
        }
        if (given != null && inFile != null && !given.equals(inFile)) {
            throw new TableException(
                    column + " says that it is in " + written + ", and the model that it is in " + givenUnit,
                    "leave out the unit in the model, or mend the file");
        }
        if (given == null && inFile == null && !written.isEmpty()) {
            throw new TableException(
                    column + " is in " + FieldRow.quote(written) + ", which is no unit of a " + role.word(),
                    "write " + choice + " in " + units());
        }
        unit = given != null ? given : inFile != null ? inFile : unitInNotes(head);
    }

    private String writtenUnit(FileHead head) {
        List<String> written = new ArrayList<>(List.of(name.unit()));
        for (FieldRow row : head.beneath) {
            written.add(head.linesUp(row) ? row.at(index) : looseUnit(row));
        }
        if (!head.notes.isEmpty() && head.linesUp(head.notes.get(head.notes.size() - 1))) {
            written.add(head.notes.get(head.notes.size() - 1).at(index));
        }
        for (String text : written) {
            if (fitting(text) != null) {
                return text;
            }
        }
        // Beneath the headings there may also be a longer name, or a rule.
        return written.subList(0, 1 + head.beneath.size()).stream()
                .filter(text -> text.equals(name.unit())
                        || text.contains(" or ")
                        || text.matches("[(\\[]?\\p{L}{1,8}(/\\p{L}+)?[)\\]]?"))
                .filter(text -> !Figures.isLacking(text) && ColumnName.of(text).meaning() == null)
                .filter(text -> !text.matches("(?i)float\\d*|double|number|numeric|real"))
                .findFirst()
                .orElse("");
    }

    /** Of a row whose units cannot be told to their columns, those that this one could have. */
    private String looseUnit(FieldRow row) {
        return row.fields().stream()
                .filter(field -> fitting(field) != null && !field.equalsIgnoreCase("mm"))
                .distinct()
                .collect(Collectors.joining(" or "));
    }

    /** A note such as "# uo: eastward velocity (cm/s)" or "Units: knots". */
    private @Nullable AxisUnit unitInNotes(FileHead head) {
        Pattern about = Pattern.compile(
                "(?i)^\\W*units?\\b|(?<![\\p{L}\\d]|wind )" + Pattern.quote(name.text()) + "(?![\\p{L}\\d])");
        List<AxisUnit> found = new ArrayList<>();
        for (FieldRow note : head.notes) {
            String text = String.join(" ", note.fields());
            Matcher subject = about.matcher(text);
            if (subject.find()) {
                UNIT_IN_NOTE
                        .matcher(text.substring(subject.end()))
                        .results()
                        .map(word -> word.group().matches("(?i)mm|ms") ? null : fitting(word.group()))
                        .filter(each -> each != null)
                        .findFirst()
                        .ifPresent(found::add);
            }
        }
        return found.stream().distinct().count() == 1 ? found.get(0) : null;
    }

    private @Nullable AxisUnit fitting(String text) {
        AxisUnit named = ColumnName.unitNamed(text);
        return named != null && named.quantity() == quantity ? named : null;
    }

    String units() {
        return quantity == Quantity.HEIGHT
                ? "m, cm, mm or ft"
                : quantity == Quantity.PERIOD ? "s" : "m/s, cm/s, mm/s, ft/s, km/h or knots";
    }

    /** The number in a field, which may have a unit behind it; NaN for none. */
    static double numberIn(String field) {
        Matcher parts = WITH_UNIT.matcher(field);
        return Figures.parse(parts.matches() && ColumnName.unitNamed(parts.group(2)) != null ? parts.group(1) : field);
    }

    /** In m, s or m/s; NaN where it is lacking. */
    double read(FieldRow row) throws TableException {
        String field = row.at(index);
        double value = Figures.parse(field);
        double size = unit == null ? 1 : unit.size();
        if (Double.isNaN(value) && !Figures.isLacking(field)) {
            Matcher parts = WITH_UNIT.matcher(Figures.plain(field));
            AxisUnit own = parts.matches() ? fitting(parts.group(2)) : null;
            value = own == null || (unit != null && !own.equals(unit)) ? Double.NaN : Figures.parse(parts.group(1));
            if (own == null || Double.isNaN(value)) {
                throw row.fault(
                        index, "is not a number in the column's unit", "write the number, or leave the cell empty");
            }
            size = own.size();
        }
        if (size < 0.01 && THOUSANDS.matcher(field).matches()) {
            throw row.fault(index, "may have a decimal comma or thousands", "save the file without either");
        }
        boolean code = Figures.isCode(value)
                || (!isPossible(value * size) && NINES.matcher(field).matches());
        return code ? Double.NaN : value * size;
    }

    /** Copernicus, SeaDataNet and QARTOD all give a bad value the flag 4. */
    boolean isFlaggedBad(FieldRow row) {
        return flags >= 0 && Figures.parse(row.at(flags)) == 4;
    }

    /** Whether any sea has that value. A speed may have the sign of ebb or flood. */
    boolean isPossible(double value) {
        return quantity == Quantity.SPEED
                ? Math.abs(value) < 9
                : value >= 0 && value <= (quantity == Quantity.HEIGHT ? 25 : 50);
    }
}
