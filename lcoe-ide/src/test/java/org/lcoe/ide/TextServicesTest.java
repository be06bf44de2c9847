package org.lcoe.ide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;

/** The services that need the text alone. */
class TextServicesTest {
    @Test
    void aWordIsAKeywordOnlyWhereItIsOne() {
        Texts texts = new Texts("capex { learning \"L\" = max(2 t, capex) learning 5% } // end");
        assertThat(Colouring.of(texts.text()))
                .map(run -> texts.at(run.span()) + " " + run.style())
                .containsExactly(
                        "capex KEYWORD",
                        "\"L\" STRING",
                        "max FUNCTION",
                        "2 NUMBER",
                        "t UNIT",
                        "learning KEYWORD",
                        "5 NUMBER",
                        "% UNIT",
                        "// end COMMENT");
    }

    @Property(tries = 500)
    void nothingOutsideTheDamageChangesColour(
            @ForAll @IntRange(max = 250) int offset,
            @ForAll @IntRange(max = 12) int removed,
            @ForAll @StringLength(max = 3) @Chars({'/', '*', '"', '\n', ' ', '=', '{', '}', 'a', '1'})
                    String inserted) {
        Span replaced = new Span(offset, removed);
        String after = Edit.apply(Texts.MODEL, List.of(new Edit(replaced, inserted)));
        Span damage = Colouring.damage(Colouring.of(Texts.MODEL), Colouring.of(after), replaced, inserted.length());
        String painted = Edit.apply(colours(Texts.MODEL), List.of(new Edit(replaced, "?".repeat(inserted.length()))));
        String repainted =
                Edit.apply(painted, List.of(new Edit(damage, colours(after).substring(damage.offset(), damage.end()))));
        assertThat(repainted).isEqualTo(colours(after));
    }

    private static String colours(String text) {
        char[] colours = "-".repeat(text.length()).toCharArray();
        Colouring.of(text)
                .forEach(run -> Arrays.fill(
                        colours,
                        run.span().offset(),
                        run.span().end(),
                        run.style().name().charAt(0)));
        return new String(colours);
    }

    @Test
    void bracketsInLabelsAndCommentsHaveNoPeer() {
        String text = "g { a \"}\" = (1) /* { */ }";
        assertThat(IntStream.of(2, 7, 12, 14, 19, 24).map(offset -> Brackets.peer(text, offset)))
                .containsExactly(24, -1, 14, 12, -1, 2);
    }

    @Test
    void aNewLineIsIndentedForWhatComesNext() {
        assertThat(type("g {|", "\n")).isEqualTo("g {\n  |\n}");
        assertThat(type("g {|}", "\r\n")).isEqualTo("g {\r\n  |\r\n}");
        assertThat(type("g {|\n}", "\n")).isEqualTo("g {\n  |\n}");
        assertThat(type("g {\n  a = 1 +|\n}", "\n")).isEqualTo("g {\n  a = 1 +\n    |\n}");
        assertThat(type("g {\n  a = 1\n    learning 5%|\n}", "\n")).isEqualTo("g {\n  a = 1\n    learning 5%\n  |\n}");
        assertThat(type("g {\n  // {|\n}", "\n")).isEqualTo("g {\n  // {\n  |\n}");
    }

    @Test
    void aClosingBraceLinesUpWithItsGroup() {
        assertThat(type("g {\n  h {\n    a = 1\n    |", "}")).isEqualTo("g {\n  h {\n    a = 1\n  }|");
        assertThat(Typing.keystroke("g { a = 1 ", new Edit(new Span(10, 0), "}")))
                .isNull();
    }

    private static String type(String marked, String key) {
        Texts texts = new Texts(marked);
        Typing.Keystroke keystroke = Typing.keystroke(texts.text(), new Edit(new Span(texts.caret, 0), key));
        return new StringBuilder(Edit.apply(texts.text(), List.of(keystroke.edit())))
                .insert(keystroke.caret(), '|')
                .toString();
    }

    @Test
    void commentsToggleOnWholeLines() {
        String text = "  a = 1\n\n    // b\nc = 2\n";
        String commented = Edit.apply(text, Typing.toggleComment(text, Span.between(3, text.indexOf('c'))));
        assertThat(commented).isEqualTo("  // a = 1\n\n  //   // b\nc = 2\n");
        assertThat(Edit.apply(commented, Typing.toggleComment(commented, new Span(0, commented.indexOf('c')))))
                .isEqualTo(text);
    }

    @Test
    void blocksAndLongCommentsFoldAsWholeLines() {
        Texts texts = new Texts("/* a\n b */\ng {\n  h { a = 1 }\n}\n// c\n");
        assertThat(Folding.of(new Structure(texts.text())))
                .map(texts::at)
                .containsExactly("g {\n  h { a = 1 }\n}\n", "/* a\n b */\n");
    }

    @Test
    void theOutlineSurvivesABrokenLine() {
        List<Outline.Entry> outline = Outline.of(new Structure("capex {\n a \"A\" = * *\n a = 1\n}\ntarget lcoe < 1"));
        assertThat(outline).map(Outline.Entry::name).containsExactly("capex", "target lcoe < 1");
        assertThat(outline.get(0).members())
                .extracting(Outline.Entry::key, Outline.Entry::label)
                .containsExactly(tuple("/capex#1/a#1", "A"), tuple("/capex#1/a#2", ""));
    }

    @Property
    void theEditBetweenTwoTextsGivesTheSecond(
            @ForAll @StringLength(max = 6) @Chars({'a', '\r', '\n'}) String before,
            @ForAll @StringLength(max = 6) @Chars({'a', '\r', '\n'}) String after) {
        Edit edit = Edit.between(before, after);
        assertThat(Edit.apply(before, List.of(edit))).isEqualTo(after);
        assertThat(before.startsWith("\r\n", edit.span().offset() - 1)
                        || before.startsWith("\r\n", edit.span().end() - 1))
                .isFalse();
    }
}
