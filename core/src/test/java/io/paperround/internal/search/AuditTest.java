package io.paperround.internal.search;

import static io.paperround.testing.Rounds.onPlane;
import static io.paperround.testing.Rounds.stop;
import static io.paperround.testing.Rounds.van;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.paperround.SolveOptions;
import io.paperround.internal.Instance;
import io.paperround.internal.Tour;
import java.util.List;
import org.junit.jupiter.api.Test;

class AuditTest {
    private static Draft draft(int... stops) {
        Instance instance = new Instance(onPlane(
                        van(),
                        stop("a", 1).town("T"),
                        stop("b", 2),
                        stop("c", 3).town("T"))
                .build());
        Terrain terrain = new Terrain(instance);
        Draft draft = new Draft(
                terrain, new Rules(terrain, new HomeRule(terrain, SolveOptions.defaults()), 0, Rules.REFUSED));
        draft.load(new Region(List.of(new Tour(0, Tour.ANY, stops)), List.of(), kind -> 0));
        return draft;
    }

    @Test
    void noticesAWrongCost() {
        Draft draft = draft(0, 2, 1);
        Audit.check(draft);
        draft.cost += 0.5;
        // 1 + 2 + 1 + 2
        assertThatThrownBy(() -> Audit.check(draft)).hasMessageContaining("at 6.5, not 6.0");
    }

    @Test
    void noticesABrokenRule() {
        assertThatThrownBy(() -> Audit.check(draft(0, 1, 2))).hasMessageContaining("enters T");
    }
}
