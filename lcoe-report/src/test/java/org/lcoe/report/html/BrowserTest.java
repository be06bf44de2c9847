package org.lcoe.report.html;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcoe.engine.result.Evaluation;
import org.lcoe.report.fixture.Models;
import org.lcoe.report.fixture.Programs;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;
import org.openqa.selenium.print.PrintOptions;

/** Opens reports in headless Chromium. */
class BrowserTest {
    private static final String CUT_TEXTS = """
            return Array.from(document.querySelectorAll('.chart text')).filter(text => {
              const own = text.getBoundingClientRect(), chart = text.closest('svg').getBoundingClientRect();
              return own.width > 0 && (own.left < chart.left - 3 || own.right > chart.right + 3);
            }).map(text => text.textContent)""";

    private static ChromeDriver browser;

    @TempDir
    Path folder;

    @BeforeAll
    static void start() {
        ChromeOptions options = new ChromeOptions()
                .setBinary(Programs.find("chromium", "chromium", "chromium-browser", "google-chrome")
                        .toFile())
                .addArguments("--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync")
                .addArguments("--disable-background-networking", "--disable-component-update")
                .addArguments("--disable-dev-shm-usage", "--host-resolver-rules=MAP * ~NOTFOUND");
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        LoggingPreferences logs = new LoggingPreferences();
        logs.enable(LogType.BROWSER, Level.ALL);
        logs.enable(LogType.PERFORMANCE, Level.ALL);
        options.setCapability("goog:loggingPrefs", logs);
        ChromeDriverService driver = new ChromeDriverService.Builder()
                .usingDriverExecutable(
                        Programs.find("chromium-driver", "chromedriver").toFile())
                .withTimeout(Duration.ofMinutes(2))
                .build();
        browser = new ChromeDriver(driver, options);
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.quit();
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1280, 360})
    void everyChartIsDrawnWithNoErrorAndNoRequest(int width) throws IOException {
        String address = open(Pages.text(Models.review(folder, "Steel hull")), width);

        assertThat(strings("return Array.from(document.querySelectorAll('.chart'), chart => chart.dataset.kind)"))
                .contains("treemap", "histogram", "tornado", "bars", "fan", "lines", "cashFlow", "ranges");
        assertThat(strings("""
                return Array.from(document.querySelectorAll('.chart'))
                  .filter(chart => chart.querySelectorAll('svg path').length < 5 || chart.offsetHeight < 100
                    || chart.querySelectorAll('svg text').length < 3 || /NaN|undefined/.test(chart.innerHTML))
                  .map(chart => chart.ariaLabel)""")).isEmpty();
        assertThat(strings(CUT_TEXTS)).isEmpty();
        assertThat(chartText("histogram")).contains("LCOE (EUR/MWh)", "Steel hull: 400");
        assertThat(browser.executeScript("return document.documentElement.scrollWidth <= " + width))
                .isEqualTo(true);
        assertThat(console()).isEmpty();
        assertThat(requests()).containsExactly(address);
    }

    @ParameterizedTest
    @ValueSource(ints = {1280, 360})
    void noNameBreaksMidWordAndNoLabelOverlapsAnother(int width) throws IOException {
        String crowded = """
                model crowded
                currency EUR
                param number_of_devices_in_the_array = 10
                capex {
                  station_keeping_and_foundations = number_of_devices_in_the_array * 1 MEUR uncertainty high learning 9%
                  grid "Export cable and onshore substation of the first array" = 3 MEUR uncertainty low
                  environmental_monitoring_equipment = 600 kEUR uncertainty high
                }
                finance { discount_rate = 8%; lifetime = 20 yr }
                energy { rated_power = 5 MW; capacity_factor = 30% }
                simulation { samples = 2000 }
                target "One" lcoe <= 105 EUR/MWh; target "Two" lcoe <= 106 EUR/MWh; target "Three" lcoe <= 107 EUR/MWh
                target "Low" lcoe >= 1 EUR/MWh; target "Lower" lcoe >= 0.5 EUR/MWh
                scenario without_the_second_export_cable { capex.grid = 2 MEUR }
                """;
        for (Evaluation evaluation : List.of(
                Models.firstTidal(folder), Models.evaluate(folder, crowded), Models.review(folder, "Steel hull"))) {
            open(Pages.text(evaluation), width);

            assertThat(strings(script("overlapping-labels.js")))
                    .as(evaluation.model())
                    .isEmpty();
            assertThat(strings(script("broken-words.js")))
                    .as(evaluation.model())
                    .isEmpty();
            assertThat(strings(CUT_TEXTS)).as(evaluation.model()).isEmpty();
            assertThat(browser.executeScript("return document.documentElement.scrollWidth <= " + width))
                    .isEqualTo(true);
        }
    }

    @Test
    void theScriptsWouldFindABrokenNameAndAnOverlap() throws IOException {
        open("""
                <p style="width:40px;overflow-wrap:anywhere">planned_maintenance</p>
                <div class=chart aria-label=Chart><svg><text y=20>One</text><text x=9 y=24>Two</text><text y=60>Thr...</text></svg></div>
                """, 360);

        assertThat(strings(script("overlapping-labels.js"))).containsExactly("Chart: One | Two");
        assertThat(strings(script("broken-words.js"))).containsExactly("planned_maintenance", "Thr...");
    }

    @Test
    void aLinkToAnInputOpensItsGroupAndAClickOnABarNamesItsItem() throws IOException {
        open(Pages.text(Models.firstTidal(folder)), 1280);
        WebElement input = browser.findElement(By.id("item-vessel_rate"));
        browser.findElement(By.xpath("//*[@id='inputs']//button[.='Fold all']")).click();
        assertThat(input.isDisplayed()).isFalse();

        browser.findElement(By.linkText("vessel_rate")).click();
        assertThat(input.isDisplayed()).isTrue();

        browser.executeScript("document.addEventListener('lcoe-item', (event) => { window.clicked = event.detail; })");
        WebElement bar = browser.findElement(By.cssSelector("[data-kind=bars] path[fill='#1f5f8b']"));
        browser.executeScript("arguments[0].scrollIntoView({ block: 'center' })", bar);
        new Actions(browser).click(bar).perform();
        assertThat(browser.executeScript("return window.clicked")).isEqualTo("energy.capacity_factor");
    }

    private static String script(String name) throws IOException {
        try (InputStream in = BrowserTest.class.getResourceAsStream(name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    @Test
    void theLogsWouldShowAnErrorAndARequest() throws IOException {
        open("<img src=absent.png><script>noSuchFunction()</script>", 1280);

        assertThat(console()).anyMatch(line -> line.contains("noSuchFunction"));
        assertThat(requests()).anyMatch(address -> address.endsWith("/absent.png"));
    }

    @Test
    void labelsStayTextInChartsAndTooltips() throws IOException {
        for (String label : Models.HOSTILE) {
            String address = open(Pages.text(Models.review(Files.createTempDirectory(folder, "model"), label)), 1280);
            browser.executeScript("""
                    for (const element of document.querySelectorAll('.chart')) {
                      const chart = echarts.getInstanceByDom(element);
                      for (const dataIndex of [0, 1, 2]) chart.dispatchAction({ type: 'showTip', seriesIndex: 0, dataIndex });
                    }
                    echarts.getInstanceByDom(document.querySelector('[data-kind=ranges]'))
                      .dispatchAction({ type: 'showTip', seriesIndex: 0, dataIndex: 1 });""");

            assertThat(chartText("histogram")).contains(label);
            assertThat(chartText("ranges")).contains(label + "\nEstimate: ");
            assertThat(browser.executeScript("return 'hacked' in window || document.images.length > 0"))
                    .isEqualTo(false);
            assertThat(console()).isEmpty();
            assertThat(requests()).containsExactly(address);
        }
    }

    @Test
    void aGroupFoldsAndPrintsUnfolded() throws IOException {
        open(Pages.text(Models.review(folder, "x")), 1280);
        WebElement member = browser.findElement(By.xpath("//*[@id='breakdown']//th[starts-with(., 'Power take-off')]"));
        WebElement capex = browser.findElement(By.cssSelector("#breakdown th button"));

        assertThat(member.isDisplayed()).isTrue();
        capex.click();
        assertThat(member.isDisplayed()).isFalse();
        assertThat(browser.print(new PrintOptions()).getContent()).startsWith("JVBERi0"); // %PDF- in Base64
        browser.executeCdpCommand("Emulation.setEmulatedMedia", Map.of("media", "print"));
        assertThat(member.isDisplayed()).isTrue();
        assertThat(console()).isEmpty();
    }

    @Test
    void chartsAreWholeAtTheMomentOfPrinting() throws IOException {
        open(Pages.text(Models.review(folder, "Steel hull")), 360);

        assertThat(strings("""
                dispatchEvent(new Event('beforeprint'));
                return Array.from(document.querySelectorAll('[data-kind=treemap] text'))
                  .filter(text => getComputedStyle(text).fillOpacity === '1').map(text => text.textContent)""")).contains("Steel hull", "Power take-off");
    }

    private String open(String html, int width) throws IOException {
        String address = Files.writeString(Files.createTempFile(folder, "report", ".html"), html)
                .toUri()
                .toString();
        browser.get("about:blank");
        browser.executeCdpCommand("Emulation.setEmulatedMedia", Map.of("media", ""));
        browser.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", 800, "deviceScaleFactor", 1, "mobile", false));
        // Reading a log empties it.
        console();
        requests();
        browser.get(address);
        return address;
    }

    private static String chartText(String kind) {
        return (String) browser.executeScript("return document.querySelector('[data-kind=" + kind + "]').textContent");
    }

    private static List<String> strings(String script) {
        return ((List<?>) browser.executeScript(script))
                .stream().map(String::valueOf).toList();
    }

    private static List<String> console() {
        return browser.manage().logs().get(LogType.BROWSER).getAll().stream()
                .map(LogEntry::getMessage)
                .toList();
    }

    private static List<String> requests() throws IOException {
        List<String> addresses = new ArrayList<>();
        for (LogEntry entry : browser.manage().logs().get(LogType.PERFORMANCE)) {
            JsonNode event = new ObjectMapper().readTree(entry.getMessage()).path("message");
            String address = event.at("/params/request/url").asText();
            if (event.path("method").asText().equals("Network.requestWillBeSent") && !address.startsWith("data:")) {
                addresses.add(address);
            }
        }
        return addresses;
    }
}
