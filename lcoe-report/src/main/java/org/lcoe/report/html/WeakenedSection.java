package org.lcoe.report.html;

import java.util.List;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.report.run.CheckedFile;

/** The targets that demand less than they did, at the top of a page. */
final class WeakenedSection {
    private WeakenedSection() {}

    static PageSection of(List<Diagnostic> warnings) {
        List<Diagnostic> weakened =
                warnings.stream().filter(CheckedFile::isWeakening).toList();
        return new PageSection(
                "weakened",
                "Weakened targets",
                RemarkSection.of("Warning", weakened).blocks());
    }

    /** A verdict means less where the gate demands less, so the verdict says so. */
    static Page.Status qualify(Page.Status status, List<Diagnostic> warnings) {
        if (warnings.stream().noneMatch(CheckedFile::isWeakening)) {
            return status;
        }
        return new Page.Status(
                status.tone() == Tone.BAD ? Tone.BAD : Tone.WARN,
                status.word(),
                status.detail() + " The targets have been weakened (target-weakened): see below.");
    }
}
