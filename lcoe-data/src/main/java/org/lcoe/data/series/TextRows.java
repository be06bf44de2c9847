package org.lcoe.data.series;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;
import org.lcoe.data.table.TableException;
import org.lcoe.data.text.Decoding;

/** Streams a text file. A CSV parser would not do: it knows no runs of spaces, and trips over a quote in a comment. */
final class TextRows implements FieldRows {
    private static final long MAX_BYTES = 1_000_000_000;
    private static final int MAX_LINE = 100_000;
    private static final int SAMPLE_BYTES = 65_536;
    private static final int SAMPLE_LINES = 1000;
    private static final int SAMPLE_CHARACTERS = 2_000_000;
    private static final char SPACES = ' ';
    /** The comma is last because it also stands inside numbers. */
    private static final String SEPARATORS = ";\t|,";

    private static final Pattern DECLARATION = Pattern.compile("(?i)\"?sep=([^\"])\"?[,;\\t ]*");
    private static final Pattern MARK = Pattern.compile("^(?:[#%!]+|//)");
    private static final Pattern ERROR_VALUE = Pattern.compile("#(?:N/A|REF!|VALUE!|DIV/0!|NUM!|NAME\\?)");

    private final String name;
    private final Reader in;
    private final char[] buffer = new char[SAMPLE_BYTES];
    private final StringBuilder text = new StringBuilder();
    private final Deque<String> ahead = new ArrayDeque<>();
    private int position;
    private int filled;
    private long total;
    private boolean afterReturn;
    private int number;
    private char separator;

    private TextRows(String name, Reader in) {
        this.name = name;
        this.in = in;
    }

    static TextRows open(Path file) throws TableException {
        String name = String.valueOf(file.getFileName());
        TextRows rows;
        try {
            if (Files.size(file) > MAX_BYTES) {
                throw tooLarge(name);
            }
            Charset charset = charsetOf(file, name);
            rows = new TextRows(name, new InputStreamReader(unpacked(file), charset));
        } catch (IOException e) {
            throw unreadable(name);
        }
        try {
            rows.findSeparator();
            return rows;
        } catch (TableException e) {
            rows.close();
            throw e;
        }
    }

    /** NDBC serves its years in gzip. */
    private static InputStream unpacked(Path file) throws IOException {
        InputStream in = new BufferedInputStream(Files.newInputStream(file));
        try {
            in.mark(2);
            boolean packed = (in.read() | in.read() << 8) == GZIPInputStream.GZIP_MAGIC;
            in.reset();
            return packed ? new GZIPInputStream(in) : in;
        } catch (IOException e) {
            in.close();
            throw e;
        }
    }

    private static TableException tooLarge(String name) {
        return new TableException(
                name + " is larger than the limit of 1 GB", "keep only the columns of time and sea state");
    }

    private static Charset charsetOf(Path file, String name) throws IOException, TableException {
        try (InputStream in = unpacked(file)) {
            byte[] start = in.readNBytes(SAMPLE_BYTES);
            int end = start.length;
            // The sample may end inside a character.
            while (start.length == SAMPLE_BYTES && end > SAMPLE_BYTES - 4 && start[end - 1] < 0) {
                end--;
            }
            Charset charset = Decoding.charsetOf(Arrays.copyOf(start, end));
            String sample = new String(start, 0, Math.min(end, 256), charset);
            if (sample.indexOf('\0') >= 0 || sample.startsWith("HDF", 1)) {
                throw new TableException(
                        name + " is neither text nor a workbook", "export NetCDF, GRIB or HDF5 as CSV in UTF-8");
            }
            return charset;
        }
    }

    private static TableException unreadable(String name) {
        return new TableException(
                name + " cannot be read",
                "check that it is whole, that you may read it, and that no other program has locked it");
    }

    private void findSeparator() throws TableException {
        int characters = 0;
        while (ahead.size() < SAMPLE_LINES && characters < SAMPLE_CHARACTERS) {
            String line = readLine();
            if (line == null) {
                break;
            }
            characters += line.length();
            ahead.add(ahead.isEmpty() && line.startsWith("\uFEFF") ? line.substring(1) : line);
        }
        Matcher declared = DECLARATION.matcher(ahead.isEmpty() ? "" : ahead.getFirst());
        if (declared.matches()) {
            separator = declared.group(1).charAt(0);
            ahead.removeFirst();
            number++;
            return;
        }
        List<String> records = ahead.stream()
                .filter(line -> !isComment(line) && digits(line) >= 3)
                .toList();
        separator = SPACES;
        for (int i = 0; i < SEPARATORS.length() && separator == SPACES; i++) {
            char mark = SEPARATORS.charAt(i);
            long parted = records.stream().filter(line -> parts(line, mark)).count();
            separator = 2 * parted > records.size() && !isDecimalMark(mark, records) ? mark : SPACES;
        }
    }

