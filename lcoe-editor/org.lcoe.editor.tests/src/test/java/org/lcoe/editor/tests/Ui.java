package org.lcoe.editor.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.PlatformUI;

/** Waits for the workbench and looks at its widgets. The tests run on the UI thread. */
final class Ui {
    static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(Long.getLong("ui.patience", 60));

    private static int test;

    private Ui() {}

    /** So that an answer that one test has not used is not given in the next. */
    static void forgetDialogs() {
        test++;
    }

    static <T> T await(Supplier<T> seen, Predicate<T> wanted) {
        long start = System.nanoTime();
        while (true) {
            settle();
            T value = seen.get();
            if (wanted.test(value)) {
                return value;
            }
            if (System.nanoTime() - start > PATIENCE_NANOS) {
                throw new AssertionError("Waited in vain; last seen: " + value);
            }
            java.util.concurrent.locks.LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(10));
        }
    }

    static <T> void awaitEqual(T wanted, Supplier<T> seen) {
        await(seen, value -> Objects.equals(wanted, value));
    }

    static void awaitText(String part, Supplier<?> seen) {
        await(seen, value -> String.valueOf(value).contains(part));
    }

    /** Bounded, because an animation never lets the queue run dry. */
    static void settle() {
        int events = 0;
        while (events < 500 && Display.getCurrent().readAndDispatch()) {
            events++;
        }
    }

    static <T extends Control> List<T> find(Control root, Class<T> type) {
        List<T> found = new ArrayList<>();
        if (type.isInstance(root)) {
            found.add(type.cast(root));
        }
        if (root instanceof Composite composite) {
            Stream.of(composite.getChildren()).forEach(child -> found.addAll(find(child, type)));
        }
        return found;
    }

    /** The widgets of a type in the pop-ups and dialogs that are showing. */
    static <T extends Control> List<T> inPopups(Class<T> type) {
        return popups().stream().flatMap(shell -> find(shell, type).stream()).toList();
    }

    static List<Shell> popups() {
        return Stream.of(Display.getCurrent().getShells())
                .filter(shell -> shell.isVisible()
                        && !shell.equals(PlatformUI.getWorkbench()
                                .getWorkbenchWindows()[0]
                                .getShell()))
                .toList();
    }

    static List<String> rows(Table table) {
        return Stream.of(table.getItems()).map(TableItem::getText).toList();
    }

    /** The rows that show, each as its cells with bars between, less the empty last column. */
    static List<String> rows(Tree tree) {
        return items(tree.getItems()).stream()
                .map(item -> IntStream.range(0, Math.max(1, tree.getColumnCount() - 1))
                        .mapToObj(item::getText)
                        .collect(Collectors.joining("|")))
                .toList();
    }

    static void click(Tree tree, String start) {
        Event event = new Event();
        event.item = items(tree.getItems()).stream()
                .filter(item -> item.getText().startsWith(start))
                .findFirst()
                .orElseThrow();
        tree.setSelection((TreeItem) event.item);
        tree.notifyListeners(SWT.Selection, event);
        settle();
    }

    /** Presses a button of the dialog that is showing, once there is one. For dialogs that block their caller. */
    static void whenShown(String label, Consumer<Shell> first) {
        int asking = test;
        Display.getCurrent().timerExec(50, () -> {
            if (asking != test) {
                return;
            }
            Optional<Button> button = inPopups(Button.class).stream()
                    .filter(each ->
                            each.isEnabled() && each.getText().replace("&", "").equals(label))
                    .findFirst();
            if (button.isEmpty()) {
                whenShown(label, first);
            } else {
                first.accept(button.get().getShell());
                press(button.get().getShell(), label);
            }
        });
    }

    static void press(Control root, String label) {
        Button button = find(root, Button.class).stream()
                .filter(each -> each.getText().replace("&", "").equals(label))
                .findFirst()
                .orElseThrow();
        assertTrue(button.isEnabled(), label);
        button.setSelection(true);
        button.notifyListeners(SWT.Selection, new Event());
    }

    static String labels(Control root) {
        return Stream.concat(
                        find(root, Label.class).stream().map(Label::getText),
                        find(root, Link.class).stream().map(Link::getText))
                .collect(Collectors.joining("\n"));
    }

    /** Takes a line of the pop-up list, and returns all of them. */
    static List<String> choose(String start) {
        List<String> rows = await(
                () -> inPopups(Table.class).stream()
                        .flatMap(table -> rows(table).stream())
                        .toList(),
                seen -> seen.stream().anyMatch(row -> row.startsWith(start)));
        Table table = inPopups(Table.class).get(0);
        table.setSelection(IntStream.range(0, rows.size())
                .filter(i -> rows.get(i).startsWith(start))
                .findFirst()
                .orElseThrow());
        table.notifyListeners(SWT.DefaultSelection, new Event());
        settle();
        return rows;
    }

    private static List<TreeItem> items(TreeItem[] level) {
        List<TreeItem> items = new ArrayList<>();
        for (TreeItem item : level) {
            items.add(item);
            if (item.getExpanded()) {
                items.addAll(items(item.getItems()));
            }
        }
        return items;
    }
}
