package org.lcoe.data.series;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lcoe.data.series.ColumnName.Meaning;
import org.lcoe.data.table.TableException;
import org.lcoe.engine.vocabulary.ColumnRole;

/** Chooses the columns that hold a series' values, and asks where the headings leave a choice. */
final class ValueColumns {
    private static final int MOST_OFFERED = 6;
    /** More headings than this that are numbers below 1 are a spectrum's. */
    private static final int FREQUENCIES = 5;

    /** A height and perhaps a period, a speed, or a speed's two components. */
    final List<ValueColumn> chosen = new ArrayList<>();

    final List<String> otherPeriods = new ArrayList<>();

    private final FileHead head;
    private final SeriesRequest request;

    ValueColumns(FileHead head, SeriesRequest request) throws TableException {
        this.head = head;
        this.request = request;
        boolean saysWaves = isGiven(ColumnRole.HEIGHT, ColumnRole.PERIOD);
        boolean saysCurrent = isGiven(ColumnRole.SPEED, ColumnRole.EAST, ColumnRole.NORTH);
        List<Integer> heights = headed(ColumnRole.HEIGHT);
        List<Integer> speeds = headed(ColumnRole.SPEED);
        List<Integer> east = headed(ColumnRole.NORTH).isEmpty() ? List.of() : headed(ColumnRole.EAST);
        boolean hasCurrent = !speeds.isEmpty() || !east.isEmpty();
        if (!saysWaves && !saysCurrent && !heights.isEmpty() && hasCurrent) {
            throw new TableException(
                    head.headings.file() + " has both waves and a speed, and a series is one or the other",
                    "write " + head.choice(ColumnRole.HEIGHT, heights.get(0)) + " or "
                            + (speeds.isEmpty()
                                    ? head.choice(ColumnRole.EAST, east.get(0))
                                    : head.choice(ColumnRole.SPEED, speeds.get(0)))
                            + " behind the file's name");
        }
        if (saysWaves || (!saysCurrent && !heights.isEmpty())) {
            choose(ColumnRole.HEIGHT, heights);
            choosePeriod();
        } else if (isGiven(ColumnRole.EAST, ColumnRole.NORTH)
                || (!saysCurrent && speeds.isEmpty() && !east.isEmpty())) {
            choose(ColumnRole.EAST, headed(ColumnRole.EAST));
            choose(ColumnRole.NORTH, headed(ColumnRole.NORTH));
        } else if (saysCurrent || hasCurrent) {
            choose(ColumnRole.SPEED, speeds);
        } else if (head.names.stream()
                        .filter(name -> Figures.parse(name.text()) < 1)
                        .count()
                > FREQUENCIES) {
            throw new TableException(
                    head.headings.file() + " holds spectra, and a series holds a height and a period",
                    "use the buoy's standard meteorological file, or work out Hm0 and Te from the spectra first");
        } else {
            throw head.fault(
                    "has no column that is known as a wave height or a current's speed",
                    "name it behind the file's name: column height \"…\" column period \"…\", or column speed \"…\"");
        }
    }

    private boolean isGiven(ColumnRole... roles) {
        return Stream.of(roles).anyMatch(request.columns()::containsKey);
    }

    private List<Integer> headed(ColumnRole role) {
        return IntStream.range(0, head.names.size())
                .filter(i -> head.name(i).role() == role)
                .boxed()
                .toList();
    }

    private void choosePeriod() throws TableException {
        List<Integer> all = headed(ColumnRole.PERIOD);
        List<Integer> energy = all.stream()
                .filter(i -> head.name(i).meaning() == Meaning.ENERGY_PERIOD)
                .toList();
        List<Integer> dominant = all.stream()
                .filter(i -> head.name(i).text().equalsIgnoreCase("DPD"))
                .toList();
        if (isGiven(ColumnRole.PERIOD)) {
            choose(ColumnRole.PERIOD, all);
        } else if (!energy.isEmpty() && !request.hasRatio()) {
            choose(ColumnRole.PERIOD, energy);
            all.stream()
                    .filter(i -> !energy.contains(i))
                    .forEach(i -> otherPeriods.add(head.name(i).text()));
        } else if (!all.isEmpty()) {
            choose(ColumnRole.PERIOD, energy.isEmpty() && !dominant.isEmpty() ? dominant : all);
        }
    }

    private void choose(ColumnRole role, List<Integer> candidates) throws TableException {
        SeriesRequest.Column given = request.columns().get(role);
        if (given == null && candidates.isEmpty()) {
            throw head.fault(
                    "has no column that is known as the " + role.word(),
                    "name it behind the file's name: column " + role.word() + " \"…\"");
        }
        if (given == null && candidates.size() > 1) {
            throw new TableException(
                    head.headings.file() + " has " + candidates.size() + " columns that may be the " + role.word(),
                    "write "
                            + candidates.stream()
                                    .limit(MOST_OFFERED)
                                    .map(i -> head.choice(role, i))
                                    .collect(Collectors.joining(" or "))
                            + " behind the file's name");
        }
        int index = given == null ? candidates.get(0) : head.find(given.heading());
        if (chosen.stream().anyMatch(column -> column.index == index)) {
            throw head.fault("cannot have two values in one column", "name another column for the " + role.word());
        }
        chosen.add(new ValueColumn(head, index, role, given == null ? null : given.unit()));
    }

    /** What else could be the period, to go into a sentence: NDBC's oldest files have an APD and no DPD. */
    String alternatives() {
        return headed(ColumnRole.PERIOD).stream()
                .filter(i -> hasPeriods() && i != chosen.get(1).index)
                .limit(MOST_OFFERED)
                .map(i -> ", or write " + head.choice(ColumnRole.PERIOD, i))
                .collect(Collectors.joining());
    }

    boolean isCurrent() {
        return chosen.get(0).role != ColumnRole.HEIGHT;
    }

    boolean hasPeriods() {
        return !isCurrent() && chosen.size() > 1;
    }

    /** Such as {@code Tp}; empty where the heading names no kind. */
    String periodKind() {
        Meaning meaning = hasPeriods() ? chosen.get(1).name.meaning() : null;
        return meaning == null ? "" : meaning.kind;
    }
}
