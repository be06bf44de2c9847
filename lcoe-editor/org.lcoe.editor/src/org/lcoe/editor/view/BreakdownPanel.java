package org.lcoe.editor.view;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.Nullable;
import org.lcoe.editor.live.Editors;
import org.lcoe.editor.live.LiveModel;
import org.lcoe.ide.Breakdown;
import org.lcoe.ide.EditorProblem;
import org.lcoe.ide.Place;
import org.lcoe.ide.Snapshot;

/** The widgets of the Breakdown view. */
final class BreakdownPanel {
    private final Composite header;
    private final CLabel status;
    private final Combo scenarios;
    private final FigureTree items;
    private final SashForm beside;
    private final FigureTree targets;
    private final FigureTree changes;
    private @Nullable LiveModel model;
    private @Nullable Snapshot shown;
    private String shownScenario = "";
    private boolean shownStale;
    private List<String> scenarioNames = List.of();

    BreakdownPanel(Composite parent) {
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        header = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).margins(2, 2).applyTo(header);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(header);
        status = new CLabel(header, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(status);
        scenarios = new Combo(header, SWT.READ_ONLY);
        scenarios.setToolTipText("The scenario shown here and beside the text");
        GridDataFactory.fillDefaults().applyTo(scenarios);
        scenarios.addListener(SWT.Selection, event -> chooseScenario());
        SashForm sash = new SashForm(parent, SWT.HORIZONTAL);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(sash);
        items = new FigureTree(sash, Breakdown.ITEM_COLUMNS, this::reveal);
        beside = new SashForm(sash, SWT.VERTICAL);
        targets = new FigureTree(beside, Breakdown.TARGET_COLUMNS, this::reveal);
        changes = new FigureTree(beside, Breakdown.CHANGE_COLUMNS, this::reveal);
        beside.setMaximizedControl(targets.control());
        sash.setWeights(57, 43);
        parent.addListener(SWT.Resize, event -> {
            Point size = parent.getSize();
            sash.setOrientation(size.x > 2 * size.y ? SWT.HORIZONTAL : SWT.VERTICAL);
        });
        showScenarios(List.of(), "");
    }

    void setFocus() {
        items.setFocus();
    }

    void show(@Nullable LiveModel next, boolean inFront) {
        if (!Objects.equals(model, next)) {
            model = next;
            shown = null;
            Stream.of(items, targets, changes).forEach(FigureTree::clear);
            showScenarios(List.of(), "");
        }
        if (next == null) {
            say("Open a .lcoe file to see its figures.", false);
            return;
        }
        Snapshot latest = next.latest();
        Snapshot good = next.lastGood();
        boolean stale = next.phase() == LiveModel.Phase.FAILED || !Objects.equals(latest, good);
        if (good != null && (!good.equals(shown) || stale != shownStale || !shownScenario.equals(next.scenario()))) {
            shown = good;
            shownStale = stale;
            shownScenario = next.scenario();
            Breakdown breakdown = good.breakdown(shownScenario);
            items.show(breakdown.items(), stale);
            targets.show(breakdown.targets(), stale);
            changes.show(breakdown.changes(), stale);
            beside.setMaximizedControl(breakdown.changes().isEmpty() ? targets.control() : null);
            // A scenario with an error has no figures, and there must be a way back from it.
            showScenarios(
                    breakdown.items().isEmpty() && !shownScenario.isEmpty()
                            ? List.of(shownScenario)
                            : breakdown.scenarios(),
                    shownScenario);
        }
        say(
                (inFront ? "" : next.file().getFileName() + ": ") + statusOf(next, latest, good),
                stale || (latest != null && latest.errors() > 0));
    }

    private static String statusOf(LiveModel model, @Nullable Snapshot latest, @Nullable Snapshot good) {
        String figures = good == null || good.figures() == null ? "No figures" : "Figures are out of date";
        if (model.phase() == LiveModel.Phase.FAILED) {
            return figures + ": the analysis failed; the workspace's log says why.";
        }
        if (latest == null) {
            return "Evaluating...";
        }
        String headline = latest.breakdown(model.scenario()).headline();
        if (latest.errors() > 0) {
            return (latest.equals(good) ? headline : figures) + ". " + firstError(latest);
        }
        return switch (model.phase()) {
            case ANALYSING -> headline + " (updating...)";
            case SAMPLING -> headline + " (sampling...)";
            case CANCELLED -> headline + " (sampling was cancelled; an edit starts it again)";
            case DONE, FAILED -> headline;
        };
    }

    private static String firstError(Snapshot snapshot) {
        EditorProblem first = snapshot.problems().stream()
                .filter(EditorProblem::isError)
                .findFirst()
                .orElseThrow();
        return "Line " + first.line() + ": " + first.message().replaceFirst("\\. Help: .*", "")
                + (snapshot.errors() > 1 ? " (and " + (snapshot.errors() - 1) + " more in Problems)" : "");
    }

    private void say(String text, boolean warning) {
        status.setText(text.replace("&", "&&"));
        status.setImage(
                warning ? PlatformUI.getWorkbench().getSharedImages().getImage(ISharedImages.IMG_OBJS_WARN_TSK) : null);
    }

    private void showScenarios(List<String> names, String chosen) {
        if (!names.equals(scenarioNames) || scenarios.getItemCount() == 0) {
            scenarioNames = names;
            scenarios.setItems(
                    Stream.concat(Stream.of(Breakdown.BASE), names.stream()).toArray(String[]::new));
            scenarios.setVisible(!names.isEmpty());
            ((GridData) scenarios.getLayoutData()).exclude = names.isEmpty();
            header.requestLayout();
            scenarios.requestLayout();
        }
        scenarios.select(names.indexOf(chosen) + 1);
    }

    private void chooseScenario() {
        int index = scenarios.getSelectionIndex();
        if (model != null) {
            model.showScenario(index <= 0 ? "" : scenarioNames.get(index - 1));
        }
    }

    private void reveal(Breakdown.Row row) {
        Snapshot latest = model == null ? null : model.latest();
        Place place = latest == null ? null : row.placeIn(latest);
        if (place != null) {
            Editors.reveal(place.file(), place.span(), false);
        }
    }
}
