package org.lcoe.tasks;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Maven's words. The plugin is {@code lcoe}, or its full coordinates where no pom declares it. */
public record MavenPhrasing(String plugin) implements Phrasing {
    private static final String COMMAND = "mvn lcoe:";
    private static final String PROPERTY = "-Dlcoe.";

    @Override
    public String command(String task) {
        return "mvn " + plugin + ":" + task;
    }

    @Override
    public String parameter(String name) {
        return "lcoe." + name;
    }

    @Override
    public String argument(String name, String value) {
        return PROPERTY + name + (value.isEmpty() ? "" : "=" + value);
    }

    @Override
    public String program() {
        return "Maven";
    }

    @Override
    public String javaOptions() {
        return "MAVEN_OPTS";
    }

    static String translate(String message, Phrasing into) {
        if (!message.contains(COMMAND) && !message.contains(PROPERTY)) {
            return message;
        }
        return Pattern.compile(COMMAND + "([a-z]+)|-Dlcoe\\.([a-zA-Z]+)(?:=(\"[^\"]*\"|\\S+))?")
                .matcher(message)
                .replaceAll(found -> Matcher.quoteReplacement(
                        found.group(1) != null
                                ? into.command(found.group(1))
                                : into.argument(found.group(2), Objects.toString(found.group(3), ""))));
    }
}
