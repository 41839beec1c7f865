package io.paperround.formats.internal.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.paperround.InputException;
import io.paperround.Itinerary;
import io.paperround.Plan;
import io.paperround.PlanChecker;
import io.paperround.Problem;
import io.paperround.Solver;
import io.paperround.Verdict;
import io.paperround.formats.internal.Changes;
import io.paperround.formats.internal.Days;
import io.paperround.formats.internal.OutputFormat;
import io.paperround.formats.internal.PlanDocument;
import io.paperround.formats.internal.Source;
import io.paperround.formats.internal.StatedPlan;
import io.paperround.testing.Rounds;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlanJsonTest {
    private static final Problem ONE_KIND = Rounds.onPlane(Rounds.van(), Rounds.stop("a", 1), Rounds.stop("b", 2))
            .build();

    /**
     * The van drives 600 s, waits until 06:20, and then drives 200 s and 1,000 s in the peak. That is half an hour at 36
     * and 15 km at 0.5, on top of the fixed 40: 65.50.
     */
    @ParameterizedTest
    @ValueSource(strings = {"plan-1.json", "plan-1-places.json"})
    void versionOneReadsChecksAndWritesBackWithItsPlaces(String fixture) throws IOException {
        Problem problem = Fixtures.read(Fixtures.text("problem-1.json"));
        String stored = Fixtures.text("plan-1-places.json");

        StatedPlan stated = read(Fixtures.text(fixture), problem);
        Verdict verdict = PlanChecker.check(problem, stated.outline());
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        PlanWriter.write(PlanDocument.of(verdict.plan()), out);

        assertThat(stated.cost()).hasValue(65.5);
        assertThat(stated.outline().unserved()).containsExactly("island");
        assertThat(withoutProse(released(out))).isEqualTo(withoutProse(stored));
    }

    @Test
    void versionOneKeepsItsBoundAndItsChanges() throws IOException {
        Problem problem = Fixtures.read(Fixtures.text("problem-1-weights.json"));
        String stored = Fixtures.text("plan-1-replanned.json");

        Plan plan = Solver.solve(problem);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        PlanWriter.write(PlanDocument.of(plan).withChanges(Changes.between(Rounds.outline("bike a b"), plan)), out);

        assertThat(released(out)).isEqualTo(stored);
        assertThat(read(stored, problem).outline()).isEqualTo(plan.outline());
    }

    @Test
    void versionOneKeepsItsBrokenRules() throws IOException {
        Problem problem = Fixtures.read(Fixtures.text("problem-1-weights.json"));
        String stored = Fixtures.text("plan-1-checked.json");

        Verdict verdict = PlanChecker.check(problem, Rounds.outline("van-1 a b"));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        PlanWriter.write(PlanDocument.of(verdict.plan()), verdict.violations(), out);

        assertThat(withoutProse(released(out))).isEqualTo(withoutProse(stored));
        assertThat(read(stored, problem).outline()).isEqualTo(verdict.plan().outline());
    }

    @Test
    void aWorkingDayKeepsItsReloadsBreaksAndCosts() throws IOException {
        String stored = Fixtures.text("plan-1-day.json");
        String written = new String(Days.written(Days.plan(), OutputFormat.JSON), StandardCharsets.UTF_8);

        assertThat(withoutReasons(written)).isEqualTo(withoutReasons(stored));
        assertThat(read(stored, Days.problem()).outline()).isEqualTo(Days.plan().outline());
    }

    private static String withoutReasons(String json) {
        return json.replaceAll("\"code\": .*", "");
    }

    @Test
    void bareIdsAreEnoughAndRoutesGetFreeVehicles() {
        String json = "{\"routes\": [{\"stops\": [\"a\"]}, {\"vehicle\": \"van-1\", \"stops\": [{\"id\": \"b\"}]}]}";

        assertThat(read(json, ONE_KIND).outline().routes())
                .containsExactly(new Itinerary("van-2", List.of("a")), new Itinerary("van-1", List.of("b")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {"format": 2, "routes": []}            | format 2, which is newer
            {"cost": 3}                            | no "routes" key
            {"routes": [{"stop": ["a"]}]}          | the nearest known key is "stops"
            {"routes": [{"stops": [{"town": 1}]}]} | The stop has no "id"
            [1]                                    | Give an object
            """)
    void refuses(String json, String message) {
        assertThatThrownBy(() -> read(json, ONE_KIND))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    private static StatedPlan read(String json, Problem problem) {
        return PlanReader.read(Source.of("plan.json", json), problem, notice -> {})
                .matchedTo(problem, notice -> {});
    }

    /** Without the keys that came after the first fixtures. */
    private static String released(ByteArrayOutputStream json) {
        return json.toString(StandardCharsets.UTF_8).replaceAll(" *\"costs\": .*\n|\"waitSeconds\": [\\d.]+, ", "");
    }

    /** The wording of reasons and messages may improve. */
    private static String withoutProse(String json) {
        return json.replaceAll("\"(reason|message)\": \".*\"", "\"$1\": \"\"");
    }
}
