package io.paperround.formats.internal.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import io.paperround.InputException;
import io.paperround.Load;
import io.paperround.Problem;
import io.paperround.formats.internal.Clocks;
import io.paperround.formats.internal.InputFormat;
import io.paperround.formats.internal.ProblemFile;
import io.paperround.formats.internal.Source;
import io.paperround.formats.internal.json.ProblemWriter;
import io.paperround.formats.internal.sheet.options.ClockUnit;
import io.paperround.formats.internal.sheet.options.ColumnChoice;
import io.paperround.formats.internal.sheet.options.Day;
import io.paperround.formats.internal.sheet.options.SheetOptions;
import io.paperround.formats.internal.sheet.options.TitleChoice;
import io.paperround.internal.Notices;
import io.paperround.testing.Readings;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a whole round from a sheet as the planner does, and describes it or the question that it raised. */
final class Round {
    static final List<String> USUAL = List.of(
            "id;name;lat;lon",
            "depot;Mill Yard;52.1;-1.5",
            "1;Alder Stores;52.11;-1.48",
            "2;Birch Café;52.125;-1.515",
            "3;Cedar Garage;52.09;-1.53");

    final List<String> said = new ArrayList<>();
    Problem problem;

    /** The usual sheet with more columns: their headers, and their cells at the three stops. */
    static Source with(String headers, String cells) {
        List<String> more = new ArrayList<>(List.of(headers, ""));
        more.addAll(List.of(cells.split(" / ", -1)));
        return Reading.csv(IntStream.range(0, USUAL.size())
                .mapToObj(row -> USUAL.get(row) + ";" + more.get(row))
                .collect(Collectors.joining("\n")));
    }

    /** Options are written {@code name:value} and set apart by {@code &}. */
    static SheetOptions options(String typed, Source fleet) {
        Map<String, List<String>> given = new HashMap<>();
        for (String option : typed == null ? new String[0] : typed.split(" & ")) {
            String[] parts = (option.contains(":") ? option : option + ":").split(":", 2);
            given.computeIfAbsent(parts[0], name -> new ArrayList<>()).add(parts[1]);
        }
        Function<String, Stream<String>> all = name -> given.getOrDefault(name, List.of()).stream();
        Load capacity = all.apply("capacity")
                .map(text -> (text.contains("=") ? text : "units=" + text).split("="))
                .map(pair -> Load.NONE.with(pair[0], new BigDecimal(pair[1])))
                .reduce(Load.NONE, Load::plus);
        return new SheetOptions(
                all.apply("column").map(ColumnChoice::parse).toList(),
                all.apply("fleet-column").map(ColumnChoice::parse).toList(),
                all.apply("depot").toList(),
                all.apply("tab").findFirst().orElse(null),
                given.containsKey("plane"),
                all.apply("day").map(Day::parse).findFirst().orElse(null),
                all.apply("time-unit").map(ClockUnit::parse).findFirst().orElse(null),
                all.apply("title").map(TitleChoice::parse).toList(),
                capacity,
                given.containsKey("vehicles"),
                fleet,
                given.containsKey("literal"),
                given.containsKey("basic-columns"),
                all.apply("shift").map(Clocks::shift).findFirst().orElse(null));
    }

    /** The keys of the stop or vehicle with this id as JSON has them, in single quotes. */
    static String json(Problem problem, String id) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ProblemWriter.write(problem, out);
        return out.toString(StandardCharsets.UTF_8)
                .replace('"', '\'')
                .lines()
                .filter(line -> line.contains("{'id': '" + id + "'"))
                .findFirst()
                .orElseThrow()
                .replaceFirst("},?$", "");
    }

    /** The reading is "asks" for a refusal. What must be mentioned is set apart by {@code &}. */
    void check(Source source, SheetOptions options, String reading, String mentions) {
        String read;
        try {
            ProblemFile.Supplied supplied = new ProblemFile.Supplied(options, null, false);
            problem = ProblemFile.read(source, InputFormat.SHEET, supplied, Notices.asText(said::add))
                    .problem();
            read = Readings.of(problem);
            said.add(Readings.labels(problem));
        } catch (InputException e) {
            read = "asks";
            said.add(e.getMessage());
        }
        String all = String.join("\n", said);
        assertThat(read).as(all).isEqualTo(reading == null ? "" : reading);
        if (mentions != null) {
            assertThat(all).contains(mentions.split(" & "));
        }
    }
}
