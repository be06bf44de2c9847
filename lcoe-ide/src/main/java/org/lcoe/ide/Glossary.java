package org.lcoe.ide;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.vocabulary.Word;

/** The keywords with their meanings, read from glossary.txt. */
final class Glossary {
    static final String STATEMENT = "statement";
    static final String ATTRIBUTE = "attribute";

    /** A keyword, and the text that it is completed to. */
    record Keyword(String word, String help, String template) implements Word {}

    private static final Map<String, Map<String, Keyword>> GROUPS = load();

    private Glossary() {}

    /** The statements, the attributes, or the words inside one kind of statement. */
    static Collection<Keyword> group(String group) {
        return GROUPS.getOrDefault(group, Map.of()).values();
    }

    /** From the first of the groups that has it. */
    static @Nullable Keyword find(String word, String... groups) {
        for (String group : groups) {
            Keyword keyword = GROUPS.getOrDefault(group, Map.of()).get(word);
            if (keyword != null) {
                return keyword;
            }
        }
        return null;
    }

    private static Map<String, Map<String, Keyword>> load() {
        Map<String, Map<String, Keyword>> groups = new HashMap<>();
        try (InputStream in = Objects.requireNonNull(Glossary.class.getResourceAsStream("glossary.txt"))) {
            String group = "";
            for (String line : new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .toList()) {
                if (line.startsWith("[")) {
                    group = line.substring(1, line.length() - 1);
                } else if (!line.isBlank() && !line.startsWith("#")) {
                    String[] fields = line.split(" *\\| *", -1);
                    String template = fields.length > 2 ? fields[2].replace("\\n", "\n") : fields[0] + " ";
                    groups.computeIfAbsent(group, unused -> new LinkedHashMap<>())
                            .put(fields[0], new Keyword(fields[0], fields[1], template));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return groups;
    }
}
