package org.lcoe.maven;

import org.apache.maven.plugin.logging.Log;
import org.lcoe.tasks.FrontEnd;
import org.lcoe.tasks.Phrasing;

/** Maven as a front end. */
record MavenLog(Log log, Phrasing phrasing) implements FrontEnd {
    @Override
    public void info(String line) {
        log.info(line);
    }

    @Override
    public void warn(String line) {
        log.warn(line);
    }

    @Override
    public void error(String line) {
        log.error(line);
    }
}
