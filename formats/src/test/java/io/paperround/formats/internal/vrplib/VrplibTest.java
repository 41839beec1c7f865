package io.paperround.formats.internal.vrplib;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.paperround.InputException;
import io.paperround.Load;
import io.paperround.Location;
import io.paperround.Problem;
import io.paperround.Stop;
import io.paperround.Vehicle;
import io.paperround.Window;
import io.paperround.formats.internal.InputFormat;
import io.paperround.formats.internal.Source;
import io.paperround.internal.Legs;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VrplibTest {
    private static final String PLAIN = """
            NAME : three
            TYPE : CVRP
            DIMENSION : 3
            EDGE_WEIGHT_TYPE : EUC_2D
            CAPACITY : 10
            NODE_COORD_SECTION
            1 0 0
            2 2 3
            3 -1.5 1e1
            DEMAND_SECTION
            1 0
            2 4
            3 7
            DEPOT_SECTION
            1
            -1
            EOF
            """;

    @Test
    void plain() {
        Problem problem = read(PLAIN.replace(" ", "\t").replace("\n", " \r\n"));

        assertThat(problem.name()).isEqualTo("three");
        assertThat(problem.depots().get(0).id()).isEqualTo("1");
        assertThat(problem.stops()).extracting(Stop::deliver).containsExactly(Load.of(4), Load.of(7));
        assertThat(problem.stop("3").orElseThrow().location()).isEqualTo(Location.point(-1.5, 10));
        assertThat(problem.fleet().get(0))
                .returns(Vehicle.UNLIMITED, Vehicle::count)
                .returns(Load.of(10), Vehicle::capacity)
                .returns(Window.startingAt(0), Vehicle::shift);
    }

    @Test
    void aHeaderNeedsNoColon() {
        assertThat(read(PLAIN.replace(" : ", " "))).usingRecursiveComparison().isEqualTo(read(PLAIN));
    }

    /** From (0, 0) to (2, 3) is 3.606; as degrees, 401 km. */
    @ParameterizedTest
    @CsvSource({
        "EUC_2D, 4",
        "EXACT_2D, 3.605551275463989",
        "CEIL_2D, 4",
        "FLOOR_2D, 3",
        "MAN_2D, 5",
        "MAX_2D, 3",
        "ATT, 2",
        "GEO, 402"
    })
    void weightTypes(String type, double distance) {
        assertThat(leg(read(PLAIN.replace("EUC_2D", type)), "1", "2")).isEqualTo(distance);
    }

    @ParameterizedTest
    @CsvSource({
        "FULL_MATRIX, 9999 12 13 14 12 9999 23 24 13 23 9999 34 14 24 34 9999",
        "UPPER_ROW, 12 13 14 23 24 34",
        "LOWER_COL, 12 13 14 23 24 34",
        "LOWER_ROW, 12 13 23 14 24 34",
        "UPPER_COL, 12 13 23 14 24 34",
        "UPPER_DIAG_ROW, 0 12 13 14 0 23 24 0 34 0",
        "LOWER_DIAG_COL, 0 12 13 14 0 23 24 0 34 0",
        "LOWER_DIAG_ROW, 0 12 0 13 23 0 14 24 34 0",
        "UPPER_DIAG_COL, 0 12 0 13 23 0 14 24 34 0"
    })
    void weightFormats(String format, String weights) {
        Problem problem = read("TYPE: TSP\nDIMENSION: 4\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: " + format
                + "\nEDGE_WEIGHT_SECTION\n" + weights.replace("14 ", "14\n"));

        for (int from = 1; from <= 4; from++) {
            for (int to = from + 1; to <= 4; to++) {
                assertThat(leg(problem, "" + from, "" + to)).isEqualTo(10 * from + to);
                assertThat(leg(problem, "" + to, "" + from)).isEqualTo(10 * from + to);
            }
        }
        assertThat(problem.fleet().get(0).count()).isEqualTo(1);
    }

    @Test
    void windows() {
        Problem problem = read(PLAIN.replace("CVRP", "VRPTW\nVEHICLES : 2\nSERVICE_TIME : 90")
                .replace("EOF", "TIME_WINDOW_SECTION\n1 0 500\n2 20 70\n3 0 400"));

        assertThat(leg(problem, "1", "2")).isEqualTo(3.6);
        assertThat(problem.defaultService()).isEqualTo(90);
        assertThat(problem.stops().get(0).windows()).containsExactly(new Window(20, 70));
        assertThat(problem.fleet().get(0)).returns(2, Vehicle::count).returns(new Window(0, 500), Vehicle::shift);
        assertThat(problem.usesEveryVehicle()).isFalse();
    }

    @Test
    void returns() {
        Problem problem = read("""
                TYPE : MVRPB
                DIMENSION : 2
                CAPACITY : 10
                DISTANCE : 200
                SCALE : 1000
                EDGE_WEIGHT_TYPE : EXPLICIT
                EDGE_WEIGHT_SECTION
                0 5
                8 0
                PICKUP_AND_DELIVERY_SECTION
                1 0 0 10000000 0 0 0
                2 0 0 10000000 15 6 9
                """);
        Stop stop = problem.stops().get(0);

        assertThat(stop).returns(Load.of(6), Stop::collect).returns(Load.of(9), Stop::deliver);
        assertThat(stop.service()).hasValue(15);
        assertThat(stop.windows()).isEmpty();
        assertThat(leg(problem, "2", "1")).isEqualTo(8);
        assertThat(problem.fleet().get(0).shift()).isEqualTo(new Window(0, 200));
    }

    @Test
    void clustered() {
        Problem problem = read("""
                DIMENSION: 4
                VEHICLES: 2
                GVRP_SETS: 2
                CAPACITY: 10
                NODE_COORD_SECTION
                1 0 0
                2 1 0
                3 2 0
                4 3 0
                GVRP_SET_SECTION
                 1 4 2 -1
                 2 3 -1
                 DEMAND_SECTION
                 1 7
                 2 5
                INTRA_CLUSTER_DISTANCE
                100000000 1
                """);

        assertThat(problem.usesEveryVehicle()).isTrue();
        assertThat(problem.stops())
                .extracting(stop -> stop.town() + " " + stop.deliver())
                .containsExactly("1 0", "2 5", "1 7");
    }

    @Test
    void theQuickParserAgreesWithTheJdk() {
        Random random = new Random(1);
        for (int trial = 0; trial < 500; trial++) {
            String number = random.nextInt(1_000_000) + "."
                    + Long.toString(random.nextLong() >>> 1).substring(0, random.nextInt(13));

            assertThat(read(PLAIN.replace("2 2 3", "2 " + number + " 3"))
                            .stops()
                            .get(0)
                            .location())
                    .isEqualTo(Location.point(Double.parseDouble(number), 3));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2 2 3          | 2 2,5 3        | row 8, value "2,5": Not a number
            2 2 3          | 2 2            | row 8, value "2": A row of NODE_COORD_SECTION needs 3 numbers
            2 2 3          | 3 2 3          | row 9, value "3": NODE_COORD_SECTION lists this number twice
            2 4            | 2 -4           | row 12, value "-4"
            DIMENSION : 3  | DIMENSION : 4  | has 3 of its 4 rows, and none for 4
            DIMENSION : 3  | DIMENSION : 1e9| row 3, value "1e9": DIMENSION must be a whole number
            CAPACITY : 10  | CAPACITY : ten | row 5, value "ten"
            CAPACITY : 10  | CAPACTY : 10   | the nearest known keyword is "CAPACITY"
            CAPACITY : 10  | VEHICLES : 0   | VEHICLES must be a whole number from 1
            CAPACITY : 10  | NAME : again   | row 5, value "NAME": This is given twice
            CVRP           | PDPTW          | row 2, value "PDPTW": TYPE must be one of
            CVRP           | VRPTW          | There is no TIME_WINDOW_SECTION
            EUC_2D         | EXPLICIT       | There is no EDGE_WEIGHT_SECTION
            EOF            | 2 -1           | DEPOT_SECTION must name nodes from 1 to 3
            EOF            | DRAFT_SECTION  | Unknown keyword "DRAFT_SECTION"
            """)
    void refuses(String good, String bad, String message) {
        assertThatThrownBy(() -> read(PLAIN.replace(good, bad)))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("round.txt")
                .hasMessageContaining(message);
    }

    @Test
    void aFileCutShortAnywhereBeforeItsLastDemandIsRefused() {
        for (int end = PLAIN.indexOf("EDGE_WEIGHT_TYPE"); end < PLAIN.indexOf("7\n"); end++) {
            String cut = PLAIN.substring(0, end);
            assertThatThrownBy(() -> read(cut)).as(cut).isInstanceOf(InputException.class);
        }
    }

    private static Problem read(String text) {
        Source source = Source.of("round.txt", text);
        assertThat(InputFormat.of(source)).isEqualTo(InputFormat.VRPLIB);
        return Vrplib.read(source, notice -> {});
    }

    private static double leg(Problem problem, String from, String to) {
        Legs legs = new Legs(problem);
        return legs.seconds(legs.place(from), legs.place(to));
    }
}
