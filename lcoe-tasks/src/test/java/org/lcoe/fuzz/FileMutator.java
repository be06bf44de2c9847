package org.lcoe.fuzz;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.lcoe.data.table.Workbooks;

/** Changes cells, XML, JSON and bytes. */
final class FileMutator {
    private static final String[] CELLS = {
        "",
        "",
        "-",
        "-3",
        "1,5",
        "1.200",
        "1 200",
        "12%",
        "5 kW",
        "3 m",
        "7 s",
        "2 kn",
        "0.5-1.0",
        "2-1",
        "<1",
        ">9",
        "[1, 2)",
        "(40)",
        "€5",
        "$5",
        "5 k€",
        "5 EUR/kW",
        "5 EUR/yr",
        "NaN",
        "#REF!",
        "1e999",
        "Total",
        "Subtotal",
        "Total CAPEX",
        "OPEX",
        "Decommissioning",
        "Te/Hs",
        "Hs (ft)",
        "Speed",
        "1.1",
        "1.2.3",
        "2.0",
        "  Indented",
        "    Deeper",
        "Level 1",
        "Qty",
        "Unit price",
        "Unit",
        "Baseline",
        "High",
        "±20%",
        "-99%/+1%",
        "emerging",
        "Discount rate",
        "Lifetime",
        "AEP (MWh)",
        "Rated power (kW)",
        "FCR",
        "Availability",
        "\"",
        "=1+1",
        "*/",
        "source",
        "capex",
        "\ud83c\udf0a",
        "İ",
        "sep=;"
    };
    private static final Pattern PIECE = Pattern.compile("</?\\w+|\"[^\"]*\"|[\\w.+-]+|\\S");
    private static final String[] PIECES = {
        "",
        "\"\"",
        "\"-1\"",
        "\"s\"",
        "\"b\"",
        "\"e\"",
        "\"99999999999\"",
        "null",
        "true",
        "{",
        "[",
        "<v",
        "<c",
        "<row",
        "</c",
        "&x;"
    };

    private FileMutator() {}

    /** Comma-separated text with a few cells, rows or columns changed. */
    static String cells(String csv, Dice dice) {
        List<List<String>> rows = new ArrayList<>();
        csv.lines().forEach(line -> rows.add(new ArrayList<>(Arrays.asList(line.split(",", -1)))));
        for (int edits = dice.oneIn(3) ? dice.below(6) : 1; edits > 0; edits--) {
            List<String> row = dice.pick(rows);
            int column = dice.below(row.size());
            switch (dice.below(10)) {
                case 0 -> rows.add(dice.below(rows.size()), new ArrayList<>(row));
                case 1 -> Collections.swap(rows, dice.below(rows.size()), dice.below(rows.size()));
                case 2 ->
                    rows.forEach(
                            each -> each.add(Math.min(column, each.size()), dice.oneIn(2) ? "" : dice.pick(CELLS)));
                case 3 -> rows.subList(1 + dice.below(rows.size()), rows.size()).clear();
                case 4, 5 -> row.set(column, dice.awkwardNumber());
                default -> row.set(column, dice.pick(CELLS));
            }
        }
        return String.join("\n", rows.stream().map(row -> String.join(",", row)).toList());
    }

    static byte[] csv(String csv, Dice dice) {
        String text = cells(csv, dice);
        text = dice.oneIn(4) ? text.replace(",", dice.pick(";", "\t")).replace(".", dice.pick(".", ",")) : text;
        byte[] bytes = text.getBytes(dice.oneIn(8) ? UTF_16 : UTF_8);
        return dice.oneIn(8) ? bytes(bytes, dice) : bytes;
    }

    static byte[] workbook(String csv, Dice dice) {
        String styled = Pattern.compile("(?<=\\d)(?=,)")
                .matcher(cells(csv, dice))
                .replaceAll(at -> dice.oneIn(30) ? "@" + dice.below(8) : "");
        Map<String, String> parts = Workbooks.parts("Sheet", styled.replace("<", "≤"));
        if (dice.oneIn(3)) {
            parts.compute(dice.pick(List.copyOf(parts.keySet())), (name, xml) -> pieces(xml, dice));
        }
        byte[] bytes = Workbooks.zip(parts);
        return dice.oneIn(8) ? bytes(bytes, dice) : bytes;
    }

    /** XML or JSON with a few of its pieces changed. */
    static String pieces(String document, Dice dice) {
        String text = document;
        for (int edits = dice.oneIn(3) ? 1 + dice.below(4) : 1; edits > 0; edits--) {
            List<MatchResult> pieces = PIECE.matcher(text).results().toList();
            List<MatchResult> numbers = pieces.stream()
                    .filter(piece -> piece.group().matches("-?\\d.*"))
                    .toList();
            boolean ofNumber = !numbers.isEmpty() && !dice.oneIn(3);
            MatchResult piece = dice.pick(ofNumber ? numbers : pieces);
            String other = dice.oneIn(2) ? dice.pick(PIECES) : dice.pick(pieces).group();
            text = text.substring(0, piece.start())
                    + (ofNumber ? dice.pick("", "-") + dice.awkwardNumber() : other)
                    + text.substring(piece.end());
        }
        return text;
    }

    static byte[] bytes(byte[] original, Dice dice) {
        byte[] bytes = Arrays.copyOf(original, dice.oneIn(4) ? dice.below(original.length + 1) : original.length);
        for (int edits = dice.below(4); edits >= 0 && bytes.length > 0; edits--) {
            bytes[dice.below(bytes.length)] = (byte) dice.below(256);
        }
        return bytes;
    }
}
