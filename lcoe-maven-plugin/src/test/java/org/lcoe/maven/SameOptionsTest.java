package org.lcoe.maven;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaField;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.junit.jupiter.api.Test;
import org.lcoe.cli.Main;
import org.lcoe.cli.Screen;

/** A new goal needs a command, and a new parameter an option, in lcoe-cli. */
class SameOptionsTest {
    private static final Map<String, Set<String>> GOALS = goals();

    private static Map<String, Set<String>> goals() {
        Map<String, Set<String>> goals = new TreeMap<>();
        for (JavaClass type : new ClassFileImporter().importPackages("org.lcoe.maven")) {
            if (type.isAnnotatedWith(Mojo.class) && type.getPackageName().equals("org.lcoe.maven")) {
                Set<String> options = new TreeSet<>();
                for (JavaField field : type.getAllFields()) {
                    if (field.isAnnotatedWith(Parameter.class)
                            && !field.getAnnotationOfType(Parameter.class).readonly()) {
                        options.add(field.getName().replaceAll("([A-Z])", "-$1").toLowerCase(Locale.ROOT));
                    }
                }
                goals.put(type.getAnnotationOfType(Mojo.class).name(), options);
            }
        }
        return goals;
    }

    private static List<String> inHelp(String pattern, String... command) {
        ByteArrayOutputStream help = new ByteArrayOutputStream();
        assertThat(Main.run(Path.of(""), Screen.plain(help, help), command)).isZero();
        return Pattern.compile(pattern, Pattern.MULTILINE)
                .matcher(help.toString(UTF_8))
                .results()
                .map(found -> found.group(1))
                .toList();
    }

    @Test
    void eachGoalIsACommand() {
        assertThat(inHelp("^  ([a-z]+)  ", "--help"))
                .filteredOn(command -> !command.equals("lsp"))
                .contains("evaluate")
                .containsExactlyInAnyOrderElementsOf(GOALS.keySet());
    }

    @Test
    void eachParameterIsAnOption() {
        GOALS.forEach((goal, parameters) -> assertThat(inHelp("^ {6}--(?:\\[no-])?([a-z-]+)", goal, "--help"))
                .as("the options of lcoe %s", goal)
                .filteredOn(option -> !option.equals("color"))
                .containsExactlyInAnyOrderElementsOf(parameters));
    }
}
