package org.lcoe.editor.command;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;

/** A label, a path and a Browse button, in three columns of a grid. */
public final class PathField {
    private static final int WIDTH = 420;

    private final Text text;

    /** @param patterns of the files to offer, such as {@code *.xlsx}; none to ask for a folder */
    public PathField(Composite parent, String label, String initial, List<String> patterns, Runnable changed) {
        new Label(parent, SWT.NONE).setText(label);
        text = new Text(parent, SWT.BORDER);
        GridDataFactory.swtDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(WIDTH, SWT.DEFAULT)
                .applyTo(text);
        text.setText(initial);
        text.addModifyListener(event -> changed.run());
        Button browse = new Button(parent, SWT.PUSH);
        browse.setText("Browse...");
        browse.addListener(SWT.Selection, event -> {
            String chosen = patterns.isEmpty() ? askForFolder() : askForFile(patterns);
            if (chosen != null) {
                text.setText(chosen);
            }
        });
    }

    /** Null unless it is a whole path. */
    public @Nullable Path path() {
        try {
            // Windows puts quotes round a path that is copied.
            Path path = Path.of(text.getText().strip().replaceAll("^\"|\"$", ""));
            return path.isAbsolute() ? path.normalize() : null;
        } catch (InvalidPathException e) {
            return null;
        }
    }

    private @Nullable String askForFolder() {
        DirectoryDialog dialog = new DirectoryDialog(text.getShell());
        dialog.setFilterPath(text.getText());
        return dialog.open();
    }

    private @Nullable String askForFile(List<String> patterns) {
        FileDialog dialog = new FileDialog(text.getShell(), SWT.OPEN);
        dialog.setFilterExtensions(new String[] {String.join(";", patterns), "*"});
        return dialog.open();
    }
}
