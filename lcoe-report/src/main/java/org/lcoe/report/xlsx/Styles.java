package org.lcoe.report.xlsx;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The looks that a workbook's cells use, numbered as they first appear. */
final class Styles {
    /** The first number that a workbook may give to a format of its own. */
    private static final int FIRST_FORMAT = 164;

    /** A kind of cell. By custom, blue on yellow marks a number that formulas read. */
    enum Font {
        PLAIN("", 11, "000000", ""),
        BOLD("<b/>", 11, "000000", ""),
        INPUT("", 11, "0000FF", "FFF9DB"),
        /** A figure that does not follow an edit. */
        FIXED("<i/>", 11, "566370", "EFEFEF"),
        NOTE("<i/>", 10, "566370", ""),
        TITLE("<b/>", 14, "000000", ""),
        HEADING("<b/>", 11, "000000", "DCE6EF");

        private final String xml;
        private final String fill;

        Font(String weight, int size, String colour, String fill) {
            xml = "<font>" + weight + "<sz val=\"" + size + "\"/><color rgb=\"FF" + colour
                    + "\"/><name val=\"Calibri\"/></font>";
            this.fill = fill;
        }
    }

    /** A number format. */
    enum Format {
        GENERAL("General"),
        WHOLE("#,##0"),
        CENTS("#,##0.00"),
        PERCENT("0.00%"),
        FINE("0.0000"),
        FLOW("#,##0;-#,##0;\"–\""),
        YEARS("General\" yr\""),
        LONG("#,##0.0#########"),
        LONG_PERCENT("0.0#########%"),
        TEXT("@");

        private final String code;

        Format(String code) {
            this.code = code;
        }

        /** One that shows about four digits. */
        static Format suiting(double value) {
            double size = Math.abs(value);
            if (size >= 1e15 || size < 0.01 || (size < 1000 && value == Math.rint(value))) {
                return GENERAL;
            }
            return size >= 1000 ? WHOLE : size >= 10 ? CENTS : FINE;
        }

        /** One that hides no digit of a number as it is written. */
        static Format exact(double value, boolean isPercent) {
            if (isPercent) {
                return LONG_PERCENT;
            }
            return Math.abs(value) < 10_000 || Math.abs(value) >= 1e15
                    ? GENERAL
                    : value == Math.rint(value) ? WHOLE : LONG;
        }
    }

    /** What a condition adds to a cell's look. */
    enum Highlight {
        ALERT(
                "<font><color rgb=\"FF9C0006\"/></font><fill><patternFill><bgColor rgb=\"FFFFC7CE\"/></patternFill></fill>"),
        FADED("<font><color rgb=\"FFC8C8C8\"/></font>");

        private final String xml;

        Highlight(String xml) {
            this.xml = xml;
        }

        int id() {
            return List.of(values()).indexOf(this);
        }
    }

    private record Look(Font font, Format format, int indent) {}

    private final Map<Look, Integer> looks = new LinkedHashMap<>();

    Styles() {
        number(Font.PLAIN, Format.GENERAL, 0);
    }

    int number(Font font, Format format, int indent) {
        return looks.computeIfAbsent(new Look(font, format, indent), look -> looks.size());
    }

    String xml() {
        List<Font> fonts = List.of(Font.values());
        List<Format> formats = List.of(Format.values()).subList(1, Format.values().length);
        List<Font> filled = fonts.stream().filter(font -> !font.fill.isEmpty()).toList();
        String codes = list(
                "numFmts",
                "",
                formats.stream()
                        .map(format -> "<numFmt numFmtId=\"" + (FIRST_FORMAT + formats.indexOf(format))
                                + "\" formatCode=\"" + SheetWriter.escape(format.code) + "\"/>")
                        .toList());
        // A style sheet must start with these two fills.
        String fills = "<fills count=\"" + (2 + filled.size()) + "\"><fill><patternFill patternType=\"none\"/></fill>"
                + "<fill><patternFill patternType=\"gray125\"/></fill>";
        StringBuilder xml = new StringBuilder("<styleSheet xmlns=\"" + Workbook.MAIN + "\">" + codes
                + list("fonts", "", fonts.stream().map(font -> font.xml).toList()) + fills);
        for (Font font : filled) {
            xml.append("<fill><patternFill patternType=\"solid\"><fgColor rgb=\"FF" + font.fill
                    + "\"/></patternFill></fill>");
        }
        xml.append("</fills><borders count=\"1\"><border/></borders><cellStyleXfs count=\"1\"><xf/></cellStyleXfs>"
                + "<cellXfs count=\"" + looks.size() + "\">");
        for (Look look : looks.keySet()) {
            int format = look.format == Format.GENERAL ? 0 : FIRST_FORMAT + formats.indexOf(look.format);
            int fill = look.font.fill.isEmpty() ? 0 : 2 + filled.indexOf(look.font);
            xml.append("<xf numFmtId=\"" + format + "\" fontId=\"" + fonts.indexOf(look.font) + "\" fillId=\"" + fill
                    + "\" borderId=\"0\" xfId=\"0\" applyNumberFormat=\"1\" applyFont=\"1\" applyFill=\"1\""
                    + " applyAlignment=\"1\">" + alignment(look) + "</xf>");
        }
        List<String> highlights =
                List.of(Highlight.values()).stream().map(look -> look.xml).toList();
        return xml
                + "</cellXfs><cellStyles count=\"1\"><cellStyle name=\"Normal\" xfId=\"0\" builtinId=\"0\"/></cellStyles>"
                + list("dxfs", "dxf", highlights) + "</styleSheet>";
    }

    private static String alignment(Look look) {
        if (look.font == Font.HEADING) {
            return "<alignment horizontal=\"center\" vertical=\"center\" wrapText=\"1\"/>";
        }
        return look.indent > 0 ? "<alignment horizontal=\"left\" indent=\"" + look.indent + "\"/>" : "";
    }

    /** Each entry is put into an element, unless that has no name. */
    private static String list(String name, String element, List<String> entries) {
        StringBuilder xml = new StringBuilder("<" + name + " count=\"" + entries.size() + "\">");
        entries.forEach(
                entry -> xml.append(element.isEmpty() ? entry : "<" + element + ">" + entry + "</" + element + ">"));
        return xml + "</" + name + ">";
    }
}
