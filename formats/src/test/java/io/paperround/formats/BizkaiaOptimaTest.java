package io.paperround.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.paperround.Plan;
import io.paperround.SolveOptions;
import io.paperround.Solver;
import io.paperround.testing.Surroundings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class BizkaiaOptimaTest {
    @Test
    void theExactSolverProvesEveryKnownOptimum() throws IOException {
        Path table = Surroundings.shared("benchmarks/best-known.csv");
        List<String[]> rows = Files.readAllLines(table).stream()
                .filter(line -> line.startsWith("bizkaia/"))
                .map(line -> line.split(","))
                .toList();
        SolveOptions exact = SolveOptions.builder()
                .algorithm(SolveOptions.Algorithm.EXACT)
                .iterations(0)
                .build();
        assertThat(rows).hasSize(15);
        for (String[] row : rows) {
            Plan plan = Solver.solve(Problems.read(table.resolveSibling(row[0])), exact);
            assertThat(plan.status()).as(row[0]).isEqualTo(Plan.Status.OPTIMAL);
            assertThat(plan.cost()).as(row[0]).isCloseTo(Double.parseDouble(row[1]), within(0.01));
        }
    }
}
