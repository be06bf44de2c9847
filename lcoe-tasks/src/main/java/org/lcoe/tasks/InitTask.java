package org.lcoe.tasks;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lcoe.dsl.format.StarterTemplate;
import org.lcoe.dsl.syntax.Suggestions;
import org.lcoe.report.console.Terminal;
import org.lcoe.report.run.FileNames;

/** Writes a commented starter model and, for Maven's users, a pom where there is none. */
public final class InitTask extends NewModelTask {
    private @Nullable String pluginVersion;
    private boolean hasPom;
    private @Nullable String template;

    public InitTask(TaskContext context, NewModel model) {
        super(context, model);
    }

    /** For a Maven project that lacks the plugin: writes a pom with this version of it, or says what to add to one. */
    public InitTask addingPlugin(String version, boolean projectHasPom) {
        pluginVersion = version;
        hasPom = projectHasPom;
        return this;
    }

    public static List<String> templates() {
        return StarterTemplate.words();
    }

    /** Null for the plain one. */
    public InitTask from(@Nullable String templateName) {
        template = templateName;
        return this;
    }

    @Override
    void perform() throws TaskFailure, IOException {
        String name = modelName(Objects.toString(context.project().getFileName(), ""));
        create(name, template().model(name));
        if (pluginVersion != null) {
            addPlugin(starterPom(name, pluginVersion));
        }
        console.info("Next: edit the model, and run " + phrasing.command("evaluate"));
        if (template == null) {
            console.info("For a full breakdown with reference costs, add "
                    + phrasing.argument("template", StarterTemplate.POINT_ABSORBER.word()) + ". " + choices());
        }
    }

    private StarterTemplate template() throws TaskFailure {
        StarterTemplate found = template == null ? StarterTemplate.PLAIN : StarterTemplate.named(template);
        if (found != null) {
            return found;
        }
        String written = Objects.requireNonNull(template);
        String meant = StarterTemplate.words().stream()
                .filter(word -> written.length() > 2 && word.contains(written.toLowerCase(Locale.ROOT)))
                .findFirst()
                .orElse(Suggestions.nearest(written, StarterTemplate.words()));
        throw new TaskFailure(phrasing.parameter("template") + " is \"" + Terminal.printable(written)
                + "\", and there is no such template. "
                + (meant == null ? "" : "Write " + phrasing.argument("template", meant) + ". ") + choices());
    }

    private static String choices() {
        return "The templates are " + String.join(", ", StarterTemplate.words()) + ".";
    }

    private void addPlugin(String starter) throws IOException {
        Path pom = context.project().resolve("pom.xml");
        if (!hasPom && !Files.exists(pom, LinkOption.NOFOLLOW_LINKS)) {
            write(pom, starter);
        } else {
            console.info("Add this to the <plugins> in the <build> of your pom:");
            starter.substring(starter.indexOf("      <plugin>"), starter.indexOf("    </plugins>"))
                    .lines()
                    .forEach(console::info);
        }
    }

    private String starterPom(String name, String version) throws IOException {
        String folder = FileNames.from(context.project().toString())
                .of(context.resolve(model.folder()).toString());
        String configuration = folder.equals(ModelFiles.USUAL_FOLDER)
                ? ""
                : "\n        <configuration>\n          <sourceDirectory>"
                        + folder.replace("&", "&amp;").replace("<", "&lt;")
                        + "</sourceDirectory>\n        </configuration>";
        try (InputStream in = Objects.requireNonNull(InitTask.class.getResourceAsStream("starter-pom.xml"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .replace("@artifactId@", name.matches("\\w+") ? name : "lcoe-models")
                    .replace("@version@", version)
                    .replace("@configuration@", configuration);
        }
    }
}
