package io.paperround.formats.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.paperround.Depot;
import io.paperround.Itinerary;
import io.paperround.Outline;
import io.paperround.Plan;
import io.paperround.PlanChecker;
import io.paperround.Problem;
import io.paperround.Route;
import io.paperround.Town;
import io.paperround.Travel;
import io.paperround.Vehicle;
import io.paperround.Violation;
import io.paperround.formats.internal.match.ListedPlan;
import io.paperround.formats.internal.summary.Agenda;
import io.paperround.formats.internal.summary.Units;
import io.paperround.internal.Notices;
import io.paperround.testing.RandomProblems;
import io.paperround.testing.Rounds;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Plans with reloads and breaks, written and read again. */
class ReadingDaysBackTest {
    private final List<String> notices = new ArrayList<>();

    private Outline read(Source source, Problem problem) {
        return PlanSource.read(source, problem, notice -> notices.add(notice.toString()))
                .outline();
    }

    private static Source written(Plan plan, OutputFormat format) throws IOException {
        return Source.of("plan." + format.extension(), Days.written(plan, format));
    }

    /** The towns in their order on one vehicle, valid or not, with a reload here and there. */
    private static Plan anyPlan(Problem problem, Random random) {
        Vehicle kind = problem.fleet().get(0);
        List<String> calls = new ArrayList<>();
        for (Town town : problem.towns()) {
            if (!calls.isEmpty() && !kind.reloadsAt().isEmpty() && random.nextBoolean()) {
                calls.add(kind.reloadsAt().get(0));
            }
            town.stops().forEach(stop -> calls.add(stop.id()));
        }
        return PlanChecker.check(problem, Outline.of(List.of(new Itinerary(kind.nameOf(1), calls))))
                .plan();
    }

    @ParameterizedTest
    @EnumSource(names = {"JSON", "CSV", "XLSX"})
    void anyDayReadsBackAsItWas(OutputFormat format) throws IOException {
        int reloads = 0;
        int breaks = 0;
        for (int seed = 0; seed < 80; seed++) {
            Problem problem = RandomProblems.workingDay(seed, 7);
            Plan plan = anyPlan(problem, new Random(seed));
            reloads += plan.routes().get(0).reloads().size();
            breaks += plan.routes().get(0).breaks().size();

            ListedPlan listed = PlanSource.list(written(plan, format), problem, Notices.NONE);

            assertThat(read(written(plan, format), problem)).as("seed " + seed).isEqualTo(plan.outline());
            assertThat(notices).as("seed " + seed).isEmpty();
            Set<String> broken = PlanChecker.check(problem, plan.outline()).violations().stream()
                    .map(Violation::rule)
                    .collect(Collectors.toSet());
            if (format == OutputFormat.JSON && !broken.contains("shipment") && !broken.contains("leg")) {
                assertThat(listed.hasFiguresOf(plan)).as("seed " + seed).isTrue();
                assertThat(listed.hasOtherTravelTimes(problem))
                        .as("seed " + seed)
                        .isFalse();
            }
        }
        assertThat(reloads).isGreaterThan(20);
        assertThat(breaks).isGreaterThan(20);
    }

    @ParameterizedTest
    @EnumSource(names = {"JSON", "CSV", "XLSX"})
    void aReloadIsNoChangeAndFollowsItsDepotToANewId(OutputFormat format) throws IOException {
        Plan plan = Days.plan();
        Problem problem = plan.problem();
        Problem renamed = problem.toBuilder()
                .depots(List.of(Depot.at("yard", 52, -2)))
                .fleet(List.of(problem.fleet().get(0).toBuilder()
                        .reloadsAt(List.of("yard"))
                        .build()))
                .travel(Travel.ESTIMATE)
                .build();

        assertThat(Changes.between(read(written(plan, format), problem), plan))
                .isEqualTo(new Changes(4, List.of(), List.of(), List.of(), List.of()));
        assertThat(read(written(plan, format), renamed).routes().get(0).stops())
                .containsExactly("a", "yard", "b", "c", "d");
        assertThat(notices).singleElement().asString().contains("the reload at depot", "yard");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "vehicle,id|van,depot|van,a|van,depot|van,b|van,depot",
                "vehicle,id|van,a|van,depot|van,depot|van,b",
                "vehicle,order,id|van,1,a|van,0,depot|van,3,b|van,4,depot|van,2,depot",
                "vehicle,order,id|van,1,a|van,Break,a|van,reload,depot|van,wait,depot|van,2,b",
                "vehicle,stops|van,depot > a > depot > b > depot",
                "{\"routes\": [{\"stops\": [\"a\", \"depot\", \"b\"]}]}"
            })
    void aDepotBetweenStopsIsAReload(String text) {
        assertThat(read(Source.of("routes", text.replace('|', '\n')), Days.problem()))
                .isEqualTo(Rounds.outline("van a depot b"));
        assertThat(notices).isEmpty();
    }

    @Test
    void aReloadWhoseStopsWereMovedAwayIsDroppedWithANotice() {
        Source sheet = Source.of("plan.csv", "vehicle,order,id\nvan,1,a\nvan,reload,depot\nvan,end,depot\n");

        assertThat(read(sheet, Days.problem())).isEqualTo(Rounds.outline("van a"));
        assertThat(notices).singleElement().asString().contains("reload of van", "left out");
    }

    @Test
    void refusesAReloadWithNoDepotAndAnUnknownType() {
        assertThatThrownBy(() -> read(
                        Source.of("plan.csv", "vehicle,order,id\nvan,1,a\nvan,reload,\nvan,2,b\n"), Days.problem()))
                .hasMessageContainingAll("row 3", "names no depot");
        assertThatThrownBy(() -> read(
                        Source.of("plan.json", "{\"routes\": [{\"stops\": [{\"id\": \"a\", \"type\": \"job\"}]}]}"),
                        Days.problem()))
                .hasMessageContaining("The only type is \"reload\"");
    }

    /** Open starts and ends, breaks anywhere and broken rules all reach the writers that are not read back. */
    @Test
    void anyDayHasAnAgendaInTheOrderOfItsTimes() throws IOException {
        for (int seed = 0; seed < 150; seed++) {
            Plan plan = anyPlan(RandomProblems.workingDay(seed, 6), new Random(seed));
            Route route = plan.routes().get(0);
            PlanDocument document = PlanDocument.of(plan);

            List<Agenda.Line> agenda = Agenda.of(document.events(route), new Units(document));

            assertThat(agenda)
                    .extracting(line -> Math.round(line.time() * 1000))
                    .as("seed " + seed)
                    .isSorted();
            assertThat(agenda)
                    .filteredOn(line -> line.kind() == Agenda.Kind.BREAK)
                    .hasSameSizeAs(route.breaks());
            assertThat(new String(Days.written(plan, OutputFormat.HTML), StandardCharsets.UTF_8)
                            .split("<b>Break</b>", -1))
                    .hasSize(route.breaks().size() + 1);
        }
    }
}
