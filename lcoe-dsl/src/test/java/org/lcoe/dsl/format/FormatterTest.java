package org.lcoe.dsl.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormatterTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a=1+2*b                                 | a = 1 + 2 * b
            a=-2^2-(-b)                             | a = -2^2 - (-b)
            a = 2 ^ - 1                             | a = 2^-1
            a=5EUR+3 %*b+2 /yr                      | a = 5 EUR + 3% * b + 2/yr
            a=6 USD/t                               | a = 6 USD/t
            a=6 USD /t                              | a = 6 USD / t
            a=3 t*price                             | a = 3 t * price
            a=2 m ^2                                | a = 2 m ^ 2
            a=min ( b . c ,1 )                      | a = min(b.c, 1)
            a"A  b"=1 uncertainty high at   most 2  | a "A  b" = 1  uncertainty high  at most 2
            a=1 learning -3% baseline 2             | a = 1  learning -3%  baseline 2
            g   uncertainty low{a=1;b=2}            | g uncertainty low { a = 1; b = 2 }
            g { }                                   | g {}
            a=1/*why*/+2//more                      | a = 1 /*why*/ + 2 //more
            a=2×3                                   | a = 2 × 3
            target"T"lcoe<=1 EUR/MWh   warning      | target "T" lcoe <= 1 EUR/MWh warning
            table s from"s.csv"in   %               | table s from "s.csv" in %
            sweep s{a in[ 1,-2 ];show lcoe,b}       | sweep s { a in [1, -2]; show lcoe, b }
            """)
    void spacesALine(String written, String formatted) {
        assertThat(Formatter.format(written)).isEqualTo(formatted + "\n");
        assertThat(Formatter.format(formatted + "\n")).isEqualTo(formatted + "\n");
    }

    @Test
    void indentsAndKeepsComments() {
        String written = """


                   // top
                capex {

                // first
                a = 1 EUR +   // lined up
                2 EUR
                        // between
                uncertainty low



                \tg
                {
                b = max(
                1 EUR,
                2 EUR
                )
                /* two
                     lines */

                }}""";
        assertThat(Formatter.format(written)).isEqualTo("""
                // top
                capex {
                  // first
                  a = 1 EUR +   // lined up
                    2 EUR
                    // between
                    uncertainty low

                  g
                  {
                    b = max(
                      1 EUR,
                      2 EUR
                    )
                    /* two
                     lines */
                  } }
                """);
    }

    @Test
    void keepsWindowsLineEndsAndTheByteOrderMark() {
        assertThat(Formatter.format("\uFEFFg {\r\na=1  \r\n}")).isEqualTo("\uFEFFg {\r\n  a = 1\r\n}\r\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a=1+", "g {\na=1", "a=1,200 EUR", "a=\"open", "a=1 /* open", "}  a=1", ""})
    void leavesABrokenTextAlone(String text) {
        assertThat(Formatter.format(text)).isEqualTo(text);
    }

    @Property(tries = 100)
    void anySpacingOfTheStarterComesBackToIt(@ForAll long seed) {
        Random random = new Random(seed);
        String starter = Starter.model("demo");
        StringBuilder messy = new StringBuilder();
        for (String line : starter.lines().toList()) {
            messy.append(" ".repeat(random.nextInt(6)));
            boolean isProse = line.contains("//") || line.contains("\"");
            messy.append(isProse ? line : line.replace(" = ", "=").replace(" ", " \t".repeat(1 + random.nextInt(2))));
            messy.append(" ".repeat(random.nextInt(3))).append('\n');
        }
        assertThat(Formatter.format(messy.toString())).isEqualTo(starter);
    }

    @Test
    void aStarterTakesAnyName() {
        assertThat(Starter.model("my farm-2")).contains("\nmodel my_farm_2 ");
        assertThat(Starter.model("2030")).contains("\nmodel model_2030 ");
        assertThat(Formatter.canFormat(Starter.model(""))).isTrue();
    }
}
