package io.paperround.internal.search;

import static io.paperround.testing.Rounds.SIX;
import static io.paperround.testing.Rounds.onPlane;
import static io.paperround.testing.Rounds.stop;
import static io.paperround.testing.Rounds.van;
import static org.assertj.core.api.Assertions.assertThat;

import io.paperround.Peak;
import io.paperround.Problem;
import io.paperround.SolveOptions;
import io.paperround.internal.Instance;
import io.paperround.internal.Tour;
import java.util.List;
import org.junit.jupiter.api.Test;

class DawdleTest {
    /** Four stops 10 apart, from 1,000 out. In order, the van turns for home at 1,030, in a peak that doubles a leg. */
    private static double costAfterDawdling(double peakEnds) {
        Problem problem = onPlane(
                        van(),
                        stop("a", 1000).town("T"),
                        stop("b", 1010).town("T"),
                        stop("c", 1020).town("T"),
                        stop("d", 1030).town("T"))
                .peak(new Peak(SIX + 1025, SIX + peakEnds, 2))
                .peakRule(Peak.Rule.BY_DEPARTURE)
                .build();
        Terrain terrain = new Terrain(new Instance(problem));
        Rules rules = new Rules(terrain, new HomeRule(terrain, SolveOptions.defaults()), 0, ClockRule.ANY_DAY);
        Draft draft = new Draft(terrain, rules);
        draft.load(Region.whole(List.of(new Tour(0, Tour.ANY, new int[] {0, 1, 2, 3})), List.of(), terrain));
        draft.begin();
        new Dawdle(draft, new Dice(1, 0)).along(draft.runOf(0));
        return rules.price(draft.runOf(0));
    }

    @Test
    void takesTheShortestDetourThatOutlastsThePeak() {
        // b, a, c, d takes 1,010 + 10 + 20 + 2 × 10. The other slower orders take 1,070 or more.
        assertThat(costAfterDawdling(1045)).isEqualTo(1060 + 1030);
    }

    @Test
    void changesNothingWhereNoDetourIsLongEnough() {
        assertThat(costAfterDawdling(1500)).isEqualTo(1030 + 2 * 1030);
    }
}
