package io.paperround.formats.internal.vrplib;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import io.paperround.InputException;
import io.paperround.PlanChecker;
import io.paperround.Problem;
import io.paperround.Vehicle;
import io.paperround.Verdict;
import io.paperround.Window;
import io.paperround.formats.internal.PlanSource;
import io.paperround.formats.internal.Source;
import io.paperround.internal.Legs;
import io.paperround.internal.Notices;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The VRPLIB dialects with fleets, depots, reloads, prizes and backhauls, and their {@code .sol} files. */
class RicherFilesTest {
    /** Nodes 2, 3 and 4 lie 3.6056, 10 and 20 from node 1. */
    private static final String NODES = """
            DIMENSION: 4
            NODE_COORD_SECTION
            1 0 0
            2 2 3
            3 10 0
            4 20 0
            DEMAND_SECTION
            1 0
            2 4
            3 0
            4 0
            TIME_WINDOW_SECTION
            1 0 500
            2 10 400
            3 0 300
            4 0 300
            """;

    private final List<String> notices = new ArrayList<>();

    /** The lines after the nodes are parted by semicolons. */
    private Problem read(String more) {
        return Vrplib.read(Source.of("round.vrp", NODES + more.replace(';', '\n')), Notices.asText(notices::add));
    }

    private Verdict check(Problem problem, String solution) {
        Source source = Source.of("round.sol", solution.replace(';', '\n'));
        return PlanChecker.check(
                problem,
                PlanSource.read(source, problem, Notices.asText(notices::add)).outline());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            TYPE: CVRPTW                                         | 4
            TYPE: CVRPTW; EDGE_WEIGHT_TYPE: FLOOR_2D; SCALE: 10  | 3.6
            TYPE: CVRPTW; EDGE_WEIGHT_TYPE: FLOOR_2D; SCALE: 1e3 | 3.605
            TYPE: CVRPTW; EDGE_WEIGHT_TYPE: EXACT_2D; SCALE: 10  | 3.605551275463989
            TYPE: HFVRP                                          | 3.605551275463989
            TYPE: HFVRP; EDGE_WEIGHT_TYPE: CEIL_2D               | 4
            TYPE: MDVRP                                          | 4
            TYPE: MDVRPTW                                        | 3.606
            TYPE: SDVRPTW                                        | 3.606
            TYPE: MTVRPTWR                                       | 3.6
            """)
    void theTypeTellsTheRoundingUnlessTheFileDoes(String headers, double distance) {
        Legs legs = new Legs(read(headers));

        assertThat(legs.seconds(legs.place("1"), legs.place("2"))).isEqualTo(distance);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            TYPE: HFVRP; VEHICLES_FIXED_COST: 5; VEHICLES_UNIT_DISTANCE_COST_SECTION; 1 1; 2 100; 3 1 | Route #1:;Route #2: 1 2 3;Route #3:;Cost 42.2
            TYPE: MDVRPTW; DEPOT_SECTION; 1; 3; VEHICLES_DEPOT_SECTION; 1 1; 2 3                      | Route #1: 1;Route #2: 3;Cost 27212
            TYPE: MTVRPTWR; VEHICLES_RELOAD_DEPOT_SECTION; 1 1; 2 1                                   | Route #1: 1 0 2 3;Cost 472
            DEPOT_SECTION; 1; 2; TYPE: MDVRP; VEHICLES_RELOAD_DEPOT_SECTION; 1 1                      | Route #1: 2 0 3;Cost 60
            TYPE: PCVRPTW; PRIZE_SECTION; 1 0; 2 0; 3 7; 4 9                                          | Route #1: 1;Cost 232
            TYPE: PCVRPTW; PRIZE_SECTION; 1 0; 2 0; 3 7; 4 9                                          | Route #1: 2;Unserved: 1;Cost 290
            """)
    void aSolutionIsWrittenInItsDialect(String more, String solution) throws IOException {
        Verdict verdict = check(read(more), solution);
        ByteArrayOutputStream out = new ByteArrayOutputStream();

        SolFile.write(verdict.plan(), out);

        assertThat(verdict.violations()).isEmpty();
        assertThat(out.toString(StandardCharsets.UTF_8)).isEqualTo(solution.replace(';', '\n') + "\n");
        assertThat(notices).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            CAPACITY_SECTION; 1 3; 2 4                           | Route #2: 1 2 3            | Route #1: 1 2 3            | load
            VEHICLES_ALLOWED_CLIENTS_SECTION; 1 2 3; 2 3 4       | Route #1: 1;Route #2: 2 3  | Route #1: 1 2 3            | stop 4
            VEHICLES_MAX_DURATION: 40                            | Route #1: 1;Route #2: 2 3  | Route #1: 1 2 3            | works for
            VEHICLES_MAX_DISTANCE_SECTION; 1 40; 2 43            | Route #2: 1 2 3            | Route #1: 1 2 3            | drives for
            RELEASE_TIME_SECTION; 1 0; 2 295; 3 0; 4 0           | Route #1: 1;Route #2: 2 3  | Route #1: 2 3 1            | stop 3
            TYPE: VRPB; BACKHAUL_SECTION; 1 0; 2 0; 3 2; 4 2     | Route #1: 1 2 3            | Route #1: 1;Route #2: 2 3  | forbidden
            TYPE: VRPB; BACKHAUL_SECTION; 1 0; 2 0; 3 2; 4 0     | Route #1: 1 3 2            | Route #1: 1 2 3            | forbidden
            TYPE: VRPB; BACKHAUL_SECTION; 1 0; 2 0; 3 2; 4 0     | Route #1: 3 1 2            | Route #1: 3 2 1            | deliveries_first
            VEHICLES_MAX_RELOADS: 1; VEHICLES_RELOAD_DEPOT_SECTION; 1 1 | Route #1: 1 0 2 3   | Route #1: 1 0 2 0 3        | reload
            """)
    void eachRuleBinds(String more, String valid, String invalid, String breach) {
        Problem problem = read(more);

        assertThat(check(problem, valid).violations()).isEmpty();
        assertThat(check(problem, invalid).violations())
                .anyMatch(broken -> (broken.rule() + broken.message()).contains(breach));
    }

    @Test
    void vehiclesAreVansUnlessSectionsTellThemApart() {
        assertThat(read("VEHICLES_RELOAD_DEPOT_SECTION; 1 1; 2 1").fleet())
                .extracting(Vehicle::id, Vehicle::count)
                .containsExactly(tuple("van", 2));
        assertThat(read("VEHICLES_RELOAD_DEPOT_SECTION; 1 1; 2").fleet())
                .extracting(Vehicle::id)
                .containsExactly("1", "2");
    }

    @Test
    void aVehicleWorksItsDepotsHours() {
        assertThat(read("DEPOT_SECTION; 1; 2").fleet())
                .extracting(Vehicle::start, Vehicle::shift)
                .containsExactly(tuple("1", new Window(0, 500)), tuple("2", new Window(10, 400)));
    }

    @Test
    void aCountedFleetWithNoDepotsOfItsOwnStartsAtTheFirstWithAWarning() {
        assertThat(read("VEHICLES: 2; DEPOT_SECTION; 1; 2").fleet()).hasSize(1);
        assertThat(notices).singleElement().asString().contains("node 1", "VEHICLES_DEPOT_SECTION");
    }

    @Test
    void aStatedCostMayBePlainOrOnTheScaleOfItsBenchmark() {
        assertThat(DoubleStream.of(1941256.02, 19412.56, 1941256977).boxed())
                .allMatch(stated -> SolCost.HUNDREDS.agrees(stated, 1941256.02));
        assertThat(DoubleStream.of(1941256.2, 19412.6, 1941356020).boxed())
                .noneMatch(stated -> SolCost.HUNDREDS.agrees(stated, 1941256.02));
        assertThat(SolCost.PLAIN.agrees(15006, 1500.6)).isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            VEHICLES: 3; CAPACITY_SECTION; 1 5; 2 5            | CAPACITY_SECTION has 2 of its 3 rows, and none for 3
            CAPACITY_SECTION                                   | CAPACITY_SECTION has 0 of its 1 rows
            CAPACITY_SECTION; 1 5; 2 -5                        | row 19, value "-5"
            VEHICLES_DEPOT_SECTION; 1 2                        | row 18, value "2": Node 2 is no depot
            VEHICLES_MAX_RELOADS: 1.5                          | row 17, value "1.5": Give a whole number
            VEHICLES_ALLOWED_CLIENTS_SECTION; 1 2 3 9          | row 18, value "2 3 9": There is no node 9
            VEHICLES_ALLOWED_CLIENTS_SECTION; 1 2 3            | No vehicle may serve node 4
            DEPOT_SECTION; 1; 1                                | row 19, value "1": DEPOT_SECTION must name
            DEPOT_SECTION; 1 2; VEHICLES_RELOAD_DEPOT_SECTION; 1 2 | Depot 2 has shorter hours
            TYPE: VRPB                                         | There is no BACKHAUL_SECTION
            TYPE: VRPB; BACKHAUL_SECTION; 1 0; 2 1; 3 0; 4 0   | node 2 has both
            TYPE: PCVRPTW                                      | There is no PRIZE_SECTION
            EDGE_WEIGHT_TYPE: FLOOR_2D; SCALE: 0               | SCALE must be a whole number from 1
            """)
    void refuses(String more, String message) {
        assertThatThrownBy(() -> read(more))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("round.vrp", message);
    }
}
