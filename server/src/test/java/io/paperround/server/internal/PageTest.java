package io.paperround.server.internal;

import static io.paperround.server.internal.Samples.SHEET;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.paperround.server.internal.http.Access;
import io.paperround.server.internal.http.Json;
import io.paperround.server.internal.jobs.Limits;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;

/** A dispatcher's morning, in a real browser. */
class PageTest extends OnThePage {
    private void openVanOf(String town) {
        browser.click(By.xpath("//button[@class='van-head'][contains(., '" + town + "')]"));
    }

    /** Offers a town to the vans, and takes the choice that has these words. */
    private void move(String town, String choice) {
        openVanOf(town);
        browser.click("[aria-label='Move " + town + "']");
        browser.click(By.xpath("//dialog//button[contains(., '" + choice + "')]"));
        browser.awaitText("#standing", "Not kept yet");
    }

    @Test
    void uploadPlanMoveATownAndDownload() throws IOException {
        upload("monday.csv", SHEET);
        browser.awaitText("#facts", "65");
        planWithVansOf("50");
        assertThat(browser.text("#standing")).isEqualTo("Proven best");
        double best = openPlan().get("cost").asDouble();

        move("West", "60 on board");
        assertThat(browser.text("#broken")).contains("60 on board", "holds 50");
        assertThat(browser.find("#keep").isEnabled()).isFalse();
        browser.click("#undo");
        move("North", "not in use yet");
        assertThat(browser.text("#change")).startsWith("+");
        browser.click("#keep");
        browser.awaitText("h1", "monday (edited)");
        browser.click("#download");
        browser.click("[data-format=json]");

        Path file = downloads.resolve("monday-edited-plan.json");
        browser.await("the download", () -> Files.exists(file));
        JsonNode edited = Json.MAPPER.readTree(file.toFile());
        assertThat(edited.get("status").asText()).isEqualTo("feasible");
        assertThat(edited.get("cost").asDouble()).isGreaterThan(best);
        assertThat(edited.at("/routes/2/stops").findValuesAsText("town")).containsExactly("North");
    }

    @Test
    void aBadSheetShowsEachRowAndAColumnCanBeCorrected() throws IOException {
        upload("bad.csv", SHEET.replace("52.01", "n/a").replace(",5,0", ",-5,0"));

        browser.awaitText("#faults", "4 lat n/a");
        assertThat(browser.text("#faults")).contains("5 deliver -5");
        assertThat(browser.find("#plan").isEnabled()).isFalse();

        upload("own.csv", SHEET.replace("deliver", "Tuesday"));
        browser.awaitText("#columns", "Tuesday");
        browser.click("[aria-label='Read Tuesday as'] [value=deliver]");
        browser.awaitText("#facts", "65");
        assertThat(browser.find("#plan").isEnabled()).isTrue();
    }

    @Test
    void aSlipInTheFormIsNamedAndOneClickPlansOnceItIsMended() throws IOException {
        upload("monday.csv", SHEET);
        browser.awaitText("#facts", "65");
        browser.find("#capacity").sendKeys("5o");
        browser.click("#plan");
        browser.awaitText(".panel-foot", "“Each holds” is \"5o\"");
        assertThat(browser.text("#toast")).isEmpty();
        assertThat(browser.errors()).allMatch(error -> error.contains("400"));

        browser.find("#capacity").sendKeys(Keys.BACK_SPACE + "0");
        browser.click("#plan");

        browser.awaitText("#standing", "Proven best");
    }

    @Test
    void theWorkingDayWaitsUnderMoreSettingsAndComesBackWithTheRound() throws IOException {
        upload("monday.csv", SHEET);
        browser.awaitText("#facts", "65");
        assertThat(browser.find("#break").isDisplayed()).isFalse();
        browser.click(".more-settings summary");
        browser.click("#flexible-start [value=true]");
        browser.find("#break").sendKeys("30 min" + Keys.TAB);
        browser.awaitText(".panel-foot", "does not say when the break is");
        browser.find("#break").sendKeys(Keys.END + " 11:00-13:00");
        browser.find("#reload").sendKeys("15");
        browser.find("#vehicles").sendKeys("1");
        browser.click("#time-limit [value='2']");
        planWithVansOf("50");

        assertThat(openPlan().findValuesAsText("type")).contains("reload");
        browser.click("#replan");
        browser.click("#change-settings");
        browser.awaitText(".panel", "Minutes to reload");
        assertThat(Stream.of("#flexible-start", "#break", "#reload")
                        .map(field -> browser.find(field).getDomProperty("value")))
                .containsExactly("true", "30 min 11:00-13:00", "15");
    }

