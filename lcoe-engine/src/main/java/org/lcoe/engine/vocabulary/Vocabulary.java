package org.lcoe.engine.vocabulary;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** All the built-in words together. */
public final class Vocabulary {
    private Vocabulary() {}

    /** Words of different kinds may be spelt alike, as the view and the category {@code mature} are. */
    public static List<Word> all() {
        List<Word> all = new ArrayList<>(names());
        Collections.addAll(all, BuiltInFunction.values());
        Collections.addAll(all, UncertaintyClass.values());
        Collections.addAll(all, LearningCategory.values());
        Collections.addAll(all, EpriEffort.values());
        Collections.addAll(all, EpriStage.values());
        Collections.addAll(all, OceanTechnology.values());
        Collections.addAll(all, DeploymentStage.values());
        Collections.addAll(all, OccurrenceUnit.values());
        for (Key key : Key.values()) {
            all.addAll(key.choices());
        }
        return all;
    }

    /** The sections, keys and computed figures. */
    public static List<BuiltInName> names() {
        List<BuiltInName> names = new ArrayList<>();
        Collections.addAll(names, Section.values());
        Collections.addAll(names, Key.values());
        Collections.addAll(names, ComputedFigure.values());
        return names;
    }

    /** The section, key or computed figure whose usual path this is. */
    public static @Nullable BuiltInName atPath(String path) {
        for (BuiltInName name : names()) {
            if (name.path().equals(path)) {
                return name;
            }
        }
        return null;
    }

    /** How some words are spelt, in their order. */
    public static List<String> words(Collection<? extends Word> words) {
        return words.stream().map(Word::word).toList();
    }

    /** By their spelling; of two that are spelt alike, the first. */
    static <W extends Word> Map<String, W> index(W[] words) {
        Map<String, W> index = new LinkedHashMap<>();
        for (W word : words) {
            index.putIfAbsent(word.word(), word);
        }
        return Collections.unmodifiableMap(index);
    }
}
