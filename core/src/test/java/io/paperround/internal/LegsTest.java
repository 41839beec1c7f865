package io.paperround.internal;

import static io.paperround.testing.Rounds.SIX;
import static io.paperround.testing.Rounds.onPlane;
import static io.paperround.testing.Rounds.stop;
import static io.paperround.testing.Rounds.van;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.paperround.Depot;
import io.paperround.Peak;
import io.paperround.Problem;
import io.paperround.Travel;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class LegsTest {
    private static final double EIGHT = 8 * 3600;
    private static final Peak MORNING = new Peak(EIGHT, 10 * 3600, 1.3);

    @Test
    void aLegThatRunsIntoAGradualPeakIsDrivenPartlyAtEachSpeed() {
        Legs legs = new Legs(onPlane(van(), stop("a", 1200)).peak(MORNING).build());
        assertThat(legs.drive(1, 0, EIGHT - 600)).isCloseTo(600 + 600 * 1.3, within(1e-9));
        assertThat(legs.drive(1, 0, EIGHT)).isCloseTo(1200 * 1.3, within(1e-9));
        assertThat(legs.drive(1, 0, 10 * 3600 - 130)).isCloseTo(130 + 1100, within(1e-9));
    }

    @Test
    void byDepartureAPeakIncludesItsStartButNotItsEnd() {
        Legs legs = new Legs(onPlane(van(), stop("a", 1000))
                .peak(MORNING)
                .peakRule(Peak.Rule.BY_DEPARTURE)
                .build());
        assertThat(legs.drive(1, 0, EIGHT - 1)).isEqualTo(1000);
        assertThat(legs.drive(1, 0, EIGHT)).isEqualTo(1300);
        assertThat(legs.drive(1, 0, 10 * 3600 - 1)).isEqualTo(1300);
        assertThat(legs.drive(1, 0, 10 * 3600)).isEqualTo(1000);
    }

    @Test
    void gradualPeaksAgreeWithDrivingSecondBySecond() {
        Random random = new Random(1);
        for (int round = 0; round < 1000; round++) {
            List<Peak> peaks = new ArrayList<>();
            int clock = 0;
            for (int i = random.nextInt(4); i > 0; i--) {
                int from = clock + random.nextInt(2) * random.nextInt(500);
                clock = from + 1 + random.nextInt(500);
                peaks.add(new Peak(from, clock, 1 + 3 * random.nextDouble()));
            }
            double length = 1000 * random.nextDouble();
            int departure = random.nextInt(1500);
            Legs legs = new Legs(onPlane(van(), stop("a", length)).peaks(peaks).build());
            double seconds = legs.drive(1, 0, departure);
            assertThat(seconds).isCloseTo(secondBySecond(length, departure, peaks), within(1e-6));
            assertThat(0.5 + legs.drive(1, 0, departure + 0.5))
                    .as("leaving later")
                    .isGreaterThan(seconds);
        }
    }

    private static double secondBySecond(double length, int departure, List<Peak> peaks) {
        double left = length;
        for (int clock = departure; ; clock++) {
            double speed = 1;
            for (Peak peak : peaks) {
                speed = clock >= peak.from() && clock < peak.until() ? 1 / peak.factor() : speed;
            }
            if (left <= speed) {
                return clock - departure + left / speed;
            }
            left -= speed;
        }
    }

    @Test
    void aForbiddenLegIsAbsentOneWayOnlyAndAtAnyHour() {
        Legs legs = new Legs(
                onPlane(van(), stop("a", 10)).forbid("depot", "a").peak(MORNING).build());
        assertThat(legs.drive(1, 0, SIX)).isEqualTo(Legs.NO_WAY);
        assertThat(legs.drive(1, 0, EIGHT)).isEqualTo(Legs.NO_WAY);
        assertThat(legs.seconds(0, 1)).isEqualTo(10);
    }

    @Test
    void theEstimateAgreesWithTheHaversineFormula() {
        Random random = new Random(1);
        for (int round = 0; round < 500; round++) {
            double reach = round % 2 == 0 ? 1 : 40;
            double lat = 43 + reach * (2 * random.nextDouble() - 1);
            double lon = -3 + reach * (2 * random.nextDouble() - 1);
            Legs legs = new Legs(Problem.builder()
                    .depot(Depot.at("depot", 43, -3))
                    .stop(stop("a").at(lat, lon).build())
                    .vehicle(van().build())
                    .build());
            double haversine = Math.pow(Math.sin(Math.toRadians(lat - 43) / 2), 2)
                    + Math.cos(Math.toRadians(43))
                            * Math.cos(Math.toRadians(lat))
                            * Math.pow(Math.sin(Math.toRadians(lon + 3) / 2), 2);
            double metres = 1.3 * 2 * 6_371_008.8 * Math.asin(Math.sqrt(haversine));
            assertThat(legs.metres(1, 0)).isCloseTo(metres, within(1e-3));
            assertThat(legs.seconds(1, 0)).isCloseTo(metres / (40 / 3.6), within(1e-3));
        }
    }

    @Test
    void benchmarksRoundTheirDistances() {
        // The distance is √13 = 3.605…
        Map.of(Travel.Rounding.NEAREST, 4.0, Travel.Rounding.UP, 4.0, Travel.Rounding.DOWN_TO_TENTH, 3.6)
                .forEach((rounding, expected) -> {
                    Problem problem = onPlane(van(), stop("a", 2, 3))
                            .travel(new Travel.Plane(rounding))
                            .build();
                    assertThat(new Legs(problem).seconds(0, 1)).isEqualTo(expected);
                });
    }
}
