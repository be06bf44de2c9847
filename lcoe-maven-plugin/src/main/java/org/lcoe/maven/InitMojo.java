package org.lcoe.maven;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Objects;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;
import org.lcoe.dsl.format.Starter;
import org.lcoe.report.run.FileNames;

/** Writes a commented starter model, and a pom where there is none. */
@Mojo(name = "init", threadSafe = true, requiresProject = false, aggregator = true)
public final class InitMojo extends NewModelMojo {
    @Override
    void run() throws MojoFailureException, IOException {
        Path base = baseDirectory();
        String name = modelName(Objects.toString(base.getFileName(), ""));
        create(inSourceDirectory(name), Starter.model(name));

        Path pom = base.resolve("pom.xml");
        String text = starterPom(name);
        if (!hasPom() && !Files.exists(pom, LinkOption.NOFOLLOW_LINKS)) {
            AtomicFile.write(pom, AtomicFile.utf8(out -> out.write(text)));
            getLog().info("Wrote " + console().name(pom));
        } else if (!isInPom()) {
            getLog().info("Add this to the <plugins> in the <build> of your pom:");
            text.substring(text.indexOf("      <plugin>"), text.indexOf("    </plugins>"))
                    .lines()
                    .forEach(getLog()::info);
        }
        getLog().info("Next: edit the model, and run mvn lcoe:evaluate");
    }

    private String starterPom(String name) throws IOException {
        String folder = FileNames.from(baseDirectory().toString())
                .of(absolute(sourceDirectory).toString());
        String configuration = folder.equals("src/main/lcoe")
                ? ""
                : "\n        <configuration>\n          <sourceDirectory>"
                        + folder.replace("&", "&amp;").replace("<", "&lt;")
                        + "</sourceDirectory>\n        </configuration>";
        try (InputStream in = Objects.requireNonNull(InitMojo.class.getResourceAsStream("starter-pom.xml"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .replace("@artifactId@", name.matches("\\w+") ? name : "lcoe-models")
                    .replace("@version@", pluginVersion)
                    .replace("@configuration@", configuration);
        }
    }
}
