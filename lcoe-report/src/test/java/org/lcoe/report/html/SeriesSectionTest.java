package org.lcoe.report.html;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lcoe.engine.result.Evaluation;
import org.lcoe.report.fixture.Models;
import org.lcoe.report.json.JsonReport;

class SeriesSectionTest {
    private Evaluation evaluation;

    /** A record a day, of 100 kW in 2021 and 200 kW in January 2022, and one that is lacking. */
    @BeforeEach
    void evaluate(@TempDir Path folder) throws IOException {
        StringBuilder text = new StringBuilder("time,Hs,Te\n2020-12-31,99,99\n");
        for (int day = 0; day < 365 + 31; day++) {
            text.append(LocalDate.of(2021, 1, 1).plusDays(day)).append(day < 365 ? ",1,8\n" : ",2,8\n");
        }
        Files.writeString(folder.resolve("sea.csv"), text);
        Files.writeString(folder.resolve("power.csv"), "Hs/Te,6,10\n0,0,0\n4,400,400\n");
        evaluation = Models.evaluate(folder, Models.SMALL + """
                series sea "<b>Buoy" from "sea.csv"
                table power from "power.csv" in kW
                result mean = mean_power(power, sea)
                result again = 2 * mean_power(power, sea)
                """);
    }

    @Test
    void thePageShowsTheRecordsTheScatterAndTheEnergy() throws IOException {
        Document page = Pages.parse(evaluation);
        List<List<String>> rows = Pages.rows(page, "#series");

        assertThat(rows.get(0)).contains("<b>Buoy", "2021-01-01", "2022-01-31", "24 h", "396 of 397", "2 m");
        // 365 and 31 of 396 days.
        assertThat(rows).contains(List.of("1.25", "92.2"), List.of("2.25", "7.83"));
        assertThat(rows)
                .contains(
                        List.of("Jan", "1,488", "150", "111.6"),
                        List.of("2021", "8,760", "100", "876.6"),
                        List.of("2022", "744", "200", ""));
        assertThat(page.select("#series .chart")).hasSize(2);
    }

    @Test
    void theJsonHasTheSame() throws IOException {
        StringWriter out = new StringWriter();
        JsonReport.write(evaluation, List.of(), out);
        JsonNode sea = new ObjectMapper().readTree(out.toString()).at("/series/sea");

        assertThat(sea.get("used").asInt()).isEqualTo(396);
        assertThat(sea.at("/scatter/cells/4/0").asDouble()).isCloseTo(31.0 / 396, within(1e-9));
        assertThat(sea.at("/energy/0/byYear/0/energy").asDouble()).isCloseTo(876.6, within(1e-6));
        assertThat(sea.at("/energy/0/byYear/1/energy").isNull()).isTrue();
    }
}
