package org.lcoe.report.summary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcoe.engine.result.Evaluation;
import org.lcoe.report.console.ConsoleReport;
import org.lcoe.report.fixture.Models;

/** A calculator, given each line's printed sum, gives its printed value. */
class WorkingTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "discount_rate = 8%; lifetime = 20 yr; construction = 3 yr",
                "discount_rate = 0%; lifetime = 20 yr; construction = 2 yr",
                "discount_rate = -1%; lifetime = 12.5 yr; construction = 18 month",
                "discount_rate = 7%; lifetime = 25 yr; construction = 6 month",
                "discount_rate = 7%; lifetime = 25 yr; tax_rate = 25%; inflation = 2%; depreciation = macrs(5 yr)",
            })
    void eachLineFollowsFromItsNumbers(String finance) throws IOException {
        assertAddsUp(Models.evaluate(folder, """
                model sums
                currency USD
                capex = 3.21 MUSD
                opex { crew = 95 kUSD/yr escalation 1%%; refit = 200 kUSD every 4 yr }
                decommissioning = -150 kUSD
                finance { %s }
                energy { rated_power = 750 kW; capacity_factor = 31%%; availability = 93%%; losses = 4%%; degradation = 1%% }
                """.formatted(finance)));
    }

    @Test
    void interestDuringConstructionHasItsLine() throws IOException {
        Evaluation tidal = Models.firstTidal(folder);

        assertAddsUp(tidal);
        // 63,694,444 × ((1.08^0.5 + 1.08^1.5) / 2 − 1)
        assertThat(Working.of(tidal.base(), "GBP"))
                .anyMatch(line -> line.title().equals("Interest during construction")
                        && line.number().equals("5,146,492"));
    }

    @Test
    void aGivenChargeRateNeedsNoDiscountRate() throws IOException {
        assertAddsUp(Models.evaluate(folder, Models.SMALL));
    }

    private static void assertAddsUp(Evaluation evaluation) {
        List<Working.Line> lines = Working.of(evaluation.base(), evaluation.currency());
        double lcoe = evaluation.base().lcoe().value();
        for (Working.Line line : lines) {
            if (!line.sum().isEmpty()) {
                assertThat(new Calculator(line.sum()).sum())
                        .as("%s", line)
                        .isCloseTo(new Calculator(line.number()).sum(), withinPercentage(1e-4));
            }
        }
        assertThat(new Calculator(lines.get(lines.size() - 1).sum()).sum()).isCloseTo(lcoe, withinPercentage(1e-4));
        String equation = ConsoleReport.lines(evaluation).stream()
                .filter(line -> line.contains("LCOE = "))
                .findFirst()
                .orElseThrow();
        assertThat(new Calculator(equation.replace(" x ", "×").replaceAll("[A-Za-z=]", "")).sum())
                .isCloseTo(lcoe, withinPercentage(2e-3));
    }

    private static final class Calculator {
        private final String keys;
        private int at;

        Calculator(String text) {
            keys = text.replaceAll("[ ,]", "").replace('−', '-') + "=";
        }

        private boolean pressed(char key) {
            boolean found = keys.charAt(at) == key;
            at += found ? 1 : 0;
            return found;
        }

        double sum() {
            double value = product();
            while (keys.charAt(at) == '+' || keys.charAt(at) == '-') {
                value += keys.charAt(at++) == '+' ? product() : -product();
            }
            return value;
        }

        private double product() {
            double value = power();
            while (keys.charAt(at) == '×' || keys.charAt(at) == '/') {
                value *= keys.charAt(at++) == '×' ? power() : 1 / power();
            }
            return value;
        }

        private double power() {
            if (pressed('-')) {
                return -power();
            }
            double value;
            if (pressed('(')) {
                value = sum();
                assertThat(pressed(')')).isTrue();
            } else {
                int from = at;
                while (Character.isDigit(keys.charAt(at)) || keys.charAt(at) == '.') {
                    at++;
                }
                value = Double.parseDouble(keys.substring(from, at));
            }
            return pressed('^') ? Math.pow(value, power()) : value;
        }
    }
}
