package org.lcoe.report.json;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.lcoe.data.accepted.AcceptedFile;
import org.lcoe.engine.result.Evaluation;
import org.lcoe.engine.result.ItemFigures.Kind;
import org.lcoe.report.run.Sketch;

class AcceptedFileTest {
    @Test
    void hasASortedLineForEachItemWithEveryDigit() {
        Evaluation evaluation = Sketch.evaluation(Sketch.outcome(
                List.of(
                        Sketch.item("steel", "", Kind.PARAM, 2e23, null),
                        Sketch.item("capex", "Label", Kind.ITEM, 1.0 / 3, 1.0)),
                List.of()));

        // JDK 17 alone would print 2e23 as 1.9999999999999998E23.
        assertThat(Sketch.written(out -> AcceptedFile.write(evaluation, out))).isEqualTo("""
                {
                  "schema": 1,
                  "model": "demo",
                  "currency": "EUR",
                  "method": 2,
                  "items": {
                    "capex": {"unit": "EUR", "summed": true, "value": 0.3333333333333333, "std": 0, \
                "lower": 0.3333333333333333, "upper": 0.3333333333333333},
                    "steel": {"unit": "EUR", "summed": false, "value": 2.0E23, "std": 0, \
                "lower": 2.0E23, "upper": 2.0E23}
                  },
                  "results": {},
                  "targets": []
                }
                """);
    }
}
