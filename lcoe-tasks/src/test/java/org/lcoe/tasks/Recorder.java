package org.lcoe.tasks;

/** A front end that keeps what it is told. */
final class Recorder implements FrontEnd {
    private final Phrasing phrasing;
    private final StringBuilder log = new StringBuilder();

    Recorder(Phrasing phrasing) {
        this.phrasing = phrasing;
    }

    @Override
    public void info(String line) {
        log.append(line).append('\n');
    }

    @Override
    public void warn(String line) {
        info("[WARNING] " + line);
    }

    @Override
    public void error(String line) {
        info("[ERROR] " + line);
    }

    @Override
    public Phrasing phrasing() {
        return phrasing;
    }

    String log() {
        return log.toString();
    }
}
