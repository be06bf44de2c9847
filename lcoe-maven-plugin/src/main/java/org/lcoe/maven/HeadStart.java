package org.lcoe.maven;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.lcoe.tasks.EvaluateTask;

/**
 * Readies the later stages of a JVM's first evaluation on other cores, while its model is parsed. A plugin cannot give
 * Maven's JVM a cache of classes or other options, as the command line does for its own.
 */
final class HeadStart {
    /** What the JVM loaded, in order, when the plugin's build evaluated an example. */
    private static final String CLASS_LIST = "evaluation.classlist";

    private static final String FIRST_CLASS = "org/lcoe/dsl/Analyser";

    /** The JIT forgets a loop that waits for its turn unused, so the rehearsal is spread out. */
    private static final int REHEARSALS = 80;

    private static final long PAUSE_NANOSECONDS = 4_000_000;

    private static final AtomicBoolean GIVEN = new AtomicBoolean();

    private volatile boolean stopped;

    void start() {
        if (Runtime.getRuntime().availableProcessors() > 1 && !GIVEN.getAndSet(true)) {
            inBackground(this::loadClasses);
            inBackground(this::rehearse);
        }
    }

    void stop() {
        stopped = true;
    }

    private static void inBackground(Runnable work) {
        Thread thread = new Thread(work, "lcoe-head-start");
        thread.setDaemon(true);
        // The goal needs none of this, and itself reports what is wrong with what it does need.
        thread.setUncaughtExceptionHandler((failed, cause) -> {});
        thread.start();
    }

    private void rehearse() {
        Runnable rehearsal = EvaluateTask.rehearsal();
        for (int i = 0; i < REHEARSALS && !stopped; i++) {
            rehearsal.run();
            LockSupport.parkNanos(PAUSE_NANOSECONDS);
        }
    }

    private void loadClasses() {
        List<String> names = classNames();
        for (int i = 0; i < names.size() && !stopped; i++) {
            load(names.get(i));
        }
    }

    /** False for a class of the command line. */
    @SuppressWarnings("ReturnValueIgnored")
    static boolean load(String name) {
        try {
            // Asking for members verifies a class. Initialising it could deadlock with the goal's own thread.
            Class.forName(name, false, HeadStart.class.getClassLoader()).getConstructors();
            return true;
        } catch (ClassNotFoundException | LinkageError e) {
            return false;
        }
    }

    /** From the first that an analysis needs. Maven has loaded most of Java's own by then. */
    static List<String> classNames() {
        List<String> names = new ArrayList<>();
        try (InputStream in = HeadStart.class.getResourceAsStream(CLASS_LIST)) {
            String list = in == null ? "" : new String(in.readAllBytes(), StandardCharsets.UTF_8);
            for (String line :
                    list.substring(Math.max(0, list.indexOf(FIRST_CLASS))).split("\n", -1)) {
                if (line.startsWith("org/")
                        || line.startsWith("com/fasterxml/")
                        || line.startsWith("com/google/")
                        || line.startsWith("gg/")) {
                    names.add(line.strip().split(" ", 2)[0].replace('/', '.'));
                }
            }
        } catch (IOException e) {
            return List.of();
        }
        return names;
    }
}
