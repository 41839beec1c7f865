package io.paperround.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.paperround.Plan;
import io.paperround.Problem;
import io.paperround.SolveOptions;
import io.paperround.Solver;
import io.paperround.Vehicle;
import io.paperround.Window;
import io.paperround.formats.Plans;
import io.paperround.formats.Problems;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalTime;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One file gives one result through the library, the command line and a converted copy. */
class EntryPointsTest {
    private static final String NIGHT = "id,lat,lon,opens,closes\ndepot,52,-2.7,,\na,52.01,-2.7,01:00,03:00\n";

    private Desk desk;

    @BeforeEach
    void layOutTheDesk(@TempDir Path folder) {
        desk = new Desk(folder);
    }

    @Test
    void aNightShiftFindsASheetsHoursAfterMidnight() throws IOException {
        Vehicle van = Vehicle.builder("van")
                .shift(Window.of(LocalTime.of(22, 0), LocalTime.of(6, 0)))
                .build();

        Plan plan = agreed(
                Problems.read(desk.write("night.csv", NIGHT), List.of(van), notice -> {}),
                "@night.csv --shift 22:00-06:00");

        assertThat(plan.routes().get(0).visits().get(0).serviceStart()).isEqualTo(25 * 3600);
    }

    @Test
    void hoursThatCrossMidnightAreOpenInTheMorning() throws IOException {
        Path sheet = desk.write("late.csv", NIGHT.replace("01:00,03:00", "22:00,08:00"));

        Plan plan = agreed(Problems.read(sheet, notice -> {}), "@late.csv");

        assertThat(plan.routes().get(0).visits().get(0).serviceStart()).isLessThan(8 * 3600);
    }

    @Test
    void aBenchmarksWeightsAreNoTimesOfDay() throws IOException {
        Path file = desk.write(
                "two.tsp", "TYPE: ATSP\nDIMENSION: 2\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_SECTION\n0 3\n4 0\n");

        assertThat(Plans.summary(agreed(Problems.read(file), "@two.tsp"))).doesNotContain("00:00", "seconds");
    }

    @Test
    void xmlWithNoCapacityTakesTheCallers() throws IOException {
        String node = "<NodeP><Addr/><id>%1$d</id><Cluster>%1$d</Cluster><DemEnt>3</DemEnt><DemRec>0</DemRec>"
                + "<CoordX>%1$d00</CoordX><CoordY>0</CoordY></NodeP>";
        Path file = desk.write(
                "own.xml", "<Nodes>" + node.formatted(0) + node.formatted(1) + node.formatted(2) + "</Nodes>");

        Plan plan = Solver.solve(
                Problems.read(file, List.of(Vehicle.builder("van").capacity(5).build())));

        assertThat(plan.routes()).hasSize(2);
        assertThat(Plans.summary(plan))
                .startsWith(desk.run("solve @own.xml --capacity 5").out().split("Assumed", -1)[0]);
    }

    private Plan agreed(Problem problem, String input) {
        Plan plan = Solver.solve(problem, SolveOptions.builder().iterations(5).build());
        assertThat(desk.run("convert " + input + " --out @copy.json").status()).isZero();
        for (String same : List.of(input, "@copy.json")) {
            assertThat(desk.run("solve " + same + " --iterations 5").out())
                    .as(same)
                    .isEqualTo(Plans.summary(plan));
        }
        return plan;
    }
}
