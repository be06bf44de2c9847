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

/** The words of the language with their meanings, read from glossary.txt. */
final class Glossary {
    /**
     * One word.
     *
     * @param group where it may stand: {@code statement}, {@code attribute}, {@code function}, or a section for its keys
     * @param detail shown beside it; for a figure, the unit that gives its dimension
     */
    record Word(String group, String name, String detail, String meaning) {}

    private static final Map<String, Map<String, Word>> GROUPS = load();

    private Glossary() {}

    static Collection<Word> group(String group) {
        return GROUPS.getOrDefault(group, Map.of()).values();
    }

    /** From the first of the groups that has it. */
    static @Nullable Word find(String name, String... groups) {
        for (String group : groups) {
            Word word = GROUPS.getOrDefault(group, Map.of()).get(name);
            if (word != null) {
                return word;
            }
        }
        return null;
    }

    /** The section, key or computed figure with a full path. */
    static @Nullable Word atPath(String path) {
        int dot = path.indexOf('.');
        if (dot < 0) {
            return find(path, "section", "result");
        }
        return hasKeys(path.substring(0, dot)) ? find(path.substring(dot + 1), path.substring(0, dot)) : null;
    }

    static boolean isSection(String name) {
        return find(name, "section") != null;
    }

    /** Whether a section holds listed keys, and not a tree of costs. */
    static boolean hasKeys(String section) {
        return isSection(section) && GROUPS.containsKey(section);
    }

    private static Map<String, Map<String, Word>> load() {
        Map<String, Map<String, Word>> groups = new HashMap<>();
        try (InputStream in = Objects.requireNonNull(Glossary.class.getResourceAsStream("glossary.txt"))) {
            String group = "";
            for (String line : new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .toList()) {
                if (line.startsWith("[")) {
                    group = line.substring(1, line.length() - 1);
                } else if (!line.isBlank() && !line.startsWith("#")) {
                    String[] fields = line.split(" *\\| *", -1);
                    groups.computeIfAbsent(group, unused -> new LinkedHashMap<>())
                            .put(fields[0], new Word(group, fields[0], fields[1], fields[2]));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return groups;
    }
}
