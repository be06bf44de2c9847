package org.lcoe.tasks;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lcoe.dsl.format.Starter;
import org.lcoe.report.run.FileNames;

/** Writes a commented starter model and, for Maven's users, a pom where there is none. */
public final class InitTask extends NewModelTask {
    private @Nullable String pluginVersion;
    private boolean hasPom;

    public InitTask(TaskContext context, NewModel model) {
        super(context, model);
    }

    /** For a Maven project that lacks the plugin: writes a pom with this version of it, or says what to add to one. */
    public InitTask addingPlugin(String version, boolean projectHasPom) {
        pluginVersion = version;
        hasPom = projectHasPom;
        return this;
    }

    @Override
    void perform() throws TaskFailure, IOException {
        String name = modelName(Objects.toString(context.project().getFileName(), ""));
        create(name, Starter.model(name));
        if (pluginVersion != null) {
            addPlugin(starterPom(name, pluginVersion));
        }
        console.info("Next: edit the model, and run " + phrasing.command("evaluate"));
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
