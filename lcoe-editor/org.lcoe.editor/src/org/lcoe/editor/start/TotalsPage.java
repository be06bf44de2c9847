package org.lcoe.editor.start;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.lcoe.editor.live.TaskRunner;
import org.lcoe.importer.entry.ShownCell;
import org.lcoe.importer.totals.Headline;
import org.lcoe.tasks.ImportTask;
import org.lcoe.tasks.TaskContext;
import org.lcoe.tasks.TaskFailure;

/** Shows the workbook's sheets and the totals that were found in it, and lets the user point at others. */
final class TotalsPage extends WizardPage {
    private static final String BY_ROWS = "No cells: read the rows of the sheet that is shown";

    private final WorkbookPage workbook;
    private final Map<Headline, Text> fields = new EnumMap<>(Headline.class);
    private final Map<String, ShownCell> cells = new HashMap<>();
    private List<Map<Headline, ShownCell>> suggestions = List.of();
    private Headline pointed = Headline.CAPEX;
    private @Nullable Path read;
    private @Nullable Combo choices;
    private @Nullable SheetGrid grid;
    private String column = "";
    private String project = "";

    TotalsPage(WorkbookPage workbook) {
        super("totals", "Its totals", null);
        this.workbook = workbook;
        setDescription(
                "Take a suggestion, or choose a figure and click its cell. The model is made from the formulas behind these cells.");
    }

    /** Reads the fields now, so that the task can be told on any thread. */
    UnaryOperator<ImportTask> answers() {
        Map<Headline, String> addresses = new EnumMap<>(Headline.class);
        fields.forEach((figure, field) -> addresses.put(figure, field.getText().strip()));
        boolean byRows = addresses.values().stream().allMatch(String::isEmpty);
        String sheet = byRows ? grid().sheet() : null;
        String costs = byRows && !column.isEmpty() ? column : null;
        String which = byRows && !project.isEmpty() ? project : null;
        return task -> {
            addresses.forEach(task::cell);
            return task.sheet(sheet).column(costs).project(which);
        };
    }

    @Override
    public void createControl(Composite parent) {
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(3).spacing(8, 3).applyTo(page);
        new Label(page, SWT.NONE).setText("&Suggested:");
        Combo combo = new Combo(page, SWT.READ_ONLY);
        choices = combo;
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .grab(true, false)
                .hint(300, SWT.DEFAULT)
                .applyTo(combo);
        combo.addListener(SWT.Selection, event -> take(combo.getSelectionIndex()));
        Stream.of(Headline.values()).filter(Headline::isOption).forEach(figure -> addFigure(page, figure));
        addOption(
                page,
                "Co&lumn:",
                "Where rows are read: the heading or letter of the costs, if it is not found.",
                text -> column = text);
        addOption(
                page,
                "&Project:",
                "Where rows are read, and they hold several projects: which one.",
                text -> project = text);
        grid = new SheetGrid(
                page, cell -> Objects.requireNonNull(fields.get(pointed)).setText(cell.address()));
        setControl(page);
    }

    private static void addOption(Composite page, String label, String meaning, Consumer<String> setter) {
        new Label(page, SWT.NONE).setText(label);
        Text field = new Text(page, SWT.BORDER);
        field.addModifyListener(event -> setter.accept(field.getText().strip()));
        GridDataFactory.fillDefaults().applyTo(field);
        new Label(page, SWT.NONE).setText(meaning);
    }

    private void addFigure(Composite page, Headline figure) {
        Button choice = new Button(page, SWT.RADIO);
        choice.setText(figure.word());
        choice.setSelection(figure == pointed);
        Text field = new Text(page, SWT.BORDER);
        field.setMessage(figure == Headline.CAPEX ? "click a cell" : "click a cell, or type none");
        GridDataFactory.fillDefaults().hint(250, SWT.DEFAULT).applyTo(field);
        CLabel meaning = new CLabel(page, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).hint(300, SWT.DEFAULT).applyTo(meaning);
        fields.put(figure, field);
        Runnable point = () -> {
            pointed = figure;
            Stream.of(page.getChildren())
                    .filter(Button.class::isInstance)
                    .forEach(other -> ((Button) other).setSelection(other.equals(choice)));
            ShownCell cell = cells.get(field.getText().strip());
            if (cell != null) {
                grid().reveal(cell);
            }
        };
        choice.addListener(SWT.Selection, event -> {
            if (choice.getSelection()) {
                point.run();
            }
        });
        // Not on focus, which passes through every field while the wizard is busy.
        field.addListener(SWT.MouseDown, event -> point.run());
        field.addModifyListener(event -> {
            ShownCell cell = cells.get(field.getText().strip());
            meaning.setText(cell == null ? "" : SheetGrid.describe(cell).replace("&", "&&"));
            grid().mark(fields.values().stream().map(Text::getText).collect(Collectors.toSet()));
        });
    }

    @Override
    public void setVisible(boolean visible) {
        super.setVisible(visible);
        if (visible && !workbook.file().equals(read)) {
            // Once the page is up, so that the progress shows on it.
            getShell().getDisplay().asyncExec(this::read);
        }
    }

    private void read() {
        Path file = workbook.file();
        Function<TaskContext, ImportTask> task = workbook.task();
        List<ShownCell> numbers = List.of();
        suggestions = List.of();
        try {
            numbers = TaskRunner.ask(
                    getContainer(),
                    "Reading the sheets",
                    file.resolveSibling(""),
                    context -> task.apply(context).numbers());
            suggestions = TaskRunner.ask(
                    getContainer(),
                    "Looking for the totals",
                    file.resolveSibling(""),
                    context -> task.apply(context).suggestions());
            read = file;
            setErrorMessage(null);
        } catch (TaskFailure e) {
            read = null;
            setErrorMessage(e.getMessage());
        }
        cells.clear();
        numbers.forEach(cell -> cells.put(cell.address(), cell));
        grid().show(numbers);
        Combo combo = Objects.requireNonNull(choices);
        combo.setItems(Stream.concat(suggestions.stream().map(TotalsPage::title), Stream.of(BY_ROWS))
                .toArray(String[]::new));
        combo.select(0);
        take(0);
        setMessage(
                suggestions.size() > 1
                        ? suggestions.size()
                                + " sets of totals fit. Choose yours from the list, or choose a figure and click its cell."
                        : null,
                WARNING);
        setPageComplete(read != null);
    }

    private void take(int index) {
        Map<Headline, ShownCell> taken = index < suggestions.size() ? suggestions.get(index) : Map.of();
        fields.forEach((figure, field) -> {
            ShownCell cell = taken.get(figure);
            field.setText(cell == null ? "" : cell.address());
        });
        ShownCell cell = taken.get(pointed);
        if (cell != null) {
            grid().reveal(cell);
        }
    }

    private static String title(Map<Headline, ShownCell> suggestion) {
        ShownCell capex = Objects.requireNonNull(suggestion.get(Headline.CAPEX));
        return capex.address() + ": " + SheetGrid.describe(capex);
    }

    private SheetGrid grid() {
        return Objects.requireNonNull(grid);
    }
}
