package org.lcoe.engine.unit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Random;
import org.junit.jupiter.api.Test;

class RoundingTest {
    @Test
    void aNumberIsRoundedAsItsDecimalDigitsAre() {
        Random random = new Random(1);
        for (int i = 0; i < 20_000; i++) {
            int power = random.nextInt(18) - 6;
            double tie = Double.parseDouble((1 + random.nextInt(9999)) + ".5e" + (power + 1 - random.nextInt(2)));
            double ten = Double.parseDouble("1e" + power);
            for (double value : new double[] {
                tie, -tie, Math.nextDown(tie), ten, Math.nextDown(ten), ten * (1 + 9 * random.nextDouble())
            }) {
                int digits = 1 + random.nextInt(10);
                BigDecimal exact = BigDecimal.valueOf(value);
                BigDecimal expected = exact.precision() - exact.scale() >= digits
                        ? exact.setScale(0, RoundingMode.HALF_UP)
                        : exact.round(new MathContext(digits, RoundingMode.HALF_UP));
                assertEquals(
                        expected.stripTrailingZeros().toPlainString(),
                        Numbers.format(value, digits).replace(",", ""));
            }
        }
    }
}
