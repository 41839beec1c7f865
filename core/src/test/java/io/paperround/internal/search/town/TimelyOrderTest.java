package io.paperround.internal.search.town;

import static io.paperround.testing.Rounds.SIX;
import static io.paperround.testing.Rounds.between;
import static io.paperround.testing.Rounds.onPlane;
import static io.paperround.testing.Rounds.stop;
import static io.paperround.testing.Rounds.van;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.paperround.Problem;
import io.paperround.Stop;
import io.paperround.internal.Instance;
import io.paperround.internal.search.data.SearchData;
import io.paperround.internal.search.support.SeededRandom;
import java.util.Random;
import org.junit.jupiter.api.Test;

class TimelyOrderTest {
    /** When the last stop is left, driving stop by stop; infinite if a window is missed. */
    private static double departure(Instance instance, int[] stops, double arrival) {
        double clock = arrival;
        for (int at = 0; at < stops.length; at++) {
            clock += at == 0 ? 0 : instance.legs.seconds(stops[at - 1], stops[at]);
            clock = instance.serviceStart(stops[at], clock) + instance.service[stops[at]];
        }
        return clock;
    }

    @Test
    void itsHoursAreThoseOfDrivingItAndLeaveTheDeadlineAndTheOpeningNearlyAllTheirRoom() {
        for (int seed = 0; seed < 30; seed++) {
            Random random = new Random(seed);
            Problem.Builder problem = onPlane(van()).defaultService(300);
            for (int number = 0; number < 12; number++) {
                Stop.Builder stop = stop("s" + number, random.nextInt(60), random.nextInt(60))
                        .town("T");
                problem.stop((number == 4
                                ? stop.window(between(0, 9000))
                                : number == 7 ? stop.window(between(7000, 30_000)) : stop)
                        .build());
            }
            Instance instance = new Instance(problem.build());

            TimelyOrder order = new TimelyOrder(new SearchData(instance), instance.towns[0], new SeededRandom(seed, 0));

            assertThat(order.stops).containsExactlyInAnyOrder(instance.towns[0]);
            assertThat(departure(instance, order.stops, order.latestArrival))
                    .isCloseTo(order.latestArrival + order.duration, within(1e-6));
            assertThat(departure(instance, order.stops, order.latestArrival + 1))
                    .isInfinite();
            assertThat(departure(instance, order.stops, SIX)).isCloseTo(order.earliestDeparture, within(1e-6));
            assertThat(order.latestArrival).isGreaterThan(SIX + 9000 - 400);
            assertThat(order.earliestDeparture).isLessThan(SIX + 7300 + 400);
        }
    }
}
