package org.lcoe.tasks;

import java.util.Locale;

/** The words of the {@code lcoe} program, which takes files without an option before them. */
final class CommandLinePhrasing implements Phrasing {
    @Override
    public String command(String task) {
        return "lcoe " + task;
    }

    @Override
    public String parameter(String name) {
        return isPath(name)
                ? "the path"
                : "--" + name.replaceAll("([A-Z])", "-$1").toLowerCase(Locale.ROOT);
    }

    @Override
    public String argument(String name, String value) {
        if (isPath(name)) {
            return value.isEmpty() || value.equals("...") ? "its path" : value;
        }
        return parameter(name) + (value.isEmpty() ? "" : " " + value);
    }

    private static boolean isPath(String name) {
        return name.equals("file") || name.equals("from");
    }

    @Override
    public String program() {
        return "lcoe";
    }

    @Override
    public String javaOptions() {
        return "LCOE_OPTS";
    }
}
