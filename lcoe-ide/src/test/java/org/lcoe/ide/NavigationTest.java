package org.lcoe.ide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.lcoe.engine.run.Monitor;

class NavigationTest {
    private static final String IMPORTING = Texts.with("param devices = 10", "import \"a.lcoe\"");

    @Test
    void eachSegmentOfAPathLeadsToItsOwnDefinition() {
        Texts texts = new Texts(Texts.MODEL + "result r = capex.w|ec.hull\n");
        Link link = Navigation.linkAt(texts.instant(), texts.caret);
        assertThat(link)
                .isEqualTo(new Link(new Span(texts.caret - 1, 3), Texts.FILE, new Span(Texts.MODEL.indexOf("wec"), 3)));
    }

    @Test
    void aLinkWorksWhileAnotherLineIsBroken() {
        Texts texts = new Texts(Texts.with("devices *", "devices| *").replace("200 kEUR/yr", "200 +"));
        assertThat(Navigation.linkAt(texts.instant(), texts.caret).to().offset())
                .isEqualTo(Texts.MODEL.indexOf("devices"));
    }

    @Test
    void referencesReachTheOtherUsersOfAnImport() {
        Texts texts = new Texts(IMPORTING.replace("devices", "dev|ices"))
                .and("a.lcoe", "param devices = 10")
                .and("b.lcoe", IMPORTING)
                .and("c.lcoe", Texts.MODEL);
        assertThat(Navigation.references(Texts.FILE, texts.caret, texts.files.keySet(), texts, Monitor.NONE))
                .map(place -> place.file().getFileName() + ":" + place.line())
                .containsExactly("a.lcoe:1", "b.lcoe:6", "demo.lcoe:6");
    }

    @Test
    void renameReachesEveryKindOfStatementAndNothingElse() throws Rename.Refusal {
        String text = Texts.with("2000 kEUR", "2000 kEUR  uncertainty low")
                        .replace("600 kEUR", "600 kEUR  uncertainty low")
                        .replace("crew = 200 kEUR/yr", "grid = 200 kEUR/yr // grid")
                + """
                correlate capex.GRID, capex.wec.hull = 0.5
                result r "grid" = solve(capex.GRID, lcoe = 110 EUR/MWh)
                scenario s { capex.GRID = base(capex.GRID) * 2; target capex.GRID < 9 MEUR }
                sweep w { capex.GRID in [1 MEUR]; show capex.GRID }
                """;
        assertThat(rename(text.replace("grid = 2000", "gr|id = 2000").replace("GRID", "grid"), "cable"))
                .isEqualTo(text.replace("grid = 2000", "cable = 2000").replace("GRID", "cable"));
    }

    @Test
    void renameRefusesToHideAnotherName() {
        // The hull's formula would take the inner count in place of the outer devices, with no error.
        String text = Texts.with("wec {", "wec {\n param co|unt = 3");
        assertThatThrownBy(() -> rename(text, "devices"))
                .hasMessageContaining("the devices at demo.lcoe:7:")
                .hasMessageContaining("would mean something else");
    }

    @Test
    void renameRefusesWithAReason() {
        assertThatThrownBy(() -> rename(Texts.with("grid", "g|rid"), "wec"))
                .hasMessageContaining("would cause an error");
        assertThatThrownBy(() -> rename(Texts.with("grid", "g|rid"), "2 b")).hasMessageContaining("letters, digits");
        assertThatThrownBy(() -> rename(Texts.with("fcr", "f|cr"), "rate"))
                .hasMessageContaining("word of the language");
        assertThatThrownBy(() -> rename(Texts.with("lcoe", "lc|oe"), "cost"))
                .hasMessageContaining("word of the language");
        assertThatThrownBy(() -> rename(Texts.with("grid =", "g|rid = *"), "cable"))
                .hasMessageContaining("has errors");
        assertThatThrownBy(() -> rename(Texts.with("2000", "20|00"), "cable")).hasMessageContaining("Put the caret");
    }

    private static String rename(String marked, String name) throws Rename.Refusal {
        Texts texts = new Texts(marked);
        Rename rename = Rename.at(Texts.FILE, texts.caret, List.of(), texts, Monitor.NONE);
        rename.check(name, Monitor.NONE);
        return Edit.apply(
                texts.text(),
                rename.places().get(Texts.FILE).stream()
                        .map(span -> new Edit(span, name))
                        .toList());
    }
}
