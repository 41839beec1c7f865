package io.paperround.server.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

/** A day with a reload, a break, a wait, a late stop, a shipment and an optional stop, on the page. */
class WorkingDayPageTest extends OnThePage {
    /** Each leg is 30 min. The windows leave the van one order, and the spare vehicle costs too much to be used. */
    private static final String DAY = """
            {"depots": [{"id": "depot"}],
             "fleet": [{"id": "van", "count": 1, "capacity": 10, "reloadsAt": ["depot"], "reloadSeconds": 900,
                        "breaks": [{"seconds": 1800, "windows": [{"from": "09:20", "until": "09:30"}]}]},
                       {"id": "spare", "count": 1, "fixedCost": 90000}],
             "stops": [{"id": "a", "deliver": 8, "windows": [{"until": "06:30"}]},
                       {"id": "b", "deliver": 7, "ready": "08:00", "windows": [{"until": "08:30"}],
                        "lateSeconds": 900, "costPerLateHour": 600},
                       {"id": "c", "windows": [{"from": "10:00"}]}, {"id": "d"}, {"id": "e", "prize": 30}],
             "shipments": [{"from": "c", "to": "d", "amount": 3}],
             "travel": {"matrix": {"ids": ["depot", "a", "b", "c", "d", "e"], "seconds": [
               [0, 1800, 1800, 1800, 1800, 1800], [1800, 0, 1800, 1800, 1800, 1800], [1800, 1800, 0, 1800, 1800, 1800],
               [1800, 1800, 1800, 0, 1800, 1800], [1800, 1800, 1800, 1800, 0, 1800], [1800, 1800, 1800, 1800, 1800, 0]]}}}
            """;

    @Test
    void showsTheDayAndMovesAShipmentWhole() throws InterruptedException {
        Client client = new Client(server.url());
        String id = client.post(Client.JOBS, "{\"problem\": " + DAY + ", \"iterations\": 200}")
                .json()
                .get("id")
                .asText();
        assertThat(client.awaitDone(id).get("status").asText()).isIn("feasible", "optimal");

        browser.driver.get(server.url() + "#/plans/" + id);
        browser.click(".van-head");

        browser.awaitText(".stops", "Reload at Depot");
        assertThat(browser.text(".van-head")).contains("4 stops", "Stop a › reload › Stop b");
        assertThat(browser.text(".keys").split("\\s+")).containsExactly("Wait", "Break", "Reload", "Late");
        assertThat(browser.text(".stops"))
                .containsSubsequence(
                        "Wait until 08:00 for the goods",
                        "15 min late",
                        "Collect 3 for stop d",
                        "Break 30 min at stop c",
                        "Hand over 3");
        assertThat(browser.text("#cost-parts")).isEqualTo("Cost: driving 10,800 + lateness 150 + prizes forgone 30");
        assertThat(browser.text("#declined")).contains("Stop e");
        assertThat(browser.has("#unserved")).isFalse();

        browser.click("[aria-label='Move Stop d to another van']");
        browser.awaitText("#companions", "Stop c");
        browser.click("[data-vehicle=spare]");
        browser.awaitText("#standing", "Not kept yet");
        browser.click("#keep");
        browser.awaitText("h1", "(edited)");

        assertThat(openPlan().get("routes"))
                .extracting(route -> route.get("stops").findValuesAsText("id"))
                .containsExactly(List.of("a", "depot", "b"), List.of("c", "d"));
    }
}
