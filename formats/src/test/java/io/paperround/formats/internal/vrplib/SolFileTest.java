package io.paperround.formats.internal.vrplib;

import static io.paperround.testing.Rounds.stop;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.paperround.Itinerary;
import io.paperround.Outline;
import io.paperround.PlanChecker;
import io.paperround.Problem;
import io.paperround.Vehicle;
import io.paperround.formats.internal.PlanSource;
import io.paperround.formats.internal.Source;
import io.paperround.formats.internal.StatedPlan;
import io.paperround.testing.Rounds;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;

class SolFileTest {
    private static final Problem PROBLEM = Rounds.onPlane(Rounds.van(), stop("2", 1), stop("3", 2), stop("4", 5))
            .build();

    @Test
    void customersAreCountedWithoutTheDepot() {
        StatedPlan plan = read("Route #0: 2 1 \r\nRoute #1:\r\nRoute #2: 3\r\nCost 14\r\n", PROBLEM);

        assertThat(plan.outline().routes())
                .containsExactly(new Itinerary("van-1", List.of("3", "2")), new Itinerary("van-2", List.of("4")));
        assertThat(plan.cost()).hasValue(14);
    }

    @Test
    void aMixedFleetAndUnservedStopsSurviveTheTrip() throws IOException {
        Problem mixed = PROBLEM.toBuilder()
                .vehicle(Vehicle.builder("bike").count(1).build())
                .build();
        Outline outline = new Outline(
                List.of(new Itinerary("van-2", List.of("3")), new Itinerary("bike", List.of("2"))), List.of("4"));
        ByteArrayOutputStream out = new ByteArrayOutputStream();

        SolFile.write(PlanChecker.check(mixed, outline).plan(), out);

        String text = out.toString(StandardCharsets.UTF_8);
        assertThat(text).isEqualTo("Route #2: 2\nRoute #4: 1\nUnserved: 3\nCost 6\n");
        assertThat(read(text, mixed).outline()).isEqualTo(outline);
    }

    @Test
    void faultsNameTheRow() {
        assertThatThrownBy(() -> read("Route #1: 0 1\nRoute #2: 4\nRoute 3 2", PROBLEM))
                .hasMessageContainingAll("row 1, value \"0\"", "row 2, value \"4\"", "row 3, value \"Route 3 2\"");
    }

    private static StatedPlan read(String text, Problem problem) {
        return PlanSource.read(Source.of("routes", text), problem, notice -> {});
    }
}
