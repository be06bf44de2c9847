package org.lcoe.dsl.resource;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.inject.Injector;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.IResourceValidator;
import org.eclipse.xtext.validation.Issue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lcoe.dsl.LcoeStandaloneSetup;
import org.lcoe.dsl.Models;
import org.lcoe.model.Item;

class ApiExampleTest {
    @Test
    void theExampleInTheDocsRuns(@TempDir Path folder) throws IOException {
        String text = Models.small("param steel = 3 kEUR/t // quoted", "capex = 300 t * steel");
        Path file = Files.writeString(folder.resolve("b.lcoe"), text);

        Injector injector = new LcoeStandaloneSetup().createInjectorAndDoEMFRegistration();
        Resource resource = new ResourceSetImpl().getResource(URI.createFileURI(file.toString()), true);
        for (Item item : EcoreUtil2.getAllContentsOfType(resource.getContents().get(0), Item.class)) {
            if (item.getName().equals("steel")) {
                item.setName("plate"); // every use follows
            }
        }
        List<Issue> issues = injector.getInstance(IResourceValidator.class).validate(resource, CheckMode.ALL, null);
        resource.save(null);

        assertThat(issues).isEmpty();
        assertThat(Files.readString(file)).isEqualTo(text.replace("steel", "plate"));
        String shown = Files.readString(Path.of("../docs/api.md"))
                .replaceFirst("(?s).*## As an EMF resource.*?```java(.*?)```.*", "$1");
        assertThat(Files.readString(Path.of("src/test/java/org/lcoe/dsl/resource/ApiExampleTest.java")))
                .containsIgnoringWhitespaces(shown);
    }
}
