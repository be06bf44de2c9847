package org.lcoe.report.xlsx;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.result.Measure;

/** The looks that a workbook's cells use, numbered as they first appear. */
final class Styles {
    /** In the order of the style sheet's fonts. By custom, blue marks a number that formulas read. */
    enum Font {
        PLAIN,
        BOLD,
        INPUT,
        NOTE,
        TITLE,
        HEADING
    }

    /** A number format, by its id in the style sheet. */
    enum Format {
        GENERAL(0),
        WHOLE(3),
        CENTS(4),
        PERCENT(10),
        FINE(164),
        TEXT(49);

        private final int id;

        Format(int id) {
            this.id = id;
        }

        /** One that shows about four digits. */
        static Format suiting(double value) {
            double size = Math.abs(value);
            if (size >= 1e15 || size < 0.01) {
                return GENERAL;
            }
            return size >= 1000 ? WHOLE : size >= 10 ? CENTS : FINE;
        }

        static Format of(Measure measure, @Nullable Double value) {
            if (measure.unit().isEmpty() && measure.display().symbol().equals("%")) {
                return PERCENT;
            }
            return value == null || (measure.unit().isEmpty() && value == Math.rint(value)) ? GENERAL : suiting(value);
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
        StringBuilder xml = new StringBuilder("<styleSheet xmlns=\"" + Workbook.MAIN + "\">"
                + "<numFmts count=\"1\"><numFmt numFmtId=\"164\" formatCode=\"0.0000\"/></numFmts><fonts count=\"6\">"
                + font("", 11, "000000") + font("<b/>", 11, "000000") + font("", 11, "0000FF")
                + font("<i/>", 10, "566370") + font("<b/>", 14, "000000") + font("<b/>", 11, "000000")
                + "</fonts><fills count=\"3\"><fill><patternFill patternType=\"none\"/></fill>"
                + "<fill><patternFill patternType=\"gray125\"/></fill>"
                + "<fill><patternFill patternType=\"solid\"><fgColor rgb=\"FFDCE6EF\"/></patternFill></fill></fills>"
                + "<borders count=\"1\"><border/></borders><cellStyleXfs count=\"1\"><xf/></cellStyleXfs>"
                + "<cellXfs count=\"" + looks.size() + "\">");
        for (Look look : looks.keySet()) {
            xml.append("<xf numFmtId=\"" + look.format().id + "\" fontId=\"" + fontId(look.font()) + "\" fillId=\""
                    + (look.font() == Font.HEADING ? 2 : 0) + "\" borderId=\"0\" xfId=\"0\" applyNumberFormat=\"1\""
                    + " applyFont=\"1\" applyFill=\"1\" applyAlignment=\"1\">"
                    + (look.indent() > 0 ? "<alignment horizontal=\"left\" indent=\"" + look.indent() + "\"/>" : "")
                    + (look.font() == Font.HEADING ? "<alignment horizontal=\"center\"/>" : "")
                    + "</xf>");
        }
        return xml.append("</cellXfs></styleSheet>").toString();
    }

    private static int fontId(Font font) {
        return List.of(Font.values()).indexOf(font);
    }

    private static String font(String weight, int size, String colour) {
        return "<font>" + weight + "<sz val=\"" + size + "\"/><color rgb=\"FF" + colour
                + "\"/><name val=\"Calibri\"/></font>";
    }
}
