package io.paperround.formats.internal.vroom;

import static io.paperround.formats.internal.vroom.Exchanges.TWO_JOBS;
import static io.paperround.formats.internal.vroom.Exchanges.answer;
import static io.paperround.formats.internal.vroom.Exchanges.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.paperround.Itinerary;
import io.paperround.Outline;
import io.paperround.PlanChecker;
import io.paperround.Problem;
import io.paperround.Verdict;
import io.paperround.formats.internal.PlanSource;
import io.paperround.formats.internal.Source;
import io.paperround.formats.internal.StatedPlan;
import io.paperround.testing.Surroundings;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;

class AnswerReaderTest {
    @Test
    void vroomsOwnAnswerIsAValidPlanAtItsStatedCost() throws IOException {
        Problem problem = problem(Files.readString(Surroundings.shared("vroom/example_2.json")));
        StatedPlan stated = read(Files.readString(Surroundings.shared("vroom/example_2_sol.json")), problem);

        Verdict verdict = PlanChecker.check(problem, stated.outline());
        assertThat(verdict.violations()).isEmpty();
        assertThat(stated.cost()).hasValue(verdict.plan().cost());
    }

    @Test
    void vroomsOwnAnswerWithAShipmentAndABreakIsRead() throws IOException {
        Problem problem = problem(Files.readString(Surroundings.shared("vroom/example_1.json")));

        assertThat(read(Files.readString(Surroundings.shared("vroom/example_1_sol.json")), problem)
                        .outline()
                        .routes())
                .containsExactly(
                        new Itinerary("1", List.of("1", "2", "5")),
                        new Itinerary("2", List.of("6", "pickup-4", "delivery-3")));
    }

    @Test
    void anAnswerReadsBackWithItsOrderAndItsUnassignedJobs() throws IOException {
        String oneLeft = with(TWO_JOBS, "/jobs/0", "{'skills': [4]}");

        assertThat(read(answer(TWO_JOBS).toString(), problem(TWO_JOBS)).outline())
                .isEqualTo(Outline.of(List.of(new Itinerary("1", List.of("2", "1")))));
        assertThat(read(answer(oneLeft).toString(), problem(oneLeft)).outline())
                .isEqualTo(new Outline(List.of(new Itinerary("1", List.of("2"))), List.of("1")));
    }

    @Test
    void whatIsNoPlanIsRefusedByName() throws IOException {
        String withALunch = with(answer(TWO_JOBS).toString(), "/routes/0/steps/1", "{'type': 'lunch'}");

        assertThatThrownBy(() -> read(withALunch, problem(TWO_JOBS))).hasMessageContaining("A step of type lunch");
        assertThatThrownBy(() -> read(TWO_JOBS, problem(TWO_JOBS))).hasMessageContaining("a problem, not a plan");
    }

    private static Problem problem(String request) {
        return Vroom.read(Source.of("request.json", request), notice -> {}).problem();
    }

    private static StatedPlan read(String answer, Problem problem) {
        return PlanSource.read(Source.of("answer.json", answer), problem, notice -> {});
    }
}
