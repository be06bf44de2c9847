package org.lcoe.report.xlsx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lcoe.report.fixture.Models;

/** Edits our workbooks in LibreOffice. {@code -Dlcoe.workbook.models} names another folder than the examples'. */
class LibreOfficeTest {
    private static final int GROUPS = 300;
    private static final List<String> FAULTS = new ArrayList<>();
    private static final Map<String, Integer> EDITS = new HashMap<>();
    private static final Map<String, List<String>> READ = new HashMap<>();

    @TempDir
    static Path folder;

    private static Office office;

    @BeforeAll
    static void editEverything() throws IOException, InterruptedException {
        office = new Office(folder);
        for (Path model : models()) {
            EDITS.put(model.getFileName().toString(), new EditedModel(model, office, FAULTS).changeEachInput());
        }
        editWide();
        editBeyondLimits();
        office.run();
    }

    private static List<Path> models() throws IOException {
        Path examples = Path.of(System.getProperty("lcoe.workbook.models", "../examples/src/main/lcoe"));
        Path copy = folder.resolve("models");
        try (Stream<Path> files = Files.walk(examples)) {
            for (Path file : files.toList()) {
                Files.copy(file, copy.resolve(examples.relativize(file).toString()));
            }
        }
        for (String name : List.of("financed.lcoe", "functions.lcoe")) {
            try (InputStream in = LibreOfficeTest.class.getResourceAsStream(name)) {
                Files.copy(in, copy.resolve("own_" + name));
            }
        }
        try (Stream<Path> files = Files.list(copy)) {
            return files.filter(file -> file.toString().endsWith(".lcoe"))
                    .sorted()
                    .toList();
        }
    }

    /** More groups than a SUM may list, each with a param, and the hostile labels. */
    private static void editWide() throws IOException {
        StringBuilder costs = new StringBuilder("capex {\nparam unused { big = 9 MEUR }\nedited = 777 EUR\n");
        for (int i = 0; i < GROUPS; i++) {
            String label = Models.HOSTILE.get(i % Models.HOSTILE.size()).replace("\"", "\\\"");
            costs.append("g" + i + " \"" + label + "\" { a = 1000 EUR; param p = 1 MEUR; b = 2000 EUR }\n");
        }
        XSSFWorkbook book = open(Models.SMALL.replace("capex = 1 MEUR", costs + "}"));
        Sheet breakdown = book.getSheet("Breakdown");
        String input = place(Books.titled(book.getSheet("Inputs"), "edited"));
        office.set("Inputs", input, 10_777);
        read("wide", "Breakdown", "B4:B5");
        for (int i = 0; i < Models.HOSTILE.size(); i++) {
            read(
                    "label " + i,
                    "Breakdown",
                    "A" + (Books.item(breakdown, "capex.g" + i).getRowIndex() + 1));
        }
        office.type("Inputs", input, "777 EUR");
        read("text", "Summary", "B5");
    }

    private static void editBeyondLimits() throws IOException {
        XSSFWorkbook book = open(Models.SMALL
                .replace("fcr = 10%", "discount_rate = 8%; lifetime = 20 yr; price = 150 EUR/MWh")
                .replace("capex = 1 MEUR", "capex { hull = 1 MEUR; fees = 5% * capex }"));
        Sheet inputs = book.getSheet("Inputs");
        String npv = place(Books.item(book.getSheet("Breakdown"), "npv"));
        office.set("Inputs", place(Books.titled(inputs, "lifetime")), 41);
        read("long life", "Summary", "B5");
        read("npv of a long life", "Breakdown", npv);
        office.set("Inputs", place(Books.titled(inputs, "fees")), 1.5);
        read("runaway", "Breakdown", "B4:B5");
    }

    private static XSSFWorkbook open(String model) throws IOException {
        byte[] bytes = Books.write(Models.evaluate(folder, model));
        office.open(bytes);
        return Books.read(bytes);
    }

    private static String place(Cell cell) {
        return cell.getAddress().formatAsString();
    }

    private static void read(String name, String sheet, String range) {
        office.read(sheet, range, cells -> READ.put(name, cells));
    }

    @Test
    void eachInputOfEachExampleActsAsTheSameEditInTheText() {
        System.out.println("Edits compared: "
                + EDITS.values().stream().mapToInt(count -> count).sum());
        assertThat(EDITS)
                .hasSizeGreaterThan(2)
                .allSatisfy((model, count) -> assertThat(count).isPositive());
        // The first fault of each edit says enough.
        Set<String> edits = new HashSet<>();
        assertThat(FAULTS.stream().filter(fault -> edits.add(fault.split(": ", 2)[0])))
                .as("of %d", FAULTS.size())
                .isEmpty();
    }

    @Test
    void anEditFlowsThroughASumOfManyGroups() {
        double capex = GROUPS * 3000 + 10_777;

        assertThat(Double.parseDouble(READ.get("wide").get(1))).isEqualTo(capex);
        assertThat(Double.parseDouble(READ.get("wide").get(0))).isCloseTo((capex * 0.1 + 20_000) / 1000, within(1e-10));
    }

    @Test
    void labelsStayText() {
        for (int i = 0; i < Models.HOSTILE.size(); i++) {
            assertThat(READ.get("label " + i)).containsExactly(Models.HOSTILE.get(i));
        }
    }

    @Test
    void anEditThatTheWorkbookCannotFollowGivesNoFigure() {
        assertThat(READ.get("text")).containsExactly("one is not a number");
        assertThat(READ.get("long life")).containsExactly("the cash flow holds only 40 years");
        assertThat(READ.get("npv of a long life")).containsExactly("");
        assertThat(READ.get("runaway")).containsExactly("", "");
    }
}
