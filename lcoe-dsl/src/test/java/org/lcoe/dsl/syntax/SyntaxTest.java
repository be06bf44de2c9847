package org.lcoe.dsl.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcoe.engine.diagnostic.SourceText;
import org.lcoe.model.Group;
import org.lcoe.model.Item;
import org.lcoe.model.Statement;

class SyntaxTest {
    private static ParsedFile parse(String text) {
        return ParsedFile.parse(new SourceText("m.lcoe", text));
    }

    private static String kinds(String text) {
        return Lexer.tokens(text).stream()
                .map(token -> token.kind() == Token.Kind.END
                        ? "END"
                        : token.kind().name().charAt(0) + ":" + token.text())
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a = 6 USD/t          | N:a S:= N:6 U:USD/t END
            a = 6 USD / t        | N:a S:= N:6 U:USD S:/ N:t END
            a = 3 t*price        | N:a S:= N:3 U:t S:* N:price END
            a = 5EUR             | N:a S:= N:5 U:EUR END
            a = 5e3EUR           | N:a S:= N:5e3 U:EUR END
            a = 5 USD/(kW*h)     | N:a S:= N:5 U:USD/(kW*h) END
            a = 5 USD/(t + 1)    | N:a S:= N:5 U:USD S:/ S:( N:t S:+ N:1 S:) END
            a = 5 /yr            | N:a S:= N:5 U:/yr END
            a = 8 % × 2 m³       | N:a S:= N:8 U:% S:* N:2 U:m³ END
            a = 5 EUR/min(b)     | N:a S:= N:5 U:EUR S:/ F:min S:( N:b S:) END
            a = 5 at most 6      | N:a S:= N:5 K:at most N:6 END
            """)
    void aUnitEndsWhereUnitNamesEnd(String text, String expected) {
        assertThat(kinds(text)).isEqualTo(expected);
    }

    @Test
    void noKeywordIsReserved() {
        List<String> words = new ArrayList<>(Keywords.STATEMENTS);
        words.addAll(Keywords.ATTRIBUTES);
        words.addAll(List.of("from", "to", "step", "in", "show", "warning", "class", "sheet", "t", "m", "high"));
        for (String word : words) {
            String text =
                    "param W = 1\ncapex {\n a = W uncertainty low\n W = 2 * W\n b = 1\n W \"Label\" = W learning 1%\n W \"Group\" { c = W }\n}\ntarget W <= W warning\n"
                            .replace("W", word);
            ParsedFile file = parse(text);
            assertThat(file.diagnostics()).as(word).isEmpty();
            assertThat(((Group) file.document().getStatements().get(1)).getMembers())
                    .as(word)
                    .hasSize(5);
        }
    }

    @Test
    void aStatementGoesOnAfterAnOperatorInBracketsAndWithAttributes() {
        ParsedFile file =
                parse("param a = 1 +\n 2 * (3\n + 4) // why\n\n uncertainty high\n source \"x\"\nparam b = 2");
        assertThat(file.diagnostics()).isEmpty();
        Item item = (Item) file.document().getStatements().get(0);
        assertThat(item.getAttributes()).hasSize(2);
        assertThat(file.locate(item.getFormula()).text()).isEqualTo("1 +\n 2 * (3\n + 4)");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            a = 1,200 EUR            | 5  | write 1_200, or 1.200 if the comma is a decimal point
            a = 1,200,000.5 EUR      | 5  | write 1_200_000.5
            a = 1,5 EUR              | 5  | write 1.5
            a = 1 200 EUR            | 5  | write 1_200
            a = 1.200.000,5 EUR      | 5  | write 1_200_000.5
            a = 1.200,50 EUR         | 5  | write 1_200.50
            a = 1'200 EUR            | 5  | write 1_200
            a = €5                   | 5  | write 5 EUR
            a = 5 k£                 | 7  | write kGBP
            a = (1 + 2               | 5  | write ) after its last value, and commas between values
            a = 1 + 2)               | 10 | remove it, or write the ( that it belongs to
            a = 1 +                  | 7  | write one, or remove the +
            a = 1 EUR uncertanty low | 11 | write uncertainty
            a = 1 uncertanty low     | 7  | write uncertainty
            a = 1 EUR learning       | 11 | write learning 8%
            steel hull = 1           | 7  | write steel_hull, with any other words in a "label" behind it
            taget lcoe < 1           | 1  | write target
            a: 5                     | 2  | write = between a name and its formula
            + 5                      | 1  | to go on with the formula above, put the + at the end of that line
            a "x = 5                 | 3  | end it with " on the same line
            capex { a = 1            | 7  | write } after its last line
            }                        | 1  | remove it, or write the { that it belongs to
            table a from "a.csv"     | 14 | write table power from "power.csv" in kW
            a = 1 uncertainty very high | 19 | write very_high
            a = 2 M EUR              | 7  | write MEUR
            a = 3 kEUR per year      | 7  | write kEUR/year
            a = 20% of hull          | 9  | write *
            a = 10 x 200 kEUR        | 8  | write *
            target lcoe =< 1         | 13 | write <=
            power-take-off = 1       | 6  | write power_take_off, with any other words in a "label" behind it
            a = 2 ** 3               | 8  | write ^ for a power
            """)
    void aMistakeGetsOneErrorThatSaysWhatToWrite(String text, int column, String help) {
        assertThat(parse(text).diagnostics()).singleElement().satisfies(error -> {
            assertThat(error.help()).isEqualTo(help);
            assertThat(error.location().column()).isEqualTo(column);
        });
    }

    @Test
    void everyBrokenStatementIsReportedAndTheRestKept() {
        ParsedFile file = parse("capex {\n a = (1\n b = 2\n c = 3 +\n d = 1,5\n 7 }\nopex = 1");
        assertThat(file.diagnostics())
                .extracting(error -> error.location().line())
                .containsExactly(2, 4, 5, 6);
        Group capex = (Group) file.document().getStatements().get(0);
        assertThat(capex.isBroken()).isFalse();
        assertThat(capex.getMembers()).extracting(Statement::isBroken).containsExactly(true, false, true, true, true);
        assertThat(file.document().getStatements()).hasSize(2);
    }
}
