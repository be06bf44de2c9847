package org.lcoe.editor.start;

import java.nio.file.Path;
import java.util.Objects;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Group;
import org.eclipse.swt.widgets.Label;
import org.jspecify.annotations.Nullable;
import org.lcoe.dsl.format.StarterTemplate;

/** Asks for the new model's name, folder and template. */
final class NewModelPage extends WizardPage {
    private final Path folder;
    private @Nullable Destination destination;
    private StarterTemplate template = StarterTemplate.PLAIN;

    NewModelPage(Path folder) {
        super("model", "New model", null);
        this.folder = folder;
        setDescription("Start from a commented model that evaluates at once.");
    }

    Destination destination() {
        return Objects.requireNonNull(destination);
    }

    StarterTemplate template() {
        return template;
    }

    @Override
    public void createControl(Composite parent) {
        Composite fields = new Composite(parent, SWT.NONE);
        fields.setLayout(new GridLayout(3, false));
        destination = new Destination(fields, folder, this::validate);
        Group templates = new Group(fields, SWT.NONE);
        templates.setText("Template");
        GridLayoutFactory.swtDefaults().numColumns(2).spacing(12, 6).applyTo(templates);
        GridDataFactory.fillDefaults().span(3, 1).indent(0, 8).applyTo(templates);
        for (StarterTemplate each : StarterTemplate.values()) {
            Button choice = new Button(templates, SWT.RADIO);
            choice.setText(each.title());
            choice.setSelection(each == template);
            choice.addListener(SWT.Selection, event -> template = choice.getSelection() ? each : template);
            new Label(templates, SWT.NONE).setText(each.description());
        }
        setControl(fields);
        destination().propose("my_project");
    }

    private void validate() {
        String fault = destination().fault();
        setErrorMessage(fault);
        setPageComplete(fault == null);
    }
}