    @Test
    void aStopNamedScriptIsOnlyText() throws IOException {
        String script = "<script>document.title='hit'</script>";
        String image = "<img src=x onerror=alert(1)>";
        upload(
                "names.csv",
                SHEET.replace("Kiosk", script).replace("East", image).replace("Depot", "<b>D</b>"));
        planWithVansOf("50");
        openVanOf("onerror");
        browser.click(By.xpath("//button[@class='stop-name'][contains(., 'script')]"));

        browser.awaitText(".popup", script);
        assertThat(browser.text(".stops")).contains(script, image, "<b>D</b>");
        assertThat(browser.text(".leaflet-marker-pane")).contains(image);
        assertThat(browser.has("main script, main img, main b")).isFalse();
    }

    @Test
    void forbidALegStartFromThePlanAndReopenItAfterARestart() throws IOException {
        upload("monday.csv", SHEET);
        planWithVansOf("50");
        openVanOf("East");
        boolean kioskFirst = browser.has("[aria-label='Forbid the leg from Kiosk to Baker']");
        browser.click(kioskFirst ? "[aria-label$='Kiosk to Baker']" : "[aria-label$='Baker to Kiosk']");
        String first = openId();
        browser.click("#again");
        browser.await("the new plan", () -> !openId().equals(first) && browser.has("#download"));
        assertThat(openPlan().findValuesAsText("id"))
                .containsSequence(kioskFirst ? List.of("2", "1") : List.of("1", "2"));

        browser.click("#replan");
        browser.click("#start-from");
        browser.awaitText(".panel", "monday.json");
        browser.awaitText(".panel", kioskFirst ? "Kiosk → Baker" : "Baker → Kiosk");
        upload("tuesday.csv", SHEET + "6,Florist,West,52.025,-2.905,4,0\n");
        browser.click("#plan");
        browser.find("#download");
        assertThat(browser.text(".panel")).contains("1 stop added");

        server.close();
        startServer();
        browser.click("#nav-plans");
        browser.awaitText("h1", "Earlier plans");
        browser.click(By.linkText("monday"));
        browser.awaitText("#standing", "Proven best");
        assertThat(browser.text(".vans")).contains("East", "North", "West");
    }

    @Test
    void watchAPlanImproveAndStopItByKeyboard() throws IOException {
        browser.driver.get(server.url() + "/#/plans/" + Samples.submitEndless(new Client(server.url())));
        browser.awaitText(".vans", "Ledbury");
        assertThat(browser.text("#standing")).isEqualTo("Planning");

        browser.await("the stop button", () -> {
            browser.find("#stop").sendKeys(Keys.ENTER);
            return true;
        });

        browser.awaitText(".plan-title", "stopped early");
        assertThat(browser.text("#standing")).isEqualTo("All stops served");
    }

    @Test
    void theExampleOpensWithItsSettings() {
        browser.click("#example");

        browser.awaitText(".leaflet-marker-pane", "Ledbury");
        assertThat(browser.find("#capacity").getDomProperty("value")).isEqualTo("240");
    }

    @Test
    void withATokenUnservedStopsAreExplainedAndDriverSheetsPrint() throws IOException {
        browser.find("#example");
        server.close();
        server = Samples.server(folder, new Access("127.0.0.1", 0, "s3cret", List.of()), Limits.USUAL, Map.of());
        browser.driver.get(server.url());
        browser.find("#token").sendKeys("s3cret" + Keys.ENTER);
        upload("small.csv", SHEET);
        assertThat(browser.errors()).singleElement().asString().contains("401");
        planWithVansOf("30");

        assertThat(browser.text("#unserved")).contains("East", "40", "30", "Split only towns");
        browser.click("#print");
        browser.await(
                "the driver sheets",
                () -> Boolean.TRUE.equals(
                        browser.driver.executeScript(
                                "return document.getElementById('printer').contentDocument.querySelector('.driver')?.textContent.includes('Grocer')")));
    }
}
