package org.lcoe.engine.vocabulary;

import java.util.Locale;

/** The second argument of {@code iea_oes}: which project of a technology this is. */
public enum DeploymentStage implements Word {
    FIRST_ARRAY("The first array or project of a technology."),
    SECOND_ARRAY("Its second array or project."),
    COMMERCIAL("Its first project at commercial scale.");

    private final String word = name().toLowerCase(Locale.ROOT);
    private final String help;

    DeploymentStage(String help) {
        this.help = help;
    }

    @Override
    public String word() {
        return word;
    }

    @Override
    public String help() {
        return help;
    }
}
