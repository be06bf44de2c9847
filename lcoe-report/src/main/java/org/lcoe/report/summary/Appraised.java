package org.lcoe.report.summary;

import java.util.List;
import java.util.stream.Stream;
import org.lcoe.engine.result.Outcome;
import org.lcoe.engine.vocabulary.ComputedFigure;
import org.lcoe.engine.vocabulary.Key;

/** The figures that reports show beside the LCOE. */
public final class Appraised {
    private Appraised() {}

    /** Those that the model has, but not the owners' where they only repeat the project's. */
    public static List<ComputedFigure> figures(Outcome outcome) {
        boolean ownView = Stream.of(ComputedFigure.DEBT, Key.INFLATION, Key.EQUITY_RETURN)
                .anyMatch(name -> outcome.item(name) != null);
        return ComputedFigure.APPRAISAL.stream()
                .filter(figure -> outcome.item(figure) != null && (ownView || !figure.isNominal()))
                .toList();
    }
}
