package io.paperround.formats.internal.vrplib;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import io.paperround.Depot;
import io.paperround.InputException;
import io.paperround.Load;
import io.paperround.Location;
import io.paperround.Problem;
import io.paperround.Shipment;
import io.paperround.Stop;
import io.paperround.Travel;
import io.paperround.Vehicle;
import io.paperround.Window;
import io.paperround.formats.internal.InputFormat;
import io.paperround.formats.internal.Source;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolomonTest {
    private static final String SOLOMON = """
            T2

            VEHICLE
            NUMBER     CAPACITY
              3         90

            CUSTOMER
            CUST NO.  XCOORD.   YCOORD.    DEMAND   READY TIME  DUE DATE   SERVICE   TIME

                0      40         50          0          0       1000          0
                1      42         53         10         20        200         15
                2      45         70         30          0        900         15
            """;

    private static final String LI_LIM = """
            3 90 1
            0 40 50 0 0 1000 0 0 0
            1 42 53 -10 20 200 15 2 0
            2 45 70 10 0 900 15 0 1
            """;

    private static Problem read(String text) {
        Source source = Source.of("round.csv", text);
        assertThat(InputFormat.of(source)).isEqualTo(InputFormat.SOLOMON);
        return Solomon.read(source, notice -> {});
    }

    @Test
    void solomonsNodesAreDeliveries() {
        Problem problem = read(SOLOMON.replace("\n", " \r\n"));

        assertThat(problem.name()).isEqualTo("T2");
        assertThat(problem.travel()).isEqualTo(new Travel.Plane(Travel.Rounding.DOWN_TO_TENTH));
        assertThat(problem.depots()).containsExactly(new Depot("0", "", Location.point(40, 50)));
        assertThat(problem.fleet())
                .extracting(Vehicle::count, Vehicle::capacity, Vehicle::shift)
                .containsExactly(tuple(3, Load.of(90), new Window(0, 1000)));
        assertThat(problem.stop("1").orElseThrow())
                .returns(Load.of(10), Stop::deliver)
                .returns(List.of(new Window(20, 200)), Stop::windows)
                .returns(15.0, problem::serviceAt);
    }

    @Test
    void liAndLimsNodesAreTheEndsOfShipments() {
        Problem problem = read(LI_LIM.replace(' ', '\t'));

        assertThat(problem.travel()).isEqualTo(new Travel.Plane(Travel.Rounding.NONE));
        assertThat(problem.shipments()).containsExactly(new Shipment("2", "1", Load.of(10)));
        assertThat(problem.stops()).extracting(Stop::deliver, Stop::collect).containsOnly(tuple(Load.NONE, Load.NONE));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            3 90 1    | 0 90 1    | row 1: Give the number of vehicles
            -10       | -11       | row 4, value "45 70 10 0 900 15 0 1": Node 2 names node 1 as its delivery
            15 2 0    | 15 7 0    | row 3, value "42 53 -10 20 200 15 7 0": End the row of node 1
            15 2 0    | 15 2      | row 3, value "1": A row of the table of nodes needs 9 numbers
            20 200    | 200 20    | The window closes at 20
            2 45 70   | 1 45 70   | lists this number twice
            2 45 70   | 2 4,5 70  | row 4, value "4,5": Not a number
            """)
    void refuses(String good, String bad, String message) {
        assertThatThrownBy(() -> read(LI_LIM.replace(good, bad)))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("round.csv", message);
    }

    @Test
    void aFileWithNoNodesIsRefused() {
        assertThatThrownBy(() -> read(SOLOMON.substring(0, SOLOMON.indexOf("CUSTOMER"))))
                .hasMessageContaining("no nodes");
    }
}
