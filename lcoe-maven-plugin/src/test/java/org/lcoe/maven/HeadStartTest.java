package org.lcoe.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import org.junit.jupiter.api.Test;
import org.lcoe.tasks.EvaluateTask;

class HeadStartTest {
    @Test
    void theBuildListsTheClassesOfEachStageInOrder() {
        assertThat(HeadStart.classNames())
                .containsSubsequence(
                        "org.lcoe.dsl.syntax.Language",
                        "org.lcoe.engine.sampling.Sampler",
                        "org.lcoe.report.html.HtmlReport")
                .allMatch(HeadStart::load);
    }

    /** The goal would not say so if it failed. */
    @Test
    void theRehearsalCanBeRepeated() {
        Runnable rehearsal = EvaluateTask.rehearsal();
        rehearsal.run();
        assertThatCode(rehearsal::run).doesNotThrowAnyException();
    }

    @Test
    void aClassThatIsNotThereIsPassedOver() {
        assertThat(HeadStart.load("org.lcoe.NoSuchClass")).isFalse();
    }
}
