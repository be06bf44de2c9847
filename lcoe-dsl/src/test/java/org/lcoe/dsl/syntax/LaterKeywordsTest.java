package org.lcoe.dsl.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcoe.dsl.Models;
import org.lcoe.dsl.format.Formatter;
import org.lcoe.engine.diagnostic.SourceText;
import org.lcoe.engine.result.Evaluation;
import org.lcoe.model.Quantity;
import org.lcoe.model.Reference;

/** The keywords that came after the first release: what they parse to, and that they take no name away. */
class LaterKeywordsTest {
    /** Has a name W in each place where the first release took one. */
    private static final String OLD = """
            model W
            currency EUR
            param W = 2 uncertainty low
            capex {
              a = W * 1 EUR uncertainty low
              b {
                c = 1 EUR
                W = 3 EUR * 2 uncertainty high
                correlate W, a = 0.5
              }
              d {
                c = 1 EUR
                W "Label" uncertainty low { e = 5 EUR }
              }
              f {
                c = 1 EUR
                W
                { e = 7 EUR }
              }
              g {
                c = 1 EUR
                W
                  uncertainty range(-1%,
                    +1%)
                  source "x"
                {
                  e = 11 EUR
                }
                correlate W, a = 0.1
              }
              h {
                c = 1 EUR
                W { e = 13 EUR uncertainty low }
                correlate W.e, a = 0.1
              }
              i = 1 EUR *
                W
            }
            opex = 1 EUR/yr * W escalation W / 100
            finance { discount_rate = 8%; lifetime = 20 yr }
            energy { aep = 1 MW }
            target W <= 2 * W warning
            result r = W
            scenario s {
              opex = 3 EUR/yr
              W uncertainty high
            }
            scenario t {
              opex uncertainty low
              W "Label"
                uncertainty very_high
            }
            scenario W {
              opex = 4 EUR/yr
              W = 5
              energy { target W < 9 }
            }
            sweep v {
              W in [1, 2]
              show W
            }
            """;

    private static ParsedFile parse(String text) {
        return ParsedFile.parse(new SourceText("m.lcoe", text));
    }

    private static String show(Object value) {
        if (value instanceof Reference reference) {
            return String.join(".", reference.getSegments());
        }
        if (value instanceof Quantity quantity) {
            return quantity.getNumber();
        }
        if (value instanceof List<?> list) {
            return list.stream().map(LaterKeywordsTest::show).collect(Collectors.joining(" "));
        }
        return value instanceof EObject object
                ? object.eClass().getEAllStructuralFeatures().stream()
                        .filter(feature -> object.eIsSet(feature) && !feature.isTransient())
                        .map(feature -> show(object.eGet(feature)))
                        .collect(Collectors.joining(" ", object.eClass().getName() + "(", ")"))
                : value.toString();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "for",
                "nominal",
                "prices",
                "series",
                "benchmark",
                "within",
                "range",
                "index",
                "column",
                "dates",
                "period_ratio",
                "cell"
            })
    void anOldNameKeepsItsMeaning(String word) {
        String text = OLD.replaceAll("\\bW\\b", word);
        String plain = OLD.replaceAll("\\bW\\b", "zz");
        assertThat(show(parse(text).document()))
                .isEqualTo(show(parse(plain).document()).replace("zz", word));
        Evaluation evaluation = Models.evaluate(text + "simulation { samples = 1000 }");
        // 2 + (1 + 6) + (1 + 5) + (1 + 7) + (1 + 11) + (1 + 13) + 2
        assertThat(Models.value(evaluation.base(), "capex")).isEqualTo(51);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            a = 1  uncertainty ±25%                | Item(a Attribute(PlusMinus(25)) 1)
            a = 1  uncertainty +/-25%              | Item(a Attribute(PlusMinus(25)) 1)
            correlate within a, b.c = 0.3          | Correlation(true a b.c 0.3)
            correlate within within = 0.3          | Correlation(true within 0.3)
            a = 1  nominal  for 5 yr  prices 2015  | Item(a Attribute(NOMINAL) Attribute(FOR 5) Attribute(PRICES 2015) 1)
            a = 1~  nominal~  for 5 yr~  prices b  | Item(a Attribute(NOMINAL) Attribute(FOR 5) Attribute(PRICES b) 1)
            a = 1~  nominal~  escalation 2%        | Item(a Attribute(NOMINAL) Attribute(ESCALATION 2) 1)
            a prices 2015  nominal { b = 1; c = 2 } | Section(a Attribute(PRICES 2015) Attribute(NOMINAL) Item(b 1) Item(c 2))
            a prices 2015~  nominal {}             | Section(a Attribute(PRICES 2015) Attribute(NOMINAL))
            currency GBP 2024                      | Currency(GBP 2024)
            scenario s { a.b nominal }             | Scenario(s Change(a.b Attribute(NOMINAL)))
            scenario s {~  a = 1~    nominal~    for 5 yr~} | Scenario(s Change(a Attribute(NOMINAL) Attribute(FOR 5) 1))
            scenario s { exchange 1 EUR = 2 USD }  | Scenario(s Exchange(1 2))
            series a "L" from "f" sheet "s" range "A1:B2" period_ratio 0.9 | Series(a L f s A1:B2 0.9)
            series a from "f" column speed "U" in cm/s column time "T" dates day_first | Series(a f SeriesColumn(speed U cm/s) SeriesColumn(time T) day_first)
            table a from "f" sheet "s" range "A1:B2" in index | Table(a f s A1:B2 index)
            benchmark iea_oes(wave, second_array)  | Benchmark(Call(wave second_array))
            a = cell("a.xlsx", "'S'!P4")           | Item(a Call(TextLiteral(a.xlsx) TextLiteral('S'!P4)))
            """)
    void itParsesAndIsFormattedAsWritten(String line, String tree) {
        String text = line.replace('~', '\n');
        ParsedFile file = parse(text);
        assertThat(file.diagnostics()).isEmpty();
        assertThat(show(file.document().getStatements())).isEqualTo(tree);
        assertThat(Formatter.format(text.replace(" ", "   "))).isEqualTo(text + "\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a = 1 EUR for                          | write for 15 yr
            a = 1 EUR prices                       | write prices 2015
            a = 1 EUR nominal 2%                   | write nominal alone
            a = 1 EUR nomnal                       | write nominal
            prices 2015                            | write it behind an item's formula
            series a                               | write series sea from "buoy.csv"
            series a from "f" in m                 | from, sheet, range, column, dates, period_ratio
            series a from "f" ratio 0.9            | write one of sheet, range, column, dates and period_ratio
            series a from "f" period_ratio         | write period_ratio 0.9
            series a from "f" column "Hs"          | write column height "Hs"
            table a from "f" range A1 in kW        | write range "D96:T116"
            table a from "f" range "A" sheet "s" in kW | from, sheet, range, in
            benchmark iea_oes wave                 | write benchmark iea_oes(wave, second_array)
            """)
    void aMistakeGetsOneErrorThatSaysWhatToWrite(String text, String help) {
        assertThat(parse(text).diagnostics())
                .singleElement()
                .satisfies(error -> assertThat(error.help()).contains(help));
    }
}
