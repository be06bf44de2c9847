package org.lcoe.importer.entry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.CellType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lcoe.dsl.Analysis;
import org.lcoe.importer.ImportOptions;
import org.lcoe.importer.ImportedModel;
import org.lcoe.importer.compose.DryRun;
import org.lcoe.importer.totals.Headline;

/**
 * Generated workbooks, against POI's evaluator. The model must follow a changed input as POI does, which a formula
 * that arrived as its value would not. -Dlcoe.fuzz.books asks for more than the build's few.
 */
class TranslatorFuzzTest {
    private static final int INPUTS = 6;
    private static final int FORMULAS = 14;
    private static final List<String> LABELS = List.of(
            "Hull",
            "Mass (t)",
            "Price (€/t)",
            "Cable (km)",
            "Fee (k€)",
            "Number of days",
            "Pump (kW)",
            "Total",
            "t",
            "");
    /** # is any formula, § one above 1, ~ a cell and : a range. A step is away from where rounding could differ. */
    private static final List<String> FORMS = List.of(
            "#+#",
            "#-#",
            "#*#",
            "(#)*(#)",
            "(#)/§",
            "-(#)",
            "~%",
            "§^0.7",
            "(#)^2",
            "POWER(§,-1.5)",
            "SUM(:)",
            "SUM(#,:)",
            "AVERAGE(:,#)",
            "MIN(#,#)",
            "MAX(:)",
            "ABS(#)",
            "SQRT(§)",
            "LN(§)",
            "LOG10(§)",
            "LOG(§,3)",
            "LOG10(§)/LOG10(2)",
            "EXP(1/§)",
            "PI()*#",
            "IF(#>#,#,#)",
            "IF(~<>~,#)",
            "IF(AND(~>=~,~<#),#,#)",
            "IF(OR(~=~,NOT(~<=#)),#,#)",
            "(~>~)*#",
            "IFERROR(#,1)",
            "ROUND(#+0.0137,1)",
            "ROUNDUP(#+0.0137,0)",
            "ROUNDDOWN(#+0.0137,-1)",
            "INT(#+0.0137)",
            "CEILING(§+0.0137,5)",
            "MOD(#+0.0137,7)",
            "SIGN(~)",
            "PMT(0.1/§,20,#)",
            "PMT(0.05,§,#,#,1)",
            "PV(0.1/§,12,#,#)",
            "FV(0.03,7,#,#,1)",
            "NPV(0.1/§,:,#)",
            "SUMPRODUCT(B2:B4,B5:B7)",
            "(#)/1000",
            "PRODUCT(~,#)");

    @TempDir
    Path folder;

    @Test
    void theModelFollowsAChangedInputAsTheEvaluatorDoes() throws Exception {
        int books = Integer.getInteger("lcoe.fuzz.books", 40);
        int compared = 0;
        for (int seed = 0; seed < books; seed++) {
            compared += compare(new Random(seed * 7919L));
        }
        assertThat(compared).isGreaterThan(books * FORMULAS / 2);
    }

    private int compare(Random random) throws Exception {
        StringBuilder sheet = new StringBuilder("Item | Value\n");
        for (int row = 2; row < 2 + INPUTS + FORMULAS; row++) {
            String content = row < 2 + INPUTS
                    ? String.valueOf((random.nextInt(9000) - 1500) / 97.0 + 0.01)
                    : "=" + formula(random, row, 3);
            sheet.append(pick(random, LABELS) + " | " + content + pick(random, List.of("", "", "@0%", "@€0")) + "\n");
        }
        int last = 1 + INPUTS + FORMULAS;
        sheet.append("Capex (€) | =1+ABS(SUM(B2:B" + last + "))");
        TypedBook book = new TypedBook(sheet.toString()).calculate();
        ImportedModel model = new Importer(
                        book.write(folder),
                        new ImportOptions(null, "m", null, null),
                        Map.of(Headline.CAPEX, "B" + (last + 1), Headline.OPEX, "none"))
                .convert();
        String story = sheet + "\n" + model.text();
        assertThat(model.warnings()).as(sheet::toString).noneMatch(warning -> warning.contains("as its value"));
        assertThat(model.agreement().first()).as(story).isNull();

        String input = "B" + (2 + random.nextInt(INPUTS));
        Matcher line = Pattern.compile("= (\\S.*?)(\\s+source \"(?:[^\"]* )?Costs!" + input + "\")")
                .matcher(model.text());
        assertThat(line.find()).as(story).isTrue();
        String edited = line.replaceFirst("= 1.37 * $1$2");
        Map<String, Double> before = values(model.text());
        Map<String, Double> after = values(edited);
        Map<String, Double> saved = new HashMap<>();
        before.keySet().forEach(cell -> saved.put(cell, book.cell(cell).getNumericCellValue()));
        book.cell(input).setCellValue(1.37 * saved.get(input));
        book.calculate();
        int compared = 0;
        for (String cell : before.keySet()) {
            if (Math.abs(saved.get(cell)) > 1e-6 && book.cell(cell).getCellType() == CellType.FORMULA) {
                double expected = book.cell(cell).getNumericCellValue();
                assertThat(after.get(cell) / before.get(cell) * saved.get(cell))
                        .as(cell + " with " + input + " changed\n" + story)
                        .isCloseTo(expected, within(1e-7 * Math.max(1, Math.abs(expected))));
                compared++;
            }
        }
        return compared;
    }

    /** By the cell that each item's source ends with. */
    private static Map<String, Double> values(String model) throws IOException {
        Analysis analysis = DryRun.of(model, Map.of());
        assertThat(analysis.evaluation()).as(model + analysis.diagnostics()).isNotNull();
        Map<String, Double> values = new HashMap<>();
        analysis.evaluation().base().items().values().stream()
                .filter(item -> !item.source().isEmpty())
                .forEach(item -> values.putIfAbsent(item.source().replaceFirst(".*!", ""), item.value()));
        return values;
    }

    private static String formula(Random random, int row, int depth) {
        if (depth == 0 || (depth < 3 && random.nextInt(3) == 0)) {
            return random.nextInt(4) == 0 ? String.valueOf(random.nextInt(4000) / 8.0 + 0.3) : cell(random, row);
        }
        StringBuilder text = new StringBuilder();
        for (char c : pick(random, FORMS).replaceAll("(?<=\\d):", "…").toCharArray()) {
            text.append(
                    switch (c) {
                        case '#' -> formula(random, row, depth - 1);
                        case '§' -> "(1.5+MIN(50,ABS(" + formula(random, row, depth - 1) + ")))";
                        case '~' -> cell(random, row);
                        case ':' -> "B2:" + cell(random, row);
                        case '…' -> ":";
                        default -> c;
                    });
        }
        return depth == 3 ? "MAX(-9000,MIN(9000," + text + "))" : "(" + text + ")";
    }

    private static String cell(Random random, int row) {
        return "B" + (2 + random.nextInt(row - 2));
    }

    private static String pick(Random random, List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
