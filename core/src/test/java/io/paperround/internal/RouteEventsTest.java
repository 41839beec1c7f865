package io.paperround.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.paperround.Break;
import io.paperround.Depot;
import io.paperround.Itinerary;
import io.paperround.Leg;
import io.paperround.Load;
import io.paperround.Outline;
import io.paperround.PlanChecker;
import io.paperround.Problem;
import io.paperround.Stop;
import io.paperround.TravelMatrix;
import io.paperround.Vehicle;
import io.paperround.Window;
import io.paperround.internal.RouteEvent.Drive;
import io.paperround.internal.RouteEvent.End;
import io.paperround.internal.RouteEvent.Pause;
import io.paperround.internal.RouteEvent.Pause.Moment;
import io.paperround.internal.RouteEvent.Reloading;
import io.paperround.internal.RouteEvent.Service;
import io.paperround.internal.RouteEvent.Start;
import io.paperround.internal.RouteEvent.Wait;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every leg is 100 s and 1,000 m, every service 10 s, and the shift starts at 1,000. */
class RouteEventsTest {
    private static final Depot DEPOT = Depot.at("depot", 52, -2);
    private static final Stop A = stop("a").town("North").deliver(3).collect(1).build();
    private static final Stop B =
            stop("b").town("North").deliver(2).window(new Window(1500, 2000)).build();
    private static final Stop C = stop("c").build();
    private static final Stop D = stop("d").build();

    private static Stop.Builder stop(String id) {
        return Stop.builder(id).service(10);
    }

    private static Vehicle.Builder van() {
        return Vehicle.builder("van").shift(new Window(1000, 9000));
    }

    private static double[][] table(double leg) {
        double[][] table = new double[5][5];
        for (int from = 0; from < 5; from++) {
            Arrays.fill(table[from], leg);
            table[from][from] = 0;
        }
        return table;
    }

    private static RouteEvents events(Vehicle.Builder van, String... stops) {
        Map<String, Integer> rows = Map.of("depot", 0, "a", 1, "b", 2, "c", 3, "d", 4);
        Problem problem = Problem.builder()
                .depot(DEPOT)
                .stops(List.of(A, B, C, D))
                .vehicle(van.build())
                .travel(TravelMatrix.of(rows, table(100)).withMetres(table(1000)))
                .build();
        Outline outline = Outline.of(List.of(new Itinerary("van", List.of(stops))));
        return new RouteEvents(
                problem, PlanChecker.check(problem, outline).plan().routes().get(0));
    }

    @Test
    void aRouteRunsFromDepotToDepotWithNoGapInTime() {
        Waypoint depot = Waypoint.of(DEPOT);
        Waypoint a = Waypoint.of(A);
        Waypoint b = Waypoint.of(B);

        assertThat(events(van(), "a", "b").stream())
                .containsExactly(
                        new Start(depot, 1000, Load.of(5)),
                        new Drive(depot, a, 1000, 1100, 100, Load.of(5), 100, 1000),
                        new Service(1, A, true, 1100, 0, 1100, 0, 0, 1110, Load.of(3)),
                        new Drive(a, b, 1110, 1210, 100, Load.of(3), 200, 2000),
                        new Wait(b, 1210, 1500, Load.of(3)),
                        new Service(2, B, false, 1210, 290, 1500, 0, 0, 1510, Load.of(1)),
                        new Drive(b, depot, 1510, 1610, 100, Load.of(1), 300, 3000),
                        new End(depot, 1610, Load.of(1)));
    }

    @Test
    void anOpenEndLiesAtAStopAndHasNoDrive() {
        RouteEvents alone = events(van().startAtFirstStop().endAtLastStop(), "b");
        Waypoint b = Waypoint.of(B);

        assertThat(alone.stream())
                .containsExactly(
                        new Start(b, 1000, Load.of(2)),
                        new Wait(b, 1000, 1500, Load.of(2)),
                        new Service(1, B, true, 1000, 500, 1500, 0, 0, 1510, Load.of(0)),
                        new End(b, 1510, Load.of(0)));
        assertThat(alone.waypoints()).containsExactly(b);
        assertThat(events(van().startAtFirstStop(), "a", "b").drives())
                .extracting(Drive::leg)
                .containsExactly(new Leg("a", "b"), new Leg("b", "depot"));
        assertThat(events(van().endAtLastStop(), "a", "b").waypoints())
                .extracting(Waypoint::id)
                .containsExactly("depot", "a", "b");
    }

    @Test
    void aStopWithNoTownStandsAlone() {
        List<Boolean> enters = new ArrayList<>();

        events(van(), "c", "d", "a", "b")
                .forEach(
                        start -> {},
                        drive -> {},
                        wait -> {},
                        pause -> {},
                        service -> enters.add(service.entersTown()),
                        reloading -> {},
                        end -> {});

        assertThat(enters).containsExactly(true, true, true, false);
    }

    @Test
    void aReloadHasItsOwnLegAndLoad() {
        Waypoint depot = Waypoint.of(DEPOT);
        RouteEvents events = events(van().reloadsAt(List.of("depot")).reloadSeconds(50), "a", "depot", "b");

        assertThat(events.stream()).contains(new Reloading(depot, 1210, 0, 1210, 1260, Load.of(1), Load.of(2)));
        assertThat(events.waypoints()).extracting(Waypoint::id).containsExactly("depot", "a", "depot", "b", "depot");
        assertThat(events.services()).extracting(Service::number).containsExactly(1, 2);
    }

    @ParameterizedTest
    @CsvSource({
        "1000, BEFORE_LEAVING, depot, b, Start Pause Drive Wait Service Drive End",
        "1050, ON_THE_ROAD, b, b, Start Pause Drive Wait Service Drive End",
        "1300, ON_ARRIVAL, b, b, Start Drive Wait Pause Wait Service Drive End",
        "1510, BEFORE_LEAVING, b, , Start Drive Wait Service Pause Drive End",
        "1550, ON_THE_ROAD, depot, , Start Drive Wait Service Pause Drive End",
        "1700, ON_ARRIVAL, depot, , Start Drive Wait Service Drive Wait Pause End"
    })
    void aBreakIsTakenWhereTheVehicleIs(double start, Moment moment, String place, String next, String kinds) {
        Break rule = new Break(30, List.of(new Window(start, start)), true);

        RouteEvents events = events(van().breaks(List.of(rule)), "b");

        Pause pause = events.pauses().get(0);
        assertThat(pause.from()).isEqualTo(start);
        assertThat(pause.moment()).isEqualTo(moment);
        assertThat(pause.place().id()).isEqualTo(place);
        assertThat(Optional.ofNullable(pause.next()).map(Waypoint::id)).isEqualTo(Optional.ofNullable(next));
        assertThat(events.stream().map(event -> event.getClass().getSimpleName()))
                .containsExactly(kinds.split(" "));
        assertThat(events.drives()).allSatisfy(drive -> {
            boolean interrupted = moment == Moment.ON_THE_ROAD && drive.place().equals(pause.place());
            assertThat(drive.seconds()).isEqualTo(100);
            assertThat(drive.until() - drive.from()).isEqualTo(interrupted ? 130 : 100);
        });
    }
}
