package org.lcoe.editor.live;

import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.operation.IRunnableContext;
import org.lcoe.engine.run.Monitor;
import org.lcoe.tasks.FrontEnd;
import org.lcoe.tasks.Phrasing;
import org.lcoe.tasks.Task;
import org.lcoe.tasks.TaskContext;
import org.lcoe.tasks.TaskFailure;
import org.lcoe.tasks.TaskResult;

/** The editor as a front end of the tasks: they run off the UI thread, under a progress bar that can cancel them. */
public final class TaskRunner implements FrontEnd {
    private static final int MOST_LINES = 20;

    private final IProgressMonitor progress;
    private final List<String> errors = new ArrayList<>();

    /** Something to ask of the tasks. */
    public interface Request<T> {
        T ask(TaskContext context) throws TaskFailure;
    }

    private TaskRunner(IProgressMonitor progress) {
        this.progress = progress;
    }

    /** The files that a task wrote, which the workspace and its models then know of. */
    public static List<Path> run(IRunnableContext runner, String doing, Path folder, Function<TaskContext, Task> task)
            throws TaskFailure {
        return ask(runner, doing, folder, context -> {
            TaskResult result = task.apply(context).run();
            result.written().forEach(TaskRunner::announce);
            if (!result.passed()) {
                List<String> errors = ((TaskRunner) context.frontEnd()).errors;
                throw new TaskFailure(Stream.concat(errors.stream().limit(MOST_LINES), Stream.of(result.message()))
                        .collect(Collectors.joining("\n")));
            }
            return result.written();
        });
    }

    public static <T> T ask(IRunnableContext runner, String doing, Path folder, Request<T> request) throws TaskFailure {
        List<T> answer = new ArrayList<>();
        try {
            runner.run(true, true, progress -> {
                progress.beginTask(doing, IProgressMonitor.UNKNOWN);
                try {
                    answer.add(request.ask(new TaskContext(new TaskRunner(progress), folder)));
                } catch (TaskFailure e) {
                    throw new InvocationTargetException(e);
                }
            });
            return answer.get(0);
        } catch (InvocationTargetException e) {
            if (e.getCause() instanceof TaskFailure failure) {
                throw failure;
            }
            Platform.getLog(TaskRunner.class).error(doing + " failed", e.getCause());
            throw new TaskFailure(doing + " failed; the workspace's log says why.");
        } catch (InterruptedException e) {
            throw new TaskFailure("The run was cancelled.");
        }
    }

    private static void announce(Path written) {
        try {
            for (IFile file : ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(written.toUri())) {
                file.refreshLocal(IResource.DEPTH_ZERO, null);
            }
        } catch (CoreException e) {
            Platform.getLog(TaskRunner.class).log(e.getStatus());
        }
        LiveModels.refreshReadersOf(written);
    }

    /** The views show the figures and warnings already. */
    @Override
    public void info(String line) {}

    @Override
    public void warn(String line) {}

    @Override
    public void error(String line) {
        errors.add(line);
    }

    @Override
    public Phrasing phrasing() {
        return StudioPhrasing.WORDS;
    }

    @Override
    public Monitor monitor(String file) {
        return progress::isCanceled;
    }
}
