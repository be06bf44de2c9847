package org.lcoe.editor.text;

import org.eclipse.swt.graphics.Color;
import org.lcoe.ide.Colouring;

/** The colours, chosen by the editor's background so that they suit any theme. */
final class Palette {
    private Palette() {}

    static boolean isDark(Color background) {
        return 0.299 * background.getRed() + 0.587 * background.getGreen() + 0.114 * background.getBlue() < 128;
    }

    static Color colour(Colouring.Style style, boolean dark) {
        int rgb =
                switch (style) {
                    case KEYWORD -> dark ? 0xF0A060 : 0x7F0055;
                    case FUNCTION -> dark ? 0xE0D080 : 0x795E26;
                    case NUMBER -> dark ? 0x8CC4FF : 0x1750B8;
                    case UNIT -> dark ? 0x5CD6C8 : 0x00706B;
                    case STRING -> dark ? 0xF0A8B0 : 0xA31515;
                    case COMMENT -> dark ? 0x86B384 : 0x3A7557;
                };
        return new Color(rgb >> 16, (rgb >> 8) & 0xFF, rgb & 0xFF);
    }
}
