package org.lcoe.tasks;

/** How a front end's users name a task and a parameter. Parameters go by their names in a pom: {@code failOnMiss}. */
public interface Phrasing {
    static Phrasing maven() {
        return new MavenPhrasing("lcoe");
    }

    static Phrasing commandLine() {
        return new CommandLinePhrasing();
    }

    /** What to run: {@code mvn lcoe:accept}. */
    String command(String task);

    /** As the subject of a sentence: {@code lcoe.samples}. */
    String parameter(String name);

    /** What to type: {@code -Dlcoe.column=B}. The value is empty for a switch, and to name the option alone. */
    String argument(String name, String value);

    /** The program that has run out of memory, or whose locale is at fault. */
    String program();

    /** The environment variable that holds the options of its Java. */
    String javaOptions();

    /**
     * Puts a message from below the tasks into these words. Such messages are written once, with {@code mvn lcoe:accept}
     * and {@code -Dlcoe.column=B}, and stay so in files, which are the same from every front end.
     */
    default String reword(String message) {
        return MavenPhrasing.translate(message, this);
    }
}
