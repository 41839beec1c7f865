package io.paperround.study.internal.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.paperround.InputException;
import io.paperround.Load;
import io.paperround.PlanChecker;
import io.paperround.Problem;
import io.paperround.Stop;
import io.paperround.Verdict;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProvinceTest {
    @ParameterizedTest
    @CsvSource({"1,1", "2,2", "3,3", "4,3", "2000,1", "2000,2", "2000,3", "1000,50", "6000,6000", "10000,500"})
    void theWitnessServesEveryStop(int stops, int towns) {
        assertSolvable(stops, towns, 1);
    }

    @Test
    void everyShapeIsSolvable() {
        Random random = new Random(7);
        for (int seed = 0; seed < 200; seed++) {
            int stops = 1 + random.nextInt(150);
            assertSolvable(stops, 1 + random.nextInt(stops), seed);
        }
    }

    @Test
    void hasUnevenTownsHeavyReturnsAndEveryRule() {
        Province province = Province.of(1000, 50, 1);
        Problem problem = province.problem();

        assertThat(problem.towns()).extracting(town -> town.stops().size()).contains(1, 200);
        assertThat(problem.stops()).anyMatch(stop -> surplus(stop) > 0);
        assertThat(problem.towns())
                .anyMatch(town ->
                        town.stops().stream().mapToLong(ProvinceTest::surplus).sum() > 0);
        assertThat(problem.forbidden()).hasSizeBetween(200, 400);
        assertThat(problem.peaks()).hasSize(1);
        assertThat(problem.fleet().get(0).shift().until()).isEqualTo(15 * 3600);
        assertThat(province.witness().routes()).hasSizeBetween(3, 50 / 3);
    }

    @Test
    void theSeedDecidesTheProvince() {
        assertThat(fingerprint(5)).isEqualTo(fingerprint(5)).isNotEqualTo(fingerprint(6));
    }

    @Test
    void refusesMoreTownsThanStops() {
        assertThatThrownBy(() -> Province.generate(5, 6, 1))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("--towns is 6");
    }

    private static void assertSolvable(int stops, int towns, long seed) {
        Province province = Province.of(stops, towns, seed);
        Verdict verdict = PlanChecker.check(province.problem(), province.witness());

        assertThat(verdict.violations()).as("%d stops, %d towns", stops, towns).isEmpty();
        assertThat(verdict.plan().unserved()).isEmpty();
        assertThat(province.problem().stops()).hasSize(stops);
        assertThat(province.problem().towns()).hasSize(towns);
    }

    private static long surplus(Stop stop) {
        return stop.collect().get(Load.UNITS).longValue()
                - stop.deliver().get(Load.UNITS).longValue();
    }

    private static List<String> fingerprint(long seed) {
        return Province.generate(60, 6, seed).stops().stream()
                .map(stop -> stop + " " + stop.location() + " " + stop.deliver())
                .toList();
    }
}
