package io.paperround.formats.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.paperround.Load;
import io.paperround.Outline;
import io.paperround.Plan;
import io.paperround.PlanChecker;
import io.paperround.Problem;
import io.paperround.Shipment;
import io.paperround.formats.internal.driver.LoadingList;
import io.paperround.formats.internal.summary.Summary;
import io.paperround.formats.internal.summary.Units;
import io.paperround.testing.Rounds;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What each format shows of {@link Days#plan}. */
class WorkingDayOutputTest {
    private static final Plan PLAN = Days.plan();

    private static String text(Plan plan, OutputFormat format) throws IOException {
        return new String(Days.written(plan, format), StandardCharsets.UTF_8);
    }

    @Test
    void theSummaryBreaksDownTheCostAndKeepsOptionalStopsApart() throws IOException {
        assertThat(text(PLAN, OutputFormat.TXT).replaceAll("\\s+", " "))
                .contains(
                        "Feasible: every required stop is served.",
                        "1 route, cost 453.00. That is fixed 40.00 + driving 108.00 + distance 30.00 + working time 90.00"
                                + " + overtime 5.00 + lateness 150.00 + prizes forgone 30.00.",
                        "van 06:30 11:00 4 h 30 min 4 18 5 8 of 10 3 h 00 min 60.0 423.00",
                        "Kiosk > reload at depot > Garage > <b>Bakery > School Break 09:20-09:50",
                        "Total 4 h 30 min 4 18 5 3 h 00 min 60.0 423.00",
                        "Optional stops left out - Stop e",
                        "Served late - 1 stop: Garage by 15 min.")
                .doesNotContain("Unserved");
        assertThat(Summary.ofCheck(PlanDocument.of(PLAN), List.of())).contains("serves every required stop.");
    }

    @Test
    void hundredsOfOptionalStopsTakeAFewLinesAndHideNoFailure() throws IOException {
        Problem.Builder problem =
                Rounds.onPlane(Rounds.van().capacity(1), Rounds.stop("big", 1).deliver(2));
        for (int stop = 0; stop < 300; stop++) {
            problem.stop(Rounds.stop("s" + stop, 100 + stop).prize(2).build());
        }
        Plan plan = PlanChecker.check(problem.build(), new Outline(List.of(), List.of("big")))
                .plan();

        assertThat(text(plan, OutputFormat.TXT))
                .contains("Incomplete: 1 stop unserved.", "Unserved\n  - Stop big", "300 stops, with prizes of 600.00")
                .hasSizeLessThan(1000);
    }

    @Test
    void theDriverSheetHasEveryEventInTheOrderOfItsTime() throws IOException {
        assertThat(text(PLAN, OutputFormat.CSV).lines().map(line -> line.replaceAll(",+$", "")))
                .startsWith(
                        "vehicle,order,arrival,id,name,town,deliver,collect,on_board,open,note,Herald,plan_name,plan_day",
                        "van,start,06:30:00,depot,,,,,8,,,8",
                        "van,1,07:00:00,a,Kiosk,,8,2,2,07:00 to 07:00,,8",
                        "van,reload,07:35:00,depot,,,,,7,,Unload 2. Wait until 08:00 for the goods. Load 7. Leave at 08:15,7",
                        "van,2,08:45:00,b,Garage,,7,0,0,until 08:30,15 min late,7",
                        "van,3,09:15:00,c,<b>Bakery,,0,3,3,10:00 to 12:00,\"Start at 10:00, after the break. Collect 3 for School (d)\",0",
                        "van,wait,09:15:00,,,,,,,,\"5 min at <b>Bakery, until 09:20\"",
                        "van,break,09:20:00,,,,,,,,\"30 min at <b>Bakery, until 09:50\"",
                        "van,wait,09:50:00,,,,,,,,\"10 min at <b>Bakery, until 10:00\"",
                        "van,4,10:30:00,d,School,,3,0,0,,Hand over 3 from <b>Bakery (c),0",
                        "van,end,11:00:00,depot,,,,,0,,\"4 stops in 2 trips, 60 km, 3 h 00 min of driving\"");
    }

    @Test
    void eachTripHasItsLoadingList() {
        List<LoadingList> lists = LoadingList.of(
                PLAN.problem(), new Units(PlanDocument.of(PLAN)), PLAN.routes().get(0));

        assertThat(lists).extracting(LoadingList::name).containsExactly("van, trip 1", "van, trip 2");
        assertThat(lists.get(0).drops()).containsExactly(new LoadingList.Row("1", "Kiosk (a)", List.of("1×5 + 3")));
        assertThat(lists.get(1).drops()).containsExactly(new LoadingList.Row("2", "Garage (b)", List.of("1×5 + 2")));
        assertThat(lists.get(1).picks()).last().isEqualTo(new LoadingList.Row("", "Total", List.of("7")));
    }

    @Test
    void theReportShowsEachEventAndKeepsNamesAsText() throws IOException {
        assertThat(text(PLAN, OutputFormat.HTML))
                .contains(
                        "<p class=\"status good\">Every required stop served",
                        "<title>Reloading, 08:00–08:15</title>",
                        "<title>Break, 09:20–09:50</title>",
                        "<title>Served late, 08:30–08:45</title>",
                        "Reload at depot",
                        "<b>Break</b> 30 min at &lt;b&gt;Bakery, until 09:50",
                        "<dt>Loads of 2 trips</dt><dd>8 + 7</dd>",
                        "Leaves depot at 08:15",
                        "Optional stops left out")
                .doesNotContain("<b>Bakery", "Unserved stops");
    }

    @Test
    void theMapFormatsLeadThroughTheReload() throws IOException {
        JsonNode features = new ObjectMapper()
                .readTree(Days.written(PLAN, OutputFormat.GEOJSON))
                .get("features");

        assertThat(features.at("/0/geometry/coordinates"))
                .extracting(point -> point.get(1).asDouble())
                .containsExactly(52.0, 52.1, 52.0, 52.2, 52.3, 52.4, 52.0);
        assertThat(features.at("/0/properties/breaks"))
                .hasToString("[{\"start\":\"09:20:00\",\"seconds\":1800,\"before\":\"c\"}]");
        assertThat(features.findValuesAsText("kind"))
                .containsExactly("route", "depot", "stop", "reload", "stop", "stop", "stop", "unserved");
        assertThat(text(PLAN, OutputFormat.GPX))
                .containsSubsequence(
                        "Leave at 06:30",
                        "Kiosk",
                        "Reload at 07:35. Unload 2",
                        "collect 3",
                        "Break at 09:20",
                        "School",
                        "Back at 11:00");
    }

    @Test
    void aShipmentIsToldAsPartOfTheStopsAmount() {
        Problem problem = PLAN.problem().toBuilder()
                .shipment(new Shipment("a", "b", Load.of(1)))
                .build();
        Units units = new Units(
                PlanDocument.of(PlanChecker.check(problem, PLAN.outline()).plan()));

        assertThat(units.shipments(problem.stops().get(0))).containsExactly("Collect 1 of the 3 for Garage (b)");
        assertThat(units.shipments(problem.stops().get(1))).containsExactly("Hand over 1 of the 8 from Kiosk (a)");
    }
}
