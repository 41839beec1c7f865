package io.paperround.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import io.paperround.Problem;
import io.paperround.Route;
import io.paperround.Visit;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Writers and views walk a route by its events. One that went round them would drop a new kind in silence. */
class RouteEventsRuleTest {
    private static final Pattern TEST_CODE = Pattern.compile(".*(/test-classes/|-tests\\.jar).*");
    private static final JavaClasses WRITERS = new ClassFileImporter()
            .withImportOption(location -> !location.matches(TEST_CODE))
            .importPackages("io.paperround.formats", "io.paperround.roads", "io.paperround.server");

    /** Method references included. */
    private static Stream<JavaAccess<?>> usesOf(Class<?> owner) {
        return WRITERS.stream()
                .flatMap(type -> type.getAccessesFromSelf().stream())
                .filter(access -> access.getTargetOwner().isEquivalentTo(owner));
    }

    private static Stream<String> callersOf(Class<?> owner, String... methods) {
        return usesOf(owner)
                .filter(access -> List.of(methods).contains(access.getName()))
                .map(access -> access.getOriginOwner().getSimpleName())
                .distinct();
    }

    /** The exception reads an earlier plan's file, whose routes are not yet matched or checked. */
    @Test
    void noWriterFindsTheDepotsOfARouteItself() {
        assertThat(callersOf(Problem.class, "startOf", "endOf")).containsExactly("LegTimes");
    }

    @Test
    void onlyTheseAskForTheSetOrCountOfStopsServed() {
        assertThat(callersOf(Route.class, "visits", "itinerary"))
                .containsExactlyInAnyOrder(
                        "AnswerWriter",
                        "Changes",
                        "Copies",
                        "DriverPage",
                        "GeoJson",
                        "MapPanel",
                        "PlanDrawing",
                        "RouteTable",
                        "SummaryTab",
                        "Totals",
                        "Units");
    }

    @Test
    void noneTakesATimeOrALoadFromAVisit() {
        assertThat(usesOf(Visit.class).map(JavaAccess::getName)).containsOnly("stop");
    }
}
