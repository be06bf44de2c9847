package org.lcoe.editor.live;

import org.lcoe.tasks.Phrasing;

/** Advice in the words of the editor's menus and fields. */
public final class StudioPhrasing implements Phrasing {
    public static final Phrasing WORDS = new StudioPhrasing();

    private StudioPhrasing() {}

    @Override
    public String command(String task) {
        return switch (task) {
            case "accept" -> "LCOE > Accept Figures";
            case "import" -> "LCOE > Import Workbook";
            case "init" -> "LCOE > New Model";
            case "evaluate" -> "LCOE > Show Report";
            default -> Phrasing.commandLine().command(task);
        };
    }

    @Override
    public String parameter(String name) {
        return "the field \"" + Character.toUpperCase(name.charAt(0)) + name.substring(1) + '"';
    }

    @Override
    public String argument(String name, String value) {
        return (value.isEmpty() || value.equals("...") ? "" : value + " in ") + parameter(name);
    }

    @Override
    public String program() {
        return "The editor";
    }

    @Override
    public String javaOptions() {
        return "JDK_JAVA_OPTIONS";
    }
}
