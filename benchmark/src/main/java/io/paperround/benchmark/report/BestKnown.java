package io.paperround.benchmark.report;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import io.paperround.InputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/** Best known costs, from a CSV with the columns {@code file} (as {@code NAME} or {@code SET/NAME}) and {@code cost}. */
public final class BestKnown {
    private final Map<String, Double> costs = new HashMap<>();

    public BestKnown(Path file) throws IOException {
        try (CsvReader<NamedCsvRecord> rows = CsvReader.builder().ofNamedCsvRecord(file)) {
            for (NamedCsvRecord row : rows) {
                String name = row.findField("file").orElse("").strip();
                String cost = row.findField("cost").orElse("").strip();
                if (name.isEmpty() || !cost.matches("\\d+(\\.\\d+)?") || Double.parseDouble(cost) == 0) {
                    throw new InputException(List.of(new InputException.Fault(
                            file.toString(),
                            (int) row.getStartingLineNumber(),
                            null,
                            cost,
                            "Give a name in the column file and a number above 0 in the column cost")));
                }
                costs.put(name, Double.parseDouble(cost));
            }
        }
    }

    public OptionalDouble of(String set, String file) {
        Double cost = costs.getOrDefault(set + "/" + file, costs.get(file));
        return cost == null ? OptionalDouble.empty() : OptionalDouble.of(cost);
    }

    /** How far a cost lies above the best known, in percent. */
    public double gap(Run.Key key, double cost) {
        double best = of(key.set(), key.file())
                .orElseThrow(() -> new InputException("No best known cost for " + key.set() + "/" + key.file()
                        + "; add it to the --best-known file"));
        return 100 * (cost - best) / best;
    }
}
