package org.lcoe.dsl.names;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcoe.dsl.load.Sources;
import org.lcoe.dsl.load.TextSource;
import org.lcoe.engine.diagnostic.Diagnostics;
import org.lcoe.model.Call;
import org.lcoe.model.Located;
import org.lcoe.model.Named;
import org.lcoe.model.Reference;

class LinkerTest {
    private static final String BASE = """
            model m
            param high = 1
            param price = 2
            capex { hull = 1 EUR; wec { pto = 1 EUR } }
            energy { aep = 1 MW }
            """;

    private static List<EObject> linked(Path file, TextSource texts) {
        Sources sources = new Sources(file, texts, new Diagnostics());
        Linker.link(sources);
        List<EObject> all = new ArrayList<>();
        sources.files().forEach(each -> each.document().eAllContents().forEachRemaining(all::add));
        all.sort(Comparator.comparingInt(each -> ((Located) each).getOffset()));
        return all;
    }

    private static String show(Named named) {
        if (named == null) {
            return "?";
        }
        String path = named.getName();
        for (EObject outer = named.eContainer(); outer instanceof Named group; outer = outer.eContainer()) {
            path = group.getName() + "." + path;
        }
        return named.eClass().getName() + " " + path;
    }

    private static Stream<Named> links(EObject object) {
        return object instanceof Reference reference
                ? Stream.concat(reference.getQualifiers().stream(), Stream.of(reference.getTarget()))
                : object instanceof Call call ? Stream.of(call.getFunction()) : Stream.of();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            param a = capex.wec.pto | Section capex, Group capex.wec, Item capex.wec.pto
            param a = high uncertainty high learning mature | Item high, BuiltinWord high, BuiltinWord mature
            param a = 1 uncertainty epri(goal, pilot) | BuiltinFunction epri, BuiltinWord goal, BuiltinWord pilot
            param g at most price { price = price; b = price } | Item price, Item price, Item g.price
            finance { param a = price } | Item price
            target lcoe < aep * finance.fcr | BuiltinFigure lcoe, Item energy.aep, BuiltinSection finance, BuiltinKey finance.fcr
            param investment = 1; result r = finance.investment | BuiltinSection finance, BuiltinFigure investment
            result high = 2; result r = solve(high, high = 1) | BuiltinFunction solve, Item high, Result high
            result high = 2; sweep s { high in [1]; show high } | Item high, Result high
            param a = nothing + npv + nowhere(1) | ?, ?, ?
            scenario s { high = base(high) * q; param q = 2 } | Item high, BuiltinFunction base, Item high, Item s.q
            scenario s { capex.hull = wec } | Section capex, Item capex.hull, Group capex.wec
            scenario s { energy { aep = high } } | Section energy, Item energy.aep, Item high
            scenario s { finance.price = 1; target npv > 0 } | BuiltinSection finance, BuiltinKey finance.price, BuiltinFigure npv
            table t from "t.csv" in kW; param a = wave_flux(t) | BuiltinFunction wave_flux, Table t
            """)
    void eachNamePointsToWhatItMeans(String lines, String expected) {
        assertThat(linked(Path.of("m.lcoe"), file -> BASE + lines).stream()
                        .flatMap(LinkerTest::links)
                        .map(LinkerTest::show)
                        .collect(Collectors.joining(", ")))
                .isEqualTo(expected);
    }

    @Test
    void everyNameOfTheReleasedModelsIsLinkedToAnObjectOfThatName() throws IOException {
        List<EObject> all = new ArrayList<>();
        try (Stream<Path> files = Files.list(Path.of("src/test/resources/compatibility/0.1"))) {
            files.filter(file -> file.toString().endsWith(".lcoe") && !file.endsWith("prices.lcoe"))
                    .forEach(file -> all.addAll(linked(file.toAbsolutePath(), TextSource.DISK)));
        }
        assertThat(all).hasAtLeastOneElementOfType(Reference.class);
        for (EObject object : all) {
            List<String> written = object instanceof Reference reference
                    ? reference.getSegments()
                    : object instanceof Call call ? List.of(call.getFunctionName()) : List.of();
            assertThat(links(object).map(named -> named == null ? "?" : named.getName()))
                    .containsExactlyElementsOf(written);
        }
    }

    @Test
    void aBuiltInIsFoundByItsAddress() {
        assertThat(EcoreUtil.getURI(Builtins.atPath("finance.fcr"))).hasToString("lcoe:/builtins#name/finance.fcr");
        Builtins.resource()
                .getAllContents()
                .forEachRemaining(each -> assertThat(Builtins.resource()
                                .getEObject(EcoreUtil.getURI(each).fragment()))
                        .isSameAs(each));
    }
}
