package org.lcoe.ide;

import java.util.List;
import org.lcoe.engine.vocabulary.BuiltInFunction;
import org.lcoe.engine.vocabulary.Key;
import org.lcoe.engine.vocabulary.Section;
import org.lcoe.engine.vocabulary.Word;

/** The text that a word is completed to. {@code ${text}} marks a field. */
final class Templates {
    private Templates() {}

    /** Money in it is in the unit given. */
    static String of(Word word, String money) {
        if (word instanceof Glossary.Keyword keyword) {
            return keyword.template().replace("CUR", money);
        }
        if (word instanceof Section section) {
            return section.word() + " {\n  " + String.join("\n  ", lines(section, money)) + "\n}";
        }
        if (word instanceof BuiltInFunction function) {
            return function.word() + function.detail().replace(", ...", "").replaceAll("([(,] ?)([^,)]+)", "$1\\${$2}");
        }
        return word instanceof Key ? word.word() + " = " : word.word();
    }

    private static List<String> lines(Section section, String currency) {
        return section.examples(currency).stream()
                .map(line -> line.replaceFirst("= ([\\d_.]+)", "= \\${$1}"))
                .map(line -> section.isCosts() ? line.replaceFirst("^\\w+", "\\${$0}") : line)
                .toList();
    }
}
