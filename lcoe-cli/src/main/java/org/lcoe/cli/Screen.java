package org.lcoe.cli;

import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.lcoe.engine.run.Monitor;
import org.lcoe.tasks.FrontEnd;
import org.lcoe.tasks.Phrasing;

/** Figures go to standard output; diagnostics, progress and the last word on a failure to standard error. */
public final class Screen implements FrontEnd {
    final Restart restart;

    private final PrintStream out;
    private final PrintStream err;
    private final boolean showsProgress;
    private boolean colouredOut;
    private boolean colouredErr;
    private int progressWidth;

    /** @param terminals which streams are terminals: {@code out}, {@code err}, both or neither */
    Screen(
            OutputStream out,
            OutputStream err,
            Charset charset,
            String terminals,
            Map<String, String> environment,
            Restart restart) {
        this.restart = restart;
        this.out = new PrintStream(out, true, charset);
        this.err = new PrintStream(err, true, charset);
        String kind = environment.getOrDefault("TERM", "");
        // Windows' old console, which sets neither, would show the codes themselves.
        boolean understands = kind.isEmpty() ? environment.containsKey("WT_SESSION") : !kind.equals("dumb");
        boolean wanted = understands && environment.getOrDefault("NO_COLOR", "").isEmpty();
        colouredOut = wanted && terminals.contains("out");
        colouredErr = wanted && terminals.contains("err");
        showsProgress = terminals.contains("err") && !kind.equals("dumb");
    }

    /** For streams that are no terminal. */
    public static Screen plain(OutputStream out, OutputStream err) {
        return new Screen(out, err, StandardCharsets.UTF_8, "", Map.of(), Restart.never());
    }

    /** Java cannot tell the streams apart, so {@code bin/lcoe} says which are terminals. */
    @SuppressWarnings("SystemConsoleNull") // isTerminal allows for it.
    static Screen ofThisProcess() {
        String terminals = System.getProperty("lcoe.terminals");
        Charset charset = StandardCharsets.UTF_8;
        if (terminals == null || !terminals.isEmpty()) {
            Console console = System.console();
            if (console != null && isTerminal(console)) {
                charset = console.charset();
                terminals = terminals == null ? "out err" : terminals;
            }
        }
        return new Screen(
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                charset,
                terminals == null ? "" : terminals,
                System.getenv(),
                new Restart(Boolean.getBoolean("lcoe.restart"), System::nanoTime));
    }

    /** From Java 22 on there may be a console without a terminal, and a method to ask. */
    private static boolean isTerminal(Console console) {
        try {
            return Boolean.TRUE.equals(Console.class.getMethod("isTerminal").invoke(console));
        } catch (ReflectiveOperationException e) {
            return true;
        }
    }

    void colour(boolean coloured) {
        colouredOut = coloured;
        colouredErr = coloured;
    }

    boolean isColoured() {
        return colouredOut;
    }

    @Override
    public void info(String line) {
        write(out, colouredOut ? Paint.figures(line) : line);
    }

    @Override
    public void warn(String line) {
        write(err, colouredErr ? Paint.diagnostic(line, Paint.YELLOW) : line);
    }

    @Override
    public void error(String line) {
        write(err, colouredErr ? Paint.diagnostic(line, Paint.RED) : line);
    }

    @Override
    public Phrasing phrasing() {
        return Phrasing.commandLine();
    }

    @Override
    public Monitor monitor(String file) {
        return restart.watching(
                showsProgress ? new ProgressBar(file, this::showProgress, System::nanoTime) : Monitor.NONE);
    }

    void print(String text) {
        write(out, text.stripTrailing());
    }

    void fail(String message) {
        write(err, (colouredErr ? Paint.in(Paint.RED, "lcoe:") : "lcoe:") + " " + message);
    }

    synchronized void showProgress(String line) {
        err.print("\r" + line + " ".repeat(Math.max(0, progressWidth - line.length())));
        progressWidth = Math.max(progressWidth, line.length());
    }

    synchronized void clearProgress() {
        if (progressWidth > 0) {
            err.print("\r" + " ".repeat(progressWidth) + "\r");
            progressWidth = 0;
        }
    }

    private synchronized void write(PrintStream stream, String line) {
        restart.forgo();
        clearProgress();
        stream.print(line + System.lineSeparator());
    }
}
