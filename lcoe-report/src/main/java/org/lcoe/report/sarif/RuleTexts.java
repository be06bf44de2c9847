package org.lcoe.report.sarif;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.lcoe.engine.diagnostic.Code;

/** What each code means, from the manual's own table, which the build copies beside this class. */
final class RuleTexts {
    private final String manual;

    RuleTexts(String manual) {
        this.manual = manual;
    }

    static RuleTexts shipped() throws IOException {
        try (InputStream in = RuleTexts.class.getResourceAsStream("errors.md")) {
            return new RuleTexts(in == null ? "" : new String(in.readAllBytes(), StandardCharsets.UTF_8));
        }
    }

    /** In Markdown, without the links, which lead nowhere from a code host's page. */
    String markdown(Code code) {
        String start = "\n| `" + code.id() + "` | ";
        int at = manual.indexOf(start);
        if (at < 0) {
            return "lcoe found a fault of the kind `" + code.id() + "`.";
        }
        String row = manual.substring(at + start.length()).lines().findFirst().orElse("");
        return row.replaceFirst("[. ]*\\|\\s*$", ".").replaceAll("\\[([^]]*)]\\([^)]*\\)", "$1");
    }

    String plain(Code code) {
        return markdown(code).replace("`", "");
    }
}
