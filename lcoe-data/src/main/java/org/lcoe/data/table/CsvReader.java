package org.lcoe.data.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Splits text into cells, at the separator that it declares or that sets its numbers apart. */
final class CsvReader {
    /** The comma is last because it also stands inside numbers. */
    private static final String SEPARATORS = "\t;|,";

    private static final Pattern DECLARATION = Pattern.compile("(?i)\"?sep=([^\\r\\n\"])\"?[,;\\t ]*+(?=[\\r\\n]|\\z)");
    private static final Pattern SPACE_BEFORE_QUOTE = Pattern.compile("(?<=[,;]) ++(?=\"[^,;\\r\\n\"])");
    private static final int SAMPLE_CHARACTERS = 200_000;
    private static final int MAX_SEPARATORS_IN_A_ROW = 1_100_000;

    private CsvReader() {}

    static Sheet read(String name, String content) throws TableException {
        if (content.indexOf('\0') >= 0) {
            throw new TableException(
                    name + " is neither text nor a workbook, or is UTF-16 without a byte-order mark",
                    "save it as CSV in UTF-8, or as .xlsx");
        }
        Matcher declaration = DECLARATION.matcher(content);
        boolean declared = declaration.lookingAt();
        String text = SPACE_BEFORE_QUOTE
                .matcher(declared ? content.substring(declaration.end()) : content)
                .replaceAll("");
        char separator = declared ? declaration.group(1).charAt(0) : separatorOf(text);
        refuseEndlessRow(name, text, separator);
        RowCollector rows = new RowCollector(name);
        int row = 0;
        try (CSVParser parser = CSVParser.parse(text, format(separator))) {
            for (CSVRecord record : parser) {
                row++;
                for (int i = 0; i < record.size(); i++) {
                    if (!record.get(i).isEmpty()) {
                        rows.add(Cell.ofText(row, i + 1, record.get(i), 0), 0);
                    }
                }
            }
        } catch (IOException | UncheckedIOException e) {
            throw new TableException(
                    name + ", row " + (row + 1) + ": a quotation mark is opened and never closed",
                    "close it, or remove it");
        }
        return new Sheet(name, rows.finish(), separator == ',', Set.of(), 0);
    }

    private static CSVFormat format(char separator) {
        return CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setTrailingData(true)
                .get();
    }

    /** The parser holds a whole row in memory before it hands over a cell. */
    private static void refuseEndlessRow(String name, String text, char separator) throws TableException {
        int count = 0;
        boolean quoted = false;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '"') {
                quoted = !quoted;
            } else if (!quoted && (c == '\n' || c == '\r')) {
                count = 0;
            } else if (!quoted && c == separator && ++count > MAX_SEPARATORS_IN_A_ROW) {
                throw RowCollector.tooManyCells(name);
            }
        }
    }

    private static char separatorOf(String text) {
        String sample = DeviceLibrary.TABLE
                .matcher(text.substring(0, Math.min(text.length(), SAMPLE_CHARACTERS)))
                .replaceAll("0");
        int[] scores =
                SEPARATORS.chars().map(c -> rowsWithNumbers(sample, (char) c)).toArray();
        int best = Arrays.stream(scores).max().orElse(0);
        for (int i = 0; i < scores.length; i++) {
            if (2 * scores[i] > best) {
                return SEPARATORS.charAt(i);
            }
        }
        return ',';
    }

    private static int rowsWithNumbers(String sample, char separator) {
        if (sample.indexOf(separator) < 0) {
            return 0;
        }
        int count = 0;
        try (CSVParser parser = CSVParser.parse(sample, format(separator))) {
            for (CSVRecord record : parser) {
                // A field that ends in a separator was split at padding, as in "1,<tab>2".
                if (record.size() > 1
                        && record.stream().noneMatch(field -> field.endsWith(",") || field.endsWith(";"))
                        && record.stream().anyMatch(field -> Numeral.of(Cell.ofText(1, 1, field, 0)) != null)) {
                    count++;
                }
            }
            return count;
        } catch (IOException | UncheckedIOException e) {
            return count;
        }
    }
}
