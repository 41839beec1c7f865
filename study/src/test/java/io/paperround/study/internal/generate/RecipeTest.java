package io.paperround.study.internal.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.paperround.InputException;
import io.paperround.Load;
import io.paperround.Problem;
import io.paperround.SolveOptions;
import io.paperround.formats.internal.Source;
import io.paperround.formats.internal.xml.BizkaiaXml;
import io.paperround.study.internal.PaperAlgorithms;
import io.paperround.study.internal.Rounds;
import java.util.Map;
import org.junit.jupiter.api.Test;

class RecipeTest {
    @Test
    void followsSection51() {
        Problem problem = Rounds.recipe(50, 5, 1);

        assertThat(problem.fleet().get(0).capacity()).isEqualTo(Load.of(240));
        assertThat(problem.towns()).hasSize(5).allMatch(town -> town.stops().size() == 10);
        assertThat(problem.towns().get(1).stops().get(0).id()).isEqualTo("11");
        assertThat(problem.stops().subList(0, 5))
                .extracting(stop -> stop.deliver() + "/" + stop.collect())
                .containsExactly("10/5", "10/0", "5/3", "5/0", "10/5");
        assertThat(problem.forbidden())
                .hasSize(25)
                .allMatch(leg -> (Integer.parseInt(leg.from()) - 1) / 10 == (Integer.parseInt(leg.to()) - 1) / 10);
        assertThat(Rounds.xml(50, 5, 1)).isEqualTo(Rounds.xml(50, 5, 1)).isNotEqualTo(Rounds.xml(50, 5, 2));
    }

    @Test
    void everyInstanceCanBeServedHoweverManyLegsAreForbidden() {
        for (int stops = 1; stops <= 45; stops++) {
            String xml = Recipe.xml(stops, 1 + stops % 7 % stops, stops, null, 20, notice -> {});
            Problem problem = BizkaiaXml.read(Source.of("made.xml", xml), notice -> {});

            assertThat(PaperAlgorithms.solve(
                                    "ea",
                                    problem,
                                    SolveOptions.builder().iterations(0).build(),
                                    Map.of("population", "1"),
                                    notice -> {})
                            .unserved())
                    .isEmpty();
        }
    }

    @Test
    void refusesACapacityThatNoTownFits() {
        assertThatThrownBy(() -> Recipe.xml(8, 2, 1, 29, null, notice -> {}))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("the largest town takes 30");
    }
}