    private static long digits(String line) {
        return line.chars().filter(Character::isDigit).count();
    }

    /** A tab behind a comma only pads. */
    private static boolean parts(String line, char mark) {
        return line.strip().indexOf(mark) >= 0 && !(mark == '\t' && line.contains(",\t"));
    }

    /** Commas part no fields where only the records have them, and the headings do not. */
    private boolean isDecimalMark(char mark, List<String> records) {
        return mark == ','
                && records.stream().allMatch(line -> line.strip().contains(" ") && !line.contains("."))
                && ahead.stream()
                        .noneMatch(
                                line -> line.indexOf(',') >= 0 && line.chars().anyMatch(Character::isLetter));
    }

    static boolean isComment(String line) {
        char first = line.isEmpty() ? ' ' : line.charAt(0);
        return (first == '#' || first == '%' || first == '!' || line.startsWith("//"))
                && !ERROR_VALUE.matcher(line).lookingAt();
    }

    static String withoutMark(String line) {
        return MARK.matcher(line).replaceFirst("");
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public boolean isText() {
        return true;
    }

    @Override
    public boolean isSpaced() {
        return separator == SPACES;
    }

    @Override
    public @Nullable FieldRow next() throws TableException {
        for (String line = nextLine(); line != null; line = nextLine()) {
            int start = number;
            boolean comment = isComment(line);
            List<String> fields = split(comment ? withoutMark(line) : line, comment);
            // A spreadsheet puts the mark inside the quotes.
            if (!comment && !fields.isEmpty() && isComment(fields.get(0))) {
                comment = true;
                fields.set(0, withoutMark(fields.get(0)).strip());
            }
            FieldRow row = new FieldRow(name, start, fields, comment);
            if (row.width() > 0) {
                return row;
            }
        }
        return null;
    }

    private List<String> split(String first, boolean comment) throws TableException {
        List<String> fields = new ArrayList<>();
        String line = first;
        int opened = number;
        for (int at = 0; at <= line.length(); at++) {
            while (at < line.length() && isPadding(line.charAt(at))) {
                at++;
            }
            if (at == line.length() && isSpaced()) {
                break;
            }
            String quoted = "";
            if (at < line.length() && line.charAt(at) == '"') {
                int close = closingQuote(line, at + 1);
                while (close < 0 && !comment) {
                    String more = nextLine();
                    if (more == null || line.length() > MAX_LINE) {
                        throw new TableException(
                                name + ", row " + opened + ": a quotation mark is opened and never closed",
                                "close it, or remove it");
                    }
                    int searched = line.length();
                    line = line + ' ' + more;
                    close = closingQuote(line, searched);
                }
                quoted = close < 0 ? "" : line.substring(at + 1, close).replace("\"\"", "\"");
                at = Math.max(at, close + 1);
            }
            int end = at;
            while (end < line.length() && !(isSpaced() ? isPadding(line.charAt(end)) : line.charAt(end) == separator)) {
                end++;
            }
            fields.add(quoted.isEmpty() ? line.substring(at, end).strip() : (quoted + line.substring(at, end)).strip());
            at = end;
        }
        return fields;
    }

    private boolean isPadding(char c) {
        return c == ' ' || c == '\u00a0' || (c == '\t' && separator != '\t');
    }

    private static int closingQuote(String line, int from) {
        int at = line.indexOf('"', from);
        while (at >= 0 && line.startsWith("\"\"", at)) {
            at = line.indexOf('"', at + 2);
        }
        return at;
    }

    private @Nullable String nextLine() throws TableException {
        String line = ahead.isEmpty() ? readLine() : ahead.removeFirst();
        number++;
        return line;
    }

    private @Nullable String readLine() throws TableException {
        text.setLength(0);
        while (position < filled || fill()) {
            position += afterReturn && buffer[position] == '\n' ? 1 : 0;
            afterReturn = false;
            int start = position;
            while (position < filled && buffer[position] != '\n' && buffer[position] != '\r') {
                position++;
            }
            text.append(buffer, start, position - start);
            if (text.length() > MAX_LINE) {
                throw new TableException(
                        name + ", row " + (number + ahead.size() + 1) + ": it is longer than 100,000 characters",
                        "give each record a line of its own");
            }
            if (position < filled) {
                afterReturn = buffer[position++] == '\r';
                return text.toString();
            }
        }
        return text.isEmpty() ? null : text.toString();
    }

    private boolean fill() throws TableException {
        try {
            filled = Math.max(0, in.read(buffer));
            position = 0;
            total += filled;
            if (total > MAX_BYTES) {
                throw tooLarge(name);
            }
            return filled > 0;
        } catch (IOException e) {
            throw unreadable(name);
        }
    }

    @Override
    public void close() {
        try {
            in.close();
        } catch (IOException ignored) {
            // Nothing was written, so nothing is lost.
        }
    }
}
